# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.404
function-words:
  adposition: [на, во, да, за, од, со, како, до, при, страна, кон, против, околу, бидејќи, поради,
    заради]
  auxiliary: [се, е, беше, има, биде, треба, беа, бидат, бил, имаат, си, била, имаше, сум]
  conjunction: [и, но, а, или, потоа, па]
  copula: [се, е, беше, биде, беа, бидат, бил, била, сум]
  demonstrative: [дека, што, тоа, ова, оваа, овој, овие]
  dummy-subject: [тоа]
  expletive: [има]
  genitive-marker: [на]
  infinitive-marker: [да, до]
  marker: [го, ги, ја, им, му, така]
  modal: [ќе, може, треба, би, можат]
  negation: [не, нема]
  object-pronoun: [тоа, ми]
  possessive: [неговата, неговиот, своите, својата, својот, неговите, своето]
  relative: [дека, што, тоа, коишто, којшто, кои, кој, којашто, која, коешто]
  subject-pronoun: [тој, тоа, тие, таа, јас, ние]
  subordinator: [дека, што, како, тоа, кога, додека, дали, затоа, ако, бидејќи, поради, доколку]
leaning:
  next: [на, во, да, за, од, со, како, до, при, кон, против, околу, бидејќи, поради, заради, се,
    е, беше, има, биде, треба, беа, бидат, бил, имаат, била, имаше, сум, и, но, а, или, потоа, па,
    ова, оваа, овој, овие, го, ги, ја, им, му, ќе, може, би, не, нема, неговата, неговиот, своите,
    својата, својот, неговите, своето, коишто, којшто, кои, кој, којашто, која, коешто, тој, тоа,
    тие, таа, јас, ние, дека, што, кога, додека, дали, затоа, ако, доколку]
  previous: [страна, си, така, можат, ми]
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
