# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.406
function-words:
  adposition: [i, å, på, til, for, av, med, om, frå, mot, over, skal, enn, ved, inn, gjennom]
  article: [ein, dei, den, ei, eit, the]
  auxiliary: [er, har, var, blei, hadde, skal, ha, sitt, bli, vere, blir, si, vart, vore, blitt,
    må, vera]
  conjunction: [og, men, så, eller]
  copula: [er, var, blei, skal, sitt, bli, vere, blir, si, vart, vore, blitt, vera]
  demonstrative: [at, denne, dette, desse]
  dummy-subject: [det]
  genitive-adposition: [av]
  genitive-marker: [av, sitt, si]
  infinitive-marker: [å, til, skal]
  marker: [seg, ut, opp, få, tilbake]
  modal: [vil, kan, skal, ville, kunne, må, skulle]
  negation: [ikkje]
  object-pronoun: [det, du, meg, hennar, oss, deg, henne]
  possessive: [sin, hans, sitt, sine, si, deira, hennar, henne]
  relative: [som, at]
  subject-pronoun: [det, dei, han, eg, ho, vi, du, me, deg]
  subordinator: [som, at, då, når, medan, grunn, mens, viss]
leaning:
  next: [i, å, på, til, for, med, om, frå, mot, skal, enn, ved, ein, dei, den, ei, eit, the, er,
    har, var, blei, hadde, ha, bli, vere, blir, vart, vore, blitt, må, vera, og, men, så, eller,
    denne, dette, få, vil, kan, ville, kunne, skulle, ikkje, det, han, eg, ho, vi, du, me, som, at,
    då, når, medan, grunn, mens, viss]
  previous: [av, over, inn, gjennom, desse, seg, ut, opp, tilbake, meg, oss, sin, hans, sitt,
    sine, si, deira, hennar, henne, deg]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: true
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
