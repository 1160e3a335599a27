# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.297
function-words:
  adposition: [ena, me, mai, vei, ki, baleta, vata, sivia, "me'u", baleti]
  article: [na, dua]
  auxiliary: [a, sa, era, nei, oya]
  conjunction: [ka, kei, ia, se, qai]
  copula: [a, era, nei, oya]
  demonstrative: [oqo, ya, oqori, oya]
  genitive-marker: [nei]
  infinitive-marker: [me, ki, "me'u"]
  marker: [ni, e, o, ira, tiko, kina, ra, kena, ga, sara, tu, dau, yani, veika, rau, lesu, tani,
    ika, toka, ratou, laki]
  modal: [rawa, dodonu]
  negation: [sega]
  object-pronoun: [koya, vua, mo]
  possessive: [nona, nodra, noqu, noda]
  relative: [ka, ya, oqori, oya]
  subject-pronoun: [a, era, koya, au, keimami, eda, mo, keitou]
  subordinator: [ya, kevaka, oqori, oya]
leaning:
  next: [ena, me, mai, vei, ki, baleta, vata, "me'u", baleti, na, dua, sa, ka, kei, ia, se, qai,
    ni, e, o, dau, rau, sega, nona, nodra, noqu, noda, a, era, au, keimami, eda, mo, keitou, kevaka]
  previous: [sivia, nei, oya, oqo, ira, tiko, kina, ra, kena, ga, sara, tu, yani, veika, lesu,
    tani, ika, toka, ratou, laki, rawa, dodonu, vua, koya, ya, oqori]
traits:
  adjectives-follow: true
  articles: true
  case-endings: false
  compounds: true
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
