# How a paragraph is split into sentences, beyond Unicode's rules and each language's abbreviations.
version: 1
# Marks that end a sentence, though Unicode does not list them: the shads of Tibetan and Dzongkha.
stops: "།༎༏༐༑"
# Marks that have other uses too. They end a sentence only at the end of a word, or between two characters
# beyond ASCII, so not in 10:30 or in an address. An entry without `languages` holds for all.
word-final-stops:
  # The Greek question mark, and the semicolon that is nearly always typed for it.
  - {marks: ["\u037E"]}
  - {marks: [";"], languages: [el, grc]}
  # A colon for the Armenian full stop.
  - {marks: [":"], languages: [hy, hyw, xcl]}
  # Two Ethiopic word separators, or colons, for the full stop.
  - {marks: ["፡፡", "፡:", ":፡"]}
  - {marks: ["::"], languages: [am, ti, tig, gez]}
  # A bar for the danda.
  - {marks: ["|"], languages: [pa]}
