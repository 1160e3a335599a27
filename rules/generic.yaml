# For a pair that has no pack of its own, and the base of the other packs.
# Pass 1 pairs words that translate each other. Pass 2 attaches words without a counterpart, after a
# pack's own rules have had a turn. These rules do not know the language, so they look in the sentence
# for signs of its type: whether it has articles, and whether its modifiers follow the noun.
# Rules that name a tag or a relation do nothing in a pair without a tree.
# A link's confidence also grows with its posterior, so rules that rest on one have a low `confidence`.
# The examples pair English with a made-up language.
version: 1
attach:
  passes: 4
  rules:
    # Words that have a counterpart.

    - id: function-word-by-posterior
      about: A function word goes to the free word that the statistics favour most.
      confidence: 0.3
      find:
        word: {side: either, kind: function, linked: false}
        partner: {kind: [content, function], linked: false, posterior: {with: word, at-least: 0.45}}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "in town ||| zul borg", given: 1-1, posterior: {0-0: 0.8}, adds: 0-0}
        - {pair: "in town ||| zul borg", given: 1-1, posterior: {0-0: 0.2}}

    - id: function-word-shares-partner
      about: It needs more support to join a word that is taken, as where two words have fused into one.
      confidence: 0.1
      find:
        word: {side: either, kind: function, linked: false}
        partner: {kind: [content, function], posterior: {with: word, at-least: 0.5}}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "in the town ||| zulen borg", given: 0-0 2-1, posterior: {1-0: 0.6}, adds: 1-0}
        - {pair: "in the town ||| zulen borg", given: 0-0 2-1, posterior: {1-0: 0.4}}

    - id: stranded-function-word
      about: A function word travels with its phrase, so a doubtful link with no other link beside it is wrong.
      # It does harm where function words become affixes, so a pack has to switch it on.
      enabled: false
      find:
        word: {side: main, kind: function, linked: true}
        partner:
          linked-to: word
          posterior: {with: word, below: 0.8}
          has-no-previous: {has-partner: {near: word, within: 2}}
          has-no-next: {has-partner: {near: word, within: 3}}
      unlink: [word, partner]
      examples:
        - {pair: "in town ||| zul nokto , borgen", given: 0-0 1-3, posterior: {0-0: 0.6}, removes: 0-0}
        - {pair: "in town ||| zul borg", given: 0-0 1-1, posterior: {0-0: 0.6}}

    - id: punctuation-by-posterior
      about: Two marks that the statistics pair up correspond.
      confidence: 0.5
      find:
        mark: {side: main, kind: punctuation, linked: false}
        partner: {kind: punctuation, linked: false, posterior: {with: mark, at-least: 0.5}}
      choose: {highest-posterior: [mark, partner]}
      link: [mark, partner]
      examples:
        - {pair: "well ; go ||| ben , ira", posterior: {1-1: 0.7}, adds: 1-1}
        - {pair: "well ; go ||| ben , ira", posterior: {1-2: 0.7}}

    - id: final-punctuation
      about: The marks that close the two sentences correspond.
      confidence: 0.9
      find:
        mark: {side: main, kind: punctuation, last: true, linked: false}
        partner: {side: other, kind: punctuation, last: true, linked: false}
      link: [mark, partner]
      examples:
        - {pair: "go ! ||| ira .", adds: 1-1}
        - {pair: "go ! ||| ira"}

    - id: punctuation-beside-linked-words
      about: The same mark on the same side of two linked words is one mark.
      find:
        mark: {side: main, kind: punctuation, linked: false}
        twin:
          side: other
          kind: punctuation
          linked: false
          same-form-as: mark
          any:
            - has-previous: {has-partner: {just-before: mark}}
            - has-next: {has-partner: {just-after: mark}}
      choose: {leftmost: twin}
      link: [mark, twin]
      examples:
        - {pair: "bread , salt ||| panu , salu", given: 0-0, adds: 1-1}
        - {pair: "bread , salt ||| salu , panu", given: 0-2}

    - id: lone-content-words
      about: Two content words that nothing else claims need less statistical support.
      confidence: 0.3
      find:
        word: {side: main, kind: content, linked: false}
        partner: {kind: content, linked: false, posterior: {with: word, at-least: 0.2}}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "marquee ||| tendego", posterior: {0-0: 0.3}, adds: 0-0}
        - {pair: "marquee ||| tendego", posterior: {0-0: 0.05}}

    # Words that are part of a larger word.

    - id: head-joins-compound
      about: A long word linked to a noun's modifier is a compound that holds the noun too.
      from-pass: 2
      confidence: 0.85
      find:
        noun: {side: main, kind: content, tag: [NOUN, PROPN], linked: false}
        modifier: {child-of: noun, relation: [compound, amod, nmod, flat]}
        partner:
          linked-to: modifier
          any: [{regex: '.{12,}'}, {regex: '.{9,}', has-partner: {relation: compound, just-before: noun}}]
      choose: {nearest: [noun, modifier]}
      link: [noun, partner]
      examples:
        - {pair: "the bus station ||| busostacidomo", tree: DET/det/2 NOUN/compound/2 NOUN/root, given: 1-0, adds: 2-0}
        - {pair: "the bus station ||| buso", tree: DET/det/2 NOUN/compound/2 NOUN/root, given: 1-0}

    - id: modifier-joins-compound
      about: Likewise, a long word linked to a noun holds the noun that modifies it.
      from-pass: 2
      confidence: 0.7
      find:
        modifier: {side: main, kind: content, relation: compound, linked: false}
        noun: {head-of: modifier}
        partner: {linked-to: noun, regex: '.{10,}', has-no-previous: {kind: content, linked: false}}
      link: [modifier, partner]
      examples:
        - {pair: "the bus station ||| busostacidomo", tree: DET/det/2 NOUN/compound/2 NOUN/root, given: 2-0, adds: 1-0}
        - {pair: "the bus station ||| stacio", tree: DET/det/2 NOUN/compound/2 NOUN/root, given: 2-0}

    - id: particle-follows-verb
      about: The particle of a phrasal verb is part of the verb.
      from-pass: 2
      confidence: 0.9
      find:
        particle: {side: main, relation: "compound:prt", linked: false}
        verb: {head-of: particle}
        partner: {linked-to: verb, kind: content}
      link: [particle, partner]
      examples:
        - {pair: "They gave up . ||| rendun .", given: 1-0, adds: 2-0}
        - {pair: "They gave up . ||| rendun ."}

    - id: lone-words-in-one-phrase
      about: Two lone content words correspond if each stands by one end of the same link.
      from-pass: 2
      confidence: 0.55
      find:
        word: {side: main, kind: content, linked: false}
        relative: {any: [{head-of: word}, {child-of: word}], kind: content}
        guide: {linked-to: relative}
        partner: {near: guide, kind: content, regex: '.{4,}', linked: false}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "a spacious tent ||| tendo vasta", given: 2-0, adds: 1-1}
        - {pair: "a spacious tent ||| tendo , vasta", given: 2-0}

    - id: content-word-in-a-gap
      about: Two lone words between the same linked neighbours fill the same slot.
      from-pass: 2
      confidence: 0.6
      find:
        word: {side: main, kind: content, linked: false}
        previous: {just-before: word}
        next: {just-after: word, linked: true}
        left: {last-partner-of: previous}
        partner: {just-after: left, kind: content, linked: false}
        right: {just-after: partner, linked-to: next}
      link: [word, partner]
      examples:
        - {pair: "Ann greets Bo ||| Ann salutas Bo", given: 0-0 2-2, adds: 1-1}
        - {pair: "Ann greets Bo ||| Ann nun salutas Bo", given: 0-0 2-3}

    - id: word-joins-neighbour
      about: A lone word shares its neighbour's partner if the statistics lean that way.
      from-pass: 2
      confidence: 0.25
      find:
        word: {side: main, kind: [content, function], linked: false}
        neighbour: {near: word}
        partner: {linked-to: neighbour, posterior: {with: word, at-least: 0.25}}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "at once ||| tuj", given: 1-0, posterior: {0-0: 0.3}, adds: 0-0}
        - {pair: "at once ||| tuj", given: 1-0, posterior: {0-0: 0.1}}

    # Function words that the other language expresses by inflection, or not at all.
    # A word of under four characters has no room for an ending, which spares isolating languages.

    - id: article-follows-noun
      about: Where no word of the other sentence looks like an article, an article goes with its noun.
      from-pass: 2
      confidence: 0.75
      find:
        article: {side: main, class: article, linked: false}
        noun: {head-of: article}
        partner: {linked-to: noun, regex: '.{4,}'}
        translated: {side: main, class: article, has-partner: {any: [{kind: function}, {regex: '.{1,3}'}]}, absent: true}
        counterpart:
          side: other
          any: [{kind: function}, {regex: '.{1,3}'}]
          pmi: {with: article, at-least: 1.2}
          absent: true
      link: [article, partner]
      examples:
        - {pair: "the town ||| borgen", given: 1-0, adds: 0-0}
        - {pair: "the town ||| borgen"}

    - id: marker-follows-head
      about: A language that does without articles tends to put case, tense and the infinitive in endings too.
      from-pass: 2
      confidence: 0.65
      find:
        marker: {side: main, kind: function, relation: [case, aux, mark], not: {class: subordinator}, linked: false}
        head: {head-of: marker}
        partner: {linked-to: head, regex: '.{4,}'}
        absorbed: {side: main, class: article, linked: true, pick: first}
        translated: {side: main, class: article, has-partner: {any: [{kind: function}, {regex: '.{1,3}'}]}, absent: true}
      link: [marker, partner]
      examples:
        - {pair: "the gate of Rome ||| porden Romas", given: 0-0 1-0 3-1, adds: 2-1}
        - {pair: "the gate of Rome ||| porden Romas", given: 1-0 3-1}

    - id: preposition-follows-noun
      about: >-
        A preposition without a counterpart is a case ending of its noun, if the statistics allow it at
        all. "Of" is left out, as a language may mark possession on either noun.
      from-pass: 2
      confidence: 0.45
      find:
        preposition: {side: main, kind: function, relation: case, not: {form: of}, linked: false}
        noun: {head-of: preposition}
        partner: {linked-to: noun, regex: '.{4,}', posterior: {with: preposition, at-least: 0.02}}
        counterpart: {before: partner, within: 2, kind: function, linked: false, absent: true}
      link: [preposition, partner]
      examples:
        - {pair: "Ann lives in Rome ||| Ann vivas Romeni", given: 0-0 1-1 3-2, posterior: {2-2: 0.1}, adds: 2-2}
        - {pair: "Ann lives in Rome ||| Ann vivas Romeni", given: 0-0 1-1 3-2}

    - id: auxiliary-follows-verb
      about: An auxiliary without a counterpart joins its verb if it marks the passive, or if the statistics allow it.
      from-pass: 2
      confidence: 0.6
      find:
        auxiliary: {side: main, relation: aux, linked: false}
        verb: {head-of: auxiliary}
        partner:
          linked-to: verb
          regex: '.{4,}'
          any:
            - posterior: {with: auxiliary, at-least: 0.1}
            - has-partner: {is: verb, has-child: {is: auxiliary, relation: "aux:pass"}}
      link: [auxiliary, partner]
      examples:
        - {pair: "Ann will sing ||| Ann kantos", given: 0-0 2-1, posterior: {1-1: 0.2}, adds: 1-1}
        - {pair: "Ann will sing ||| Ann kantos", given: 0-0 2-1}

    # Function words that only the other language has.

    - id: extra-word-follows-noun
      about: >-
        A language that puts modifiers after the noun needs articles and linking words where English
        has a bare noun. They go with the word that they introduce.
      from-pass: 2
      confidence: 0.75
      find:
        extra: {side: other, any: [{kind: function}, {regex: '[a-z]{1,2}'}], linked: false}
        next:
          nearest-after: extra
          within: 2
          skipping: {kind: function, linked: false}
          kind: content
          regex: '.{3,}'
        partner: {first-partner-of: next, tag: [NOUN, PROPN, ADJ, NUM, VERB]}
        modifier: {side: main, relation: [amod, compound], linked: true}
        noun: {head-of: modifier, after: modifier}
        first: {last-partner-of: noun}
        second: {first-partner-of: modifier, after: first, within: 3}
      link: [extra, partner]
      examples:
        - {pair: "red wine ||| a vino ruja", tree: ADJ/amod/1 NOUN/root, given: 0-2 1-1, adds: 1-0}
        - {pair: "red wine ||| a ruja vino", tree: ADJ/amod/1 NOUN/root, given: 0-1 1-2}
