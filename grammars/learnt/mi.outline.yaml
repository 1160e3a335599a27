# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.316
function-words:
  adposition: [i, ki, o, mō, mai, kia, roto, hei, nā, mā, nō, runga]
  article: [te, he, tētahi]
  auxiliary: [kei, kua, koinei]
  conjunction: [me, ā, engari, rāua, rānei, reira, mutu]
  copula: [kei, koinei]
  demonstrative: [tēnei, taua, ēnei]
  dummy-subject: [koinei]
  expletive: [reira]
  genitive-adposition: [o]
  genitive-marker: [o]
  infinitive-marker: [ki, kia]
  marker: [ngā, a, e, ana, ko, atu, ai, ake, anō, haere, whai, rawa, nei, hoki, tā, kē, iho, mau]
  modal: [ka, pea, taea]
  negation: [kāore, ehara, kaua]
  object-pronoun: [koe, koinei]
  possessive: [tana, rātou, tō, tōna, tātou, ō, taku, ōna]
  relative: [taua]
  subject-pronoun: [ia, rātou, ahau, mātou, au, koe, tātou, koinei]
  subordinator: [nā, mēnā, taua, ina]
leaning:
  next: [i, ki, o, mō, kia, roto, hei, nā, mā, nō, runga, te, he, tētahi, kei, kua, me, ā, engari,
    ngā, a, e, ko, whai, ka, kāore, ehara, kaua, tana, tō, tōna, ō, taku, ōna, koinei, mēnā, taua,
    ina]
  previous: [mai, rāua, rānei, reira, mutu, tēnei, ēnei, ana, atu, ai, ake, anō, haere, rawa, nei,
    hoki, tā, kē, iho, mau, pea, taea, ia, rātou, ahau, mātou, au, koe, tātou]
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
