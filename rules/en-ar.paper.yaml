# The method of Hermjakob's UALIGN (2009) alone, for comparison with en-ar.yaml. It uses the tree,
# word order and PMI, and no posteriors. The paper spells out articles, prepositions and adjectives;
# the other rules carry the same reasoning over to the remaining kinds of word that it names.
version: 1
inherit: false
content:
  threshold: 0
  posterior-weight: 0
  pmi-weight: 1
  count-floor: 10
  count-floor-size: 0
  context-weight: 1
  window: 5
  variant-penalty: 0.5
  variant-count: 2
  variant-share: 0.001
  variant-letters: 4
  settled: 1
  least-share: 0
  drop-crossed: false
  # The paper gives these no score. They weigh as much as the PMI of a rare word's usual partner.
  identity-weight: 8
  transliteration-weight: 8
  even-odds: 5
attach:
  passes: 4
  rules:
    # Function words that have a counterpart.

    - id: preposition-pair
      about: Prepositions whose objects are linked correspond.
      confidence: 0.9
      find:
        preposition: {side: en, class: preposition, relation: [case, mark], linked: false}
        object: {head-of: preposition}
        word: {any: [{is: object}, {between: [preposition, object]}], kind: content}
        partner: {linked-to: word}
        counterpart:
          nearest-before: partner
          skipping: {class: demonstrative}
          class: preposition
          linked: false
      choose: {leftmost: counterpart}
      link: [preposition, counterpart]
      examples:
        - {pair: "We slept in the tent ||| نمنا في الخيمة", given: 1-0 4-2, adds: 2-1}
        - {pair: "We slept in the tent ||| نمنا بالخيمة", given: 1-0 4-1}

    - id: function-word-pair
      about: A function word with a positive PMI, just before the partner of the head or of the next word, is the counterpart.
      find:
        word: {side: en, kind: function, not: {class: [article, preposition, genitive]}, linked: false}
        guide: {any: [{head-of: word}, {just-after: word}]}
        partner: {linked-to: guide}
        counterpart:
          before: partner
          skipping: {kind: function}
          kind: function
          linked: false
          pmi: {with: word, at-least: 0}
      choose: {highest-pmi: [word, counterpart]}
      link: [word, counterpart]
      examples:
        - {pair: "this tent ||| هذه الخيمة", given: 1-1, pmi: {0-0: 4}, adds: 0-0}
        - {pair: "this tent ||| في الخيمة", given: 1-1, pmi: {0-0: -1}}

    - id: function-word-pair-after
      about: A function word with a positive PMI, just after the partner of the head or of the previous word, is the counterpart.
      confidence: 0.7
      find:
        word: {side: en, kind: function, not: {class: [article, genitive]}, linked: false}
        guide: {any: [{head-of: word}, {just-before: word}]}
        partner: {linked-to: guide}
        counterpart: {just-after: partner, kind: function, linked: false, pmi: {with: word, at-least: 0}}
      choose: {highest-pmi: [word, counterpart]}
      link: [word, counterpart]
      examples:
        - {pair: "her tent ||| خيمة ها", given: 1-0, pmi: {0-1: 4}, adds: 0-1}
        - {pair: "her tent ||| خيمة في", given: 1-0}

    # Monovalent function words.

    - id: article-follows-noun
      about: Arabic has no separate article, so an English one goes where its noun went.
      confidence: 0.9
      find:
        article: {side: en, class: article, linked: false}
        noun: {head-of: article}
        partner: {linked-to: noun, kind: content}
      link: [article, partner]
      examples:
        - {pair: "the tent ||| الخيمة", given: 1-0, adds: 0-0}
        - {pair: "the tent ||| الخيمة"}

    - id: modifier-follows-head
      about: A possessive, demonstrative, auxiliary or particle without a counterpart goes where its head went.
      find:
        word:
          side: en
          kind: function
          relation: [det, "nmod:poss", aux, "compound:prt"]
          linked: false
        head: {head-of: word}
        partner: {linked-to: head, kind: content}
      link: [word, partner]
      examples:
        - {pair: "her tent ||| خيمتها", given: 1-0, adds: 0-0}
        - {pair: "Huda will sing ||| ستغني هدى", given: 0-1 2-0, adds: 1-0}
        - {pair: "Huda will sing ||| ستغني هدى", given: 0-1}

    - id: verb-particle-follows-verb
      about: An Arabic tense or question particle without a counterpart goes where its verb went.
      find:
        particle: {side: ar, class: [verb-particle, question-particle], linked: false}
        verb: {just-after: particle}
        partner: {linked-to: verb, kind: content}
      link: [particle, partner]
      examples:
        - {pair: "Huda left ||| قد غادرت هدى", given: 0-2 1-1, adds: 1-0}
        - {pair: "Huda left ||| قد غادرت هدى", given: 0-2}

    # Divalent function words.

    - id: orphan-preposition-right
      about: In gold style, an English preposition without a counterpart goes with its object.
      style: gold
      find:
        preposition: {side: en, kind: function, relation: [case, mark], linked: false}
        object: {head-of: preposition}
        partner: {linked-to: object, kind: content}
      link: [preposition, partner]
      examples:
        - {pair: "the door of the house ||| باب البيت", given: 1-0 4-1, adds: 2-1}
        - {pair: "the door of the house ||| باب البيت", given: 1-0}

    - id: orphan-preposition-by-pmi
      about: In MT style, it goes with its object or with the word that its phrase modifies, whichever has the higher PMI.
      style: mt
      find:
        preposition: {side: en, kind: function, relation: [case, mark], linked: false}
        object: {head-of: preposition}
        head: {any: [{is: object}, {head-of: object}]}
        partner: {linked-to: head, kind: content}
      choose: {highest-pmi: [preposition, partner]}
      link: [preposition, partner]
      examples:
        - {pair: "the door of the house ||| باب البيت", given: 1-0 4-1, pmi: {2-0: 2, 2-1: 1}, adds: 2-0}
        - {pair: "the door of the house ||| باب البيت"}

    - id: arabic-orphan-preposition-right
      about: In gold style, an Arabic preposition without a counterpart goes with its object.
      style: gold
      from-pass: 2
      confidence: 0.7
      find:
        preposition: {side: ar, class: preposition, linked: false}
        object: {nearest-after: preposition, skipping: {class: demonstrative}, kind: content}
        partner: {linked-to: object, kind: content}
      link: [preposition, partner]
      examples:
        - {pair: "We found water ||| عثرنا على ماء", given: 1-0 2-2, adds: 2-1}
        - {pair: "We found water ||| عثرنا على ماء", given: 1-0}

    - id: arabic-orphan-preposition-by-pmi
      about: In MT style, it goes with its object's partner or with the head of that, whichever has the higher PMI.
      style: mt
      from-pass: 2
      confidence: 0.7
      find:
        preposition: {side: ar, class: preposition, linked: false}
        object: {nearest-after: preposition, skipping: {class: demonstrative}, kind: content}
        partner: {linked-to: object, kind: content}
        head: {any: [{is: partner}, {head-of: partner}], linked: true}
      choose: {highest-pmi: [preposition, head]}
      link: [preposition, head]
      examples:
        - {pair: "We found water ||| عثرنا على ماء", given: 1-0 2-2, pmi: {1-1: 3, 2-1: 1}, adds: 1-1}
        - {pair: "We found water ||| عثرنا على ماء", given: 1-0}

    - id: conjunction-attached
      about: A conjunction goes to the word that carries و or ف at the start of its conjunct.
      find:
        conjunction: {side: en, class: conjunction, linked: false}
        conjunct: {head-of: conjunction}
        word: {any: [{is: conjunct}, {descendant-of: conjunct}], after: conjunction}
        partner: {linked-to: word, prefix: [و, ف], not: {form: [في, فيه, فيها]}}
      choose: {leftmost: partner}
      link: [conjunction, partner]
      examples:
        - {pair: "bread and salt ||| خبز وملح", given: 0-0 2-1, adds: 1-1}
        - {pair: "bread and salt ||| خبز ملح", given: 0-0 2-1}

    # Independent function words.

    - id: pronoun-follows-head
      about: A pronoun without a counterpart is an affix of the word that governs it.
      find:
        pronoun: {side: en, kind: function, relation: [nsubj, obj, iobj, expl], linked: false}
        head: {head-of: pronoun}
        partner: {linked-to: head, kind: content}
      link: [pronoun, partner]
      examples:
        - {pair: "We saw them ||| رأيناهم", given: 1-0, adds: 0-0 2-0}
        - {pair: "We saw them ||| رأيناهم"}

    - id: copula-follows-predicate
      about: Arabic has no copula in the present, so an English one goes with its predicate.
      confidence: 0.7
      find:
        copula: {side: en, relation: cop, linked: false}
        predicate: {head-of: copula}
        partner: {linked-to: predicate, kind: content}
      link: [copula, partner]
      examples:
        - {pair: "The tea is hot ||| الشاي ساخن", given: 1-0 3-1, adds: 2-1}
        - {pair: "The tea is hot ||| الشاي ساخن", given: 1-0}

    # Punctuation.

    - id: punctuation-beside-linked-words
      about: The same mark on the same side of two linked words is one mark.
      find:
        mark: {side: en, kind: punctuation, linked: false}
        twin:
          side: ar
          kind: punctuation
          linked: false
          same-form-as: mark
          any:
            - has-previous: {has-partner: {just-before: mark}}
            - has-next: {has-partner: {just-after: mark}}
      choose: {leftmost: twin}
      link: [mark, twin]
      examples:
        - {pair: "bread , salt ||| خبز ، ملح", given: 0-0, adds: 1-1}
        - {pair: "bread , salt ||| ملح ، خبز", given: 0-2}

    - id: final-punctuation
      about: The same mark at the end of both sentences is one mark.
      confidence: 0.9
      find:
        mark: {side: en, kind: punctuation, last: true, linked: false}
        twin: {side: ar, last: true, same-form-as: mark, linked: false}
      link: [mark, twin]
      examples:
        - {pair: "Why ? ||| لماذا ؟", adds: 1-1}
        - {pair: "Why ? ||| لماذا ،"}

    # Content words that the lexicon does not support.

    - id: modifier-after-noun
      about: An Arabic modifier follows its noun, so a lone word there matches a lone English modifier.
      confidence: 0.7
      find:
        modifier: {side: en, kind: content, relation: [amod, compound, nmod], linked: false}
        noun: {head-of: modifier}
        partner: {linked-to: noun, kind: content}
        candidate: {just-after: partner, kind: content, linked: false}
      link: [modifier, candidate]
      examples:
        - {pair: "a spacious tent ||| خيمة فسيحة", given: 2-0, adds: 1-1}
        - {pair: "a spacious tent ||| فسيحة خيمة", given: 2-1}

    - id: noun-before-modifier
      about: Likewise, a lone word before a linked modifier matches that modifier's lone noun.
      confidence: 0.7
      find:
        noun: {side: en, kind: content, tag: [NOUN, PROPN], linked: false}
        modifier: {child-of: noun, kind: content, relation: [amod, compound, nmod]}
        partner: {linked-to: modifier, kind: content}
        candidate: {just-before: partner, kind: content, linked: false}
      choose: {leftmost: candidate}
      link: [noun, candidate]
      examples:
        - {pair: "a big marquee ||| سرادق كبير", given: 1-1, adds: 2-0}
        - {pair: "a big marquee ||| في كبير", given: 1-1}

    - id: verb-before-subject
      about: An Arabic verb comes before its subject, so a lone word there matches a lone English verb.
      from-pass: 2
      confidence: 0.6
      find:
        verb: {side: en, kind: content, tag: VERB, linked: false}
        subject: {child-of: verb, kind: content, relation: nsubj}
        partner: {first-partner-of: subject}
        candidate: {just-before: partner, kind: content, linked: false}
      link: [verb, candidate]
      examples:
        - {pair: "The boy laughed ||| قهقه الولد", given: 1-1, adds: 2-0}
        - {pair: "The boy laughed ||| ثم الولد", given: 1-1}
