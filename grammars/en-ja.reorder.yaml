# Japanese is head-final: every phrase ends with its head. docs/languages.md explains the keys.
version: 1
rules:
  - id: predicate-last
    about: The predicate closes its clause.
    head: {tag: [VERB, ADJ, AUX]}
    dependents: {relation: [obj, iobj, obl, xcomp, ccomp, advcl, advmod], side: after}
    move: dependents-before-head

  - id: last-complement-first
    about: What English puts furthest after the verb, Japanese tends to put furthest before it.
    head: {tag: [VERB]}
    dependents: {relation: [obj, iobj, obl, xcomp, ccomp, advcl], side: after}
    move: mirror

  - id: modifiers-before-noun
    about: Phrases, relative clauses and appositions precede the noun that they modify.
    head: {tag: [NOUN, PROPN, NUM, PRON]}
    dependents: {relation: [nmod, acl, appos], side: after}
    move: dependents-to-front

  - id: family-name-first
    about: A family name precedes the given name, and a title follows both.
    head: {tag: [PROPN]}
    dependents: {relation: [flat], side: after}
    move: mirror
