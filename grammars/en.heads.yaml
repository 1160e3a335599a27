# Turns Penn Treebank brackets into dependency trees whose heads are content words, as in
# Universal Dependencies. docs/languages.md describes the keys.
version: 1

# Names for lists, which any list below may use.
sets:
  VERBS: VB VBD VBG VBN VBP VBZ AUX AUXG
  NOUNS: NN NNS NNP NNPS
  NOMINALS: NP NX NML NAC WHNP
  ADJECTIVES: JJ JJR JJS ADJP WHADJP JJP
  ADVERBS: RB RBR RBS WRB ADVP WHADVP
  CLAUSES: S SQ SINV SBAR SBARQ
  PREDICATES: VP S SQ SINV SBARQ SBAR ADJP ADVP WHADJP RRC
  STOPS: ", . : `` '' \" -LRB- -RRB- HYPH NFP"
  BE: be am is are was were been being 's 're 'm ai
  HELPERS: have has had having 've 'd do does did get gets got gotten getting

empty: -NONE-
punctuation: STOPS
conjunctions: CC CONJP

# Each universal part of speech, with its Penn tags. Any other tag becomes X.
tags:
  ADJ: JJ JJR JJS AFX
  ADP: IN RP
  ADV: RB RBR RBS WRB
  AUX: MD AUX AUXG
  CCONJ: CC
  DET: DT PDT WDT
  INTJ: UH
  NOUN: NN NNS
  NUM: CD LS
  PART: TO POS
  PRON: PRP PRP$ WP WP$ EX
  PROPN: NNP NNPS
  PUNCT: STOPS
  SYM: "SYM $ #"
  VERB: VB VBD VBG VBN VBP VBZ

# The first rule that fits a child picks the phrase's head.
heads:
  - {in: VP SQ SINV, is: VP, after: MD TO}
  - {in: VP SQ SINV, is: VP, after-word: BE HELPERS}
  - {in: VP SQ, is: ADJP NP-PRD PP-PRD ADVP-PRD UCP, after-word: BE}
  - {in: SQ, is: NP PP, after: NP, after-word: BE, last: true}
  - {in: VP, is: NP, after-word: BE}
  - {in: VP, is: PP, after-word: BE}
  - {in: VP, is: VERBS}
  - {in: S SQ SINV VP RRC, is: VP}
  - {in: SQ SINV VP, is: VERBS MD}
  - {in: SBARQ, is: SQ}
  - {in: CLAUSES ROOT TOP, is: S SQ SINV SBARQ FRAG}
  - {in: S, is: ADJP NP-PRD PP-PRD}
  - {in: S, is: NP SBAR, last: true}
  - {in: PP WHPP, is: NOMINALS S SBAR}
  - {in: PP WHPP, is: PP ADJP QP}
  - {in: PP WHPP, is: ADVP, last: true}
  - {in: NOMINALS QP, is: "$ #"}
  - {in: NOMINALS, is: NOUNS NX PRP EX, last: true}
  - {in: NOMINALS, is: NOMINALS, lacks: POS}
  - {in: NOMINALS QP, is: CD QP, last: true}
  - {in: NOMINALS, is: ADJECTIVES VBG FW, last: true}
  - {in: NOMINALS, is: DT WDT WP NOMINALS, last: true}
  - {in: ADJP WHADJP JJP, is: JJ JJR JJS VBN VBG, last: true}
  - {in: ADJP WHADJP JJP, is: ADJP NOUNS QP CD}
  - {in: ADVP WHADVP ADJP, is: RB RBR RBS WRB, last: true}
  - {in: ADVP, is: ADVP JJ JJR IN}
  - {in: FRAG PRN, is: CLAUSES VP NP}

# The first rule that fits one of the other children gives its relation to that head.
relations:
  - {is: STOPS, relation: punct}
  - {is: CC CONJP, relation: cc}
  - {is: POS, relation: case}
  - {is: PRT RP, relation: "compound:prt", upos: ADP}
  - {is: INTJ UH, relation: discourse}
  - {is: RB, word: not n't, relation: advmod, upos: PART}

  # Auxiliaries, copulas and markers
  - {is: MD, relation: aux}
  - {in: VP SQ SINV, is: VERBS, word: BE get gets got gotten getting, head-is: VP, head-tag: VBN,
     head-without: "aux:pass cop", relation: "aux:pass", upos: AUX}
  - {in: VP SQ SINV, is: VERBS, word: BE HELPERS, head-is: VP, relation: aux, upos: AUX}
  - {in: VP SQ SINV, is: VERBS, word: BE, relation: cop, upos: AUX}
  - {in: VP SBAR, is: TO, relation: mark}
  - {in: SBAR, is: IN DT, relation: mark, upos: SCONJ}
  - {in: PP, is: IN TO, head-is: S SBAR, relation: mark, upos: SCONJ}
  - {in: PP WHPP, is: IN TO, relation: case, upos: ADP}
  - {in: PP WHPP, is: VBG VBN JJ, side: before, relation: case}

  # Subjects and objects
  - {is: NP, tag: EX, relation: expl}
  - {is: NP-VOC, relation: vocative}
  - {in: PREDICATES, is: NP-TMP NP-ADV NP-EXT, relation: obl}
  - {in: S, is: NP, side: before, before: NP, relation: obl}
  - {in: S SQ SINV, is: NP, head-with: "aux:pass", head-without: nsubj, relation: "nsubj:pass"}
  - {in: S SQ SINV, is: NP, head-without: nsubj, relation: nsubj}
  - {in: SBAR SBARQ, is: WHNP, head-with: "aux:pass", head-without: nsubj, relation: "nsubj:pass", upos: PRON}
  - {in: SBAR SBARQ, is: WHNP, tag: WDT WP IN DT, head-without: nsubj, relation: nsubj, upos: PRON}
  - {in: SBAR SBARQ, is: WHNP, tag: WDT WP IN DT, relation: obj, upos: PRON}
  - {in: SBAR SBARQ, is: WHNP, head-without: nsubj, relation: nsubj}
  - {in: SBAR SBARQ SQ, is: WHNP NP, relation: obj}
  - {is: S-SBJ SBAR-SBJ, relation: csubj}
  - {in: VP, is: NP, side: after, before: NP, head-is: VERBS, relation: iobj}
  - {in: VP, is: NP, side: after, head-is: VERBS, relation: obj}

  # Inside noun phrases
  - {is: PRP$ WP$, relation: "nmod:poss"}
  - {in: NOMINALS, is: NP, has: POS, relation: "nmod:poss"}
  - {is: DT PDT WDT, relation: det}
  - {in: NOMINALS, is: WP, relation: det, upos: DET}
  - {in: QP, is: CD, head-is: CD, relation: compound}
  - {in: QP, is: IN JJR JJS TO, relation: advmod}
  - {is: CD QP, relation: nummod}
  - {in: NOMINALS, is: ADJECTIVES VBN VBG VBD, relation: amod}
  - {in: NOMINALS ADJP, is: NOUNS NML NAC FW, relation: compound}
  - {in: NOMINALS, is: NP, side: before, relation: compound}
  - {in: NOMINALS, is: NP PRN, relation: appos}
  - {in: NOMINALS, is: PP WHPP, with: mark, relation: acl}
  - {in: NOMINALS, is: PP WHPP, relation: nmod}
  - {in: NOMINALS, is: SBAR, has: IN, relation: acl}
  - {in: NOMINALS, is: SBAR RRC, relation: "acl:relcl"}
  - {in: NOMINALS, is: VP S, relation: acl}

  # Modifiers and clauses
  - {is: ADVERBS, relation: advmod}
  - {is: PP, with: mark, relation: advcl}
  - {is: PP WHPP NP, relation: obl}
  - {is: S-ADV S-PRP SBAR-ADV SBAR-TMP SBAR-PRP, relation: advcl}
  - {is: SBAR, has: WHADVP, relation: advcl}
  - {is: SBAR, has: IN, first-word: that whether, side: after, relation: ccomp}
  - {is: SBAR, has: IN, relation: advcl}
  - {in: VP ADJP, is: S, without: nsubj, side: after, relation: xcomp}
  - {in: VP, is: ADJP VP, relation: xcomp}
  - {in: VP ADJP, is: CLAUSES, side: after, relation: ccomp}
  - {is: S SBAR, side: before, without: nsubj, relation: advcl}
  - {is: S SBAR, side: before, head-is: VP, relation: ccomp}
  - {is: CLAUSES PRN, relation: parataxis}
