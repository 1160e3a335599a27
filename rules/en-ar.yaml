# English and Arabic, with clitics attached or split off. A function word goes to its counterpart if
# it has one, and otherwise to the Arabic word that carries it as an affix or implies it.
# Pass 1 finds counterparts and leftover content words; attachment starts in pass 2.
version: 1
extends: [generic, translation]
languages:
  ar:
    patterns:
      # ب, ل or ك, perhaps after a conjunction.
      bears-preposition: '[وف]?[بلك].{2,}'
attach:
  passes: 3
  rules:
    # The statistics alone get their turn once structure has had its own.
    - {id: function-word-by-posterior, enabled: false}
    - {id: function-word-shares-partner, from-pass: 3}
    - {id: word-joins-neighbour, enabled: true, from-pass: 3}
    - {id: content-word-in-a-gap, from-pass: 1}
    # The rules below know what these have to guess.
    - {id: lone-words-in-one-phrase, enabled: false}
    - {id: head-joins-compound, enabled: false}
    - {id: modifier-joins-compound, enabled: false}
    - {id: marker-follows-head, enabled: false}
    - {id: preposition-follows-noun, enabled: false}
    - {id: extra-word-follows-noun, enabled: false}

    # Function words that have a counterpart.

    - id: function-words-by-posterior
      about: Two function words that the statistics pair up translate each other. Articles and auxiliaries follow their heads instead.
      confidence: 0.2
      find:
        word:
          side: en
          kind: function
          linked: false
          not: {any: [{class: article}, {class: auxiliary, relation: aux}]}
        partner: {kind: function, posterior: {with: word, at-least: 0.4}}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "in Tunis ||| في تونس", given: 1-1, posterior: {0-0: 0.9}, adds: 0-0}
        - {pair: "in Tunis ||| في تونس", given: 1-1, posterior: {0-0: 0.1}}

    - id: function-word-for-content-word
      about: A function word in one language can be a content word in the other.
      confidence: 0.1
      find:
        word: {side: either, kind: function, not: {form: [the, a, an]}, linked: false}
        partner: {kind: content, linked: false, posterior: {with: word, at-least: 0.5}}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "over Tunis ||| فوق تونس", given: 1-1, posterior: {0-0: 0.9}, adds: 0-0}
        - {pair: "over Tunis ||| فوق تونس", given: 1-1, posterior: {0-1: 0.9}}

    - id: preposition-pair
      about: Prepositions whose objects are linked correspond.
      confidence: 0.7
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

    - id: preposition-with-pronoun
      about: A pronoun after a preposition is a suffix of the Arabic preposition.
      confidence: 0.6
      find:
        pronoun: {side: en, class: [object-pronoun, reflexive], linked: false}
        preposition: {just-before: pronoun, tag: [ADP, SCONJ]}
        partner:
          linked-to: preposition
          not: {class: preposition}
          has-no-next: {class: pronoun-suffix}
      link: [pronoun, partner]
      examples:
        - {pair: "Stay with us ||| ابق معنا", given: 0-0 1-1, adds: 2-1}
        - {pair: "Stay with us ||| ابق مع نا", given: 0-0 1-1}

    - id: pronoun-with-preposition
      about: Likewise, the preposition joins its pronoun there.
      confidence: 0.6
      find:
        preposition: {side: en, class: preposition, linked: false}
        pronoun: {just-after: preposition, class: [object-pronoun, reflexive]}
        partner: {linked-to: pronoun, not: {class: pronoun-suffix}}
      link: [preposition, partner]
      examples:
        - {pair: "Stay with us ||| ابق معنا", given: 0-0 2-1, adds: 1-1}
        - {pair: "Stay with us ||| ابق مع نا", given: 0-0 2-2}

    - id: split-pronoun-suffix
      about: A suffix that has been split off follows the word that governs the pronoun.
      confidence: 0.9
      find:
        suffix: {side: ar, class: pronoun-suffix, linked: false}
        host: {just-before: suffix}
        partner: {linked-to: host}
        pronoun:
          class: [possessive, object-pronoun]
          linked: false
          not: {relation: nsubj}
          any: [{child-of: partner}, {just-after: partner}]
      choose: {nearest: [partner, pronoun]}
      link: [pronoun, suffix]
      examples:
        - {pair: "her tent ||| خيمة ها", given: 1-0, adds: 0-1}
        - {pair: "the tent ||| خيمة ها", given: 1-0}

    - id: negation-pair
      about: An Arabic negation stands just before what it negates.
      confidence: 0.9
      find:
        negation: {side: en, class: negation, linked: false}
        head: {head-of: negation}
        partner: {linked-to: head}
        counterpart: {nearest-before: partner, within: 2, class: negation, linked: false}
      link: [negation, counterpart]
      examples:
        - {pair: "We did not sleep ||| لم ننم", given: 3-1, adds: 2-0}
        - {pair: "We did not sleep ||| قد نمنا", given: 3-1}

    - id: conjunction-pair
      about: A conjunction goes to the conjunction, separate or attached, that opens its conjunct in Arabic.
      confidence: 0.75
      find:
        conjunction: {side: en, class: conjunction, linked: false}
        conjunct: {head-of: conjunction}
        word: {any: [{is: conjunct}, {between: [conjunction, conjunct]}], after: conjunction}
        partner: {linked-to: word}
        counterpart:
          any:
            - {is: partner, prefix: [و, ف], not: {form: [في, فيه, فيها]}}
            - {before: partner, skipping: {kind: function}, class: conjunction, linked: false}
            - {just-before: partner, kind: function, prefix: و}
      choose: {leftmost: counterpart}
      link: [conjunction, counterpart]
      examples:
        - {pair: "bread and salt ||| خبز وملح", given: 0-0 2-1, adds: 1-1}
        - {pair: "bread and salt ||| خبز و ملح", given: 0-0 2-2, adds: 1-1}
        - {pair: "bread and salt ||| خبز ملح", given: 0-0 2-1}

    # Content words that Phase I left.

    - id: modifier-after-noun
      about: An Arabic modifier follows its noun, so a lone word there matches a lone English modifier.
      confidence: 0.8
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
      confidence: 0.85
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
      confidence: 0.8
      find:
        verb: {side: en, kind: content, tag: VERB, linked: false}
        subject: {child-of: verb, kind: content, relation: nsubj}
        partner: {first-partner-of: subject}
        candidate: {just-before: partner, kind: content, linked: false}
      link: [verb, candidate]
      examples:
        - {pair: "The boy laughed ||| قهقه الولد", given: 1-1, adds: 2-0}
        - {pair: "The boy laughed ||| ثم الولد", given: 1-1}

    - id: verb-before-dependent
      about: Failing that, the verb is the lone word before its object or complement.
      confidence: 0.7
      find:
        verb: {side: en, kind: content, tag: VERB, linked: false}
        dependent: {child-of: verb, relation: [nsubj, obj, obl, xcomp]}
        partner: {first-partner-of: dependent}
        candidate: {nearest-before: partner, skipping: {kind: function}, kind: content, linked: false}
      choose: {highest-posterior: [verb, candidate]}
      link: [verb, candidate]
      examples:
        - {pair: "We found water ||| عثرنا على ماء", given: 2-2, adds: 1-0}
        - {pair: "We found water ||| عثرنا ، ماء", given: 2-2}

    - id: lone-content-words
      after: verb-before-dependent
      about: A content word and a word that nothing else claims need less statistical support.
      confidence: 0.5
      find:
        word: {side: en, kind: content, linked: false}
        partner: {kind: [content, function], linked: false, posterior: {with: word, at-least: 0.08}}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "marquee ||| سرادق", posterior: {0-0: 0.2}, adds: 0-0}
        - {pair: "marquee ||| سرادق", posterior: {0-0: 0.02}}

    # Monovalent function words without a counterpart.

    - id: article-follows-noun
      about: Arabic has no separate article, so an English one goes where its noun went.
      after: lone-content-words
      from-pass: 2
      confidence: 0.9
      find:
        article: {side: en, class: article, linked: false}
        noun: {head-of: article}
        partner: {linked-to: noun, kind: content}
      link: [article, partner]
      examples:
        - {pair: "the tent ||| الخيمة", given: 1-0, adds: 0-0}
        - {pair: "the tent ||| الخيمة"}

    - id: determiner-follows-noun
      about: A possessive is a suffix of its noun, and a lone demonstrative is its article.
      from-pass: 2
      confidence: 0.9
      find:
        determiner: {side: en, kind: function, relation: [det, "nmod:poss"], linked: false}
        noun: {head-of: determiner}
        partner: {linked-to: noun, kind: content}
      link: [determiner, partner]
      examples:
        - {pair: "her tent ||| خيمتها", given: 1-0, adds: 0-0}
        - {pair: "her tent ||| خيمة ها", given: 0-1 1-0}

    - id: auxiliary-follows-negation
      about: An Arabic negation carries the tense, so the auxiliary before "not" goes with it.
      from-pass: 2
      find:
        auxiliary: {side: en, class: [auxiliary, modal], linked: false}
        negation: {just-after: auxiliary, class: negation}
        partner: {linked-to: negation, class: negation}
      link: [auxiliary, partner]
      examples:
        - {pair: "We did not sleep ||| لم ننم", given: 2-0 3-1, adds: 1-0}
        - {pair: "We did sleep ||| نمنا", given: 2-0}

    - id: auxiliary-follows-verb
      about: Tense, aspect and voice are part of the Arabic verb.
      after: auxiliary-follows-negation
      from-pass: 2
      confidence: 0.9
      find:
        auxiliary: {side: en, relation: aux, linked: false}
        verb: {head-of: auxiliary}
        partner: {linked-to: verb, not: {class: preposition}}
      link: [auxiliary, partner]
      examples:
        - {pair: "Huda will sing ||| ستغني هدى", given: 0-1 2-0, adds: 1-0}
        - {pair: "Huda will sing ||| ستغني هدى", given: 0-1}

    - id: verb-particle-follows-verb
      about: An Arabic tense or question particle without a counterpart goes where its verb went.
      from-pass: 2
      confidence: 0.6
      find:
        particle: {side: ar, class: [verb-particle, question-particle], linked: false}
        verb: {just-after: particle}
        partner: {linked-to: verb, kind: content}
      link: [particle, partner]
      examples:
        - {pair: "Huda left ||| قد غادرت هدى", given: 0-2 1-1, adds: 1-0}
        - {pair: "Huda left ||| قد غادرت هدى", given: 0-2}

    # Divalent function words without a counterpart.

    - id: preposition-attached
      about: ب, ل and ك are prefixes of the first word of their phrase.
      from-pass: 2
      confidence: 0.9
      find:
        preposition: {side: en, class: preposition, not: {form: of}, relation: [case, mark], linked: false}
        object: {head-of: preposition}
        word: {any: [{is: object}, {between: [preposition, object]}], kind: content}
        partner:
          linked-to: word
          pattern: bears-preposition
          has-no-previous: {has-partner: {kind: content, any: [{is: object}, {descendant-of: object}]}}
      choose: {leftmost: partner}
      link: [preposition, partner]
      examples:
        - {pair: "We came with all the boys ||| جئنا بكل الأولاد", given: 1-0 3-1 5-2, adds: 2-1}
        - {pair: "the door of a house ||| باب بيت", given: 1-0 4-1}

    - id: orphan-preposition-right
      about: In gold style, an English preposition without a counterpart goes with its object.
      style: gold
      from-pass: 2
      find:
        preposition: {side: en, kind: function, relation: [case, mark], linked: false}
        object: {head-of: preposition}
        partner: {linked-to: object, not: {class: preposition}}
      link: [preposition, partner]
      examples:
        - {pair: "the door of the house ||| باب البيت", given: 1-0 4-1, adds: 2-1}
        - {pair: "the door of the house ||| باب البيت", given: 1-0}

    - id: orphan-preposition-by-pmi
      about: In MT style, it goes with its object or with the word that its phrase modifies, whichever has the higher PMI.
      style: mt
      from-pass: 2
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
      confidence: 0.6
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

    - id: conjunction-follows-conjunct
      about: A conjunction without a counterpart goes with what it adds.
      from-pass: 3
      confidence: 0.6
      find:
        conjunction: {side: en, class: conjunction, relation: cc, linked: false}
        conjunct: {head-of: conjunction}
        partner: {first-partner-of: conjunct}
      link: [conjunction, partner]
      examples:
        - {pair: "bread and salt ||| خبز ، ملح", given: 0-0 2-2, adds: 1-2}
        - {pair: "bread and salt ||| خبز", given: 0-0}

    # Independent function words without a counterpart.

    - id: pronoun-follows-head
      about: A pronoun without a counterpart is an affix of the word that governs it.
      from-pass: 2
      find:
        pronoun: {side: en, kind: function, relation: [nsubj, obj, iobj, expl, obl], linked: false}
        head: {head-of: pronoun}
        partner: {linked-to: head, not: {class: [preposition, verb-particle]}}
      link: [pronoun, partner]
      examples:
        - {pair: "We saw them ||| رأيناهم", given: 1-0, adds: 0-0 2-0}
        - {pair: "We saw them ||| رأيناهم"}

    - id: copula-follows-predicate
      about: Arabic has no copula in the present, so an English one goes with its predicate.
      from-pass: 2
      confidence: 0.7
      find:
        copula: {side: en, relation: cop, linked: false}
        predicate: {head-of: copula}
        partner: {linked-to: predicate, not: {class: preposition}}
      link: [copula, partner]
      examples:
        - {pair: "The tea is hot ||| الشاي ساخن", given: 1-0 3-1, adds: 2-1}
        - {pair: "The tea is hot ||| الشاي ساخن", given: 1-0}

    - id: connective-follows-next-word
      about: A connective that opens a clause and has no counterpart goes with the clause's first linked word.
      from-pass: 3
      confidence: 0.75
      find:
        connective:
          side: en
          any: [{class: [conjunction, subordinator]}, {form: [now, thus, therefore, also, however]}]
          linked: false
          has-no-previous: {not: {kind: punctuation}}
        next: {nearest-after: connective, within: 4, linked: true, not: {kind: punctuation}}
        partner: {first-partner-of: next}
      link: [connective, partner]
      examples:
        - {pair: "So we left ||| غادرنا", given: 2-0, adds: 0-0}
        - {pair: "We left so early ||| غادرنا مبكرا", given: 1-0 3-1}

    - id: function-word-follows-next-word
      about: Where the tree gives no lead, a word that leans forward goes with the word after it.
      from-pass: 3
      confidence: 0.8
      find:
        word:
          side: en
          class: [article, possessive, preposition, subject-pronoun, auxiliary, modal]
          linked: false
        next: {nearest-after: word, skipping: {kind: function}, linked: true, not: {kind: punctuation}}
        partner: {first-partner-of: next}
      link: [word, partner]
      examples:
        - {pair: "the big marquee ||| الكبير", given: 1-0, adds: 0-0}
        - {pair: "the marquee fell ||| سقط", given: 2-0}

    # The rules for --style mt come last.
    - {id: weak-link-to-a-shared-word, after: function-word-follows-next-word}
    - {id: attachment-across-a-link, after: weak-link-to-a-shared-word}
    - {id: likely-link, after: attachment-across-a-link}
