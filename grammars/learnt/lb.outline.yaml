# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.346
function-words:
  adposition: [vun, fir, ze, op, vum, am, mat, vu, wéi, zu, um, als, un, bei, iwwer, géint, aus,
    ewéi, mam, bis, duerch, wéinst, of, ën, iwwert, zum, ëm, u]
  article: [de, den, der, déi, e, eng, dem, en, engem, d, enger, ee, ën, di, the]
  auxiliary: [ass, hunn, sinn, war, seng, gëtt, gouf, hat, hu, huët, as, hätt, wier, hun, senger,
    waren, goufen, sin]
  conjunction: [an, a, awer, oder, esou, mä, mee, sou]
  copula: [ass, sinn, war, seng, gëtt, gouf, as, wier, senger, waren, goufen, sin]
  demonstrative: [datt, dat, dass, dës, dëst]
  dummy-subject: [et]
  expletive: [do]
  genitive-adposition: [vun, vum, vu, of]
  genitive-marker: [vun, vum, vu, seng, of, senger]
  infinitive-marker: [ze, bis, zum]
  marker: [huet, ginn, sech, ëmmer, al, zë]
  modal: [wäert, géif, kann, kéint, kënnen, soll]
  negation: [net, keng]
  object-pronoun: [et, een, eis, mech, du, dir, him]
  possessive: [seng, säi, hir, eis, sengem, säin, senger, him, hire]
  relative: [déi, datt, dat, dass, deen, dee, deem]
  subject-pronoun: [et, ech, hien, se, si, mir, hat, hie, heen, een, mer, du, dir]
  subordinator: [datt, wéi, dat, dass, als, wann, well, während, ob, wa]
leaning:
  next: [vun, fir, ze, op, vum, am, mat, vu, wéi, zu, um, als, bei, iwwer, géint, aus, ewéi, mam,
    bis, duerch, wéinst, iwwert, zum, ëm, u, de, den, der, déi, e, eng, dem, en, engem, d, enger,
    ee, ën, di, the, hu, an, a, awer, oder, esou, mä, mee, sou, dës, dëst, sech, seng, säi, hir,
    sengem, säin, him, hire, deen, dee, deem, et, ech, hien, se, si, mir, hie, heen, een, mer, du,
    dir, datt, dat, dass, wann, well, während, ob, wa]
  previous: [un, of, ass, hunn, sinn, war, gëtt, gouf, huët, as, hätt, wier, hun, waren, goufen,
    sin, do, huet, ginn, ëmmer, al, zë, wäert, géif, kann, kéint, kënnen, soll, net, keng, eis,
    senger, hat]
traits:
  adjectives-follow: false
  articles: true
  case-endings: false
  compounds: true
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: true
