# How German may order the phrases of an English tree. docs/languages.md explains the keys.
version: 1
rules:
  - id: verb-last
    about: Infinitives, participles and the verbs of subordinate clauses follow their objects and adverbials.
    head: {tag: [VERB]}
    dependents: {relation: [obj, iobj, obl, advmod, xcomp], side: after}
    move: dependents-before-head

  - id: verb-second
    about: Where something else opens a main clause, the subject follows the verb.
    head: {tag: [VERB]}
    dependents: {relation: [nsubj], side: before}
    move: dependents-after-head

  - id: genitive-after-noun
    about: A possessor, or a modifying noun that makes no compound, follows its noun.
    head: {tag: [NOUN, PROPN]}
    dependents: {relation: [compound, "nmod:poss"], tag: [NOUN, PROPN], side: before}
    move: dependents-after-head
