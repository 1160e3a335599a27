# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.353
function-words:
  adposition: [v, na, z, o, s, ve, do, pro, k, za, aby, jako, od, než, ze, při, roce, až, proti,
    u, ke, kvůli, roku, tím, kterou, nad]
  article: [tento]
  auxiliary: [je, byl, jsou, bylo, byla, být, má, už, měl, byly, byli, mají]
  conjunction: [a, ale, nebo, tak, pak, takže]
  copula: [je, byl, jsou, bylo, byla, být, už, byly, byli]
  demonstrative: [že, to, tento]
  dummy-subject: [to]
  infinitive-marker: [k, aby, až, ke]
  marker: [se, si, i, tom, toho, tomu]
  modal: [by, bude, budou, může]
  negation: [není]
  object-pronoun: [to, ho, její, mi, mě]
  possessive: [jeho, své, jejich, svou, svůj, svého, její]
  relative: [že, který, které, která, kteří, což, kterou]
  subject-pronoun: [to, jsem, jsme, měl]
  subordinator: [že, jako, když, protože, kdy, pokud, kvůli]
leaning:
  next: [v, na, z, o, s, ve, do, pro, k, za, aby, jako, od, než, ze, při, až, proti, u, ke, kvůli,
    kterou, nad, tento, je, byl, jsou, bylo, byla, být, má, už, byly, byli, mají, a, ale, nebo, tak,
    pak, takže, i, by, bude, budou, může, není, jeho, své, jejich, svou, svůj, svého, její, který,
    které, která, kteří, což, měl, že, když, protože, kdy, pokud]
  previous: [roce, roku, tím, se, si, tom, toho, tomu, ho, mi, mě, to, jsem, jsme]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: false
  inflection: true
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
