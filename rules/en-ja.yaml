# English and Japanese in short units, after the convention of the Kyoto Free Translation Task's gold
# alignments. Postpositions go to prepositions. A verb's endings go to the English auxiliary, or else
# to the verb; な, の and に go with the adjective or adverb that they form. Articles and the particles
# は, が and を stay unlinked. The pack does not build on the generic one.
# A line with `id` and `after` gives a rule of cjk.yaml its place among these.
version: 1
extends: [cjk, translation]
content:
  threshold: 0.45
  pmi-weight: 0.05
  context-weight: 0.12
  settled: 1
  transliteration-weight: 1
languages:
  en:
    patterns:
      # Two syllables or more in Hepburn's spelling.
      romanised-japanese: '(([bdfghjkmnprstwyz]|[cs]h|ts|[bghkmnpr]y|kk|pp|ss|tt|tch|ssh)?[aiueoāīūēō][nm]?[-'']?){2,}'
  ja:
    word-classes:
      attributive: [の, な]
attach:
  passes: 1
  rules:
    # Links of Phase I that Japanese grammar speaks against.

    - id: particle-parts-words
      about: A case particle ends a noun phrase, so an English noun does not also take the word after it.
      find:
        particle: {side: ja, form: [を, が, は, に]}
        left: {just-before: particle, kind: content}
        right: {just-after: particle, kind: content}
        word: {linked-to: left, all: [{linked-to: right}], tag: [NOUN, PROPN]}
      unlink: [word, right]
      examples:
        - {pair: "tea ||| 茶 を 飲 む", given: 0-0 0-2, tree: NOUN/root, removes: 0-2}
        - {pair: "teacup ||| 茶 の 碗", given: 0-0 0-2, tree: NOUN/root}

    # Function words that the statistics can place.

    - id: function-words-by-posterior
      about: Two function words that the statistics pair up translate each other. Articles and case particles only seem to.
      confidence: 0.75
      find:
        word: {side: en, kind: function, not: {class: [article, copula, auxiliary, relative]}, linked: false}
        partner: {kind: function, not: {any: [{class: case-particle}, {form: [さ, れ, する]}]}, posterior: {with: word, at-least: 0.5}}
      link: [word, partner]
      examples:
        - {pair: "from Nara ||| 奈良 から", posterior: {0-1: 0.9}, adds: 0-1}
        - {pair: "the gate ||| 寺 の 門", posterior: {0-1: 0.9}}

    - id: function-word-for-content-word
      about: A function word in one language can be a content word in the other.
      confidence: 0.6
      find:
        word: {side: either, kind: function, not: {class: [article, copula, postposition]}, linked: false}
        partner: {kind: content, linked: false, not: {class: date-unit}, posterior: {with: word, at-least: 0.45}}
      link: [word, partner]
      examples:
        - {pair: "about ten ||| 約 十", posterior: {0-0: 0.8}, adds: 0-0}
        - {pair: "in 1900 ||| 1900 年", posterior: {0-1: 0.8}}

    # Content words that Phase I left.

    - id: number-in-pieces
      about: Segmenters cut a number or a range at its separators.
      confidence: 0.8
      find:
        number: {side: en, regex: '.*[0-9].*'}
        partner: {linked-to: number}
        piece:
          near: partner
          within: 2
          linked: false
          any:
            - {regex: '[0-9]+'}
            - {form: ["-", ".", ","], has-previous: {regex: '[0-9]+'}, has-next: {regex: '[0-9]+'}}
      link: [number, piece]
      examples:
        - {pair: "4,500 ||| 4 , 500", given: 0-2, adds: 0-0 0-1}
        - {pair: "500 ||| 米 , 500", given: 0-2}

    - {id: era-year-joins-year, retired: true}

    - {id: modifier-before-noun, after: era-year-joins-year}
    - {id: noun-after-modifier, after: modifier-before-noun}

    - id: verb-after-object
      about: The verb follows its object and that object's particle.
      confidence: 0.8
      find:
        verb: {side: en, kind: content, tag: VERB, linked: false}
        object: {child-of: verb, relation: [obj, obl, "nsubj:pass", xcomp]}
        partner: {last-partner-of: object}
        particle: {nearest-after: partner, within: 2, form: [を, に, が, と]}
        candidate: {just-after: particle, kind: content, linked: false}
      choose: {rightmost: candidate}
      link: [verb, candidate]
      examples:
        - {pair: "We brewed tea ||| 茶 を 淹れ た", given: 2-0, adds: 1-2}
        - {pair: "We brewed tea ||| 茶 の 香り", given: 2-0}

    - id: suffix-joins-word
      about: A lone character after a linked word is a suffix of it, such as 者, 的 or 性.
      confidence: 0.8
      find:
        suffix: {side: ja, kind: content, regex: '.', linked: false}
        stem: {just-before: suffix, kind: content}
        word: {last-partner-of: stem}
      link: [word, suffix]
      examples:
        - {pair: "researcher ||| 研究 者", given: 0-0, adds: 0-1}
        - {pair: "research ||| 研究 施設", given: 0-0}

    - id: romanised-compound
      about: English writes a Japanese compound as one romanised word, which the segmenter cuts up.
      confidence: 0.6
      find:
        piece: {side: ja, regex: '\p{Han}+', linked: false}
        stem: {near: piece, kind: content}
        word: {linked-to: stem, pattern: romanised-japanese}
      choose: {leftmost: stem}
      link: [word, piece]
      examples:
        - {pair: "kaitenzushi ||| 回転 寿司", given: 0-1, adds: 0-0}
        - {pair: "fish ||| 回転 寿司", given: 0-1}

    - {id: name-keeps-its-suffix, retired: true}

    - {id: reading-joins-word, retired: true}

    - {id: head-shares-partner, after: reading-joins-word}

    - id: gloss-shares-partner
      about: A translator often gives a term and then its gloss, so a lone word may share a close neighbour's partner.
      confidence: 0.6
      find:
        word: {side: en, kind: content, linked: false}
        neighbour: {near: word, within: 4, kind: content}
        partner: {linked-to: neighbour, kind: content, pmi: {with: word, at-least: 5}}
      choose: {highest-pmi: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "katana ( sword ) ||| 刀", given: 0-0, pmi: {2-0: 7}, adds: 2-0}
        - {pair: "katana ( old ) ||| 刀", given: 0-0, pmi: {2-0: 1}}

    # Function words that belong to a set phrase.

    - {id: particle-follows-verb, after: gloss-shares-partner}
    - {id: fixed-phrase, after: particle-follows-verb}

    - id: words-inside-a-phrase
      about: A small word between two words that share a partner is part of the same phrase.
      confidence: 0.6
      find:
        word: {side: en, form: [of, and, no, the], linked: false}
        left: {nearest-before: word, skipping: {kind: function}, kind: content}
        right: {nearest-after: word, skipping: {kind: function}, kind: content}
        partner: {linked-to: left, all: [{linked-to: right}]}
      link: [word, partner]
      examples:
        - {pair: "husband and wife ||| 夫婦", given: 0-0 2-0, adds: 1-0}
        - {pair: "husband and wife ||| 夫 と 妻", given: 0-0 2-2}

    # Postpositions.

    - id: postposition-pair
      about: A preposition and a postposition whose objects are linked correspond.
      confidence: 0.75
      find:
        preposition: {side: en, kind: function, relation: case, linked: false}
        object: {head-of: preposition}
        partner: {last-partner-of: object}
        postposition: {nearest-after: partner, skipping: {not: {kind: function}}, within: 3, class: [postposition, genitive], linked: false, has-no-next: {form: [あ, ある, あっ, あり]}}
      link: [preposition, postposition]
      examples:
        - {pair: "We slept in the tent ||| テント で 寝 た", given: 4-0, adds: 2-1}
        - {pair: "We slept in the tent ||| テント を 使 っ た", given: 4-0}

    - id: compound-postposition
      about: によって, において, について and their like are one postposition in several pieces.
      confidence: 0.7
      find:
        first: {side: ja, form: に}
        second: {just-after: first, form: [よ, お, つ, 対, 関]}
        last: {nearest-after: second, skipping: {form: [っ, い, け, し]}, form: [て, る, り, する]}
        inner: {any: [{is: first}, {is: second}]}
        preposition: {linked-to: inner}
        piece: {any: [{is: first}, {is: last}, {between: [first, last]}], linked: false}
      link: [preposition, piece]
      examples:
        - {pair: "by Sato ||| 佐藤 に よ っ て", given: 0-2, adds: 0-1 0-3 0-4}
        - {pair: "to Sato ||| 佐藤 に 送 っ て", given: 0-1}

    # The copula, and "there is".

    - id: copula-pair
      about: で or だ after the predicate is the copula.
      confidence: 0.8
      find:
        copula: {side: en, relation: cop, linked: false}
        predicate: {head-of: copula}
        partner: {last-partner-of: predicate}
        counterpart: {nearest-after: partner, within: 3, form: [で, だ, だっ, です, でし], linked: false}
      link: [copula, counterpart]
      examples:
        - {pair: "Tama is a cat ||| タマ は 猫 で あ る", given: 3-2, adds: 1-3}
        - {pair: "Tama is a cat ||| タマ は 猫", given: 3-2}

    - id: main-copula-last
      about: Where the predicate gives no lead, a lone copula matches the last lone である.
      confidence: 0.4
      find:
        copula: {side: en, class: copula, relation: [cop, root], linked: false}
        counterpart: {side: ja, form: [で, だ, だっ, です, でし], has-next: {form: [あ, ある, あっ, あり, た, .]}, linked: false}
      choose: {rightmost: counterpart}
      link: [copula, counterpart]
      examples:
        - {pair: "Tama is a cat ||| タマ は 猫 で あ る", adds: 1-3}
        - {pair: "Tama is a cat ||| タマ は 庭 で 寝 る"}

    - id: existence-pair
      about: ある after a noun and its particle is "there is" or "have".
      confidence: 0.95
      find:
        verb: {side: en, tag: [VERB, AUX], any: [{has-child: {relation: expl}}, {form: [have, has, had], not: {relation: aux}}], linked: false}
        noun: {child-of: verb, relation: [nsubj, obj]}
        partner: {last-partner-of: noun}
        aru: {nearest-after: partner, within: 3, form: [あ, ある, あっ, あり], has-previous: {class: case-particle}, linked: false}
      link: [verb, aru]
      examples:
        - {pair: "There is a pond ||| 池 が あ る", given: 3-0, adds: 1-2}
        - {pair: "There is a pond ||| 池 で あ る", given: 3-0}

    # Endings.

    - id: auxiliary-takes-endings
      about: The endings of a verb carry tense, aspect and voice, so they go to the English auxiliary if there is one.
      confidence: 0.8
      find:
        auxiliary: {side: en, relation: aux, class: auxiliary, not: {form: [do, does, did]}}
        verb: {head-of: auxiliary}
        partner: {linked-to: verb, kind: content}
        ending: {after: partner, skipping: {class: [ending, verb-suffix]}, class: [ending, verb-suffix], not: {form: [わ, ら, か, ま]}, has-no-partner: {not: {class: auxiliary}}}
      link: [auxiliary, ending]
      examples:
        - {pair: "It was built ||| 建て られ た", given: 2-0, adds: 1-1 1-2}
        - {pair: "We built it ||| 建て た", given: 1-0}

    - id: irrealis-goes-with-suffix
      about: The kana that fits a verb to a passive, causative or negative suffix goes with that suffix.
      confidence: 0.8
      find:
        kana: {side: ja, form: [わ, ら, か, ま, ば, さ], linked: false}
        suffix: {just-after: kana, form: [れ, ず, な, せ]}
        word: {linked-to: suffix}
      link: [word, kana]
      examples:
        - {pair: "It was used ||| 使 わ れ た", given: 1-2 1-3 2-0, adds: 1-1}
        - {pair: "It was used ||| 使 わ れ た", given: 2-0}

    - id: endings-follow-stem
      about: Endings that nothing else claims go where their stem went.
      confidence: 0.7
      find:
        stem: {side: ja, linked: true, not: {any: [{kind: punctuation}, {class: [case-particle, genitive]}, {form: [に, と]}]}, has-next: {class: [ending, verb-suffix], linked: false}}
        word: {linked-to: stem, not: {tag: PROPN}}
        ending: {after: stem, skipping: {class: [ending, verb-suffix], linked: false}, class: [ending, verb-suffix], linked: false}
      link: [word, ending]
      examples:
        - {pair: "We wrote it ||| 書 い た", given: 1-0, adds: 1-1 1-2}
        - {pair: "We wrote it ||| 書 い た"}

    - id: copula-endings
      about: である and its inflections are one word in several pieces.
      confidence: 0.75
      find:
        stem: {side: ja, form: [で, だ, だっ], has-next: {form: [あ, ある, あっ, あり]}}
        word: {linked-to: stem, tag: [AUX, VERB]}
        ending: {after: stem, skipping: {class: [ending, verb-suffix, copula]}, class: [ending, verb-suffix, copula], linked: false}
      link: [word, ending]
      examples:
        - {pair: "Tama was a cat ||| 猫 で あ っ た", given: 1-1, adds: 1-2 1-3 1-4}
        - {pair: "Tama was a cat ||| 猫 で あ っ た", given: 3-0}

    - id: adjective-takes-linker
      about: な or の makes a modifier of the word before it, as an English adjective is by itself.
      confidence: 0.65
      find:
        linker: {side: ja, form: [の, な], linked: false}
        stem: {just-before: linker}
        word: {linked-to: stem, any: [{tag: [ADJ, DET, PRON]}, {relation: [amod, nummod]}]}
      link: [word, linker]
      examples:
        - {pair: "a quiet garden ||| 静か な 庭", given: 1-0 2-2, adds: 1-1}
        - {pair: "the gate of the garden ||| 庭 の 門", given: 1-2 4-0}

    - id: adverb-takes-linker
      about: に makes an adverb of the word before it, as "-ly" does.
      confidence: 0.7
      find:
        linker: {side: ja, form: に, linked: false}
        stem: {just-before: linker}
        word: {linked-to: stem, tag: [ADV, ADP, SCONJ, ADJ]}
      link: [word, linker]
      examples:
        - {pair: "We walked quietly ||| 静か に 歩 い た", given: 2-0, adds: 2-1}
        - {pair: "We walked to the garden ||| 庭 に 歩 い た", given: 4-0}

    # Conjunctions and punctuation.

    - id: but-pair
      about: が between a predicate and a comma is "but".
      confidence: 0.8
      find:
        but: {side: en, form: [but, although, though, while], linked: false}
        ga: {side: ja, form: が, has-next: {form: ","}, has-previous: {kind: function}, linked: false}
      choose: {highest-posterior: [but, ga]}
      link: [but, ga]
      examples:
        - {pair: "old but strong ||| 古 い が 、 強 い", adds: 1-2}
        - {pair: "old but strong ||| 橋 が 、 強 い"}

    - id: conjunction-pair
      about: Japanese joins with a particle or a comma after the first conjunct.
      confidence: 0.5
      find:
        conjunction: {side: en, form: [and, or], relation: cc, linked: false}
        second: {head-of: conjunction}
        first: {head-of: second}
        partner: {last-partner-of: first}
        mark: {nearest-after: partner, skipping: {kind: function}, form: [",", ・, と, や]}
      link: [conjunction, mark]
      examples:
        - {pair: "tea and rice ||| 茶 、 米", given: 0-0 2-2, adds: 1-1}
        - {pair: "tea and rice ||| 茶 米", given: 0-0 2-1}

    - {id: final-punctuation, after: conjunction-pair}

    - id: closing-bracket
      about: Brackets that open together close together.
      find:
        open: {side: en, form: "("}
        twin: {linked-to: open, form: "("}
        close: {nearest-after: open, form: ")", linked: false}
        partner: {nearest-after: twin, form: ")", linked: false}
      link: [close, partner]
      examples:
        - {pair: "( tea ) ||| （ 茶 ）", given: 0-0, adds: 2-2}
        - {pair: "( tea ) ||| （ 茶 ）"}

    - id: punctuation-by-posterior
      about: Two marks that the statistics pair up correspond, but English has no comma after a topic.
      confidence: 0.8
      find:
        mark: {side: en, kind: punctuation, linked: false}
        partner: {kind: punctuation, has-no-partner: {kind: punctuation}, has-no-previous: {form: は}, posterior: {with: mark, at-least: 0.4}}
      choose: {highest-posterior: [mark, partner]}
      link: [mark, partner]
      examples:
        - {pair: "Today , rain ||| 今日 、 雨", posterior: {1-1: 0.7}, adds: 1-1}
        - {pair: "Today , rain ||| 今日 は 、 雨", posterior: {1-2: 0.7}}

    # The rules for --style mt come last.
    - {id: weak-link-to-a-shared-word, after: punctuation-by-posterior}
    - {id: attachment-across-a-link, after: weak-link-to-a-shared-word}
    - {id: likely-link, after: attachment-across-a-link}
