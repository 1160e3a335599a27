# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.276
function-words:
  adposition: [van, in, op, voor, om, met, aan, als, door, naar, over, uit, bij, tot, dan, tegen,
    tijdens, waarbij]
  article: [de, het, een, the]
  auxiliary: [is, heeft, was, hebben, worden, werd, wordt, had, al, moeten, waren, hadden, werden,
    heb, ben]
  conjunction: [en, maar, of, zo]
  copula: [is, was, worden, werd, wordt, waren, werden, ben]
  demonstrative: [dat, deze, dit, waardoor]
  expletive: [er]
  genitive-adposition: [van]
  genitive-marker: [van]
  infinitive-marker: [om, naar, tot]
  marker: [te, zich, gaan, wel, maken, staan, laten, staat, voegde, terug]
  modal: [zou, zal, kunnen, kan, moeten, zullen, moet, kon]
  negation: [niet, geen]
  object-pronoun: [je, haar, ons, me, hem]
  possessive: [zijn, hun, haar, mijn, onze]
  relative: [dat, die, waarbij, waardoor, waarin]
  subject-pronoun: [hij, ze, ik, we, je, zij]
  subordinator: [dat, als, toen, omdat, terwijl, wanneer, waardoor]
leaning:
  next: [van, in, op, voor, om, met, aan, als, door, naar, over, uit, bij, tot, dan, tegen,
    tijdens, waarbij, de, het, een, the, heeft, werd, al, moeten, werden, heb, en, maar, of, zo,
    deze, dit, er, voegde, zou, zal, kunnen, kan, zullen, moet, kon, niet, geen, hun, haar, mijn,
    onze, die, waarin, hij, ze, ik, we, je, zij, dat, toen, omdat, terwijl, wanneer, waardoor]
  previous: [is, was, hebben, worden, wordt, had, waren, hadden, ben, te, zich, gaan, wel, maken,
    staan, laten, staat, terug, ons, me, hem, zijn]
traits:
  adjectives-follow: false
  articles: true
  case-endings: false
  compounds: true
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
