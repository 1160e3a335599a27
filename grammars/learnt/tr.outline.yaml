# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.242
function-words:
  adposition: [için, olarak, olan, günü, ile, kadar, tarafından, karşı, konusunda, ilgili,
    hakkında, boyunca, gelen, etmek, ayında, birlikte, den, yılında]
  article: [bir, the]
  auxiliary: [var, olacak, sahip]
  conjunction: [ve, ancak, ile, ama, veya, fakat]
  copula: [olacak]
  demonstrative: [bu, o, bunun]
  infinitive-marker: [etmek]
  marker: [da, daha, de, olduğunu, göre, en, etti, oldu, şu, olduğu, eden, diye, ediyor, alan,
    ise, ortaya, şöyle, yer, yol, yaptı, iddia, ifade, tekrar, verdi, aynı, yapay, yapılan, üzere]
  negation: [değil, hiçbir]
  relative: [o, bunun]
  subject-pronoun: [o, ben]
  subordinator: [olarak, o, bunun, nedeniyle, çünkü]
leaning:
  next: [karşı, ilgili, gelen, bir, the, ve, ancak, ama, veya, fakat, bu, daha, en, şu, diye,
    iddia, yapay, o, ben, bunun, nedeniyle, çünkü]
  previous: [için, olarak, olan, günü, ile, kadar, tarafından, konusunda, hakkında, boyunca,
    etmek, ayında, birlikte, den, yılında, var, olacak, sahip, da, de, olduğunu, göre, etti, oldu,
    olduğu, eden, ediyor, alan, ise, ortaya, şöyle, yer, yol, yaptı, ifade, tekrar, verdi, aynı,
    yapılan, üzere, değil, hiçbir]
traits:
  adjectives-follow: false
  articles: false
  case-endings: true
  compounds: false
  inflection: true
  negative-affix: true
  possessive-endings: true
  postpositions: true
  subject-endings: true
  verb-last: true
