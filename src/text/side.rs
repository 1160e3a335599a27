//! The two ways to tell the halves of a sentence pair apart.
//!
//! Users have a source and a target [`Column`]. The engine has a main and an other [`Side`], so
//! that one pack of rules serves a corpus in either order. A `[T; 2]` is indexed by one or the
//! other, and [`LanguagePair`](super::language::LanguagePair) converts between them.

macro_rules! one_of_two {
    ($(#[$doc:meta])* $name:ident { $(#[$first_doc:meta])* $first:ident, $(#[$second_doc:meta])* $second:ident, }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $name {
            $(#[$first_doc])* $first,
            $(#[$second_doc])* $second,
        }

        impl $name {
            pub const BOTH: [Self; 2] = [Self::$first, Self::$second];

            #[inline(always)]
            pub fn opposite(self) -> Self {
                match self {
                    Self::$first => Self::$second,
                    Self::$second => Self::$first,
                }
            }

            /// This one's item, and then the opposite one's.
            #[inline(always)]
            pub fn own_first<T>(self, [first, second]: [T; 2]) -> [T; 2] {
                if self == Self::$first { [first, second] } else { [second, first] }
            }

            /// This one's item and the opposite one's, in the order of `BOTH`.
            #[inline(always)]
            pub fn pair<T>(self, for_self: T, for_opposite: T) -> [T; 2] { self.own_first([for_self, for_opposite])
            }

            /// Like `BOTH.map`, but the two may be made at the same time.
            pub fn map_in_parallel<T: Send>(make: impl Fn(Self) -> T + Sync) -> [T; 2] {
                rayon::join(|| make(Self::$first), || make(Self::$second)).into()
            }
        }

        impl<T> std::ops::Index<$name> for [T; 2] {
            type Output = T;

            #[inline(always)]
            fn index(&self, which: $name) -> &T {
                &self[which as usize]
            }
        }

        impl<T> std::ops::IndexMut<$name> for [T; 2] {
            #[inline(always)]
            fn index_mut(&mut self, which: $name) -> &mut T {
                &mut self[which as usize]
            }
        }
    };
}

one_of_two! {
    /// A language of the pair, in the engine's order.
    Side {
        /// The one that a pack names first, or else whose tree helps more.
        /// The statistics and Phase I use this side's tree alone.
        Main,
        Other,
    }
}

one_of_two! {
    /// A language of the pair, in the user's order.
    Column {
        Source,
        Target,
    }
}

impl Column {
    pub fn name(self) -> &'static str {
        ["source", "target"][self]
    }
}
