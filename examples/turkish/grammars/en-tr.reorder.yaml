# Turkish is head-final. A few hundred pairs are too few to learn that well, so it is stated.
version: 1
rules:
  - id: predicate-last
    about: The predicate closes its clause, and what English puts furthest after it comes first.
    head: {tag: [VERB, ADJ, AUX]}
    dependents: {relation: [obj, iobj, obl, xcomp, ccomp, advcl, advmod], side: after}
    move: mirror
    applies: always

  - id: modifiers-before-noun
    about: Phrases and relative clauses precede the noun that they modify.
    head: {tag: [NOUN, PROPN, NUM, PRON]}
    dependents: {relation: [nmod, acl], side: after}
    move: dependents-to-front
    applies: always
