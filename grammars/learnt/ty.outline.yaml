# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.300
function-words:
  adposition: [i, o, "no", ia, roto, "ni'a", nia, ei, ai]
  article: [te, hoê]
  auxiliary: [ua, a, ei, riro]
  conjunction: [e, râ, tera, aore]
  copula: [a, ei, riro]
  demonstrative: [teie, taua]
  dummy-subject: [reira]
  expletive: [vai]
  genitive-adposition: [o]
  genitive-marker: [o, a]
  infinitive-marker: [ia]
  marker: [mau, taata, mai, ra, nei, mea, roa, to, "a'e", ta, ohipa, pae, fenua, atu, fare, noa,
    rave, ïa, feia, hau, ma, maitai, ore, faaite, huru, tae, tu, hia, â, ê, tupu, ino, tau,
    "hoho'a", raa, pereoo, taa, tia, ravea, teata, "rave'a", tahua]
  modal: [nehenehe]
  negation: [aita, eita, ere]
  object-pronoun: [reira, outou, "ia'na", "ia'u", oe]
  possessive: [na, ratou, "to'na", "ta'na", u, "to'u"]
  relative: [tei, taua]
  subject-pronoun: [oia, ratou, reira, tatou, outou, matou, vau, oe]
  subordinator: [ei, ai, taua, "ana'e", anei]
leaning:
  next: [i, o, "no", ia, roto, "ni'a", nia, ei, te, hoê, ua, a, riro, e, tera, aore, teie, mai,
    mea, noa, ma, taa, aita, eita, ere, na, "ta'na", "to'u", tei, taua]
  previous: [ai, râ, mau, taata, ra, nei, roa, to, "a'e", ta, ohipa, pae, fenua, atu, fare, rave,
    ïa, feia, hau, maitai, ore, faaite, huru, tae, tu, hia, â, ê, tupu, ino, tau, "hoho'a", raa,
    pereoo, tia, ravea, teata, "rave'a", tahua, nehenehe, "ia'na", "ia'u", "to'na", u, oia, ratou,
    reira, tatou, outou, matou, vau, oe, "ana'e", anei]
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
