# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.223
function-words:
  adposition: [hogy, mint, kell, miatt, során, által, mivel, számára, ellen, ahogy, elleni,
    milyen]
  article: [a, az, egy, the, milyen]
  auxiliary: [volt, kell, van, volna, lesz, sikerült]
  conjunction: [és, de, azonban, majd, vagy, pedig, akkor]
  copula: [volt, van, lesz]
  demonstrative: [hogy, ez, ezt, amelyek]
  dummy-subject: [ez]
  infinitive-marker: [hogy]
  marker: [is, meg, el, ki, még, olyan, be, arra, így, éves, azzal, fel, le, nagy, való, arról,
    áll, felé, tette]
  modal: [majd, lesz, lehet, fog]
  negation: [nem, sem]
  object-pronoun: [ez]
  possessive: [annak]
  relative: [hogy, aki, amely, ami, akik, amelyek, amelyet]
  subject-pronoun: [azt, ez, úgy, ő, mi, ezt, én]
  subordinator: [hogy, amikor, ha, mivel, ahogy, mert, amelyek]
leaning:
  next: [hogy, mint, mivel, ahogy, a, az, egy, the, milyen, és, de, azonban, vagy, pedig, akkor,
    még, olyan, így, majd, nem, aki, amely, ami, akik, amelyet, azt, ez, úgy, ő, mi, ezt, én,
    amikor, ha, mert, amelyek]
  previous: [kell, miatt, során, által, számára, ellen, elleni, volt, van, volna, lesz, sikerült,
    is, meg, el, ki, be, arra, éves, azzal, fel, le, nagy, való, arról, áll, felé, tette, lehet,
    fog, sem, annak]
traits:
  adjectives-follow: false
  articles: true
  case-endings: true
  compounds: true
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: true
  subject-endings: true
  verb-last: false
