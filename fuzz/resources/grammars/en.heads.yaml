# Each kind of test once.
version: 1
empty: -NONE-
punctuation: ", ."
conjunctions: CC
tags: {DET: DT, NOUN: NN, VERB: VBZ}
heads:
  - {in: S, is: VP, after: NP, lacks: CC}
  - {in: NP, is: NN, last: true, after-word: the old}
  - {in: VP, tag: VBZ, before: NP}
relations:
  - {is: DT, word: the, side: before, head-is: NN, relation: det, upos: DET}
  - {is: NP, first-word: the, has: DT, with: det, head-without: nsubj, relation: nsubj}
  - {is: NP, without: det, head-tag: VBZ, head-with: nsubj, relation: obj}
