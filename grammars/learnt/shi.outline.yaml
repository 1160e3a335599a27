# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.117
function-words:
  adposition: [ن, غ, ي, أد, س, سي, خف, باش, ف, غيف, أس, ز, حما, اس, زغ, غر, أشكو, أفيد, افاد,
    افيد, سغ, أفاد]
  article: [يان, يات, أيان]
  auxiliary: [إڭا, أينا, تلا, لان, إلا, دارس, غورس, دا, تكا, إزايد, إڭان]
  conjunction: [د, ولايني, وليني, ماش, نغد]
  copula: [إڭا, أينا, تلا, لان, إلا, تكا, إڭان]
  demonstrative: [ماس, هات, ماياد]
  dummy-subject: [هات, هاتين]
  expletive: [تلا, لان, إيلا]
  genitive-adposition: [ن]
  genitive-marker: [ن]
  infinitive-marker: [أد, باش, حما, غر, أفيد, افاد, افيد, أفاد]
  marker: [أر, إس, ماد, أيا, باهرا, بي, دار, أ, إي, ديس, ايا, سول, لاحقاش, ويس, لا, إيرا, إيس, اد,
    ح, على]
  modal: [راد, إخصا, دا]
  negation: [أور, اور]
  object-pronoun: [هات, هاتين, نتات, غيفس]
  possessive: [نس, نسن, نتات]
  relative: [لي, نا, ماس, هات]
  subject-pronoun: [هات, يزايد, نتا, هاتين, هاثين, إزايد]
  subordinator: [ليغ, ماس, هات, إغ, مش, اللي, أشكو]
leaning:
  next: [ن, غ, ي, س, خف, باش, ف, غيف, أس, ز, حما, اس, زغ, غر, أشكو, أفيد, افاد, افيد, سغ, أفاد,
    يان, يات, أيان, إڭا, أينا, تلا, لان, إلا, دارس, دا, تكا, إڭان, د, ولايني, وليني, ماش, نغد, إيلا,
    أر, إس, ماد, أيا, دار, إي, ايا, لاحقاش, إيرا, إيس, ح, على, راد, إخصا, أور, اور, لي, نا, هات,
    يزايد, نتا, هاتين, هاثين, إزايد, ليغ, ماس, إغ, مش, اللي]
  previous: [أد, سي, غورس, ماياد, باهرا, بي, أ, ديس, سول, ويس, لا, اد, غيفس, نس, نسن, نتات]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: true
  inflection: false
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: true
  verb-last: false
