# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.246
function-words:
  adposition: [mu, ku, muri, aho, kuri, ngo, kugira, bwo, nka, i, "nk’uko", byerekeye, kugera]
  article: [ibyo, iyo, icyo, uwo, umukinnyi, ryo, ayo, the]
  auxiliary: [ari, ni, kuba, bari, yari, rwa, iri, afite, byari, bafite, uri, biri, yarari, wari]
  conjunction: [na, kandi, ariko, "no", maze, ndetse, cyangwa]
  copula: [ari, ni, kuba, bari, yari, rwa, iri, byari, uri, biri, yarari, wari]
  demonstrative: [ko, ibyo, iki, abo, uyu]
  expletive: [hari]
  genitive-marker: [wa, rwa]
  infinitive-marker: [ngo, kugira, bwo, kugera]
  marker: [ya, yo, cya, uko, buryo, byo, rya, cyo, bwa, wo, witwa, gukora, bo, za, bya, rwego,
    "y’aho", ba, rwo, yitwa, zo, ufite, filime, gutuma, agira, gutera, inyuma, ka, ako]
  modal: [bishobora, ishobora, ashobora, bashobora]
  negation: [ntabwo, nta]
  possessive: [we, ye]
  relative: [ko, bikaba, akaba, uri]
  subordinator: [ko, gihe, ubwo, iyo, kubera, igihe, nka, "nk’uko", niba]
leaning:
  next: [mu, ku, muri, aho, kuri, kugira, bwo, nka, i, "nk’uko", byerekeye, kugera, ibyo, iyo,
    icyo, uwo, umukinnyi, ryo, ayo, the, ari, ni, kuba, bari, yari, rwa, iri, afite, byari, bafite,
    uri, biri, yarari, wari, na, kandi, ariko, "no", maze, ndetse, cyangwa, iki, abo, uyu, hari, yo,
    uko, wo, ufite, bishobora, ishobora, ashobora, bashobora, ntabwo, nta, bikaba, akaba, ubwo,
    kubera, igihe, niba]
  previous: [ngo, ya, cya, buryo, byo, rya, cyo, bwa, witwa, gukora, bo, za, bya, rwego, "y’aho",
    ba, rwo, yitwa, zo, filime, gutuma, agira, gutera, inyuma, ka, ako, we, ye, ko, gihe]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: true
  verb-last: false
