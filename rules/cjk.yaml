# The rules that the Japanese and the Chinese pack share. Both languages put a modifier before its
# noun, with at most an `attributive` marker or a `measure-word` between, and both write as one word
# much that is a phrase in English. A pack that extends this file says where each rule runs.
version: 1
attach:
  rules:
    - id: modifier-before-noun
      about: A modifier precedes its noun, so a lone word there matches a lone English modifier.
      confidence: 0.75
      find:
        modifier: {side: en, kind: content, relation: [amod, compound, nummod, nmod], linked: false}
        noun: {head-of: modifier}
        partner: {first-partner-of: noun}
        candidate: {nearest-before: partner, skipping: {class: [attributive, measure-word]}, kind: content, linked: false}
      link: [modifier, candidate]
      examples:
        - {pair: "a big tent ||| 大 帐篷", given: 2-1, adds: 1-0}
        - {pair: "a big tent ||| 帐篷 大", given: 2-0}

    - id: noun-after-modifier
      about: Likewise, a lone word after a linked modifier matches that modifier's lone noun.
      confidence: 0.45
      find:
        noun: {side: en, kind: content, tag: [NOUN, PROPN], linked: false}
        modifier: {child-of: noun, kind: content, relation: [amod, compound, nummod, nmod]}
        partner: {last-partner-of: modifier}
        candidate: {nearest-after: partner, skipping: {class: [attributive, measure-word]}, kind: content, linked: false}
      choose: {rightmost: candidate}
      link: [noun, candidate]
      examples:
        - {pair: "a big tent ||| 大 帐篷", given: 1-0, adds: 2-1}
        - {pair: "a big tent ||| 帐篷 大", given: 1-1}

    - id: head-shares-partner
      about: A head noun with nothing to match is part of the compound that translates its modifier.
      confidence: 0.65
      find:
        head: {side: en, kind: content, linked: false}
        part: {child-of: head, just-before: head, relation: [compound, amod]}
        partner: {last-partner-of: part}
      link: [head, partner]
      examples:
        - {pair: "the rice field ||| 水田", given: 1-0, adds: 2-0}
        - {pair: "the rice field ||| 米 畑", given: 1-0 2-1}

    - id: particle-follows-verb
      about: The particle of a phrasal verb is part of the verb.
      confidence: 0.7
      find:
        particle: {side: en, relation: "compound:prt", linked: false}
        verb: {head-of: particle}
        partner: {linked-to: verb, kind: content}
      link: [particle, partner]
      examples:
        - {pair: "They gave up . ||| 諦め た 。", given: 1-0, adds: 2-0}
        - {pair: "They gave up . ||| 諦め た 。"}

    - id: fixed-phrase
      about: A fixed expression goes as a whole.
      confidence: 0.7
      find:
        word: {side: en, relation: fixed, linked: false}
        head: {head-of: word}
        partner: {linked-to: head}
      link: [word, partner]
      examples:
        - {pair: "because of rain ||| 雨 の ため", given: 0-2, tree: ADP/case/2 ADP/fixed/0 NOUN/root, adds: 1-2}
        - {pair: "because of rain ||| 雨 の ため", given: 2-0, tree: ADP/case/2 ADP/fixed/0 NOUN/root}

    - id: final-punctuation
      about: The marks that close the two sentences correspond.
      confidence: 0.95
      find:
        mark: {side: en, form: [., "?", "!"], linked: false, any: [{last: true}, {has-next: {last: true, kind: punctuation}}]}
        partner: {side: other, form: [., "?", "!"], pick: last, linked: false}
      link: [mark, partner]
      examples:
        - {pair: "Go ! ||| 行 け .", adds: 1-2}
        - {pair: "Go ! ||| 行 け"}
