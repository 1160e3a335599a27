# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.301
function-words:
  adposition: [в, на, у, з, за, до, як, про, для, від, щоб, із, через, проти, по, оскільки, над,
    ніж, зі, щодо]
  article: [the]
  auxiliary: [було, є, був, має, були, бути, була]
  conjunction: [і, та, й, але, а, або, проте, потім]
  copula: [було, є, був, були, бути, була]
  demonstrative: [що, цього, цьому, тих, цей, ці]
  dummy-subject: [це]
  infinitive-marker: [до, щоб]
  marker: [того, час, року, те, тому, році, так, яку]
  modal: [може, буде, можуть, б]
  negation: [не]
  object-pronoun: [це, її, ви, мені, їх, мене]
  possessive: [його, її, свою, свого]
  reflexive: [себе]
  relative: [що, які, який, яка, хто, яких, яке, якого]
  subject-pronoun: [він, це, я, ми, вони, вона, ви, мені, мене, їм]
  subordinator: [що, як, коли, якщо, чи, оскільки]
leaning:
  next: [в, на, у, з, за, до, як, про, для, від, щоб, із, через, проти, по, оскільки, над, ніж,
    зі, щодо, the, було, є, був, має, були, бути, була, і, та, й, але, а, або, проте, потім, цього,
    цей, ці, яку, може, буде, можуть, не, його, свою, свого, які, який, яка, хто, яких, яке, якого,
    він, це, я, ми, вони, вона, ви, мене, їм, що, коли, якщо, чи]
  previous: [цьому, тих, того, час, року, те, тому, році, так, б, їх, її, себе, мені]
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
