# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.366
function-words:
  adposition: [de, a, per, en, del, al, amb, dels, com, als, sobre, durant, fins, perquè, pel,
    contra, "l'any"]
  article: [la, el, un, del, els, les, una, "d'un", "d'una", the]
  auxiliary: [es, ha, és, van, ser, han, havia, era, estat, són, "s'ha", està, té, tenir, estava,
    haver, tenia, estan]
  conjunction: [i, però, o]
  copula: [es, és, van, ser, era, estat, són, està, estava, estan]
  demonstrative: [que, aquest, aquesta, això]
  expletive: [hi]
  genitive-adposition: [de, del, dels]
  genitive-marker: [de, del, dels]
  infinitive-marker: [fins]
  marker: [fer, se, fet, regne]
  modal: [pot, podria]
  negation: ["no"]
  object-pronoun: [li, em]
  possessive: [seu, seva, seus, seves]
  relative: [que, qui]
  subject-pronoun: [va, ho, em, vaig]
  subordinator: [que, com, si, quan, mentre, perquè]
leaning:
  next: [de, a, per, en, al, amb, dels, com, als, sobre, durant, fins, perquè, pel, contra,
    "l'any", la, el, un, del, els, les, una, "d'un", "d'una", the, es, ha, és, van, ser, han, havia,
    era, estat, són, "s'ha", està, té, tenir, estava, haver, tenia, estan, i, però, o, aquest,
    aquesta, això, hi, fet, regne, podria, "no", li, qui, va, em, vaig, que, si, quan, mentre]
  previous: [fer, se, pot, seu, seva, seus, seves, ho]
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
