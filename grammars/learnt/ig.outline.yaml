# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.306
function-words:
  adposition: [na, nke, ka, maka, iji, ebe, "n’ime", site, "n’ụlọ", "n’aka", si, ruo, dịka, karịa,
    jiri, "n’ihe", "n’ebe", gbasara, banyere]
  article: [ahụ, onye, the]
  auxiliary: [bụ, nwere, nọ, enwe, abụ]
  conjunction: [ma, yana, mana, wee]
  copula: [bụ, nọ, enwe, abụ]
  demonstrative: [a]
  expletive: [enwere]
  genitive-adposition: [nke]
  genitive-marker: [nke]
  infinitive-marker: [iji, ruo]
  marker: [ndị, ihe, dị, ụlọ, aka, isi, anya, mmiri, aga, oke, eme, mma, obi, ama, agba, iche,
    gbara, ole, akụ, ọsọ, ji, mara, esi, ruru]
  modal: [ga, nwere, kwesịrị, agaghị]
  negation: [enweghị, agaghị, anaghị]
  object-pronoun: [ị, gị, us]
  possessive: [ya, ha, gị]
  subject-pronoun: [ọ, ha, m, anyị, o, ị, gị]
  subordinator: [ka, ebe, mgbe, bụrụ, "n’ihi", dịka]
leaning:
  next: [na, nke, ka, maka, iji, ebe, "n’ime", site, "n’aka", si, ruo, dịka, karịa, jiri, "n’ihe",
    "n’ebe", gbasara, banyere, onye, the, bụ, nwere, enwe, abụ, ma, yana, mana, wee, enwere, ndị,
    ihe, dị, ụlọ, obi, ji, mara, ga, kwesịrị, enweghị, agaghị, anaghị, ọ, o, ị, mgbe, bụrụ, "n’ihi"]
  previous: ["n’ụlọ", ahụ, nọ, a, aka, isi, anya, mmiri, aga, oke, eme, mma, ama, agba, iche,
    gbara, ole, akụ, ọsọ, esi, ruru, us, ya, ha, m, anyị, gị]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
