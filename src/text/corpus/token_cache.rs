//! What has been worked out about each token, kept while there is room.

use super::Vocabulary;

/// Past either limit the rarer tokens are forgotten, so memory stays flat on endless input.
const MAX_TOKENS: usize = 16_000;
const MAX_BYTES: usize = 1 << 20;
/// A token survives `make_room` if it was looked up this often since the last time.
const MIN_USES: u8 = 3;

pub struct TokenCache<T> {
    tokens: Vocabulary,
    values: Vec<T>,
    uses: Vec<u8>,
    bytes: usize,
}

impl<T> Default for TokenCache<T> {
    fn default() -> Self {
        Self { tokens: Vocabulary::default(), values: Vec::new(), uses: Vec::new(), bytes: 0 }
    }
}

impl<T> TokenCache<T> {
    /// Appends the ids of a sentence's tokens, which are valid until `make_room` is called.
    pub fn look_up(
        &mut self,
        tokens: &[&str],
        ids: &mut Vec<u32>,
        mut work_out: impl FnMut(&str) -> T,
    ) {
        let start = ids.len();
        self.tokens.intern_all(tokens, ids);
        for (token, &id) in tokens.iter().zip(&ids[start..]) {
            match self.uses.get_mut(id as usize) {
                Some(uses) => *uses = uses.saturating_add(1),
                None => {
                    self.values.push(work_out(token));
                    self.uses.push(1);
                    self.bytes += token.len();
                }
            }
        }
    }

    #[inline]
    pub fn get(&self, id: u32) -> &T {
        &self.values[id as usize]
    }

    /// If the cache is full, empties at least half of it.
    pub fn make_room(&mut self) {
        if self.values.len() <= MAX_TOKENS && self.bytes <= MAX_BYTES {
            return;
        }
        let (old, mut kept) = (std::mem::take(&mut self.tokens), 0);
        let mut entries = old.words().zip(&self.uses);
        self.bytes = 0;
        self.values.retain(|_| {
            let fits =
                |token: &str| kept < MAX_TOKENS / 2 && self.bytes + token.len() <= MAX_BYTES / 2;
            let entry = entries.next().filter(|&(token, &uses)| uses >= MIN_USES && fits(token));
            entry.is_some_and(|(token, _)| {
                self.tokens.intern(token);
                (kept, self.bytes) = (kept + 1, self.bytes + token.len());
                true
            })
        });
        self.uses = vec![0; kept];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_stays_bounded_and_right_and_keeps_the_common_tokens() {
        let (mut cache, mut common_misses) = (TokenCache::default(), 0);
        for number in 0..5 * MAX_TOKENS {
            cache.make_room();
            let rare =
                format!("{number:0width$}", width = if number % 900 == 0 { 60_000 } else { 1 });
            let mut ids = Vec::new();
            cache.look_up(&[&rare, "the"], &mut ids, |token| {
                common_misses += usize::from(token == "the");
                token.to_owned()
            });
            assert_eq!([cache.get(ids[0]), cache.get(ids[1])], [&rare, "the"]);
            assert!(cache.values.len() <= MAX_TOKENS + 2 && cache.bytes < MAX_BYTES + 60_010);
        }
        assert_eq!(common_misses, 1);
    }
}
