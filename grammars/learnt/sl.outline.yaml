# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.314
function-words:
  adposition: [v, na, za, bi, z, s, kot, o, pri, iz, od, do, zaradi, leta, ob, proti, saj, glede,
    čemer]
  article: [the]
  auxiliary: [je, so, bil, bila, bilo, ima, bili]
  conjunction: [in, pa, ali, toda, vendar, tako, nato, zato, ter]
  copula: [je, so, bil, bila, bilo, bili]
  demonstrative: [da, to, tega, ta, te]
  genitive-adposition: [od]
  genitive-marker: [od]
  infinitive-marker: [bi, do]
  marker: [se, še, tem, si, jih]
  modal: [bi, bo, lahko, bodo]
  negation: [ne, ni, niso]
  object-pronoun: [ga, jo, mi, me]
  possessive: [jo, svoje, svojo, svojega]
  relative: [da, ki]
  subject-pronoun: [je, sem, sta, smo, mi, me]
  subordinator: [da, ko, če, saj, ker]
leaning:
  next: [v, na, za, bi, z, s, kot, o, pri, iz, od, do, zaradi, leta, ob, proti, saj, glede, čemer,
    the, so, bil, ima, bili, in, pa, ali, toda, vendar, tako, nato, zato, ter, to, tega, ta, te, se,
    še, jih, bo, lahko, bodo, ne, ni, niso, jo, svoje, svojo, svojega, ki, je, sta, da, ko, če, ker]
  previous: [bila, bilo, tem, si, ga, sem, smo, mi, me]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: false
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
