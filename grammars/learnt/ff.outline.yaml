# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.270
function-words:
  adposition: [be, e, nder, ha, ngam, dow, haa, dou, "e’", diga, hedi, daga, ba, nyalde, hitaande,
    nyande, yahugo, heba]
  auxiliary: [do, don, "on", mari, woni, woodi, won]
  conjunction: [be, e, ko, nden, bou, amma, bo, seini, sei]
  copula: [do, don, "on", woni]
  demonstrative: [wai, hanjum, maajum, "wi’ugo"]
  dummy-subject: [dun, dum, maajum]
  expletive: [woodi]
  infinitive-marker: [yahugo, heba]
  marker: [en, lesdi, leddi, ngal, feere, mai, ngol, den, din, fu, ben, di, ni, nga, de, ka, ngan,
    bibbe, non, lewru, ndu, majun, man, wadata]
  modal: [teema, wawai]
  negation: [wala, na, naa]
  object-pronoun: [dun, mo, dum, a, us, maajum]
  possessive: [mo, maako, mabbe, ma, am, amin, mako]
  relative: [mo, je, wai, hanjum, "wi’ugo"]
  subject-pronoun: [be, o, dun, mi, dum, min, a, ɓe, maajum]
  subordinator: [nde, to, wai, ba, yaake, teema, "wi’ugo"]
leaning:
  next: [be, e, nder, ha, ngam, dow, haa, "e’", diga, hedi, daga, ba, nyalde, hitaande, nyande,
    yahugo, heba, do, woodi, won, ko, nden, bou, amma, seini, sei, wawai, wala, na, naa, mo, je,
    hanjum, o, dun, mi, dum, min, a, ɓe, nde, to, wai, yaake]
  previous: [dou, don, "on", mari, woni, bo, en, lesdi, leddi, ngal, feere, mai, ngol, den, din,
    fu, ben, di, ni, nga, de, ka, ngan, bibbe, non, lewru, ndu, majun, man, wadata, teema, us,
    maako, mabbe, ma, am, amin, mako, maajum, "wi’ugo"]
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
