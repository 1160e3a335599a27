# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.435
function-words:
  adposition: [att, i, för, på, av, till, med, om, från, mot, över, vid, än, in, ska, genom, då,
    of]
  article: [en, de, den, ett, the]
  auxiliary: [är, har, var, hade, ha, vara, varit, måste, bli, göra]
  conjunction: [och, men, så, eller]
  copula: [är, var, vara, varit, bli]
  demonstrative: [att, här, detta]
  dummy-subject: [det]
  expletive: [finns]
  genitive-adposition: [av, of]
  genitive-marker: [av, of]
  infinitive-marker: [att, till, ska]
  marker: [sig, upp, ut, tillbaka]
  modal: [kommer, kan, skulle, ska, kunde, kunna]
  negation: [inte]
  object-pronoun: [det, du, mig, dem, honom, hennes, oss, henne]
  possessive: [sin, hans, sina, deras, sitt, hennes, min, vår, henne]
  relative: [att, som, vilket]
  subject-pronoun: [det, han, de, jag, vi, hon, du]
  subordinator: [att, som, om, när, då, eftersom, grund]
leaning:
  next: [att, i, för, på, av, till, med, om, från, mot, vid, in, ska, genom, då, of, en, de, den,
    ett, the, är, har, var, hade, varit, måste, och, men, så, eller, detta, kommer, kan, skulle,
    kunde, kunna, inte, sin, hans, sina, deras, sitt, hennes, min, vår, vilket, det, han, jag, vi,
    hon, du, som, när, eftersom, grund]
  previous: [över, än, ha, vara, bli, göra, här, sig, upp, ut, tillbaka, mig, dem, honom, oss,
    henne]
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
