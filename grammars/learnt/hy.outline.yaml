# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.286
function-words:
  adposition: [համար, հետ, մասին, քանի, ին, վրա, կողմից, մինչեւ, որպես, քան, որպեսզի, դեմ, թ,
    դեպի]
  article: [մի, այդ]
  auxiliary: [է, են, էր, եմ, էին, ունի, եղել, կլինի, լինել, չէր]
  conjunction: [եւ, բայց, ու, սակայն, կամ, իսկ, եվ]
  copula: [է, են, էր, եմ, էին, եղել, կլինի, լինել]
  demonstrative: [որ, այս, այդ, սա]
  dummy-subject: [այն, դա]
  infinitive-marker: [որպեսզի]
  marker: [ի, օրը, թե, մեջ, էլ, դուրս, ը, տեղի, ընթացքում, պատճառով, ն, ամյա, հաշվով, տալիս, րդ]
  modal: [կարող, պետք, կլինի]
  negation: [չի, ոչ, չեն, չէ, չէր]
  object-pronoun: [այն, դա, նրանց, նրան, ինձ, իրեն, դուք, եք]
  possessive: [իր, իրենց, նրա, նրանց, իմ, մեր, ձեր]
  relative: [որ, որը, այդ, ով, ում, որոնք, ովքեր, որն, ինչը, որի]
  subject-pronoun: [նա, այն, ես, դա, մենք, նրանք, նրանց, ենք, դուք, եք]
  subordinator: [որ, երբ, քանի, այդ, եթե, որպես, արդյոք]
leaning:
  next: [քանի, մինչեւ, որպես, քան, որպեսզի, մի, այդ, եւ, բայց, ու, սակայն, կամ, իսկ, եվ, այս, սա,
    թե, կարող, պետք, իր, իրենց, նրա, իմ, մեր, ձեր, որը, ով, ում, որոնք, ովքեր, որն, ինչը, որի, նա,
    այն, ես, դա, մենք, նրանք, նրանց, դուք, որ, երբ, եթե, արդյոք]
  previous: [համար, հետ, մասին, ին, վրա, կողմից, դեմ, թ, դեպի, է, են, էր, եմ, էին, ունի, եղել,
    կլինի, լինել, ի, օրը, մեջ, էլ, դուրս, ը, տեղի, ընթացքում, պատճառով, ն, ամյա, հաշվով, տալիս, րդ,
    չի, ոչ, չեն, չէ, չէր, նրան, ինձ, իրեն, ենք, եք]
traits:
  adjectives-follow: false
  articles: false
  case-endings: true
  compounds: false
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: true
  subject-endings: false
  verb-last: false
