# Chinese keeps the English order of subject, verb and object, but puts modifiers before their heads.
# docs/languages.md explains the keys.
version: 1
rules:
  - id: modifiers-before-noun
    about: Phrases, relative clauses and appositions precede the noun that they modify.
    head: {tag: [NOUN, PROPN, NUM, PRON]}
    dependents: {relation: [nmod, acl, appos], side: after}
    move: dependents-to-front

  - id: adverbials-before-verb
    about: Time, place and manner stand between the subject and the verb.
    head: {tag: [VERB, ADJ]}
    dependents: {relation: [obl, advmod], side: after}
    move: dependents-before-head

  - id: subordinate-clause-first
    about: A clause of time, cause or condition precedes the main clause.
    head: {tag: [VERB, ADJ]}
    dependents: {relation: [advcl], side: after}
    move: dependents-to-front
