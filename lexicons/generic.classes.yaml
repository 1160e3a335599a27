# The classes of function words that the generic rules know, in any language.
# A word that no file lists gets the classes of the words that it is linked to.
# Where there is no tree, a word takes the `tag` and the `relation` of the first of its classes.
version: 1
classes:
  article: {tag: DET, relation: det}
  adposition: {tag: ADP, relation: case, includes: [preposition, postposition]}
  negation: {tag: PART, relation: advmod}
  subject-pronoun: {tag: PRON, relation: nsubj}
  possessive: {tag: PRON, relation: "nmod:poss"}
  object-pronoun: {tag: PRON, relation: obj}
  reflexive: {tag: PRON, relation: obj}
  auxiliary: {tag: AUX, relation: aux}
  modal: {tag: AUX, relation: aux}
  copula: {tag: AUX, relation: cop}
  conjunction: {tag: CCONJ, relation: cc}
  subordinator: {tag: SCONJ, relation: mark}
  relative: {tag: PRON, relation: mark}
  demonstrative: {tag: DET, relation: det}
  expletive: {tag: PRON, relation: expl}
  genitive-marker: {tag: ADP, relation: case, includes: [genitive]}
  genitive-adposition: {tag: ADP, relation: case}
  infinitive-marker: {tag: PART, relation: mark}
  dummy-subject: {tag: PRON, relation: nsubj}
  marker: {tag: PART, relation: dep}
# The class of a word for which the known language has no function word.
untranslated: marker
