# English and Spanish, in the convention of XL-WA: a Spanish article, preposition or reflexive pronoun
# without a counterpart goes with the word that it introduces, and an English function word without a
# counterpart stays unlinked.
version: 1
extends: [generic, translation]
attach:
  passes: 2
  rules:
    - {id: stranded-function-word, enabled: true}
    # Spanish has articles and prepositions, and hardly any compounds.
    - {id: head-joins-compound, enabled: false}
    - {id: modifier-joins-compound, enabled: false}
    - {id: article-follows-noun, enabled: false}
    - {id: marker-follows-head, enabled: false}
    - {id: preposition-follows-noun, enabled: false}
    - {id: auxiliary-follows-verb, enabled: false}
    - {id: part-joins-neighbour, enabled: false}
    - {id: function-word-follows-head, enabled: false}
    # The word order is close enough for a neighbour to be a guide.
    - {id: word-joins-neighbour, enabled: true}

    - id: dropped-subject
      about: Spanish drops subject pronouns, so an English one can only match a pronoun or a demonstrative.
      before: function-word-by-posterior
      find:
        pronoun: {side: en, class: subject-pronoun, relation: [nsubj, expl], linked: false}
        counterpart:
          class: [subject-pronoun, object-pronoun, demonstrative]
          posterior: {with: pronoun, at-least: 0.3}
          absent: true
      leave: pronoun
      examples:
        - {pair: "We sing ||| Cantamos", given: 1-0, leaves: 0-}
        - {pair: "We sing ||| Nosotros cantamos", given: 1-1, posterior: {0-0: 0.9}}

    - id: article-in-contraction
      about: '"del" and "al" hold the article as well as the preposition.'
      after: function-word-by-posterior
      confidence: 0.95
      find:
        article: {side: en, form: the, linked: false}
        preposition: {just-before: article}
        contraction: {linked-to: preposition, class: contraction}
      link: [article, contraction]
      examples:
        - {pair: "the smell of the sea ||| el olor del mar", given: 0-0 1-1 2-2 4-3, adds: 3-2}
        - {pair: "the smell of the sea ||| el olor de mar", given: 0-0 1-1 2-2 4-3}

    - id: determiner-pair
      about: Determiners of linked nouns correspond, even if one is an article and the other is not.
      after: article-in-contraction
      confidence: 0.7
      find:
        determiner: {side: en, class: [article, possessive, demonstrative], linked: false}
        noun: {head-of: determiner}
        partner: {first-partner-of: noun}
        counterpart: {just-before: partner, class: [article, possessive, demonstrative, contraction], linked: false}
      link: [determiner, counterpart]
      examples:
        - {pair: "Raise your hand ||| Levanta la mano", given: 0-0 2-2, adds: 1-1}
        - {pair: "Raise your hand ||| Levanta manos", given: 0-0 2-1}

    - id: preposition-pair
      about: Prepositions whose objects are linked correspond.
      after: determiner-pair
      confidence: 0.7
      find:
        preposition: {side: en, relation: case, not: {class: genitive}, linked: false}
        noun: {head-of: preposition}
        partner: {first-partner-of: noun}
        counterpart:
          nearest-before: partner
          skipping: {class: [article, possessive, demonstrative]}
          class: preposition
          linked: false
      link: [preposition, counterpart]
      examples:
        - {pair: "I dream of the sea ||| Sueño con el mar", given: 1-0 3-2 4-3, adds: 2-1}
        - {pair: "I dream of the sea ||| Añoro el mar", given: 1-0 3-1 4-2}

    - id: reflexive-follows-verb
      about: '"se" is part of its verb.'
      from-pass: 2
      confidence: 0.95
      find:
        reflexive: {side: es, class: reflexive, has-no-partner: {not: {relation: "aux:pass"}}}
        verb: {nearest-after: reflexive, skipping: {class: [object-pronoun, auxiliary]}, kind: content}
        partner: {linked-to: verb, kind: content}
      link: [reflexive, partner]
      examples:
        - {pair: "Ana complains ||| Ana se queja", given: 0-0 1-2, adds: 1-1}
        - {pair: "Ana washes herself ||| Ana se lava", given: 0-0 1-2 2-1}

    - id: passive-with-reflexive
      about: '"se" and its verb stand for an English passive as a whole, so the auxiliary goes to both.'
      from-pass: 2
      confidence: 0.95
      find:
        auxiliary: {side: en, relation: "aux:pass"}
        participle: {head-of: auxiliary}
        verb: {linked-to: participle, kind: content}
        reflexive: {just-before: verb, class: reflexive}
      link: [[auxiliary, verb], [auxiliary, reflexive]]
      examples:
        - {pair: "The house was sold ||| La casa se vendió", given: 0-0 1-1 3-3, adds: 2-2 2-3}
        - {pair: "The house was sold ||| La casa fue vendida", given: 0-0 1-1 3-3}

    - id: degree-word-follows-adjective
      about: '"más" stands for the ending of an English comparative or superlative.'
      from-pass: 2
      confidence: 0.9
      find:
        degree: {side: es, form: [más, menos]}
        adjective: {just-after: degree}
        partner: {side: en, suffix: [er, est], tag: [ADJ, ADV], any: [{linked-to: adjective}, {linked-to: degree}]}
      link: [[partner, degree], [partner, adjective]]
      examples:
        - {pair: "a taller tree ||| un árbol más alto", given: 0-0 1-3 2-1, adds: 1-2}
        - {pair: "a tall tree ||| un árbol más alto", given: 0-0 1-3 2-1}

    - id: preposition-completes-adverb
      about: 'In "antes de" and "cerca de", both words stand for one English preposition.'
      from-pass: 2
      confidence: 0.9
      find:
        second: {side: es, form: [de, del, a, al], linked: false}
        first: {just-before: second, kind: content}
        partner: {linked-to: first, tag: [ADP, SCONJ, ADV]}
      link: [second, partner]
      examples:
        - {pair: "before dinner ||| antes de cenar", given: 0-0 1-2, adds: 0-1}
        - {pair: "orange juice ||| zumo de naranja", given: 0-2 1-0}

    - id: percent-sign-follows-number
      about: Spanish parts the percent sign from its number.
      from-pass: 2
      confidence: 0.95
      find:
        sign: {side: es, form: "%", linked: false}
        number: {just-before: sign}
        partner: {linked-to: number, suffix: "%"}
      link: [sign, partner]
      examples:
        - {pair: "7% ||| 7 %", given: 0-0, adds: 0-1}
        - {pair: "7 ||| 7 %", given: 0-0}

    - id: extra-word-follows-noun
      about: An article without a counterpart goes with the noun of the phrase that it opens.
      after: percent-sign-follows-number
      from-pass: 2
      confidence: 0.9
      find:
        article: {side: es, class: article, linked: false}
        next: {just-after: article, kind: content}
        word: {linked-to: next}
        noun:
          tag: [NOUN, PROPN, NUM]
          any: [{is: word}, {head-of: word, has-child: {is: word, tag: ADJ}}]
      link: [article, noun]
      examples:
        - {pair: "Cats sleep ||| Los gatos duermen", given: 0-1 1-2, adds: 0-0}
        - {pair: "The cats sleep ||| Los gatos duermen", given: 0-0 1-1 2-2}

    - id: extra-preposition-follows-noun
      about: The "de" of a compound and the "a" of a personal object have no counterpart, and go with their noun.
      from-pass: 2
      confidence: 0.8
      find:
        preposition: {side: es, form: [de, del, a, al], linked: false}
        next: {nearest-after: preposition, skipping: {class: [article, possessive]}, kind: content}
        partner:
          linked-to: next
          kind: content
          not: {tag: VERB}
          has-no-child: {relation: case, linked: true}
      link: [preposition, partner]
      examples:
        - {pair: "orange juice ||| zumo de naranja", given: 0-2 1-0, adds: 0-1}
        - {pair: "juice of oranges ||| zumo de naranjas", given: 0-0 1-1 2-2}

    - id: article-follows-relative
      about: 'In "en la que" the article is part of the relative pronoun.'
      from-pass: 2
      confidence: 0.9
      find:
        article: {side: es, class: article, linked: false}
        relative: {just-after: article, class: relative}
        partner: {linked-to: relative}
      link: [article, partner]
      examples:
        - {pair: "in which ||| en la que", given: 0-0 1-2, adds: 1-1}
        - {pair: "in which ||| en la que", given: 0-0}

    - id: relative-follows-participle
      about: A Spanish relative clause can stand for a bare English participle.
      from-pass: 2
      confidence: 0.7
      find:
        relative: {side: es, form: que, linked: false}
        verb: {nearest-after: relative, skipping: {class: [reflexive, auxiliary, copula]}, kind: content}
        partner: {linked-to: verb, relation: acl, suffix: [ing, ed], has-no-child: {relation: nsubj}}
      link: [relative, partner]
      examples:
        - {pair: "girls singing ||| niñas que cantan", tree: NOUN/root VERB/acl/0, given: 0-0 1-2, adds: 1-1}
        - {pair: "girls sing ||| niñas que cantan", tree: NOUN/nsubj/1 VERB/root, given: 0-0 1-2}

    # The rules for --style mt come last.
    - {id: weak-link-to-a-shared-word, after: relative-follows-participle}
    - {id: attachment-across-a-link, after: weak-link-to-a-shared-word}
    - {id: likely-link, after: attachment-across-a-link}
