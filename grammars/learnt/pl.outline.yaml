# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.297
function-words:
  adposition: [w, na, z, do, o, przez, od, za, dla, podczas, ze, aby, pod, jako, by, nad, ponad,
    celu, niż, nawet, we]
  article: [tym, tego, the]
  auxiliary: [jest, są, ma, był, być, został, była, było, miał]
  conjunction: [i, a, ale, czy, jednak, tak, oraz, lub, następnie]
  copula: [jest, są, był, być, został, była, było]
  demonstrative: [że, to, tym, tego, ten, tych, te]
  dummy-subject: [to]
  infinitive-marker: [do, aby, by, celu]
  marker: [się, roku, sobie, części, ds, którym]
  modal: [może, będzie, mogą, będą]
  negation: [nie]
  object-pronoun: [to, jej, go, mu, mnie]
  possessive: [jego, jej, ich, swoje, swojej, swoją]
  relative: [że, który, które, która, którzy, którego]
  subject-pronoun: [to, "on"]
  subordinator: [że, podczas, gdy, czy, jako, jeśli, ponieważ, nawet, kiedy]
leaning:
  next: [w, na, z, do, o, przez, od, za, dla, podczas, ze, aby, pod, jako, by, nad, ponad, niż,
    nawet, we, the, jest, są, ma, był, być, został, była, było, miał, i, a, ale, czy, jednak, tak,
    oraz, lub, następnie, ten, którym, może, będzie, mogą, będą, nie, jego, jej, swojej, swoją,
    który, które, która, którzy, którego, to, że, gdy, jeśli, ponieważ, kiedy]
  previous: [celu, tym, tego, tych, te, się, roku, sobie, części, ds, go, mu, mnie, ich, swoje,
    "on"]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: false
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: true
  verb-last: false
