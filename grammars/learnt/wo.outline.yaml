# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.245
function-words:
  adposition: [ci, bu, ngir, ba, ndax, biir, wara, juge, bo, ëppu, kaw, atum, bisu]
  article: [benn, ap, boobu, ñii, kii]
  auxiliary: [doon, defa, mungi, nekk, moo, moy, na, leen, nañu, deñoo, amna, wara, ñungi, amoon,
    ñoo, woon, lañu, nekkoon, deñu, de, mooy]
  conjunction: [ak, te, waaye, mbaa, daa, aki]
  copula: [doon, defa, mungi, nekk, moy, leen, nañu, deñoo, ñungi, ñoo, woon, lañu, nekkoon, deñu,
    mooy]
  demonstrative: [ni, boobu, bii, loolu, yii, yooyu, lii, buy, noonu]
  expletive: [amna]
  genitive-marker: [bu]
  infinitive-marker: [ngir, ba, wara, bo]
  marker: [bi, yi, ay, yu, di, ñu, am, lu, la, li, mi, ñi, gi, nak, tollu, ku, wallu, ki, waa,
    mbir, boo, defay, jël, jél, and, wi, bëtu, weeru, doomu, nu, koy, yenngu, xel, yaram]
  modal: [dina, wara, munna, muna, dinañu, may]
  negation: [du, amul]
  object-pronoun: [ko, leen, ma, nga, may]
  possessive: [seen, sunu, sama, sa]
  relative: [ni, boobu, loolu, mii, nga, ñii, buy, noonu]
  subject-pronoun: [mu, defa, moom, ma, muy, ñuy, deñoo, ne, nga, ñoom, dafa, may, lañuy, dema]
  subordinator: [ni, ndax, boobu, loolu, su, buy, noonu]
leaning:
  next: [ci, bu, ngir, ndax, wara, bo, ëppu, atum, bisu, benn, ap, ñii, kii, mungi, moo, moy,
    amna, ñungi, amoon, ñoo, deñu, mooy, ak, te, waaye, mbaa, daa, aki, bii, yii, yooyu, lii, ay,
    yu, di, ñu, lu, li, ñi, ku, ki, waa, defay, and, bëtu, doomu, dina, munna, muna, dinañu, du,
    amul, seen, sunu, sama, sa, mii, mu, defa, moom, muy, ñuy, deñoo, nga, dafa, may, lañuy, dema,
    ni, loolu, su, buy]
  previous: [ba, biir, juge, kaw, boobu, doon, nekk, na, nañu, woon, lañu, nekkoon, de, bi, yi,
    am, la, mi, gi, nak, tollu, wallu, mbir, boo, jël, jél, wi, weeru, nu, koy, yenngu, xel, yaram,
    ko, leen, ma, ne, ñoom, noonu]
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
