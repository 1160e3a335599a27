# The rules of --style mt, which suit the links to a phrase table. A table can use a word alone only if
# nothing else is linked into the stretch that its partners span.
# They judge what the other rules have done, so each pack moves them to its end. They leave the links
# of a user's rules, which come later still.
# The examples pair English with a made-up language.
version: 1
example-pair: en-und
attach:
  rules:
    - id: weak-link-to-a-shared-word
      about: >-
        Words of the other language that share a partner can only be translated together, so each needs
        the support of the statistics.
      style: mt
      spares-later: true
      find:
        word: {side: other, linked: true}
        partner: {linked-to: word, posterior: {with: word, below: 0.5}, has-partner: {not: {is: word}}}
      unlink: [word, partner]
      examples:
        - {pair: "ate ||| manĝ is", given: 0-0 0-1, posterior: {0-0: 0.9, 0-1: 0.2}, removes: 0-1}
        - {pair: "ate ||| manĝ is", given: 0-0 0-1, posterior: {0-0: 0.9, 0-1: 0.6}}
        - {pair: "Smith ||| Smito", given: 0-0}

    - id: attachment-across-a-link
      about: A word that joins its head's partner across another word's link keeps that partner out of the table.
      style: mt
      spares-later: true
      find:
        word: {side: either, linked: true}
        partner: {linked-to: word, posterior: {with: word, below: 0.5}}
        sharer: {linked-to: partner, not: {is: word}}
        obstacle: {between: [word, sharer], linked: true, not-linked-to: partner, pick: first}
      unlink: [word, partner]
      examples:
        - {pair: "the red car ||| laŭto ruĝa", given: 0-0 1-1 2-0, posterior: {2-0: 0.9}, removes: 0-0}
        - {pair: "the car ||| laŭto", given: 0-0 1-0, posterior: {1-0: 0.9}}

    - id: likely-link
      about: A table gains from a link that is likelier than not, even where a gold standard would leave it out.
      style: mt
      confidence: 0.3
      find:
        word: {side: main}
        partner: {not-linked-to: word, posterior: {with: word, at-least: 0.5}}
      link: [word, partner]
      examples:
        - {pair: "the car ||| aŭto wa", given: 1-0, posterior: {0-1: 0.6}, adds: 0-1}
        - {pair: "the car ||| aŭto wa", given: 1-0, posterior: {0-1: 0.4}}
