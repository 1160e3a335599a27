# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.272
function-words:
  adposition: [par, ar, "no", kā, lai, uz, līdz, pret, nekā, kuru, pie]
  article: [šo, šī, the]
  auxiliary: [ir, bija, tika, tiek, būs, būtu, būt, esmu]
  conjunction: [un, taču, vai, bet, tam, tad, tik]
  copula: [ir, bija, tika, tiek, būs, būt, esmu]
  demonstrative: [ka, šo, šajā, šī, šīs]
  dummy-subject: [tas, tā]
  infinitive-marker: [lai, līdz]
  marker: [to, gada, gadus]
  modal: [būs, var, būtu, tiks, varētu]
  negation: [nav, ne]
  object-pronoun: [tas, tā, tās, viņas, viņam, man, jūs]
  possessive: [viņa, savu, viņu, tās, mūsu, viņas, savā, savas]
  relative: [ka, kas, kuri, kuru, kurš, kuras, kurā, kura]
  subject-pronoun: [viņš, viņa, es, tas, tā, mēs, viņi, tās, viņiem, mums, viņam, man, jūs]
  subordinator: [ka, kā, kad, jo, ja, dēļ]
leaning:
  next: [par, ar, "no", kā, lai, uz, līdz, pret, nekā, kuru, pie, šo, šī, the, ir, bija, tika,
    tiek, būs, būtu, būt, esmu, un, taču, vai, bet, tad, tik, šajā, šīs, gada, var, tiks, varētu,
    nav, ne, savu, viņu, mūsu, viņas, savā, savas, kas, kuri, kurš, kuras, kurā, kura, viņš, viņa,
    es, tas, tā, mēs, viņi, tās, viņiem, viņam, man, jūs, ka, kad, jo, ja]
  previous: [tam, to, gadus, mums, dēļ]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: false
  inflection: true
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
