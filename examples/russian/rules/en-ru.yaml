# English and Russian, as docs/new-language.md builds it. Russian says with endings much of what
# English says with function words, so such a word goes to the Russian word that bears the ending.
version: 1
extends: generic
attach:
  rules:
    # A guess of the generic pack, which the rules below make needless.
    - {id: function-word-shares-partner, enabled: false}

    - id: copula-is-dash
      about: In the present tense, Russian writes a dash for "is" between two nouns.
      find:
        copula: {side: en, relation: cop, linked: false}
        dash: {side: ru, form: [—, "-"], linked: false, has-previous: {has-partner: {before: copula}}}
      choose: {leftmost: dash}
      link: [copula, dash]
      examples:
        - {pair: "Omsk is a city ||| Омск — город", given: 0-0 3-2, adds: 1-1}
        - {pair: "Omsk is big ||| Омск большой", given: 0-0 2-1}

    - id: article-is-no-preposition
      about: An article often stands where a Russian preposition does, but never translates it.
      find:
        article: {side: en, class: article}
        partner: {linked-to: article, class: [preposition, conjunction, copula, negation]}
      unlink: [article, partner]
      examples:
        - {pair: "The house has a door ||| В доме есть дверь", given: 0-0 1-1, removes: 0-0}
        - {pair: "the house ||| этот дом", given: 0-0 1-1}

    - id: compound-preposition
      about: Prepositions such as "в течение" are two words.
      find:
        first: {side: ru, class: preposition, linked: false}
        second: {just-after: first, class: prepositional-noun}
        partner: {linked-to: second, tag: ADP}
      link: [first, partner]
      examples:
        - {pair: "during the war ||| во время войны", given: 0-1 2-2, adds: 0-0}
        - {pair: "in time ||| во время", given: 1-1}

    - id: enclitic-joins-host
      about: The particles же and ли lean on the word before them.
      find:
        particle: {side: ru, form: [же, ли], linked: false}
        host: {just-before: particle}
        partner: {linked-to: host}
      link: [particle, partner]
      examples:
        - {pair: "the same day ||| тот же день", given: 1-0, adds: 1-1}
        - {pair: "the same day ||| тот же день", given: 0-0 1-1}

    - id: there-is
      about: One Russian verb stands for both words of "there is".
      find:
        word: {side: en, class: [expletive, copula], linked: false}
        other: {near: word, any: [{relation: expl}, {has-child: {is: word, relation: expl}}]}
        partner: {linked-to: other}
      link: [word, partner]
      examples:
        - {pair: "There is a way ||| Есть способ", given: 1-0, adds: 0-0}
        - {pair: "Anna lives there ||| Анна живёт там", given: 1-1}

    - id: degree-word-joins-adjective
      about: Russian often builds a comparative or superlative with a word of its own.
      find:
        degree: {side: ru, class: degree, linked: false}
        adjective: {just-after: degree}
        partner: {linked-to: adjective, tag: [ADJ, ADV], suffix: [er, est]}
      link: [degree, partner]
      examples:
        - {pair: "the largest lake ||| самое большое озеро", given: 1-1, adds: 1-0}
        - {pair: "the most famous lake ||| самое известное озеро", given: 1-0 2-1}

    - id: preposition-before-phrase
      about: The prepositions before two corresponding noun phrases correspond.
      find:
        preposition: {side: en, relation: case, tag: ADP, linked: false}
        noun: {head-of: preposition}
        counterpart: {first-partner-of: noun}
        partner:
          nearest-before: counterpart
          class: preposition
          linked: false
          skipping: {has-partner: {descendant-of: noun}}
      link: [preposition, partner]
      examples:
        - {pair: "She sat at the old table ||| Она сидела за старым столом", given: 4-3 5-4, adds: 2-2}
        - {pair: "She wrote with a pen ||| Она писала ручкой", given: 1-1 4-2}

    - id: article-joins-noun
      about: Russian has no articles.
      find:
        article: {side: en, class: article, linked: false}
        noun: {head-of: article}
        partner: {linked-to: noun, kind: content}
      link: [article, partner]
      examples:
        - {pair: "the house ||| дом", given: 1-0, adds: 0-0}
        - {pair: "the house ||| этот дом", given: 0-0 1-1}

    - id: preposition-joins-noun
      about: A preposition without a counterpart is the case ending of its noun.
      confidence: 0.7
      find:
        preposition: {side: en, form: [of, by, to, with, "'s"], relation: case, linked: false}
        noun: {head-of: preposition}
        partner: {linked-to: noun, kind: content}
      link: [preposition, partner]
      examples:
        - {pair: "the roof of the house ||| крыша дома", given: 1-0 4-1, adds: 2-1}
        - {pair: "tea with milk ||| чай с молоком", given: 0-0 1-1 2-2}

    - id: auxiliary-joins-verb
      about: Tense, aspect and voice are forms of the Russian verb.
      find:
        auxiliary: {side: en, relation: aux, linked: false}
        verb: {head-of: auxiliary}
        partner: {linked-to: verb, kind: content}
      link: [auxiliary, partner]
      examples:
        - {pair: "Anna has left ||| Анна ушла", given: 0-0 2-1, adds: 1-1}
        - {pair: "Anna will sing ||| Анна будет петь", given: 0-0 1-1 2-2}

    - id: to-joins-infinitive
      about: The Russian infinitive is one word.
      find:
        to: {side: en, form: to, relation: mark, linked: false}
        verb: {head-of: to}
        partner: {linked-to: verb, kind: content}
      link: [to, partner]
      examples:
        - {pair: "I want to sleep ||| Я хочу спать", given: 3-2, adds: 2-2}
        - {pair: "I went to Omsk ||| Я поехал в Омск", given: 3-3}

    - id: year-word-joins-number
      about: A Russian date names the year, as in "в 1961 году".
      find:
        year: {side: ru, form: [год, года, году, годах, годов, г, г.], linked: false}
        number: {just-before: year, regex: '\d{4}'}
        partner: {linked-to: number}
      link: [year, partner]
      examples:
        - {pair: "in 1961 ||| в 1961 году", given: 1-1, adds: 1-2}
        - {pair: "a year ago ||| год назад", given: 2-1}

    # The rules for --style mt come last.
    - {id: weak-link-to-a-shared-word, after: year-word-joins-number}
    - {id: attachment-across-a-link, after: weak-link-to-a-shared-word}
    - {id: likely-link, after: attachment-across-a-link}
