# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.220
function-words:
  adposition: [لە, بە, بۆ, لەگەڵ, ڕۆژی, وەک, لەسەر, سەر, ناو, لایەن, تا, دەربارەی, کاتژمێر,
    بەرامبەر, لەلایەن, بەو, تاکوو, لای]
  article: [ئەم, لەم, لەو, بەم]
  auxiliary: [بوو, بووە, بوون, کراوە, کرا, پێویستە]
  conjunction: [و, بەڵام, یان]
  copula: [بوو, بووە, بوون, کراوە, کرا]
  demonstrative: [ئەم, ئەمە, ئەوە, لەم, بەم]
  dummy-subject: [ئەمە, ئەوە]
  infinitive-marker: [تا]
  marker: [دا, ئەوەی, کرد, دەکات, کردووە, بێت, هەیە, بکات, هۆی, بکەن, کاتی, دەکەن, بی, داوە,
    دەدات, سی, بدات, کردەوە, بەدەست, تەمەن, دەکرد, دروست, ساڵان, هەمان, دەرەوە, بڵاو, وایە, بن]
  modal: [دەبێت, دەبێ, دەکرێت, لەوانەیە, پێویستە, دەتوانێت]
  negation: [نیە, هیچ]
  object-pronoun: [ئەمە, ئەوە, تۆ]
  possessive: [خۆی, خۆیان]
  relative: [کە, ئەوە, بەم]
  subject-pronoun: [ئەو, من, ئەمە, ئەوان, ئەوە, ئێمە, تۆ]
  subordinator: [وەک, کاتێک, ئەوە, ئەگەر, بەهۆی, لەبەر, بەم]
leaning:
  next: [لە, بە, بۆ, لەگەڵ, ڕۆژی, وەک, لەسەر, سەر, لایەن, تا, دەربارەی, کاتژمێر, بەرامبەر,
    لەلایەن, بەو, تاکوو, لای, ئەم, لەم, لەو, بەم, و, بەڵام, یان, کاتی, تەمەن, دەبێ, لەوانەیە,
    دەتوانێت, هیچ, کە, ئەو, من, ئەمە, ئەوان, ئەوە, ئێمە, تۆ, کاتێک, ئەگەر, بەهۆی, لەبەر]
  previous: [ناو, بوو, بووە, بوون, کراوە, کرا, پێویستە, دا, ئەوەی, کرد, دەکات, کردووە, بێت, هەیە,
    بکات, هۆی, بکەن, دەکەن, بی, داوە, دەدات, سی, بدات, کردەوە, بەدەست, دەکرد, دروست, ساڵان, هەمان,
    دەرەوە, بڵاو, وایە, بن, دەبێت, دەکرێت, نیە, خۆی, خۆیان]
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
