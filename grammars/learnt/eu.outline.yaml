# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.241
function-words:
  adposition: [baino, batean, baten, gisa, egiteko, aurka, egindako, izateko, alde, buruz,
    bitartean, aurkako]
  article: [bat, batek, baten, the]
  auxiliary: [da, zen, dira, en, behar, dela, izango, zuela, ditu, ziren, zela, dago, direla,
    beharko, zegoen, egon, ren, daude, egongo]
  conjunction: [eta, baina, edo, gero]
  copula: [da, zen, dira, en, dela, izango, ziren, zela, dago, direla, zegoen, egon, ren, daude,
    egongo]
  demonstrative: [hori, honetan, horren, horrek, horiek, horretan]
  genitive-adposition: [baten]
  genitive-marker: [en, baten, ren]
  infinitive-marker: [egiteko]
  marker: [zuen, du, izan, egin, ere, ek, ari, den, duen, zuten, egiten, eman, zituen, hau, duela,
    zion, dituzte, k, duten, lortu, asko, eko, gabe, diren, artean, i, urteko, zituzten, atera,
    dituzten, hartu, dituen, dutela, honako, dagoen, handia, ahal, bertan, duenez, ematen, ko, bai,
    zuenez, jarri, zien, batera, die, utzi]
  modal: [behar, izango, zuela, ezin, egingo, beharko, egongo]
  negation: [ez, ezin]
  possessive: [bere, gure, nire, haren, euren]
  relative: [hori, horren, horrek, zeinak, zeina, horretan]
  subject-pronoun: [dute, zuela, dugu, dut, nuen]
  subordinator: [hori, gisa, bitartean, horrek, horretan]
leaning:
  next: [baten, the, eta, baina, edo, izan, hau, urteko, honako, egingo, ez, ezin, bere, gure,
    nire, haren, euren, horren, zeinak, zeina]
  previous: [baino, batean, gisa, egiteko, aurka, egindako, izateko, alde, buruz, bitartean,
    aurkako, bat, batek, da, zen, dira, en, behar, dela, izango, ditu, ziren, zela, dago, direla,
    beharko, zegoen, egon, ren, daude, egongo, gero, honetan, horiek, zuen, du, egin, ere, ek, ari,
    den, duen, zuten, egiten, eman, zituen, duela, zion, dituzte, k, duten, lortu, asko, eko, gabe,
    diren, artean, i, zituzten, atera, dituzten, hartu, dituen, dutela, dagoen, handia, ahal,
    bertan, duenez, ematen, ko, bai, zuenez, jarri, zien, batera, die, utzi, dute, zuela, dugu, dut,
    nuen, hori, horrek, horretan]
traits:
  adjectives-follow: true
  articles: false
  case-endings: true
  compounds: false
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: true
  subject-endings: true
  verb-last: true
