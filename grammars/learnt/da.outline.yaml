# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.414
function-words:
  adposition: [at, i, på, af, for, til, med, som, om, fra, ved, over, mod, skal, end, ind,
    omkring, inden]
  article: [en, det, de, den, et, the]
  auxiliary: [er, har, var, blev, havde, være, have, bliver, blive, været, blevet]
  conjunction: [og, men, så, eller]
  copula: [er, var, blev, være, bliver, blive, været, blevet]
  demonstrative: [denne, disse]
  dummy-subject: [det]
  genitive-adposition: [af]
  genitive-marker: [af]
  infinitive-marker: [at, til, skal]
  marker: [sig, op, ud, tilbage, frem, årige]
  modal: [vil, kan, ville, kunne, skulle]
  negation: [ikke]
  object-pronoun: [det, du, dem, mig, man, ham, hendes, hende, os]
  possessive: [deres, hans, sin, vores, hendes, sit, hende, min]
  reflexive: [selv]
  relative: [der, som, hvilket]
  subject-pronoun: [det, de, han, jeg, vi, hun, du, man]
  subordinator: [som, da, hvis, når, fordi, mens]
leaning:
  next: [at, i, til, som, mod, skal, end, omkring, inden, en, det, de, den, et, the, er, har, var,
    blev, havde, bliver, blive, og, men, så, eller, vil, kan, ville, kunne, skulle, deres, hans,
    sin, vores, hendes, sit, min, selv, der, hvilket, han, jeg, vi, hun, du, man, da, hvis, når,
    fordi, mens]
  previous: [på, af, for, med, om, fra, ved, over, ind, være, have, været, blevet, denne, disse,
    sig, op, ud, tilbage, frem, årige, ikke, dem, mig, ham, os, hende]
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
