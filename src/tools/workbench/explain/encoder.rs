//! What the encoder saw in a pair.

use super::Section;
use crate::linking::aligner::Aligned;
use crate::linking::engine::provenance::EncoderEvidence;
use crate::text::side::Column;
use crate::tools::workbench::text::Words;

/// How far the encoder is trusted, and the word that it finds most like each of the source's.
pub fn section(aligned: &Aligned, words: &Words) -> Option<Section> {
    let (rules, similarities) = (aligned.rules(), aligned.similarities()?);
    let trust = 100.0 * rules.weighing().trust;
    let reason = match rules.recognition {
        Some(share) => {
            format!("it finds {:.0}% of the lexicon's commonest translations", 100.0 * share)
        }
        None => "the lexicon is too small to test it".to_owned(),
    };
    let mut lines = vec![format!("it has {trust:.0}% of its full say: {reason}")];
    let [side, opposite] = Column::BOTH.map(|column| aligned.language_pair().side_of(column));
    for word in (0..words.tokens[side].len()).filter(|&word| similarities.is_read(side, word)) {
        let partners = (0..words.tokens[opposite].len()).rev();
        let rated = partners.filter(|&at| similarities.is_read(opposite, at)).map(|partner| {
            let [main, other] = side.pair(word, partner);
            ([main, other], similarities.words[(main, other)])
        });
        if let Some((at, similarity)) = rated.max_by(|a, b| a.1.total_cmp(&b.1)) {
            lines.push(format!("{}  similarity {similarity:.2}", words.link(at)));
        }
    }
    let unread = super::by_side(aligned, words, |side, at| !similarities.is_read(side, at));
    lines.extend(unread.into_iter().map(|line| format!("not in its vocabulary  {line}")));
    Some((format!("Encoder: {}", rules.encoder.as_ref()?.identity), lines))
}

pub fn grounds(EncoderEvidence { similarity, corpus_posterior }: EncoderEvidence) -> String {
    format!("similarity {similarity:.2}; without the encoder, posterior {corpus_posterior:.2}")
}
