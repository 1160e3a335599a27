# How French may order the phrases of an English tree. docs/languages.md explains the keys.
version: 1
rules:
  - id: modifiers-after-noun
    about: Most adjectives, and all modifying nouns and possessors, follow their noun, the closest first.
    head: {tag: [NOUN, PROPN]}
    dependents: {relation: [amod, compound, "nmod:poss"], tag: [ADJ, VERB, NOUN, PROPN], side: before}
    move: mirror

  - id: adverb-after-verb
    about: An adverb follows the finite verb.
    head: {tag: [VERB]}
    dependents: {relation: [advmod], side: before}
    move: dependents-after-head
