# For a pair that has no pack of its own, and the base of most packs. Gold standards differ on
# whether a function word without a counterpart is linked at all, so these rules attach one only
# where the statistics lean the same way. They wait for pass 2, after a pack's own rules.
# The examples pair English with a made-up language.
version: 1
attach:
  passes: 4
  rules:
    - id: function-word-by-posterior
      about: A function word goes to any word that the statistics clearly favour.
      confidence: 0.5
      find:
        word: {side: either, kind: function, linked: false}
        partner: {kind: [content, function], posterior: {with: word, at-least: 0.45}}
      link: [word, partner]
      examples:
        - {pair: "in town ||| zul borg", given: 1-1, posterior: {0-0: 0.8}, adds: 0-0}
        - {pair: "in town ||| zul borg", given: 1-1, posterior: {0-0: 0.2}}

    - id: punctuation-by-posterior
      about: Two marks that the statistics pair up correspond.
      confidence: 0.7
      find:
        mark: {side: main, kind: punctuation, linked: false}
        partner: {kind: punctuation, linked: false, posterior: {with: mark, at-least: 0.4}}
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

    - id: particle-follows-verb
      about: The particle of a phrasal verb is part of the verb.
      from-pass: 2
      find:
        particle: {side: main, relation: "compound:prt", linked: false}
        verb: {head-of: particle}
        partner: {linked-to: verb, kind: content}
      link: [particle, partner]
      examples:
        - {pair: "They gave up . ||| rendun .", given: 1-0, adds: 2-0}
        - {pair: "They gave up . ||| rendun ."}

    - id: article-follows-noun
      about: An article without a counterpart joins its noun, if the statistics lean that way.
      from-pass: 2
      confidence: 0.5
      find:
        article: {side: main, class: article, linked: false}
        noun: {head-of: article}
        partner: {linked-to: noun, posterior: {with: article, at-least: 0.15}}
      link: [article, partner]
      examples:
        - {pair: "the town ||| borgen", given: 1-0, posterior: {0-0: 0.3}, adds: 0-0}
        - {pair: "the town ||| borgen", given: 1-0}

    - id: auxiliary-follows-verb
      about: An auxiliary without a counterpart joins its verb, if the statistics lean that way.
      from-pass: 2
      confidence: 0.5
      find:
        auxiliary: {side: main, relation: aux, linked: false}
        verb: {head-of: auxiliary}
        partner: {linked-to: verb, posterior: {with: auxiliary, at-least: 0.1}}
      link: [auxiliary, partner]
      examples:
        - {pair: "Ann will sing ||| Ann kantos", given: 0-0 2-1, posterior: {1-1: 0.2}, adds: 1-1}
        - {pair: "Ann will sing ||| Ann kantos", given: 0-0 2-1}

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
