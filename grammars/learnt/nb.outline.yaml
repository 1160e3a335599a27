# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.406
function-words:
  adposition: [i, å, for, på, til, av, med, om, fra, ved, mot, over, skal, enn, inn, rundt,
    gjennom, of]
  article: [en, et, den, the]
  auxiliary: [er, har, var, ble, hadde, ha, være, bli, blir, vært, må, blitt]
  conjunction: [og, men, så, eller]
  copula: [er, var, ble, være, bli, blir, vært, blitt]
  demonstrative: [at, dette, denne, disse]
  dummy-subject: [det]
  expletive: [der]
  genitive-adposition: [av, of]
  genitive-marker: [av, of]
  infinitive-marker: [å, til, skal]
  marker: [seg, ut, opp, tilbake]
  modal: [vil, kan, kunne, ville, skulle]
  negation: [ikke, ingen]
  object-pronoun: [det, du, meg, dem, ham, oss, deg, henne, hennes]
  possessive: [hans, sin, deres, sine, sitt, henne, hennes]
  relative: [som, at]
  subject-pronoun: [det, de, han, jeg, vi, hun, du, deg]
  subordinator: [som, at, da, når, hvis, mens, fordi]
leaning:
  next: [i, å, for, på, til, av, med, om, fra, ved, skal, enn, rundt, of, en, et, den, the, er,
    har, var, ble, hadde, ha, være, bli, blir, vært, må, blitt, og, men, så, eller, dette, denne,
    disse, der, vil, kan, kunne, ville, skulle, ikke, ingen, det, de, han, jeg, vi, hun, du, som,
    at, da, når, hvis, mens, fordi]
  previous: [mot, over, inn, gjennom, seg, ut, opp, tilbake, meg, dem, ham, oss, hans, sin, deres,
    sine, sitt, henne, hennes, deg]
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
