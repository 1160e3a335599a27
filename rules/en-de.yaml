# English and German. A compound goes to all the English words that it holds, a separated prefix goes
# with its verb, and an article or comma without a counterpart stays unlinked.
version: 1
extends: [generic, translation]
languages:
  de:
    patterns:
      modal: '(m[uü]ss|woll|will|möcht|soll|k[aoö]nn|d[auü]rf).{0,4}'
attach:
  passes: 2
  rules:
    # German has articles, prepositions and auxiliaries.
    - {id: article-follows-noun, enabled: false}
    - {id: marker-follows-head, enabled: false}
    - {id: preposition-follows-noun, enabled: false}
    - {id: auxiliary-follows-verb, enabled: false}
    - {id: extra-word-follows-noun, enabled: false}
    # Verbs move too far for neighbours to be a guide.
    - {id: lone-words-in-one-phrase, enabled: false}
    - {id: word-joins-neighbour, enabled: false}
    - {id: part-joins-neighbour, enabled: false}
    - {id: function-word-follows-head, enabled: false}

    - id: dummy-do
      about: The "do" of an English question or negation has no counterpart.
      before: function-word-by-posterior
      find:
        auxiliary: {side: en, form: [do, does, did], relation: aux, linked: false}
      leave: auxiliary
      examples:
        - {pair: "I do not smoke ||| ich rauche nicht", leaves: 1-}
        - {pair: "I do it ||| ich tue es", tree: PRON/nsubj/1 VERB/root PRON/obj/1}

    - id: article-in-contraction
      about: '"im", "zur" and their like hold the article as well as the preposition.'
      after: function-word-by-posterior
      confidence: 0.9
      find:
        article: {side: en, form: the, linked: false}
        preposition: {just-before: article}
        contraction: {linked-to: preposition, class: contraction}
      link: [article, contraction]
      examples:
        - {pair: "in the garden ||| im Garten", given: 0-0 2-1, adds: 1-0}
        - {pair: "in the garden ||| in Gärten", given: 0-0 2-1}

    - id: preposition-pair
      about: Prepositions whose objects are linked correspond.
      after: article-in-contraction
      confidence: 0.6
      find:
        preposition: {side: en, relation: case, not: {class: genitive}, linked: false}
        noun: {head-of: preposition}
        partner: {first-partner-of: noun}
        counterpart:
          nearest-before: partner
          skipping: {has-partner: {child-of: noun}}
          class: preposition
          linked: false
      link: [preposition, counterpart]
      examples:
        - {pair: "We wait for the bus ||| Wir warten auf den Bus", given: 0-0 1-1 3-3 4-4, adds: 2-2}
        - {pair: "We wait for the bus ||| Wir erwarten den Bus", given: 0-0 1-1 3-2 4-3}

    - id: verb-closes-clause
      about: A lone word at the end of a clause matches the lone English verb whose dependent stands just before it.
      from-pass: 2
      confidence: 0.75
      find:
        verb: {side: en, kind: content, tag: VERB, linked: false}
        dependent:
          descendant-of: verb
          kind: content
          not: {tag: VERB}
          any: [{child-of: verb}, {has-head: {child-of: verb, tag: NOUN}}]
        guide: {last-partner-of: dependent}
        partner:
          nearest-after: guide
          skipping: {form: [zu, nicht]}
          kind: content
          linked: false
          has-next: {any: [{kind: punctuation}, {class: [conjunction, auxiliary, copula]}]}
      choose: {highest-posterior: [verb, partner]}
      link: [verb, partner]
      examples:
        - {pair: "We will mend the roof . ||| Wir werden das Dach flicken .", given: 0-0 1-1 3-2 4-3, adds: 2-4}
        - {pair: "We will mend the roof . ||| Wir werden das Dach heute flicken .", given: 0-0 1-1 3-2 4-3}

    - id: separated-prefix
      about: A prefix left at the end of a clause belongs to the finite verb earlier in it.
      from-pass: 2
      confidence: 0.8
      find:
        prefix:
          side: de
          class: particle
          linked: false
          has-next: {any: [{kind: punctuation}, {class: conjunction}]}
        verb:
          nearest-before: prefix
          skipping: {not: {kind: punctuation}}
          kind: content
          regex: '.{1,9}[etn]|.{3,6}'
          has-partner: {tag: VERB}
        partner: {linked-to: verb, tag: VERB}
      link: [prefix, partner]
      examples:
        - {pair: "We buy bread . ||| Wir kaufen Brot ein .", given: 0-0 1-1 2-2, adds: 1-3}
        - {pair: "We buy bread . ||| Wir kaufen ein Brot .", given: 0-0 1-1 2-3}

    - id: preposition-inside-compound
      about: Where two English nouns make one compound, so does the preposition between them.
      from-pass: 2
      confidence: 0.8
      find:
        preposition: {side: en, class: preposition, relation: case, linked: false}
        first: {just-before: preposition}
        second: {head-of: preposition}
        compound: {linked-to: first, has-partner: {is: second}}
      link: [preposition, compound]
      examples:
        - {pair: "a bird of prey ||| ein Raubvogel", given: 0-0 1-1 3-1, adds: 2-1}
        - {pair: "a bird of prey ||| ein Vogel", given: 0-0 1-1}

    - id: infinitive-marker-follows-modal
      about: A German modal takes a bare infinitive, so it stands for "have to" or "want to" as a whole.
      from-pass: 2
      confidence: 0.6
      find:
        marker: {side: en, form: to, relation: mark, linked: false}
        verb: {just-before: marker}
        modal: {linked-to: verb, pattern: modal}
      link: [marker, modal]
      examples:
        - {pair: "We have to go ||| Wir müssen gehen", given: 0-0 1-1 3-2, adds: 2-1}
        - {pair: "We hope to go ||| Wir hoffen zu gehen", given: 0-0 1-1 3-3}

    # The rules for --style mt come last.
    - {id: weak-link-to-a-shared-word, after: infinitive-marker-follows-modal}
    - {id: attachment-across-a-link, after: weak-link-to-a-shared-word}
    - {id: likely-link, after: attachment-across-a-link}
