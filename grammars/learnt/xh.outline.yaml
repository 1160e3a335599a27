# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.181
function-words:
  adposition: [ukuba, kwi, e, ukuze, malunga, ngo, ngenxa, njengoko, kwe, ukuya, kwezi]
  article: [i, le, ezi, lo, eli]
  auxiliary: [kuba, uye, baye, kube, kufuneka]
  conjunction: [kunye, kwaye, kodwa, okanye, yaye, "no"]
  copula: [kuba, kube]
  demonstrative: [ukuba, ezi, kule, oko, kulo, yokuba, oku, loo, lokuba]
  infinitive-marker: [ukuba, ukuze, ukuya]
  marker: [u, kokuba, ye, ne, nto, we, ngayo, engama, indawo, ze, izinto, bhanya, ibe, yase]
  modal: [kuya, uya, kufuneka]
  object-pronoun: [kuye]
  possessive: [yakhe, lakhe, wakhe, kwakhe, bakhe, yabo, zabo]
  relative: [ukuba, oko, yokuba, loo, lokuba]
  subject-pronoun: [uye, esitsho]
  subordinator: [ukuba, xa, ngenxa, njengoko, oko, ngelixa, yokuba, loo, ngokuba, lokuba, nokuba]
leaning:
  next: [ukuba, kwi, e, ukuze, malunga, ngo, ngenxa, njengoko, kwe, ukuya, kwezi, i, le, ezi, lo,
    eli, kuba, baye, kufuneka, kunye, kwaye, kodwa, okanye, yaye, "no", kule, kulo, oku, u, we, ibe,
    kuya, uya, uye, xa, oko, ngelixa, yokuba, loo, ngokuba, lokuba, nokuba]
  previous: [kube, kokuba, ye, ne, nto, ngayo, engama, indawo, ze, izinto, bhanya, yase, yakhe,
    lakhe, wakhe, kwakhe, bakhe, yabo, zabo, esitsho]
traits:
  adjectives-follow: true
  articles: false
  case-endings: true
  compounds: true
  inflection: false
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: true
  verb-last: false
