# English and French, in the convention of the Hansards gold of Och and Ney: words that translate each
# other are linked, both halves of a negation go to "not", and a function word without a counterpart
# mostly stays unlinked.
version: 1
extends: [generic, translation]
attach:
  passes: 2
  rules:
    - {id: stranded-function-word, enabled: true}
    # This convention rewards caution, so the rules that guess are off.
    - {id: head-joins-compound, enabled: false}
    - {id: modifier-joins-compound, enabled: false}
    - {id: lone-words-in-one-phrase, enabled: false}
    - {id: word-joins-neighbour, enabled: false}
    - {id: article-follows-noun, enabled: false}
    - {id: marker-follows-head, enabled: false}
    - {id: preposition-follows-noun, enabled: false}
    - {id: auxiliary-follows-verb, enabled: false}
    - {id: extra-word-follows-noun, enabled: false}
    - {id: part-joins-neighbour, enabled: false}
    - {id: function-word-follows-head, enabled: false}

    - id: negation-opener
      about: '"ne" goes to the same English word as the "pas" or "jamais" that completes it.'
      after: function-word-by-posterior
      confidence: 0.95
      find:
        opener: {side: fr, class: negation-opener}
        closer: {nearest-after: opener, within: 4, class: [negation, negative]}
        partner: {linked-to: closer, any: [{class: negation}, {form: [never, nothing, nobody, none]}]}
      link: [opener, partner]
      examples:
        - {pair: "I never smoke ||| je ne fume jamais", given: 0-0 1-3 2-2, adds: 1-1}
        - {pair: "I only smoke ||| je ne fais que fumer", given: 0-0 1-3 2-4}

    - id: negation-closer
      about: Likewise, "pas" goes where its "ne" went.
      after: negation-opener
      confidence: 0.9
      find:
        closer: {side: fr, form: pas, linked: false}
        opener: {nearest-before: closer, within: 4, class: negation-opener}
        partner: {linked-to: opener, class: negation}
      link: [closer, partner]
      examples:
        - {pair: "I do n't smoke ||| je ne fume pas", given: 0-0 2-1 3-2, adds: 2-3}
        - {pair: "I do n't smoke ||| je ne fume pas", given: 0-0 1-1 3-2}

    - id: article-in-contraction
      about: '"du", "des", "au" and "aux" hold the article as well as the preposition.'
      after: negation-opener
      confidence: 0.9
      find:
        article: {side: en, form: the, linked: false}
        preposition: {just-before: article}
        contraction: {linked-to: preposition, class: contraction}
      link: [article, contraction]
      examples:
        - {pair: "the smell of the bread ||| l' odeur du pain", given: 0-0 1-1 2-2 4-3, adds: 3-2}
        - {pair: "the smell of the bread ||| l' odeur de pain", given: 0-0 1-1 2-2 4-3}

    - id: determiner-pair
      about: Determiners of linked nouns correspond, even if one is an article and the other is not.
      after: article-in-contraction
      confidence: 0.8
      find:
        determiner: {side: en, class: [article, possessive, demonstrative], linked: false}
        noun: {head-of: determiner}
        partner: {first-partner-of: noun}
        counterpart: {just-before: partner, class: [article, possessive, demonstrative], linked: false}
      link: [determiner, counterpart]
      examples:
        - {pair: "Raise your hand ||| Lève la main", given: 0-0 2-2, adds: 1-1}
        - {pair: "Raise your hand ||| Lève la main", given: 0-0}

    - id: degree-word-follows-adjective
      about: '"plus" stands for the ending of an English comparative or superlative.'
      from-pass: 2
      confidence: 0.9
      find:
        degree: {side: fr, form: [plus, moins]}
        adjective: {just-after: degree, kind: content}
        partner: {side: en, suffix: [er, est], tag: [ADJ, ADV], linked-to: adjective}
      link: [partner, degree]
      examples:
        - {pair: "a taller tree ||| un arbre plus haut", given: 0-0 1-3 2-1, adds: 1-2}
        - {pair: "a tall tree ||| un arbre plus haut", given: 0-0 1-3 2-1}

    # The rules for --style mt come last.
    - {id: weak-link-to-a-shared-word, after: degree-word-follows-adjective}
    - {id: attachment-across-a-link, after: weak-link-to-a-shared-word}
    - {id: likely-link, after: attachment-across-a-link}
