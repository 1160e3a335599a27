# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.251
function-words:
  adposition: [li, ji, bi, di, bo, ser, roja, wekî, wek, jibo, heya, aliyê, bara, dijî, heta,
    hemberî, hêla]
  article: [ev, a, vê, vî]
  auxiliary: [ya, bû, e, ye, a, tê, ne, heye, hat, be, bûye, in, bin, bûn, hene, hatiye, hatine,
    bûne, were, dibin]
  conjunction: [û, lê, an, yan]
  copula: [ya, bû, e, ye, a, tê, ne, hat, be, in, bin, bûn, hene, hatiye, hatine, were, dibin]
  demonstrative: [ev, vê, van]
  dummy-subject: [ev]
  genitive-marker: [ya, a]
  infinitive-marker: [heya, heta]
  marker: [de, re, kir, jî, ve, yên, yê, bikin, da, dike, bike, ên, bibe, dest, dibe, kiriye,
    dikin, nav, dide, salî, bide, kirin, pê, bibin, pêk, bidin, yekê, dikir, sebeba, didin]
  modal: [ê, dê, divê, dikare, dikarin]
  negation: [ne, nîne]
  object-pronoun: [wê, ev, wan, hûn, we, jê, mirov]
  possessive: [xwe, wî, wê, wan, me, jê]
  relative: [ku]
  subject-pronoun: [ew, wî, wê, ev, wan, min, me, ez, em, hûn, we, mirov]
  subordinator: [ku, ber, dema, wekî, wek, eger, gelo]
leaning:
  next: [li, ji, bi, di, bo, ser, roja, wekî, wek, jibo, heya, aliyê, bara, dijî, heta, hemberî,
    hêla, ev, a, vê, vî, û, lê, yan, van, dê, divê, dikare, dikarin, jê, ew, wî, wê, wan, min, me,
    ez, em, hûn, we, mirov, ku, ber, dema, eger, gelo]
  previous: [ya, bû, e, ye, tê, heye, hat, be, bûye, in, bin, bûn, hene, hatiye, hatine, bûne,
    were, dibin, an, de, re, kir, jî, ve, yên, yê, bikin, da, dike, bike, ên, bibe, dest, dibe,
    kiriye, dikin, nav, dide, salî, bide, kirin, pê, bibin, pêk, bidin, yekê, dikir, sebeba, didin,
    ê, ne, nîne, xwe]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: false
  inflection: true
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
