# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.340
function-words:
  adposition: [ў, у, на, з, да, за, як, па, для, ад, каб, аб, пра, праз, супраць, чым, пры, са,
    трэба, над, каля, працягу]
  auxiliary: [быў, былі, было, была, быць, мае, "з'яўляецца", трэба, ёсць]
  conjunction: [і, але, а, так, або, таму]
  copula: [быў, былі, было, была, быць, "з'яўляецца"]
  demonstrative: [што, гэта, гэтым, гэтага, якое, гэтай]
  dummy-subject: [гэта]
  expletive: [ёсць]
  infinitive-marker: [да, каб, трэба]
  marker: [таго, тым, года, тое, месца, ўсё]
  modal: [будзе, можа, будуць, б, могуць, павінны]
  negation: [не]
  object-pronoun: [гэта, яе, вы, мяне, трэба, ім, мне]
  possessive: [яго, яе, іх, сваю, сваіх]
  reflexive: [сябе]
  relative: [што, якія, які, якая, якое, хто, якіх]
  subject-pronoun: [ён, гэта, я, яны, мы, яна, вы, трэба, ім, мне]
  subordinator: [што, як, калі, таму, ці, той, якое, бо]
leaning:
  next: [ў, у, на, з, да, за, як, па, для, ад, каб, аб, пра, праз, супраць, чым, пры, са, трэба,
    над, каля, працягу, быў, былі, была, быць, мае, "з'яўляецца", ёсць, і, але, а, так, або, таму,
    будзе, можа, будуць, б, могуць, павінны, не, яго, якія, які, якая, хто, якіх, ён, гэта, я, яны,
    мы, яна, вы, мне, што, калі, ці, той, якое, бо]
  previous: [было, гэтым, гэтага, гэтай, таго, тым, года, тое, месца, ўсё, мяне, яе, іх, сваю,
    сваіх, сябе, ім]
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
