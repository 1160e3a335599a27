# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.285
function-words:
  adposition: [go, ka, mo, kwa, wa, jwa, tswa, jaaka, feta, nang, nnang]
  article: [eno, tseno, yono]
  auxiliary: [ne, nna, na, ntse, ile, dirile]
  conjunction: [le, mme, kgotsa, bile]
  copula: [ne, nna, ntse]
  demonstrative: [gore, seno, tseno, ono]
  genitive-adposition: [wa, jwa]
  genitive-marker: [wa, jwa]
  infinitive-marker: [go]
  marker: [e, a, ba, ya, di, se, ga, tsa, sa, tse, la, neng, bo, dira, thata, jalo, bong, gone,
    dilo, tsela, leng, nne, kafa, teng, lwa, dingwe, jaana, dirang, selo, jo, leno, maemo, seng,
    sone, kgang, sepe]
  modal: [tla, tlile, kgona, tshwanetse, kgone, ye]
  negation: [ye]
  object-pronoun: [lo]
  possessive: [gagwe, bone, yone, rona, tsone, me]
  relative: [gore, yo]
  subject-pronoun: [o, ke, ene, lo, ye]
  subordinator: [gore, fa, jaaka, gonne]
leaning:
  next: [go, ka, mo, kwa, wa, jwa, tswa, jaaka, nang, nnang, le, mme, kgotsa, bile, e, a, ba, di,
    se, ga, tse, tsela, kafa, jo, maemo, yo, o, ke, lo, gore, fa, gonne]
  previous: [feta, eno, tseno, yono, ne, nna, na, ntse, ile, dirile, seno, ono, ya, tsa, sa, la,
    neng, bo, dira, thata, jalo, bong, gone, dilo, leng, nne, teng, lwa, dingwe, jaana, dirang,
    selo, leno, seng, sone, kgang, sepe, tla, tlile, kgona, tshwanetse, kgone, gagwe, bone, yone,
    rona, tsone, me, ene]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
