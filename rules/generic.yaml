# For a pair that has no pack of its own, and the base of the other packs.
# Pass 1 pairs words that translate each other. Pass 2 attaches words without a counterpart, after a
# pack's own rules have had a turn. These rules do not know the languages, so most of those in pass 2
# run only `when` a language has certain traits.
# A rule with `mirror` is written for a word of the main side, and serves the other side's too.
# On a side without a tree, a function word's relation goes by its class and its head by its leaning.
# A link's confidence also grows with its posterior, so rules that rest on one have a low `confidence`.
# The examples pair English with a made-up language.
version: 1
example-pair: en-und
extends: translation

# A language's outline has them, or else each is measured once, on the corpus and the starter.
# To overrule one: `languages: {xx: {traits: {articles: false}}}`.
# The bounds were set by the built-in starters' measures, and `explain` shows where a language falls.
measured-traits:
  articles:
    about: Articles are words of their own, and not endings or absent.
    translated: article
    at-least: 0.45
  case-endings:
    about: Endings do most of the work of prepositions.
    translated: adposition
    below: 0.2
  postpositions:
    about: What marks a noun's role comes after the noun.
    swapped: case
    at-least: 0.3
  compounds:
    about: A noun and its modifier are often one word.
    fused: compound
    at-least: 0.025
    otherwise: true
  inflection:
    about: Words have many forms.
    inflected: other
    at-least: 0.2
  verb-last:
    about: The verb follows its object.
    swapped: obj
    at-least: 0.6
    otherwise: false
  adjectives-follow:
    about: An adjective follows its noun.
    swapped: amod
    at-least: 0.45
  subject-endings:
    about: The verb's ending stands in for a subject pronoun.
    translated: subject-pronoun
    below: 0.2
  possessive-endings:
    about: The noun's ending stands in for a possessive.
    translated: possessive
    below: 0.1
  negative-affix:
    about: Negation is part of the verb.
    translated: negation
    below: 0.3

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

    - id: doubtful-article
      about: Where the other language has no articles, a doubtful link of one is to some stray word.
      when: {articles: false}
      mirror: true
      until-pass: 1
      find:
        article: {side: main, class: article, linked: true}
        partner: {linked-to: article, posterior: {with: article, below: 0.75}}
      unlink: [article, partner]
      examples:
        - {pair: "the town ||| zul borg", given: 0-0 1-1, posterior: {0-0: 0.6}, removes: 0-0}
        - {pair: "the town ||| la borg", given: 0-0 1-1, posterior: {0-0: 0.9}}

    - id: doubtful-marker
      about: The same goes for any word that the opposite language seldom translates.
      mirror: true
      until-pass: 1
      find:
        marker: {side: main, class: marker, leans: next, linked: true}
        partner: {linked-to: marker, posterior: {with: marker, below: 0.6}}
      unlink: [marker, partner]
      examples:
        - {pair: "the town ||| zul borg", class: {0-: marker}, leans: {0-: next}, given: 0-0 1-1, posterior: {0-0: 0.5}, removes: 0-0}
        - {pair: "the town ||| zul borg", class: {0-: marker}, leans: {0-: next}, given: 0-0 1-1, posterior: {0-0: 0.9}}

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
      when: {compounds: true}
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
      when: {compounds: true}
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

    - id: neighbour-joins-compound
      about: A very long word also holds a lone word that stands beside its partner, which takes no tree to tell.
      when: {compounds: true}
      mirror: true
      from-pass: 2
      confidence: 0.65
      find:
        word: {side: main, kind: content, linked: false}
        neighbour: {near: word, kind: content}
        partner: {linked-to: neighbour, regex: '.{12,}'}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "the bus station ||| busostacidomo", given: 1-0, adds: 2-0}
        - {pair: "the bus station ||| buso", given: 1-0}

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
        partner: {near: guide, kind: content, regex: '.{4,}', linked: false, posterior: {with: word, at-least: 0.05}}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "a spacious tent ||| tendo vasta", given: 2-0, posterior: {1-1: 0.1}, adds: 1-1}
        - {pair: "a spacious tent ||| tendo , vasta", given: 2-0, posterior: {1-2: 0.1}}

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
      # It is wrong more often than right in most languages, so a pack has to switch it on.
      enabled: false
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

    - id: part-joins-neighbour
      about: What a language with few endings says in two words, an inflected one often says in one.
      when: {inflection: true}
      when-main: {inflection: false}
      mirror: true
      from-pass: 3
      confidence: 0.45
      find:
        word: {side: main, kind: content, linked: false}
        neighbour: {near: word, kind: content}
        partner: {linked-to: neighbour, kind: content, posterior: {with: word, at-least: 0.12}}
      link: [word, partner]
      examples:
        - {pair: "living room ||| salono", given: 1-0, posterior: {0-0: 0.2}, adds: 0-0}
        - {pair: "living room ||| salono", given: 1-0, posterior: {0-0: 0.05}}

    # Function words that the other language expresses by inflection, or not at all. Each goes with
    # its head's partner, if the head's own link is a safe one.

    - id: article-follows-noun
      about: An article without a counterpart goes with its noun, where the noun is inflected.
      # The gold standards of verb-last languages leave articles unlinked.
      when: {articles: false, inflection: true, verb-last: false}
      mirror: true
      from-pass: 2
      confidence: 0.75
      find:
        article: {side: main, class: article, linked: false}
        noun: {head-of: article}
        partner: {linked-to: noun, kind: content, posterior: {with: noun, at-least: 0.6}}
      choose: {highest-posterior: [noun, partner]}
      link: [article, partner]
      examples:
        - {pair: "the town ||| borgen", given: 1-0, posterior: {1-0: 0.9}, adds: 0-0}
        - {pair: "the town ||| borgen", given: 1-0, posterior: {1-0: 0.4}}

    - id: marker-follows-head
      about: An inflected language without articles has the genitive, the passive and the infinitive in endings too.
      when: {articles: false, inflection: true, verb-last: false}
      mirror: true
      from-pass: 2
      confidence: 0.7
      find:
        marker:
          side: main
          linked: false
          any: [{class: genitive-marker, relation: case}, {class: infinitive-marker, relation: mark}, {relation: "aux:pass"}]
        head: {head-of: marker}
        partner: {linked-to: head, kind: content, posterior: {with: head, at-least: 0.6}}
        counterpart: {just-before: partner, kind: function, linked: false, absent: true}
      choose: {highest-posterior: [head, partner]}
      link: [marker, partner]
      examples:
        - {pair: "the gate of Rome ||| porden Romas", given: 1-0 3-1, posterior: {3-1: 0.9}, adds: 2-1}
        - {pair: "the gate in Rome ||| porden Romas", given: 1-0 3-1, posterior: {3-1: 0.9}}

    - id: preposition-follows-noun
      about: >-
        A preposition without a counterpart is a case ending of its noun. The genitive is left out, as a
        language may mark possession on either noun.
      when: {case-endings: true, inflection: true}
      mirror: true
      from-pass: 2
      confidence: 0.55
      find:
        preposition: {side: main, kind: function, relation: case, not: {class: genitive-adposition}, linked: false}
        noun: {head-of: preposition}
        partner: {linked-to: noun, kind: content, posterior: {with: noun, at-least: 0.4}}
        counterpart: {near: partner, kind: function, linked: false, absent: true}
      choose: {highest-posterior: [noun, partner]}
      link: [preposition, partner]
      examples:
        - {pair: "Ann lives in Rome ||| Ann vivas Romeni", given: 0-0 1-1 3-2, posterior: {3-2: 0.9}, adds: 2-2}
        - {pair: "Ann lives in Rome ||| Ann vivas Romeni", given: 0-0 1-1 3-2, posterior: {3-2: 0.3}}

    - id: auxiliary-follows-verb
      about: An auxiliary without a counterpart joins its verb if it marks the passive, or if the statistics allow it.
      when: {inflection: true, verb-last: false}
      mirror: true
      from-pass: 2
      confidence: 0.6
      find:
        auxiliary: {side: main, relation: aux, linked: false}
        verb: {head-of: auxiliary}
        partner:
          linked-to: verb
          kind: content
          any:
            - posterior: {with: auxiliary, at-least: 0.1}
            - has-partner: {is: verb, has-child: {is: auxiliary, relation: "aux:pass"}}
      link: [auxiliary, partner]
      examples:
        - {pair: "Ann will sing ||| Ann kantos", given: 0-0 2-1, posterior: {1-1: 0.2}, adds: 1-1}
        - {pair: "Ann will sing ||| Ann kantos", given: 0-0 2-1}

    - id: subject-follows-verb
      about: A subject pronoun without a counterpart is the ending of its verb. A dummy subject has none.
      when: {subject-endings: true, inflection: true}
      mirror: true
      from-pass: 2
      confidence: 0.6
      find:
        pronoun: {side: main, relation: nsubj, class: subject-pronoun, not: {class: dummy-subject}, linked: false}
        verb: {head-of: pronoun, tag: VERB}
        partner: {last-partner-of: verb, kind: content, posterior: {with: verb, at-least: 0.6}}
      link: [pronoun, partner]
      examples:
        - {pair: "We sing ||| kantamos", given: 1-0, posterior: {1-0: 0.9}, adds: 0-0}
        - {pair: "It sings ||| kantas", given: 1-0, posterior: {1-0: 0.9}}

    - id: possessive-follows-noun
      about: A possessive without a counterpart is an ending of its noun.
      when: {possessive-endings: true, inflection: true}
      mirror: true
      from-pass: 2
      confidence: 0.75
      find:
        possessive: {side: main, class: possessive, relation: "nmod:poss", linked: false}
        noun: {head-of: possessive}
        partner: {last-partner-of: noun, kind: content}
      link: [possessive, partner]
      examples:
        - {pair: "my town ||| borgim", given: 1-0, adds: 0-0}
        - {pair: "the town ||| borg", given: 1-0}

    - id: negation-follows-verb
      about: A negation without a counterpart is an affix of its verb.
      when: {negative-affix: true, inflection: true}
      mirror: true
      from-pass: 2
      confidence: 0.65
      find:
        negation: {side: main, class: negation, relation: advmod, linked: false}
        verb: {head-of: negation, tag: VERB}
        partner: {last-partner-of: verb, kind: content}
      link: [negation, partner]
      examples:
        - {pair: "Ann does not sing ||| Ann nekantas", given: 0-0 3-1, adds: 2-1}
        - {pair: "Ann does not sing ||| Ann ne kantas", given: 0-0 2-1 3-2}

    - id: marker-follows-noun
      about: A word that an inflected language has no word for is in the ending of the noun that closes its phrase.
      when: {inflection: true, verb-last: false}
      mirror: true
      from-pass: 2
      confidence: 0.65
      find:
        marker: {side: main, class: marker, leans: next, linked: false}
        noun: {head-of: marker, has-no-next: {kind: content, not: {tag: VERB}}}
        partner: {linked-to: noun, kind: content, tag: [NOUN, PROPN], posterior: {with: noun, at-least: 0.6}}
      choose: {highest-posterior: [noun, partner]}
      link: [marker, partner]
      examples:
        - {pair: "the town ||| borgen", class: {0-: marker}, leans: {0-: next}, given: 1-0, posterior: {1-0: 0.9}, adds: 0-0}
        - {pair: "the town hall ||| borgen", class: {0-: marker}, leans: {0-: next}, tree: PART/dep/1 NOUN/root NOUN/nmod/1, given: 1-0, posterior: {1-0: 0.9}}

    - id: postposition-joins-function-word
      about: Where verbs come last, a lone word that leans back on a pronoun or an auxiliary inflects that.
      when: {inflection: true}
      when-main: {verb-last: true}
      mirror: true
      from-pass: 2
      confidence: 0.6
      find:
        postposition: {side: main, leans: previous, linked: false}
        host: {just-before: postposition, kind: function}
        partner: {linked-to: host}
      link: [postposition, partner]
      examples:
        - {pair: "he ko ||| lin", leans: {1-: previous}, given: 0-0, adds: 1-0}
        - {pair: "Ann ko ||| Annon", leans: {1-: previous}, given: 0-0}

    - id: ending-follows-verb
      about: Where verbs come last, the function words after a verb or an adjective inflect it.
      when-main: {verb-last: true}
      mirror: true
      from-pass: 2
      confidence: 0.65
      find:
        ending: {side: main, leans: previous, linked: false}
        verb: {head-of: ending}
        partner: {linked-to: verb, kind: content, tag: [VERB, ADJ], posterior: {with: verb, at-least: 0.6}}
      choose: {highest-posterior: [verb, partner]}
      link: [ending, partner]
      examples:
        - {pair: "eat ta ||| manĝis", leans: {1-: previous}, tree: VERB/root AUX/aux/0, given: 0-0, posterior: {0-0: 0.9}, adds: 1-0}
        - {pair: "cat wa ||| kato", leans: {1-: previous}, tree: NOUN/root ADP/case/0, given: 0-0, posterior: {0-0: 0.9}}

    - id: postposition-follows-head
      about: There, any lone word that leans back on another is an ending in a language that has them.
      when: {inflection: true}
      when-main: {verb-last: true}
      mirror: true
      from-pass: 2
      confidence: 0.6
      find:
        postposition: {side: main, leans: previous, linked: false}
        head: {head-of: postposition}
        partner: {linked-to: head, kind: content}
      choose: {highest-posterior: [head, partner]}
      link: [postposition, partner]
      examples:
        - {pair: "town de ||| borgeni", leans: {1-: previous}, tree: NOUN/root ADP/case/0, given: 0-0, adds: 1-0}
        - {pair: "this town ||| borg", leans: {0-: next}, tree: DET/det/1 NOUN/root, given: 1-0}

    # Words that only the other language has.

    - id: light-verb-follows-verb
      about: Where verbs come last, a lone word after a verb's partner is a light verb that completes it.
      when: {verb-last: true}
      mirror: true
      from-pass: 2
      confidence: 0.6
      find:
        light: {side: other, kind: [content, function], not: {leans: next}, linked: false}
        previous: {just-before: light, kind: content}
        verb: {last-partner-of: previous, tag: VERB}
      link: [verb, light]
      examples:
        - {pair: "She accepts ||| ŝi akcepto faras", given: 0-0 1-1, adds: 1-2}
        - {pair: "She accepts ||| ŝi nun akceptas", given: 0-0 1-2}

    - id: extra-word-follows-noun
      about: >-
        A language that puts adjectives after the noun needs articles and linking words where the other
        has a bare noun. They go with the word that they introduce.
      when: {articles: true, adjectives-follow: true}
      mirror: true
      from-pass: 2
      confidence: 0.75
      find:
        extra: {side: other, class: [article, adposition, marker], linked: false}
        next:
          nearest-after: extra
          within: 2
          skipping: {kind: function, linked: false}
          kind: content
        partner:
          first-partner-of: next
          tag: [NOUN, PROPN, NUM]
          has-no-child: {any: [{kind: function, linked: false}, {relation: [det, "nmod:poss"]}]}
      link: [extra, partner]
      examples:
        - {pair: "red wine ||| a vino ruja", class: {-0: article}, tree: ADJ/amod/1 NOUN/root, given: 0-2 1-1, adds: 1-0}
        - {pair: "my wine ||| a vino", class: {-0: article}, tree: "PRON/nmod:poss/1 NOUN/root", given: 1-1}

    - id: function-word-follows-head
      about: Any other lone function word joins its head's partner if the statistics lean that way.
      when: {verb-last: false}
      mirror: true
      from-pass: 3
      confidence: 0.5
      find:
        word: {side: main, kind: function, linked: false}
        head: {head-of: word}
        partner:
          linked-to: head
          kind: content
          posterior: {with: word, at-least: 0.15}
          all: [{posterior: {with: head, at-least: 0.6}}]
      choose: {highest-posterior: [head, partner]}
      link: [word, partner]
      examples:
        - {pair: "in town ||| borgeni", tree: ADP/case/1 NOUN/root, given: 1-0, posterior: {0-0: 0.2, 1-0: 0.9}, adds: 0-0}
        - {pair: "in town ||| borgeni", tree: ADP/case/1 NOUN/root, given: 1-0, posterior: {1-0: 0.9}}

    # The rules for --style mt come last.
    - {id: weak-link-to-a-shared-word, after: function-word-follows-head}
    - {id: attachment-across-a-link, after: weak-link-to-a-shared-word}
    - {id: likely-link, after: attachment-across-a-link}
