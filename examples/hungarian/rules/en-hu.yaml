# English and Hungarian. Most English prepositions are case endings in Hungarian, which also writes a
# compound as one word, and may part a verb from its prefix.
version: 1
extends: generic
traits: {compounds: true}
languages:
  en:
    units:
      preposition: [because of, according to, in accordance with, due to, instead of, close to]
      phrase: [no one, a few, at least, for example, for instance, in general]
  hu:
    affix-counterparts:
      inessive: [in, during]
      illative: [into, to]
      elative: [from, of]
      superessive: ["on", in, at]
      sublative: [to, onto, for, "on"]
      delative: [about, from]
      allative: [to]
      ablative: [from]
      terminative: [until, to]
      instrumental: [with]
      dative: [to, for]
      causal: [for]
      essive: [as]
      its: [his, her, its]
      their: [their]
      our: [our]
      potential: [can, may, could]
      infinitive: [to]
      superlative: [most]
      comparative: [more]
    word-counterparts:
      a: [the]
      az: [the]
      egy: [a, an, one]
      és: [and]
      valamint: [and]
      vagy: [or]
      de: [but]
      hogy: [that]
      mint: [as, than]
      ha: [if]
      amikor: [when]
      mivel: [because, since]
      nem: [not, "n't"]
      is: [also]
      által: [by]
      között: [between, among]
      közötti: [between]
      után: [after]
      alatt: [during, under]
      során: [during]
      szerint: [according to]
      számára: [for, to]
      miatt: [because of, due to]
      keresztül: [through]
      volt: [was]
      voltak: [were]
      van: [is]
      vannak: [are]
      előtt: [before]
      ellen: [against]
      óta: [since]
      nélkül: [without]
      míg: [while]
      mert: [because]
      azonban: [however]
      ez: [this]
      ezek: [these]
      amely: [which, that]
      amelyek: [which, that]
      aki: [who]
      akik: [who]
      ahol: [where]
      # Quantifiers and numerals.
      minden: [all, every, each]
      összes: [all]
      több: [more, several]
      sok: [many]
      számos: [many, several, numerous]
      néhány: [some, a few]
      legtöbb: [most]
      más: [other]
      másik: [other, another]
      két: [two]
      három: [three]
      négy: [four]
      öt: [five]
      hat: [six]
      hét: [seven]
      nyolc: [eight]
      kilenc: [nine]
      tíz: [ten]
      első: [first]
      második: [second]
      harmadik: [third]
      # Adverbs of time, degree and focus.
      csak: [only]
      még: [still, yet]
      már: [already]
      szintén: [also]
      nagyon: [very]
      gyakran: [often]
      általában: [usually, generally]
      mindig: [always]
      soha: [never]
      később: [later]
      körülbelül: [about, approximately]
      például: [for example, for instance]
      legalább: [at least]
attach:
  rules:
    # These guess at endings that the rules below can see.
    - {id: preposition-follows-noun, enabled: false}
    - {id: possessive-follows-noun, enabled: false}
    - {id: function-word-shares-partner, enabled: false}

    # What the grammar knows comes before what the statistics guess.

    - id: compound-is-one-stretch
      about: The English words of a compound stand together, so a doubtful one that stands apart is wrong.
      before: function-word-by-posterior
      until-pass: 1
      find:
        word: {side: hu, kind: content}
        sure: {linked-to: word, kind: content, posterior: {with: word, at-least: 0.7}}
        weak: {linked-to: word, kind: content, not: {near: sure}, posterior: {with: word, below: 0.7}}
      unlink: [word, weak]
      examples:
        - {pair: "club in town ||| futballklub", given: 0-0 2-0, posterior: {0-0: 0.9}, removes: 2-0}
        - {pair: "football club ||| futballklub", given: 0-0 1-0, posterior: {1-0: 0.9}}

    - id: article-pair
      about: The definite article opens its phrase in both languages.
      before: function-word-by-posterior
      confidence: 0.85
      find:
        article: {side: en, form: the, linked: false}
        noun: {head-of: article}
        word: {any: [{is: noun}, {between: [article, noun]}]}
        guide: {first-partner-of: word}
        partner: {just-before: guide, word-for: article, linked: false}
      choose: {leftmost: partner}
      link: [article, partner]
      examples:
        - {pair: "the old house ||| a régi ház", given: 1-1 2-2, adds: 0-0}
        - {pair: "the old house ||| egy régi ház", given: 1-1 2-2}

    - id: postposition-pair
      about: A postposition follows the noun that the English preposition comes before.
      before: function-word-by-posterior
      confidence: 0.9
      find:
        word: {side: en, relation: [case, mark], linked: false}
        head: {head-of: word}
        partner: {last-partner-of: head}
        postposition: {just-after: partner, word-for: word, linked: false}
      link: [word, postposition]
      examples:
        - {pair: "We left because of the rain ||| Az eső miatt elmentünk", given: 5-1, adds: 2-2 3-2}
        - {pair: "We left because of the rain ||| Az eső után elmentünk", given: 5-1}

    - id: word-is-suffix
      about: A function word goes where its head went, if a suffix there can stand for it.
      before: function-word-by-posterior
      confidence: 0.7
      find:
        word: {side: en, kind: function, linked: false}
        head: {head-of: word}
        partner: {linked-to: head, affix-for: word}
      link: [word, partner]
      examples:
        - {pair: "I live in our house ||| Házunkban lakom", given: 4-0, adds: 2-0 3-0}
        - {pair: "I live in Pécs ||| Pécs", given: 3-0}

    - id: listed-words
      about: Two free words that are listed as counterparts need little support from the statistics.
      before: function-word-by-posterior
      find:
        word: {side: hu, linked: false}
        partner: {word-for: word, linked: false, posterior: {with: word, at-least: 0.2}}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "tea and coffee ||| tea és kávé", posterior: {1-1: 0.3}, adds: 1-1}
        - {pair: "tea or coffee ||| tea és kávé", posterior: {1-1: 0.3}}

    - id: article-inside-case-form
      about: Where a preposition and its noun are one word, so is the article between them.
      before: function-word-by-posterior
      find:
        article: {side: en, class: article, linked: false}
        noun: {head-of: article, just-after: article}
        partner: {last-partner-of: noun, has-partner: {just-before: article}}
      link: [article, partner]
      examples:
        - {pair: "with the help ||| segítségével", given: 0-0 2-0, adds: 1-0}
        - {pair: "with the help ||| segítség", given: 2-0}

    - id: article-before-possessed-noun
      about: A possessed noun takes the article, which English does not have beside a possessive.
      before: function-word-by-posterior
      find:
        article: {side: hu, form: [a, az], linked: false}
        noun: {just-after: article}
        partner: {linked-to: noun, has-child: {class: possessive}}
      link: [article, partner]
      examples:
        - {pair: "her parents ||| a szülei", given: 1-1, adds: 1-0}
        - {pair: "parents ||| a szülők", given: 0-1}

    - id: no-counterpart
      about: An article that is still free has no partner, and nor do the words that only join phrases.
      before: function-word-by-posterior
      find:
        word: {side: either, linked: false, any: [{class: [article, linker]}, {form: [hogy, azt, pedig]}]}
      leave: word
      examples:
        - {pair: "the film Vuk ||| Vuk című film", leaves: 0- -1}
        - {pair: "the film ||| a film", given: 0-0}

    - id: subject-joins-copula
      about: The subject pronoun of "be" or "have" is the ending of that verb.
      before: function-word-by-posterior
      find:
        subject: {side: en, any: [{class: subject-pronoun}, {relation: expl}], linked: false}
        verb: {just-after: subject, class: [copula, auxiliary]}
        partner: {linked-to: verb}
      link: [subject, partner]
      examples:
        - {pair: "He was ill ||| Beteg volt", given: 1-1, adds: 0-1}
        - {pair: "He was ill ||| Ő beteg volt", given: 0-0 1-2}

    - id: preverb-joins-verb
      about: A verb's prefix stands after it when something else has the focus.
      from-pass: 2
      confidence: 0.7
      find:
        preverb: {side: hu, class: preverb, linked: false}
        verb: {just-before: preverb}
        partner: {linked-to: verb}
      link: [preverb, partner]
      examples:
        - {pair: "Bayern won ||| Bayern nyerte meg", given: 1-1, adds: 1-2}
        - {pair: "Bayern won ||| Bayern megnyerte", given: 1-1}

    - id: neighbour-inside-compound
      about: A long or hyphenated word holds a noun and the modifier beside it.
      from-pass: 2
      find:
        word: {side: en, kind: content, tag: [NOUN, PROPN, ADJ], linked: false}
        neighbour:
          near: word
          kind: content
          any: [{head-of: word, just-after: word}, {child-of: word, just-before: word}]
        partner: {linked-to: neighbour, pattern: compound}
      link: [word, partner]
      examples:
        - {pair: "ring galaxies ||| gyűrűgalaxisok", tree: NOUN/compound/1 NOUN/root, given: 1-0, adds: 0-0}
        - {pair: "ring galaxies ||| galaxisok", tree: NOUN/compound/1 NOUN/root, given: 1-0}

    - id: stray-article
      about: A doubtful pair of articles is wrong if the phrases that they open do not correspond.
      from-pass: 3
      find:
        article: {side: en, form: the}
        partner:
          linked-to: article
          has-no-next: {has-partner: {after: article, within: 5}}
          posterior: {with: article, below: 0.8}
      unlink: [article, partner]
      examples:
        - {pair: "the house ||| a kert", given: 0-0, removes: 0-0}
        - {pair: "the house ||| a ház", given: 0-0 1-1}

    # The rules for --style mt come last.
    - {id: weak-link-to-a-shared-word, after: stray-article}
    - {id: attachment-across-a-link, after: weak-link-to-a-shared-word}
    - {id: likely-link, after: attachment-across-a-link}
