# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.179
function-words:
  adposition: [le, be, na, ɖe, tso, abe, to, wu, woa, alesi, hena, kudo]
  article: [aɖe, a]
  auxiliary: [ƒe, nye, nɔ, enye, mele, fe, anɔ, anye, li, wɔe]
  conjunction: [kple, eye, gake, ke, alo, eyee]
  copula: [ƒe, nye, nɔ, enye, mele, fe, anɔ, anye, li]
  demonstrative: [be, sia, ma, esia, amesiwo, bena, siawo]
  expletive: [li]
  genitive-marker: [ƒe, fe]
  infinitive-marker: [be, woa]
  marker: [la, me, dzi, nu, ame, ŋu, de, siwo, do, va, nya, ɖo, edzi, wɔ, gbɔ, ta, ene, ha, asi,
    ŋuti, hã, ga, xɔ, ade, dze, eme, ale, ƒo, akpe, vɔ, deka, teƒe, gã, tsɔ, aɖewo, da, tɔ, ɖoɖo,
    te, tɔwo, kɔ, dome, nyawo, enē, ya, abo, ge, vɛ, asieke, ɖa]
  modal: [anɔ, ate, ateŋu, mate]
  negation: [o, menye, aɖeke]
  object-pronoun: [eŋu, ele, mi, us, wὸ, nam]
  possessive: [eƒe, woƒe, woaƒe, wὸ, miaƒe]
  relative: [be, si, ma, bena, amesi]
  subject-pronoun: [wo, ye, yewo, egblɔ, mia, ele, wole, mi, wὸ]
  subordinator: [be, abe, ne, esime, esi, ma, alesi, bena, nenye, elabena]
leaning:
  next: [le, na, ɖe, tso, abe, to, woa, alesi, hena, kudo, ƒe, nye, nɔ, enye, mele, fe, anɔ, anye,
    wɔe, kple, eye, gake, ke, alo, eyee, esia, ame, siwo, nya, ale, akpe, tsɔ, abo, ate, ateŋu,
    mate, menye, eƒe, woƒe, woaƒe, miaƒe, si, amesi, wo, egblɔ, mia, ele, ne, esime, esi, bena,
    nenye, elabena]
  previous: [be, wu, aɖe, a, li, sia, amesiwo, siawo, la, me, dzi, nu, ŋu, de, do, va, ɖo, edzi,
    wɔ, gbɔ, ta, ene, ha, asi, ŋuti, hã, ga, xɔ, ade, dze, eme, ƒo, vɔ, deka, teƒe, gã, aɖewo, da,
    tɔ, ɖoɖo, te, tɔwo, kɔ, dome, nyawo, enē, ya, ge, vɛ, asieke, ɖa, o, aɖeke, eŋu, us, nam, ye,
    yewo, wole, mi, wὸ, ma]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
