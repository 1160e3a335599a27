# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.341
function-words:
  adposition: [v, na, ako, o, s, z, do, pre, aby, za, vo, k, od, roku, pri, so, zo, proti, až,
    pričom, nad, tým]
  article: [the]
  auxiliary: [je, bol, sú, bolo, byť, bola, má, boli, mal, mali]
  conjunction: [a, ale, alebo, potom, tak]
  copula: [je, bol, sú, bolo, byť, bola, boli]
  demonstrative: [že, tento]
  dummy-subject: [to, ide]
  infinitive-marker: [aby, k, až]
  marker: [sa, si, tom, toho, ešte]
  modal: [by, bude, budú, môže]
  negation: [nie]
  object-pronoun: [to, jej, ho, ste, ju, ide, mi]
  possessive: [jeho, jej, ich, svoje, svoj, svoju, svojich, ju, svojho]
  relative: [že, ktorý, ktoré, ktorá, ktorí]
  subject-pronoun: [to, som, sme, ste, ide]
  subordinator: [že, ako, keď, pretože, ak, či]
leaning:
  next: [v, na, ako, o, s, z, do, pre, aby, za, vo, k, od, pri, so, zo, proti, až, pričom, nad,
    je, bol, sú, bolo, byť, bola, má, boli, mal, mali, a, ale, alebo, tento, ešte, by, bude, budú,
    môže, nie, jeho, jej, svoje, svoj, svoju, svojich, ju, svojho, ktorý, ktoré, ktorá, ktorí, ste,
    ide, že, keď, pretože, ak, či]
  previous: [roku, tým, potom, tak, sa, si, tom, toho, ho, mi, ich, to, som, sme]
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
