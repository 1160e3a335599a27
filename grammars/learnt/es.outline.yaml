# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.454
function-words:
  adposition: [de, a, en, con, por, para, sobre, desde, hasta, hacia, del, al]
  expletive: [habrá]
  genitive-adposition: [de]
  genitive-marker: [de, del]
  infinitive-marker: [a, hasta]
  modal: [será, sería, hayan, habrá, serán, habría]
leaning:
  next: [de, en, a, del, para, con, por, como, sobre, desde, hasta, hacia, la, el, los, un, una,
    las, al, se, es, ha, fue, está, han, había, era, están, estaba, son, sido, haber, les, estar,
    habían, sea, fueron, estaban, estoy, haya, eran, sean, habrá, soy, has, habéis, "y", pero, o, e,
    ni, u, sino, este, esta, esto, estas, estos, aquellos, aquellas, esas, lo, unos, unas, os,
    vuestro, sería, "no", le, su, sus, mi, nuestra, nuestro, nuestros, mis, nuestras, cuyo, tu,
    cuyos, tus, quien, quienes, cuya, me, él, nos, ella, hemos, yo, he, te, estamos, somos, tú,
    ello, estás, ustedes, vosotros, que, cuando, si, eso, ese, porque, esa, aquel, aquella]
  previous: [ser, esos, será, hayan, serán, habría, nosotros, ellas, nosotras, cual, cuales,
    ellos, usted]
traits:
  adjectives-follow: true
  articles: true
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
