# English and segmented Chinese, after the convention of the Tsinghua gold alignments. A function word
# is linked only to a counterpart, or as part of a set phrase. Articles, aspect markers, measure words
# and most uses of 的 stay unlinked; two rules that are switched off attach markers and measure words.
# Several English words may share one Chinese compound. The pack does not build on the generic one.
# A line with `id` and `after` gives a rule of cjk.yaml its place among these.
version: 1
extends: [cjk, translation]
content:
  threshold: 0.7
  pmi-weight: 0.08
  context-weight: 0.2
  count-floor-size: 10000000
  transliteration-weight: 0.7
languages:
  zh:
    patterns:
      number: '.*[0-9一两二三四五六七八九十几万亿]'
      large-number: '.+[百千万亿萬億]'
attach:
  passes: 1
  rules:
    # Links of Phase I that Chinese grammar speaks against.

    - {id: dateline, retired: true}

    - id: measure-word-stays-out
      about: A measure word between a number and its noun translates neither.
      find:
        measure: {side: zh, class: measure-word, has-previous: {pattern: number}, has-next: {kind: content}}
        word: {linked-to: measure, has-partner: {not: {is: measure}}}
      unlink: [word, measure]
      examples:
        - {pair: "3 cats ||| 3 只 猫", given: 0-0 1-1 1-2, removes: 1-1}
        - {pair: "3 kinds of tea ||| 3 种 茶", given: 0-0 1-1 3-2}

    - id: weak-second-partner
      about: Chinese often adds a general word that English implies, so a doubtful partner beside a sure one goes.
      find:
        word: {side: en, kind: content}
        weak: {linked-to: word, posterior: {with: word, below: 0.5}}
        strong: {linked-to: word, posterior: {with: word, at-least: 0.8}}
      unlink: [word, weak]
      examples:
        - {pair: "inflation ||| 通胀 现象", given: 0-0 0-1, posterior: {0-0: 0.9, 0-1: 0.3}, removes: 0-1}
        - {pair: "airline ||| 航空 公司", given: 0-0 0-1, posterior: {0-0: 0.9, 0-1: 0.7}}

    # Function words that have a counterpart.

    - id: function-words-by-posterior
      about: Two function words that the statistics pair up translate each other, unless one is a marker that the other language lacks.
      confidence: 0.85
      find:
        word: {side: en, kind: function, not: {any: [{class: [article, auxiliary]}, {form: to, relation: mark}]}, linked: false}
        partner: {kind: function, not: {class: [attributive, aspect, measure-word, structural, linking-adverb]}, posterior: {with: word, at-least: 0.5}}
      link: [word, partner]
      examples:
        - {pair: "from Xian ||| 从 西安", posterior: {0-0: 0.9}, adds: 0-0}
        - {pair: "the red door ||| 红色 的 门", posterior: {0-1: 0.9}}

    - id: function-word-for-content-word
      about: English prepositions and modals are often verbs in Chinese.
      confidence: 0.75
      find:
        word: {side: en, kind: function, not: {any: [{class: [article, auxiliary, expletive]}, {form: to, relation: mark}]}, linked: false}
        partner: {kind: content, linked: false, posterior: {with: word, at-least: 0.45}}
      link: [word, partner]
      examples:
        - {pair: "through Xian ||| 经过 西安", posterior: {0-0: 0.8}, adds: 0-0}
        - {pair: "to inspect ||| 进行 检查", posterior: {0-0: 0.2}}

    - id: content-word-for-function-word
      about: English adverbs and quantifiers can be function words in Chinese.
      confidence: 0.8
      find:
        word: {side: en, kind: content, not: {tag: [VERB, NOUN]}, linked: false}
        partner: {kind: function, not: {class: [attributive, aspect, measure-word, structural]}, posterior: {with: word, at-least: 0.35}}
      link: [word, partner]
      examples:
        - {pair: "However , tea helps ||| 但是 茶 有用", posterior: {0-0: 0.8}, adds: 0-0}
        - {pair: "tea helps ||| 茶 是 有用 的", posterior: {1-1: 0.8}}

    - id: article-pair
      about: Chinese has no articles, but 一 or a demonstrative can do their work.
      confidence: 0.8
      find:
        article: {side: en, class: article, linked: false}
        partner: {regex: '[一这该這該].?', linked: false, posterior: {with: article, at-least: 0.3}}
      link: [article, partner]
      examples:
        - {pair: "a cat ||| 一 只 猫", posterior: {0-0: 0.6}, adds: 0-0}
        - {pair: "the cat ||| 我 的 猫", posterior: {0-1: 0.6}}

    - id: auxiliary-pair
      about: An auxiliary is linked only to a word of its own sort, such as 是, 被, 有 or an adverb of aspect.
      confidence: 0.8
      find:
        word: {side: en, class: auxiliary, linked: false}
        partner: {form: [是, 为, 為, 被, 有, 已, 已经, 已經, 正, 正在], linked: false, posterior: {with: word, at-least: 0.25}}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "Li has left ||| 李 已经 离开", posterior: {1-1: 0.6}, adds: 1-1}
        - {pair: "Li has left ||| 李 离开 了", posterior: {1-2: 0.6}}

    # Content words that Phase I left.

    - id: magnitude-joins-number
      about: Chinese writes a number and its magnitude as one word.
      confidence: 0.95
      find:
        magnitude: {side: en, class: magnitude}
        number: {just-before: magnitude}
        partner: {linked-to: number, pattern: large-number}
        stray: {linked-to: magnitude, not: {is: partner}, optional: true}
      unlink: [magnitude, stray]
      link: [magnitude, partner]
      examples:
        - {pair: "3 million cars ||| 300万 辆 车", given: 0-0 1-1, adds: 1-0, removes: 1-1}
        - {pair: "3 million cars ||| 3 百万 辆 车", given: 0-0 1-1}

    - {id: modifier-before-noun, after: magnitude-joins-number, confidence: 0.5}
    - {id: noun-after-modifier, after: modifier-before-noun}

    - id: content-word-in-a-gap
      about: Two lone words between the same linked neighbours fill the same slot.
      confidence: 0.6
      find:
        word: {side: en, kind: content, linked: false}
        previous: {nearest-before: word, linked: true, within: 3}
        left: {last-partner-of: previous}
        partner: {nearest-after: left, within: 2, kind: content, linked: false}
        next: {nearest-after: word, linked: true, within: 3}
        right: {nearest-after: partner, within: 2, linked-to: next}
      link: [word, partner]
      examples:
        - {pair: "Li greeted Wang ||| 李 问候 了 王", given: 0-0 2-3, adds: 1-1}
        - {pair: "Li greeted Wang ||| 王 问候 了 李", given: 0-3 2-0}

    - id: phrase-by-posterior
      about: One Chinese word often stands for a phrase, so a lone word joins its neighbour if the statistics lean that way.
      confidence: 0.6
      find:
        word: {side: en, kind: content, linked: false}
        neighbour: {near: word, skipping: {kind: function}, kind: content}
        partner: {linked-to: neighbour, kind: content, posterior: {with: word, at-least: 0.05}}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "last year ||| 去年", given: 1-0, posterior: {0-0: 0.2}, adds: 0-0}
        - {pair: "last year ||| 去年", given: 1-0}

    - id: modifier-shares-partner
      about: A modifier with nothing to match is part of the Chinese compound.
      confidence: 0.5
      find:
        part: {side: en, kind: content, relation: [compound, flat, fixed, amod], linked: false}
        head: {head-of: part}
        partner: {linked-to: head, kind: content}
      link: [part, partner]
      examples:
        - {pair: "the railway station ||| 火车站", given: 2-0, adds: 1-0}
        - {pair: "the railway station ||| 铁路 车站", given: 1-0 2-1}

    - {id: head-shares-partner, after: modifier-shares-partner, confidence: 0.7}

    # Function words that belong to a set phrase.

    - {id: particle-follows-verb, after: head-shares-partner, confidence: 0.9}
    - {id: fixed-phrase, after: particle-follows-verb, confidence: 0.85}

    - id: function-word-in-phrase
      about: A preposition joins its neighbour where the statistics show that they make a set phrase.
      confidence: 0.7
      find:
        word: {side: en, kind: function, class: [preposition, particle], not: {form: [to, by, of]}, linked: false}
        neighbour: {near: word, skipping: {class: article}, kind: content}
        partner: {linked-to: neighbour, kind: content, posterior: {with: word, at-least: 0.2}}
      link: [word, partner]
      examples:
        - {pair: "at present ||| 目前", given: 1-0, posterior: {0-0: 0.3}, adds: 0-0}
        - {pair: "at noon ||| 中午", given: 1-0}

    - id: words-inside-a-phrase
      about: A small word between two words that share a partner is part of the same phrase.
      confidence: 0.7
      find:
        word: {side: en, form: [of, and, for], linked: false}
        left: {nearest-before: word, skipping: {kind: function}, kind: content}
        right: {nearest-after: word, skipping: {kind: function}, kind: content}
        partner: {linked-to: left, not: {regex: '.*[0-9].*'}, all: [{linked-to: right}]}
      link: [word, partner]
      examples:
        - {pair: "ministry of education ||| 教育部", given: 0-0 2-0, adds: 1-0}
        - {pair: "ministry of education ||| 教育 部", given: 0-1 2-0}

    # 的, localisers, aspect markers and measure words.

    - id: attributive-pair
      about: 的 after a possessor is "of" or "'s".
      confidence: 0.7
      find:
        marker: {side: en, form: [of, "'s", "'"], linked: false}
        owner: {head-of: marker}
        partner: {last-partner-of: owner}
        de: {just-after: partner, class: attributive, linked: false}
      link: [marker, de]
      examples:
        - {pair: "the door of the school ||| 学校 的 门", given: 1-2 4-0, adds: 2-1}
        - {pair: "the red door ||| 红色 的 门", given: 1-0 2-2}

    - id: localiser-pair
      about: A localiser after a noun says what the English preposition does.
      confidence: 0.7
      find:
        preposition: {side: en, relation: [case, mark], not: {form: [of, to, "'s"]}}
        object: {head-of: preposition}
        partner: {last-partner-of: object}
        localiser: {just-after: partner, class: localiser, linked: false}
      link: [preposition, localiser]
      examples:
        - {pair: "cups on the table ||| 桌子 上 的 杯子", given: 0-3 3-0, adds: 1-1}
        - {pair: "legs of the table ||| 桌子 上 的 腿", given: 0-3 3-0}

    - id: localiser-closes-phrase
      about: 在 and the localiser that closes its phrase make one preposition.
      confidence: 0.65
      find:
        opener: {side: zh, form: [在, 当, 當, 除了]}
        localiser: {nearest-after: opener, skipping: {not: {any: [{kind: punctuation}, {form: 在}]}}, class: localiser}
        either: {any: [{is: opener}, {is: localiser}]}
        preposition: {linked-to: either, tag: [ADP, SCONJ, ADV]}
        other: {any: [{is: opener}, {is: localiser}], linked: false}
      link: [preposition, other]
      examples:
        - {pair: "under the table ||| 在 桌子 下", given: 0-2 2-1, adds: 0-0}
        - {pair: "in Xian ||| 在 西安 , 楼 下", given: 0-0 1-1}

    - id: aspect-marker-follows-verb
      about: Other conventions link 了, 着 and 过 to the English verb, whose tense they carry.
      enabled: false
      confidence: 0.05
      find:
        marker: {side: zh, class: aspect, linked: false}
        verb: {just-before: marker, kind: content}
        partner: {linked-to: verb, kind: content}
      link: [marker, partner]
      examples:
        - {pair: "Li left ||| 李 离开 了", given: 0-0 1-1, adds: 1-2}
        - {pair: "Li left ||| 李 离开 了", given: 0-0}

    - id: measure-word-follows-number
      about: Other conventions link a measure word to the number that needs it.
      enabled: false
      confidence: 0
      find:
        measure: {side: zh, class: measure-word, linked: false}
        number: {just-before: measure}
        partner: {linked-to: number, tag: [NUM, DET]}
      link: [measure, partner]
      examples:
        - {pair: "three cats ||| 三 只 猫", given: 0-0 1-2, adds: 0-1}
        - {pair: "three cats ||| 三 只 猫", given: 1-2}

    # Punctuation.

    - {id: final-punctuation, after: measure-word-follows-number}

    - id: punctuation-by-posterior
      about: Two marks that the statistics pair up correspond.
      confidence: 0.85
      find:
        mark: {side: en, kind: punctuation, linked: false}
        partner: {kind: punctuation, linked: false, posterior: {with: mark, at-least: 0.45}}
      choose: {highest-posterior: [mark, partner]}
      link: [mark, partner]
      examples:
        - {pair: "tea , rice ||| 茶 、 米", posterior: {1-1: 0.7}, adds: 1-1}
        - {pair: "tea , rice ||| 茶 、 米", posterior: {1-1: 0.2}}

    - id: full-stop-for-comma
      about: Chinese joins with a comma what English writes as two sentences.
      confidence: 0.9
      find:
        stop: {side: en, form: [., ";"], linked: false}
        previous: {nearest-before: stop, linked: true}
        partner: {last-partner-of: previous}
        comma: {nearest-after: partner, kind: punctuation}
        same: {is: comma, form: [",", ";"], linked: false}
      link: [stop, comma]
      examples:
        - {pair: "Rain fell . We left ||| 下雨 了 , 我们 走 了", given: 1-0, adds: 2-2}
        - {pair: "Rain fell . We left ||| 下雨 了 我们 走 了", given: 1-0}

    # The rules for --style mt come last.
    - {id: weak-link-to-a-shared-word, after: full-stop-for-comma}
    - {id: attachment-across-a-link, after: weak-link-to-a-shared-word}
    - {id: likely-link, after: attachment-across-a-link}
