//! A made-up language pair whose right links are known.

pub struct Toy {
    pub corpus: String,
    pub links: Vec<String>,
}

/// Each source word has one translation, spelt nothing like it. Words starting with `d` stand
/// before the next word in the source, and after it in the target.
pub fn toy(pairs: usize, seed: u64) -> Toy {
    let spell = |number: usize, letters: &[u8; 6]| -> String {
        [number % 6, number / 6 % 6, number / 36 % 6]
            .iter()
            .map(|&at| letters[at] as char)
            .collect()
    };
    let mut random = fastrand::Rng::with_seed(seed);
    let mut toy = Toy { corpus: String::new(), links: Vec::new() };
    for _ in 0..pairs {
        let mut nouns: Vec<usize> = (0..60).collect();
        random.shuffle(&mut nouns);
        let (mut source, mut target, mut links) = (Vec::new(), Vec::new(), Vec::new());
        for &noun in &nouns[..random.usize(3..9)] {
            let at = source.len();
            target.push(format!("{}y", spell(noun, b"rstuvw")));
            if noun % 4 == 0 {
                let adjective = random.usize(..12);
                source.push(format!("d{}", spell(adjective, b"abcefg")));
                target.push(format!("z{}", spell(adjective, b"rstuvw")));
                links.extend([format!("{at}-{}", at + 1), format!("{}-{at}", at + 1)]);
            } else {
                links.push(format!("{at}-{at}"));
            }
            source.push(format!("{}h", spell(noun, b"abcefg")));
        }
        toy.corpus += &format!("{} ||| {}\n", source.join(" "), target.join(" "));
        toy.links.push(links.join(" "));
    }
    toy
}

impl Toy {
    /// The share of lines of `output` that are exactly right.
    pub fn share_right(&self, output: &str) -> f64 {
        assert_eq!(output.lines().count(), self.links.len());
        output.lines().zip(&self.links).filter(|(found, right)| found == right).count() as f64
            / self.links.len() as f64
    }
}
