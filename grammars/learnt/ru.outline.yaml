# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.280
function-words:
  adposition: [в, на, с, по, как, о, из, к, для, за, от, чтобы, до, со, чем, против, об, над,
    из-за, поскольку, через]
  article: [этот, об, эту]
  auxiliary: [был, было, будет, были, была, является, быть, есть]
  conjunction: [и, но, а, или, так, однако]
  copula: [был, было, будет, были, была, является, быть]
  demonstrative: [что, это, этом, этого, этой, этот, эти]
  dummy-subject: [это]
  genitive-adposition: [из]
  genitive-marker: [из]
  infinitive-marker: [к, чтобы, до]
  marker: [том, того, время, у, же, тем, при, себя, место]
  modal: [будет, может, бы, будут, могут]
  negation: [не]
  object-pronoun: [это, ее, вы, них, им, меня]
  possessive: [его, их, ее, своей, своего, своих, своем, свою]
  relative: [что, который, которые, которая, которой]
  subject-pronoun: [он, это, я, мы, они, она, вы, им, меня]
  subordinator: [что, как, когда, если, то, ли, из-за, поскольку]
leaning:
  next: [в, на, с, по, как, о, из, к, для, за, от, чтобы, до, со, чем, против, над, из-за,
    поскольку, через, этот, об, эту, был, было, будет, были, была, является, быть, есть, и, но, а,
    или, так, однако, этой, эти, у, при, может, будут, могут, не, его, их, своей, своего, своем,
    свою, который, которые, которая, которой, он, это, я, мы, они, она, вы, им, что, когда, если]
  previous: [этом, этого, том, того, время, же, тем, себя, место, бы, них, ее, своих, меня, то,
    ли]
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
