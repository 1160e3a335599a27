# How Spanish may order the phrases of an English tree. docs/languages.md explains the keys.
version: 1
rules:
  - id: modifiers-after-noun
    about: What modifies a noun usually follows it, in the reverse of the English order.
    head: {tag: [NOUN, PROPN]}
    dependents: {relation: [amod, compound, "nmod:poss"], tag: [ADJ, VERB, NOUN, PROPN], side: before}
    move: mirror

  - id: subject-after-verb
    about: The subject of a passive or of an intransitive verb often follows it.
    head: {tag: [VERB]}
    dependents: {relation: [nsubj], side: before}
    move: dependents-after-head
