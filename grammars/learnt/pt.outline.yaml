# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.459
function-words:
  adposition: [de, do, da, em, para, "no", com, na, dos, por, ao, como, à, sobre, das, nos, nas,
    pelo, pela, até, aos, contra, às]
  article: [a, o, um, uma, os, as, numa, num, the]
  auxiliary: [é, foi, está, ser, ter, são, tem, estão, estava, foram, tinha, era, sido]
  conjunction: [e, mas, ou]
  copula: [é, foi, está, ser, são, estão, estava, foram, era, sido]
  demonstrative: [que, isso, esta, este]
  expletive: [há]
  genitive-adposition: [de, do, da, dos, das]
  genitive-marker: [de, do, da, dos, das]
  infinitive-marker: [para, à, aos]
  modal: [pode, podem]
  negation: [não]
  object-pronoun: [me, você]
  possessive: [seu, sua, seus, suas, minha]
  relative: [que, isso]
  subject-pronoun: [ele, eu, ela, eles, você]
  subordinator: [que, se, como, quando, isso, enquanto]
leaning:
  next: [de, do, da, em, para, "no", com, na, dos, por, ao, como, à, sobre, das, nos, nas, pelo,
    pela, até, aos, contra, às, a, o, um, uma, os, as, numa, num, the, é, foi, está, ser, ter, são,
    tem, estão, estava, foram, tinha, era, sido, e, mas, ou, esta, este, há, pode, podem, não, me,
    seu, sua, seus, suas, minha, ele, eu, ela, eles, você, que, se, quando, enquanto]
  previous: [isso]
traits:
  adjectives-follow: true
  articles: true
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
