# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.417
function-words:
  adposition: [van, in, om, vir, op, met, as, aan, na, by, deur, oor, tot, teen, uit, soos, ten,
    daarvan]
  article: [die, "n", the]
  auxiliary: [is, se, was, word, wees, gehad, doen, dis]
  conjunction: [en, maar, of, so]
  copula: [is, se, was, word, wees, dis]
  demonstrative: [dat, hierdie, daardie]
  dummy-subject: [dit]
  expletive: [daar]
  genitive-adposition: [van, daarvan]
  genitive-marker: [van, se, daarvan, dis]
  infinitive-marker: [om, aan, na, tot]
  marker: [het, te, af, jarige]
  modal: [sal, kan, moet, sou, kon]
  negation: [nie, geen]
  object-pronoun: [dit, haar, my, jy, jou, hom]
  possessive: [sy, hulle, haar, my, jou]
  relative: [wat, dat, wie]
  subject-pronoun: [hy, dit, hulle, ons, ek, jy, jou]
  subordinator: [dat, as, toe, soos, terwyl, wanneer, omdat]
leaning:
  next: [van, in, om, vir, op, met, as, aan, na, by, deur, oor, tot, teen, soos, ten, die, "n",
    the, dis, en, maar, of, so, hierdie, daardie, daar, te, sal, kan, moet, sou, kon, geen, sy,
    haar, my, wat, wie, hy, dit, hulle, ons, ek, jy, dat, toe, terwyl, wanneer, omdat]
  previous: [uit, daarvan, is, se, was, word, wees, gehad, doen, het, af, jarige, nie, jou]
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
  verb-last: true
