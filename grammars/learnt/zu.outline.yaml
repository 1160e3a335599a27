# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.205
function-words:
  adposition: [e, ngo, ukuba, ku, we, ukuze, njengoba, kuka, ngesikhathi, yase, kwi, of, nge, ngu,
    mayelana, yi, kuya]
  article: [i, le, lo, the]
  auxiliary: [ka, kube, lika, ze]
  conjunction: [futhi, kodwa, ne, noma, kanye, "no", kanti, nokuthi, ngakho]
  copula: [ka, kube, lika, ze]
  demonstrative: [ukuthi, lokhu, ngokuthi, lokho, kuleli]
  dummy-subject: [kube]
  expletive: [kube, khona]
  genitive-adposition: [we, yase, of]
  genitive-marker: [we, ka, yase, of, lika, ze]
  infinitive-marker: [ukuba, ukuze, kuya]
  marker: [u, engu, ama, ye, wase, kwe, kokuba, abangu, lase, zase, base, lwe]
  modal: [ngeke]
  negation: [ngeke]
  object-pronoun: [kube, us, naye]
  possessive: [wakhe, yakhe, lakhe, kwakhe, yabo]
  relative: [ukuthi, ngokuthi, lokho]
  subject-pronoun: [kube, uye, esho, naye]
  subordinator: [ukuthi, lapho, uma, njengoba, ngesikhathi, ngokuthi, ngoba, ngenxa, lokho,
    ngenkathi]
leaning:
  next: [e, ngo, ukuba, ku, we, ukuze, njengoba, kuka, ngesikhathi, yase, kwi, of, nge, ngu,
    mayelana, yi, kuya, i, le, lo, the, futhi, kodwa, ne, noma, kanye, "no", kanti, nokuthi, ngakho,
    lokhu, kuleli, u, engu, ama, ye, wase, kwe, kokuba, abangu, lase, zase, base, lwe, ngeke, kube,
    uye, ukuthi, lapho, uma, ngokuthi, ngoba, ngenxa, lokho, ngenkathi]
  previous: [khona, us, wakhe, yakhe, lakhe, kwakhe, yabo, esho, naye]
traits:
  adjectives-follow: false
  articles: false
  case-endings: true
  compounds: true
  inflection: false
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: true
  verb-last: false
