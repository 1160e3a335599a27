# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.392
function-words:
  adposition: [de, do, en, para, da, "no", ao, por, na, dos, á, con, como, aos, das, sobre,
    durante, nos, co, polo, ás, coa, xa, nas, pola, contra, ata, cun, cunha]
  article: [a, o, un, os, unha, as, á, nun, dun, nunha, dunha, cun, cunha, the]
  auxiliary: [é, está, foi, ser, son, era, estaba, están, lle, tiña, ten, foron, ter]
  conjunction: [e, pero, ou, así, tan]
  copula: [é, está, foi, ser, son, era, estaba, están, foron]
  demonstrative: [que, este, esta, así, iso, isto]
  expletive: [hai]
  genitive-adposition: [de, do, da, dos, das]
  genitive-marker: [de, do, da, dos, das]
  infinitive-marker: [para, ao, á, aos, ata]
  marker: [sen, gran]
  modal: [pode, podería]
  negation: [non]
  object-pronoun: [me]
  possessive: [seu, súa, seus, súas, miña]
  relative: [que, así, iso]
  subject-pronoun: [me]
  subordinator: [que, se, como, cando, xa, mentres, así, iso]
leaning:
  next: [de, do, en, para, da, "no", ao, por, na, dos, con, como, aos, das, sobre, durante, nos,
    co, polo, ás, coa, xa, nas, pola, ata, a, o, un, os, unha, as, á, nun, dun, nunha, dunha, cun,
    cunha, the, é, está, foi, ser, son, era, estaba, están, lle, tiña, ten, foron, ter, e, pero, ou,
    así, tan, este, esta, isto, hai, sen, gran, pode, podería, non, que, se, cando, mentres, iso]
  previous: [contra, seu, súa, seus, súas, miña]
traits:
  adjectives-follow: true
  articles: true
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: true
  verb-last: false
