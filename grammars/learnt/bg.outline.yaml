# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.343
function-words:
  adposition: [на, в, да, от, за, с, по, като, през, до, към, във, при, срещу, със, над, поради]
  auxiliary: [се, е, са, беше, има, бъде, трябва, съм, бъдат, бяха, имат]
  conjunction: [и, но, така, или, а]
  copula: [се, е, са, беше, бъде, съм, бъдат, бяха]
  demonstrative: [че, това, тази, този, тези]
  expletive: [има]
  genitive-adposition: [на]
  genitive-marker: [на]
  infinitive-marker: [да, до, към]
  marker: [г, още, страна]
  modal: [ще, може, трябва, би, могат]
  negation: [не, няма]
  object-pronoun: [го, тях]
  possessive: [си, му, им, ми, ни]
  relative: [че, които, който, което, която]
  subject-pronoun: [той, тя, те, съм]
  subordinator: [че, като, когато, докато, ако, тъй, дали]
leaning:
  next: [на, в, да, от, за, с, по, като, през, до, към, във, при, срещу, със, над, поради, се, е,
    са, беше, има, бъде, трябва, бъдат, бяха, имат, и, но, така, или, а, това, тази, този, ще, може,
    би, могат, не, няма, които, който, което, която, той, тя, те, че, когато, докато, ако, тъй,
    дали]
  previous: [тези, г, още, страна, го, тях, си, му, им, ми, ни, съм]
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
