# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.126
function-words:
  adposition: [ukuthi, ngesikhathi, njengoba, ukuba, ukuze, ngenxa, e, ngo, ngokuthi, yokuthi,
    endabeni, ikanti, kusiya, of, abedlula, ngendaba]
  article: [lo, i, ye]
  auxiliary: [kade, yikho, kukhanya, ukwenza]
  conjunction: [njalo, kodwa, futhi, kumbe, kanye, yikho]
  copula: [kade, yikho, kukhanya]
  demonstrative: [ukuthi, lokhu, lokho, esithi, yikho]
  dummy-subject: [yikho, kukhanya]
  genitive-adposition: [of]
  genitive-marker: [of]
  infinitive-marker: [ukuthi, ukuba, ukuze, kusiya]
  marker: [abantu, le, angu, leyi, leli, khona, izinto, kube, engu, labo, lesi, indawo, ku, ngayo,
    u, lawa, yi, laba, we, abe, wonke, sibili, abangu]
  modal: [kumele]
  object-pronoun: [yikho, kukhanya, us]
  possessive: [yakhe, lakhe, wakhe, yabo, kwakhe, kwabo, wabo, bakhe]
  relative: [ukuthi, lokho, esithi]
  subject-pronoun: [watsho, yikho, ye, kukhanya, yena]
  subordinator: [ukuthi, nxa, ngoba, lapho, ngesikhathi, njengoba, ngenxa, yini, lokho, esithi,
    yokuthi]
leaning:
  next: [ngesikhathi, njengoba, ukuba, ukuze, ngenxa, e, ngo, endabeni, ikanti, kusiya, of,
    abedlula, ngendaba, i, kade, ukwenza, njalo, kodwa, futhi, kumbe, kanye, lokhu, abantu, izinto,
    u, abe, kumele, watsho, yikho, kukhanya, yena, nxa, ngoba, lapho]
  previous: [ukuthi, ngokuthi, yokuthi, lo, ye, le, angu, leyi, leli, khona, kube, engu, labo,
    lesi, indawo, ku, ngayo, lawa, yi, laba, we, wonke, sibili, abangu, us, yakhe, lakhe, wakhe,
    yabo, kwakhe, kwabo, wabo, bakhe, yini, lokho, esithi]
traits:
  adjectives-follow: false
  articles: false
  case-endings: true
  compounds: true
  inflection: false
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: true
  verb-last: false
