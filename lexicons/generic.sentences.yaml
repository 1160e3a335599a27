# How a paragraph is split into sentences, beyond Unicode's rules and each language's abbreviations.
version: 1
# Marks that end a sentence, though Unicode does not list them: the shads of Tibetan and Dzongkha.
stops: "།༎༏༐༑"
