# The shapes that a suggested rule can take. `rules suggest` narrows one with tests on its nodes.
# Each acts on its anchor, `word`. A test added to a node must only drop matches, never move
# them, so `pick`, `nearest-…` and `choose` have no place here.
version: 1
attach:
  rules:
    - id: joins-head
      about: The word goes where its head went.
      find:
        word: {side: main, linked: false}
        head: {head-of: word}
        partner: {linked-to: head}
      link: [word, partner]

    - id: joins-dependent
      about: The word goes where one of its dependents went.
      find:
        word: {side: main, linked: false}
        dependent: {child-of: word}
        partner: {linked-to: dependent}
      link: [word, partner]

    - id: joins-next
      about: The word goes where the next word went.
      find:
        word: {side: either, linked: false}
        next: {just-after: word}
        partner: {linked-to: next}
      link: [word, partner]

    - id: joins-previous
      about: The word goes where the previous word went.
      find:
        word: {side: either, linked: false}
        previous: {just-before: word}
        partner: {linked-to: previous}
      link: [word, partner]

    - id: joins-next-content-word
      about: The word goes where the next content word went.
      find:
        word: {side: either, linked: false}
        next: {after: word, kind: content, skipping: {kind: function}}
        partner: {linked-to: next}
      link: [word, partner]

    - id: joins-previous-content-word
      about: The word goes where the previous content word went.
      find:
        word: {side: either, linked: false}
        previous: {before: word, kind: content, skipping: {kind: function}}
        partner: {linked-to: previous}
      link: [word, partner]

    - id: by-posterior
      about: The word goes where the statistics lean.
      find:
        word: {side: either, linked: false}
        partner: {posterior: {with: word, at-least: 0.02}}
      link: [word, partner]

    - id: before-linked-words
      about: The words just before two linked words correspond.
      find:
        word: {side: either, linked: false}
        next: {just-after: word}
        counterpart: {first-partner-of: next}
        partner: {just-before: counterpart}
      link: [word, partner]

    - id: after-linked-words
      about: The words just after two linked words correspond.
      find:
        word: {side: either, linked: false}
        previous: {just-before: word}
        counterpart: {last-partner-of: previous}
        partner: {just-after: counterpart}
      link: [word, partner]

    - id: before-partner-of-head
      about: The word's counterpart stands just before that of its head.
      find:
        word: {side: main, linked: false}
        head: {head-of: word}
        counterpart: {first-partner-of: head}
        partner: {just-before: counterpart}
      link: [word, partner]

    - id: after-partner-of-head
      about: The word's counterpart stands just after that of its head.
      find:
        word: {side: main, linked: false}
        head: {head-of: word}
        counterpart: {last-partner-of: head}
        partner: {just-after: counterpart}
      link: [word, partner]

    - id: beside-partner-of-dependent
      about: The word's counterpart stands next to that of one of its dependents.
      find:
        word: {side: main, linked: false}
        dependent: {child-of: word}
        counterpart: {linked-to: dependent}
        partner: {near: counterpart, linked: false}
      link: [word, partner]

    - id: left-over
      about: Two such words correspond if both are left over.
      find:
        word: {side: main, linked: false}
        partner: {side: other, linked: false}
      link: [word, partner]

    - id: unlinked
      about: Such links are mostly wrong.
      find:
        word: {side: main}
        partner: {linked-to: word}
      unlink: [word, partner]

    - id: gives-way
      about: The word gives up a partner that has another link.
      find:
        word: {side: either}
        partner: {linked-to: word, has-partner: {not: {is: word}}}
      unlink: [word, partner]

    - id: moves-to-head
      about: The word leaves its partner, and goes where its head went.
      find:
        word: {side: main}
        old: {linked-to: word}
        head: {head-of: word, not-linked-to: old}
        partner: {linked-to: head, not-linked-to: word}
      unlink: [word, old]
      link: [word, partner]

    - id: moves-to-next-content-word
      about: The word leaves its partner, and goes where the next content word went.
      find:
        word: {side: either, kind: function}
        old: {linked-to: word}
        next: {after: word, kind: content, skipping: {kind: function}, not-linked-to: old}
        partner: {linked-to: next, not-linked-to: word}
      unlink: [word, old]
      link: [word, partner]
