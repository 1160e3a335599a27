# The commonest differences in word order, for a pair without rules of its own.
# docs/languages.md explains the keys.
version: 1
rules:
  - id: verb-last
    about: The verb closes its clause, as in Japanese, Turkish and German subordinate clauses.
    head: {tag: [VERB]}
    dependents: {relation: [obj, iobj, obl, xcomp], side: after}
    move: dependents-before-head

  - id: subject-after-verb
    about: The subject follows the verb, as in Irish, and in German after an adverbial.
    head: {tag: [VERB]}
    dependents: {relation: [nsubj], side: before}
    move: dependents-after-head

  - id: modifiers-after-noun
    about: Adjectives, modifying nouns and possessors follow the noun, as in Romance languages.
    head: {tag: [NOUN, PROPN]}
    dependents: {relation: [amod, compound, "nmod:poss"], side: before}
    move: mirror

  - id: modifiers-before-noun
    about: Phrases and clauses precede the noun that they modify, as in Chinese and Japanese.
    head: {tag: [NOUN, PROPN]}
    dependents: {relation: [nmod, acl, amod], side: after}
    move: dependents-to-front
