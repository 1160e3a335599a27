# Russian, from its grammar. Words are written here as they are after folding: lower case, ё as е.
version: 1
name: Russian
spelling:
  # The stress mark of dictionaries and readers.
  ignore: "\u0301"
  folds: {ё: е, "«": '"', "»": '"', "„": '"', "“": '"', "–": "—"}
function-words:
  preposition: [в, во, на, с, со, к, ко, по, о, об, обо, от, из, у, за, для, до, при, про, под, над]
  conjunction: [и, а, но, или]
  subordinator: [что, чтобы, как, если, когда, чем]
  negation: [не, ни]
  particle: [же, ли, бы]
  copula: [быть, был, была, было, были, буду, будешь, будет, будем, будете, будут]
  subject-pronoun: [я, ты, он, она, оно, мы, вы, они]
  demonstrative: [это, этот, эта, эти, этого, этой, этому, этом, этим, эту, этих, этими, то, тот, та,
    те, того, той, тому, том, тем, ту, тех, теми]
  relative: [который, которая, которое, которые, которого, которой, которому, котором, которым,
    которую, которых, которыми]
word-classes:
  # The second word of a preposition such as "в течение".
  prepositional-noun: [течение, время, качестве, результате, ходе, рамках, связи, отношении, поводу,
    помощью, счет, сравнению, целях, сторону]
  degree: [более, наиболее, самый, самая, самое, самые, самого, самой, самому, самом, самым, самую,
    самых, самыми]
stems:
  fine:
    # Case and number endings of nouns and adjectives, then those of verbs.
    suffixes: [а, я, у, ю, о, е, ы, и, ь, й, ом, ем, ой, ей, ам, ям, ах, ях, ами, ями, ов, ев, ия,
      ию, ии, ие, ий, ый, ая, яя, ое, ее, ые, ую, ого, его, ому, ему, ым, им, ых, их, ыми, ими,
      ть, ет, ит, ут, ют, ят, ешь, ишь, ете, ите, л, ла, ло, ли, ться, тся, лся, лась, лось, лись]
    letters: 5
