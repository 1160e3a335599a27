// What the engine's own reasons and figures mean. A rule from a file brings its own description.

const REASONS = new Map(Object.entries({
  posterior: "The statistics link these words: given both sentences and their word order, each is the other’s likely partner.",
  pmi: "The corpus links these two words far more often than chance would.",
  variant: "The corpus links another form of one of these words to the other.",
  identical: "The two words are spelt alike.",
  number: "The two are the same number.",
  transliteration: "The two are the same name, in two scripts.",
  unit: "One of the words is part of an expression of several words, which is linked as a whole.",
  twin: "A tag or a placeholder is linked to its copy.",
  dictionary: "Your dictionary has these words as an entry.",
  gloss: "The word’s gloss has this translation.",
  "link-scorer": "The scorer, which was fitted to gold or to corrections, finds the link likely or unlikely.",
  strictness: "The setting of --strictness adds or removes the link.",
  correction: "A person has corrected this pair.",
}));

const FIGURES = new Map(Object.entries({
  confidence: "how sure the link is, from 0 to 1",
  score: "the weighted sum of the evidence below",
  posterior: "the statistics’ probability of the link",
  pmi: "the log of how much commoner the link is than by chance",
  count: "how often the corpus links the two",
  variant_pmi: "the same as pmi, for another form of the word",
  identical: "how alike the spellings are",
  transliteration: "how well the names match",
  context: "the support of links nearby",
  nodes: "the words that the rule matched",
  built_on: "the links that the rule followed",
  guessed_head: "there was no tree, so the word’s head is a guess",
  affix: "the affix that the word stands for",
  starter: "the share of the support that is built in",
  similarity: "how alike the encoder finds the words",
  corpus_posterior: "the posterior without the encoder",
  scorer: "the scorer’s probability, and what weighed most",
  line: "its line in your file",
}));
