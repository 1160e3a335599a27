# Spanish.
version: 1
name: Spanish
also-called: [spa]
spelling:
  folds: {"’": "'", "‘": "'", "«": '"', "»": '"', "“": '"', "”": '"'}
function-words:
  article: [el, la, los, las, lo, un, una, unos, unas]
  preposition: [de, a, en, con, por, para, sobre, desde, hasta, hacia, del, al]
  # A preposition fused with the article.
  contraction: [del, al]
  demonstrative: [este, esta, estos, estas, esto, ese, esa, esos, esas, eso, aquel, aquella, aquellos,
    aquellas, ello]
  possessive: [mi, mis, tu, tus, su, sus, nuestro, nuestra, nuestros, nuestras, vuestro, vuestra,
    vuestros, vuestras]
  subject-pronoun: [yo, tú, él, ella, usted, nosotros, nosotras, vosotros, vosotras, ellos, ellas, ustedes]
  object-pronoun: [me, te, lo, la, le, nos, os, los, las, les]
  reflexive: [se]
  relative: [que, quien, quienes, cual, cuales, cuyo, cuya, cuyos, cuyas]
  copula: [ser, soy, eres, es, somos, son, era, eran, fue, fueron, sido, será, serán, sería, sea, sean,
    estar, estoy, estás, está, estamos, están, estaba, estaban]
  auxiliary: [haber, he, has, ha, hemos, habéis, han, había, habían, habrá, habría, haya, hayan]
  negation: ["no"]
  conjunction: ["y", e, o, u, pero, ni, sino]
  subordinator: [que, si, cuando, como, porque]
stems:
  fine:
    suffixes: [s, a, o, e, as, os, es, ar, er, ir, an, en, ó, ió, ado, ada, ados, adas, ido, ida, idos,
      idas, ando, iendo, aba, aban, aron, ieron, amos, emos, imos]
    letters: 5
    irregular: {
      tiene: tener, tienen: tener, tengo: tener, tuvo: tener, puede: poder, pueden: poder, puedo: poder,
      pudo: poder, hizo: hacer, hecho: hacer, dice: decir, dijo: decir, dicho: decir, quiere: querer,
      quiero: querer, quieren: querer, viene: venir, murió: morir}
