# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.265
function-words:
  adposition: [белән, өчен, турында, көнне, буенча, кадәр, каршы, елда, булып, артык, тарафыннан,
    аркасында, буларак, аша]
  auxiliary: [иде, бар, булырга]
  conjunction: [һәм, ләкин, әмма, ә, яки, тик, аннары]
  copula: [иде, булырга]
  demonstrative: [бу]
  dummy-subject: [моны]
  infinitive-marker: [кадәр]
  marker: [дип, да, булган, дә, ук, торган, итә, итте, алып, булды, шул, яшьлек, нче, булуын,
    дигән, итү, итеп, туры, иткән, була, күрә, бирде, елның, алган, бирү, ди, кабул, алу, таба]
  modal: [мөмкин, тиеш, ала, булачак]
  negation: [түгел, юк]
  object-pronoun: [аны, сез, аңа, моны, миңа]
  possessive: [аның, үз, үзенең, аларның, безнең, минем, аңа]
  subject-pronoun: [ул, мин, алар, без, сез, моны]
  subordinator: [чөнки, булып, аркасында, буларак, булса, әгәр]
leaning:
  next: [һәм, ләкин, әмма, ә, яки, тик, аннары, бу, дип, шул, таба, аны, миңа, аның, үз, үзенең,
    аларның, безнең, минем, аңа, ул, мин, алар, без, сез, моны, чөнки, әгәр]
  previous: [белән, өчен, турында, көнне, буенча, кадәр, каршы, елда, булып, артык, тарафыннан,
    аркасында, буларак, аша, иде, бар, булырга, да, булган, дә, ук, торган, итә, итте, алып, булды,
    яшьлек, нче, булуын, дигән, итү, итеп, туры, иткән, була, күрә, бирде, елның, алган, бирү, ди,
    кабул, алу, мөмкин, тиеш, ала, булачак, түгел, юк, булса]
traits:
  adjectives-follow: false
  articles: false
  case-endings: true
  compounds: false
  inflection: true
  negative-affix: true
  possessive-endings: false
  postpositions: true
  subject-endings: false
  verb-last: true
