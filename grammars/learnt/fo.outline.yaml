# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.391
function-words:
  adposition: [at, í, á, av, við, til, fyri, um, frá, enn, úr, ímóti, inn, yvir, vegna, of]
  article: [ein, eitt, eina, einum, teimum, eini, the, tann]
  auxiliary: [er, hjá, var, hevur, hava, eru, varð, hevði, verður, verða, verið, vóru, vera,
    vórðu, høvdu, eri]
  conjunction: [og, so, men, ella, umframt]
  copula: [er, hjá, var, eru, varð, verður, verða, verið, vóru, vera, vórðu, eri]
  demonstrative: [teimum, hetta, hesum]
  dummy-subject: [tað]
  expletive: [har]
  genitive-adposition: [av, of]
  genitive-marker: [av, hjá, of]
  infinitive-marker: [at, til]
  marker: [upp, seg, aftur, út, sær, ára, saman]
  modal: [fer, kann, fór, fara, kunnu]
  negation: [ikki]
  object-pronoun: [tað, tú, teimum, meg, hennara, honum, tær]
  possessive: [hansara, sín, sínum, okkara, sína, síni, hennara, teirra, honum, sítt]
  relative: [sum, ið, har]
  subject-pronoun: [hann, tað, eg, tey, vit, hon, teir, tú, tær]
  subordinator: [sum, tá, tí, meðan, vegna]
leaning:
  next: [at, í, á, av, við, til, fyri, um, enn, vegna, of, ein, eitt, eina, einum, eini, the,
    tann, er, hjá, var, hevur, hava, eru, varð, hevði, verður, verða, verið, vóru, vera, vórðu,
    høvdu, eri, og, so, men, ella, umframt, hetta, fer, kann, fór, fara, kunnu, ikki, okkara, ið,
    har, hann, tað, eg, tey, vit, hon, teir, tú, sum, tá, tí, meðan]
  previous: [frá, úr, ímóti, inn, yvir, teimum, hesum, upp, seg, aftur, út, sær, ára, saman, meg,
    hansara, sín, sínum, sína, síni, hennara, teirra, honum, sítt, tær]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: true
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
