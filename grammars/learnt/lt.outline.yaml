# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.255
function-words:
  adposition: [į, iš, su, dėl, kaip, apie, nuo, per, už, iki, nei, m, prie, kurį, tuo, ant]
  article: [šį, šis]
  auxiliary: [buvo, yra, bus, būti, turi]
  conjunction: [ir, bet, o, ar, tačiau, arba, tada, todėl]
  copula: [buvo, yra, bus, būti]
  demonstrative: [kad, tai, šį, šios, šią, šis]
  dummy-subject: [tai]
  infinitive-marker: [iki, prie]
  marker: [taip, metų, to, metu, vis, pagal, tam, "b."]
  modal: [gali, bus, būtų]
  negation: [ne, nėra]
  object-pronoun: [tai, jos, jį, man, jiems]
  possessive: [savo, jo, jos, jų, mano, mūsų]
  relative: [kad, kurie, kuris, kurių, kuri, kurios]
  subject-pronoun: [jis, tai, ji, jie, aš, jam, man, jiems]
  subordinator: [kad, kai, kaip, ar, nes, jeigu, jei]
leaning:
  next: [į, iš, su, dėl, kaip, apie, nuo, per, už, iki, nei, prie, kurį, tuo, ant, šį, šis, buvo,
    yra, bus, būti, turi, ir, bet, o, ar, tačiau, arba, todėl, šios, šią, taip, vis, pagal, "b.",
    gali, būtų, ne, nėra, savo, jo, jos, jų, mūsų, kurie, kuris, kurių, kuri, kurios, jis, tai, ji,
    jie, aš, jam, man, jiems, kad, kai, nes, jeigu, jei]
  previous: [m, tada, metų, to, metu, tam, jį, mano]
traits:
  adjectives-follow: false
  articles: false
  case-endings: true
  compounds: false
  inflection: true
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
