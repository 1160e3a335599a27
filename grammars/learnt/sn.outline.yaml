# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.176
function-words:
  adposition: [kuti, nemusi, kubva, nekuda, kusvika, kune, pane, sezvo, pamusoro, mugore, muna,
    kuve, mumutambo, kupinda, of, uri, mumwedzi, kupa, kupfuura, nenguva, uyewo]
  article: [iyi, uyu, aya, mutambi]
  auxiliary: [iri, ari, vari, zviri, ine, aive, ange, kuve, dziri, haana, riri, kuri, ndiri,
    kunge, yaive, ndiye]
  conjunction: [uye, asi, kana, uyewo]
  copula: [iri, ari, vari, zviri, aive, ange, kuve, dziri, riri, kuri, ndiri, yaive, ndiye]
  demonstrative: [kuti, izvi, yekuti, chekuti]
  expletive: [pane]
  genitive-adposition: [of]
  genitive-marker: [of]
  infinitive-marker: [kuti, kusvika, kuve, kupa]
  marker: [mune, ane, makore, mari, chiri, anonzi, mudare, vane, nayo, ave]
  negation: [haana, hapana, asina]
  possessive: [avo, wake, rake, yake, ake, vake, wavo]
  relative: [kuti, uyo, avo, iyo, yekuti, izvo, chekuti]
  subject-pronoun: [tiri]
  subordinator: [kuti, kana, apo, sezvo, yekuti, nekuti, chekuti, here]
leaning:
  next: [nemusi, kubva, nekuda, kune, pane, sezvo, mugore, muna, kuve, mumutambo, of, uri,
    mumwedzi, kupa, kupfuura, nenguva, uyewo, mutambi, iri, ari, vari, zviri, ine, aive, ange,
    dziri, riri, kuri, ndiri, kunge, yaive, ndiye, uye, asi, kana, izvi, mune, ane, makore, mari,
    chiri, anonzi, vane, ave, haana, hapana, asina, avo, uyo, iyo, izvo, tiri, apo, nekuti, chekuti]
  previous: [kuti, kusvika, pamusoro, kupinda, iyi, uyu, aya, mudare, nayo, wake, rake, yake, ake,
    vake, wavo, yekuti, here]
traits:
  adjectives-follow: true
  articles: false
  case-endings: true
  compounds: false
  inflection: false
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: true
  verb-last: false
