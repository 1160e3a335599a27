# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.236
function-words:
  adposition: [של, על, עם, ב, כדי, ביום, מ, עד, ל, ידי, לגבי, אל, עבור, מן, כאשר, בשעה, כ, כנגד,
    במשך]
  article: [את, ה]
  auxiliary: [היא, היה, היו, להיות, הייתה, יש, שיש]
  conjunction: [אבל, או, ו, כך, מכן]
  copula: [היא, היה, היו, להיות, הייתה]
  demonstrative: [זה, זו, אלה, ש]
  dummy-subject: [זה, זו]
  expletive: [יש]
  genitive-marker: [של]
  infinitive-marker: [כדי, עד, ל]
  marker: [בן, פי, בית, באופן]
  negation: [לא, שלא]
  object-pronoun: [זה, לי, זו, לה, לו, אותו, להם]
  possessive: [שלו, שלה, שלנו, שלהם, שלי, לה]
  relative: [ש]
  subject-pronoun: [הוא, היא, זה, הם, אני, שהוא, שהם, אנחנו, זו, שהיא, להם]
  subordinator: [אם, כאשר, בשעה, האם, כי, כ, ש]
leaning:
  next: [של, על, עם, כדי, ביום, עד, ל, ידי, לגבי, אל, עבור, מן, כאשר, בשעה, כ, כנגד, במשך, את, ה,
    היה, היו, להיות, הייתה, יש, שיש, אבל, או, כך, בן, פי, באופן, לא, שלא, הוא, היא, זה, הם, אני,
    שהוא, שהם, אנחנו, זו, שהיא, להם, אם, האם, כי]
  previous: [ב, מ, ו, מכן, אלה, בית, לי, לו, אותו, שלו, שלה, שלנו, שלהם, שלי, לה, ש]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: false
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
