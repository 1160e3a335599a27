# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.308
function-words:
  adposition: ["'i", "'o", ki, ke, meí, "'aki", mei, hake, kia, "ma'á", "fekau'aki", "ma'a"]
  article: [e, he, ha]
  auxiliary: [ne, "'oku", kuo, "na'e", fai, pau]
  conjunction: [mo, pea, ka, pe]
  copula: [ne, "'oku", "na'e"]
  demonstrative: [ni, iá, kinautolu, "'eni"]
  expletive: [aí]
  genitive-adposition: ["'o"]
  genitive-marker: ["'o"]
  infinitive-marker: [ke, kia]
  marker: ["'a", ko, "'e", ngaahi, kau, ai, pē, atu, taha, toko, mai, loto, "ki'i", fika, fanga,
    tahá]
  modal: [te, lava, totonu, malava]
  negation: ["'ikai", "te'eki"]
  object-pronoun: ["'okú", aí, kinautolu, au]
  possessive: [hono, "'ene", "he'ene", "'enau", aí, "he'enau", honau, "'eku"]
  relative: [ia, iá]
  subject-pronoun: [nau, "na'á", u, mau, ou, "'okú", na]
  subordinator: ["koe'uhi", iá, kapau]
leaning:
  next: ["'i", "'o", ki, ke, meí, "'aki", mei, hake, kia, "ma'á", "fekau'aki", "ma'a", e, he, ha,
    ne, "'oku", kuo, "na'e", fai, pau, mo, pea, ka, pe, "'a", ko, "'e", ngaahi, kau, toko, te, lava,
    "'enau", nau, "na'á", u, mau, ou, "'okú", na, "koe'uhi", kapau]
  previous: [ni, "'eni", ai, pē, atu, taha, mai, loto, "ki'i", fika, fanga, tahá, totonu, malava,
    "'ikai", "te'eki", kinautolu, au, hono, "'ene", "he'ene", aí, "he'enau", honau, "'eku", ia, iá]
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
