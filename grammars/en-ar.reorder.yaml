# How Arabic may order the phrases of an English tree. docs/languages.md explains the keys.
version: 1
rules:
  - id: verb-first
    about: An Arabic clause often opens with its verb.
    head: {tag: [VERB]}
    dependents: {relation: [nsubj, csubj], side: before}
    move: head-to-front

  - id: subject-after-verb
    about: The subject follows the verb even where an adverbial opens the clause.
    head: {tag: [VERB]}
    dependents: {relation: [nsubj], side: before}
    move: dependents-after-head

  - id: modifiers-after-noun
    about: Adjectives and modifying nouns follow their noun, the closest first.
    head: {tag: [NOUN, PROPN]}
    dependents: {relation: [amod, compound], side: before}
    move: mirror

  - id: possessor-after-noun
    about: A possessor comes straight after its noun, ahead of any adjective.
    dependents: {relation: ["nmod:poss"], tag: [NOUN, PROPN], side: before}
    move: dependents-after-head
