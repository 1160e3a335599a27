version: 1
extends: generic
attach:
  passes: 2
  rules:
    - id: mine
      about: An article goes where its noun went.
      find:
        article: {side: en, class: article, linked: false}
        noun: {head-of: article}
        partner: {linked-to: noun}
      link: [article, partner]
      examples:
        - {pair: "the car ||| x", given: "1-0", adds: "0-0"}
