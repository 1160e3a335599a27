# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.288
function-words:
  adposition: [ho, ka, tsa, wa, kaha, mane, tswa, bakeng, kgahlanong, fetang, tswang]
  article: [eo, ena, tseo, ona]
  auxiliary: [di, ne, na, be, bile]
  conjunction: [le, mme, empa, kapa, ebile]
  copula: [di, ne, be, bile]
  demonstrative: [hore, seo, ena, sena, tsena, ona]
  genitive-adposition: [tsa, wa]
  genitive-marker: [tsa, wa]
  infinitive-marker: [ho]
  marker: [e, ba, a, ya, tse, se, sa, ile, la, leng, bo, neng, dilemo, etsa, taba, ileng, hona,
    nang, seng, dintho, teng, tsona, etsang, boemo, fana]
  modal: [tla, nna, lokela, tlo]
  negation: [ha]
  object-pronoun: [mo, yena]
  possessive: [hae, bona, yona, yena, rona]
  relative: [hore, eo, seo]
  subject-pronoun: [o, ke, yena]
  subordinator: [hore, ha, seo, kaha, haeba]
leaning:
  next: [ho, ka, tsa, wa, kaha, tswa, bakeng, kgahlanong, fetang, tswang, di, ne, na, be, bile,
    le, mme, empa, kapa, ebile, e, ba, a, ya, tse, se, sa, ile, la, bo, dilemo, etsa, taba, ileng,
    hona, nang, boemo, fana, ha, o, ke, hore, haeba]
  previous: [mane, eo, ena, tseo, ona, sena, tsena, leng, neng, seng, dintho, teng, tsona, etsang,
    tla, nna, lokela, tlo, hae, bona, yona, rona, yena, seo]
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
