# English and Turkish. Turkish says with suffixes much of what English says with function words, so
# such a word goes to the Turkish word that bears the suffix.
version: 1
extends: generic
languages:
  en:
    units:
      preposition: [in spite of, because of, owing to, due to, according to, instead of, prior to, in order]
      subordinator: [even though, as long as, as if]
      phrase: [each other, a lot of]
  tr:
    affix-counterparts:
      locative: [in, "on", at]
      dative: [to, into, onto]
      ablative: [from, than, of]
      genitive: [of, "'s"]
      instrumental: [with, by]
      my: [my, i]
      our: [our, we, us]
      your: [your, you]
      its: [his, her, its, their]
      first-singular: [i]
      first-plural: [we]
      second-person: [you]
      negative: [not, "n't"]
      ability: [can, could, may, might, able, not]
      future: [will, shall, would]
      necessity: [must, should]
      conditional: [if]
      passive: [be, is, are, was, were, been, being]
      copula: [is, are, was, were]
      infinitive: [to]
      relative: [who, which, that]
      converb: [while, when, once]
    word-counterparts:
      bir: [a, an, one]
      bu: [this, these, that]
      ve: [and]
      veya: [or]
      ya da: [or]
      ama: [but]
      fakat: [but]
      ancak: [but, however]
      çünkü: [because]
      eğer: [if]
      değil: &not [not, "n't"]
      değildir: *not
      değildi: *not
      ne: [what, neither, nor]
      için: [for, in order, to, because]
      ile: [with, and]
      gibi: [like, as, as if]
      kadar: [until, as]
      göre: [according to]
      olarak: [as]
      tarafından: [by]
      hakkında: [about]
      üzerinde: ["on", over]
      içinde: [in, within, inside]
      arasında: [between, among]
      sırasında: [during]
      boyunca: [throughout, during, along]
      beri: [since]
      önce: [before, ago, prior to]
      sonra: [after, later]
      karşı: [against]
      doğru: [towards, toward]
      rağmen: &despite [despite, although, though, even though, in spite of]
      karşın: *despite
      nedeniyle: &because [because of, owing to, due to, because]
      yüzünden: *because
      yerine: [instead, instead of]
      sürece: [as long as]
      daha: [more]
      en: [most]
      her: [every, each]
      tüm: [all]
      bütün: [all]
      bazı: [some]
      birçok: [many]
      çoğu: [most, many]
      çok: [very, much, many, a lot of]
      var: [there]
      vardır: [there]
      ben: [i]
      biz: [we]
      o: [he, she, that]
      onlar: [they]
      bana: [me]
      beni: [me]
      bizi: [us]
      bize: [us]
      onu: [him, her, it]
      ona: [him, her]
      onun: [his, her, its]
      onları: [them]
      onlara: [them]
      onların: [their]
      benim: [my]
      bizim: [our]
      senin: [your]
      sizin: [your]
      sen: [you]
      siz: [you]
      sana: [you]
      size: [you]
      kendi: [own]
      # Question words.
      nasıl: [how]
      neden: [why]
      niçin: [why]
      kim: [who]
      hangi: [which]
      nerede: [where]
      ne zaman: [when, whenever]
      # Quantifiers and numerals.
      az: [less, little, few]
      birkaç: [several, few]
      hiçbir: ["no", any]
      herkes: [everyone, everybody]
      kimse: [nobody, anybody, anyone]
      başka: [other, another]
      diğer: [other]
      aynı: [same]
      iki: [two, both]
      üç: [three]
      dört: [four]
      beş: [five]
      altı: [six]
      yedi: [seven]
      sekiz: [eight]
      dokuz: [nine]
      "on": [ten]
      bin: [thousand]
      yüzde: [percent]
      ilk: [first]
      ikinci: [second]
      son: [last]
      # Adverbs of time, degree and focus.
      şimdi: [now]
      bugün: [today]
      dün: [yesterday]
      yarın: [tomorrow]
      hala: [still]
      henüz: [yet]
      zaten: [already]
      asla: [never]
      hiç: [never, ever]
      daima: [always]
      hep: [always]
      bazen: [sometimes]
      genellikle: [usually, generally]
      yine: [again]
      tekrar: [again]
      sadece: [only, just]
      yalnızca: [only]
      bile: [even]
      neredeyse: [almost, nearly]
      yaklaşık: [about, approximately]
      oldukça: [quite, rather]
      belki: [perhaps, maybe]
      birlikte: [together, with]
attach:
  rules:
    # These guess at endings that the rules below can see.
    - {id: preposition-follows-noun, enabled: false}
    - {id: subject-follows-verb, enabled: false}
    # These are wrong more often than right in Turkish.
    - {id: particle-follows-verb, enabled: false}
    - {id: lone-words-in-one-phrase, enabled: false}

    # What the grammar knows comes before what the statistics guess.

    - id: listed-word-gives-up-guess
      about: A doubtful link gives way if the word's listed counterpart is there and free.
      before: function-word-by-posterior
      until-pass: 1
      find:
        word: {side: either}
        counterpart: {word-for: word, linked: false}
        partner: {linked-to: word, not: {word-for: word}, posterior: {with: word, below: 0.8}}
      unlink: [word, partner]
      examples:
        - {pair: "despite rain ||| yağmura rağmen", given: 0-0, posterior: {0-0: 0.6}, removes: 0-0}
        - {pair: "despite rain ||| yağmura rağmen", given: 0-1}

    - id: postposition-pair
      about: A postposition follows the word that the English preposition comes before.
      before: function-word-by-posterior
      confidence: 0.9
      find:
        word: {side: en, relation: [case, mark], linked: false}
        head: {head-of: word}
        partner: {last-partner-of: head}
        postposition: {nearest-after: partner, within: 2, word-for: word, linked: false}
      link: [word, postposition]
      examples:
        - {pair: "We left in spite of the rain ||| Yağmura rağmen gittik", given: 6-0, adds: 2-1 3-1 4-1}
        - {pair: "We left in spite of the rain ||| Yağmurda gittik", given: 6-0}

    - id: determiner-pair
      about: A determiner or a possessive pronoun comes before its noun in both languages.
      before: function-word-by-posterior
      confidence: 0.9
      find:
        word: {side: en, relation: [det, "nmod:poss"], linked: false}
        head: {head-of: word}
        partner: {first-partner-of: head}
        determiner: {nearest-before: partner, within: 3, word-for: word, linked: false}
      link: [word, determiner]
      examples:
        - {pair: "a big house ||| büyük bir ev", given: 2-2, adds: 0-1}
        - {pair: "a house ||| bu ev", given: 1-1}

    - id: word-is-suffix
      about: A word goes where its head went, if a suffix there can stand for it.
      before: function-word-by-posterior
      find:
        word: {side: en, linked: false, not: {relation: [acl, root]}}
        head: {head-of: word}
        partner: {linked-to: head, affix-for: word}
      choose: {rightmost: partner}
      link: [word, partner]
      examples:
        - {pair: "We live in our house ||| Evimizde yaşıyoruz", given: 1-1 4-0, adds: 0-1 2-0 3-0}
        - {pair: "It is in Ankara ||| Ankara", given: 3-0}

    - id: listed-words
      about: Two free words that are listed as counterparts translate each other.
      before: function-word-by-posterior
      confidence: 0.85
      find:
        word: {side: tr, linked: false}
        partner: {word-for: word, linked: false}
      choose: {highest-posterior: [word, partner]}
      link: [word, partner]
      examples:
        - {pair: "tea and coffee ||| çay ve kahve", adds: 1-1}
        - {pair: "tea or coffee ||| çay ve kahve"}

    - id: no-counterpart
      about: Turkish has no word for "the" or for the conjunction "that", nor English for the clitics.
      before: function-word-by-posterior
      find:
        word:
          side: either
          any: [{form: the}, {form: that, relation: mark}, {class: clitic}]
      leave: word
      examples:
        - {pair: "the tea ||| çay mı", leaves: 0- -1}
        - {pair: "that tea ||| o çay", tree: DET/det/1 NOUN/root}

    - id: copula-pair
      about: Where the copula is not a suffix, it is a form of "olmak" after the predicate.
      before: function-word-by-posterior
      find:
        word: {side: en, relation: cop, linked: false}
        head: {head-of: word}
        partner: {last-partner-of: head}
        copula: {just-after: partner, stem: ol, linked: false}
      link: [word, copula]
      examples:
        - {pair: "It will be hard ||| Zor olacak", given: 3-0, adds: 2-1}
        - {pair: "It will be hard ||| Zor gelecek", given: 3-0}

    - id: verb-after-object
      about: The verb follows its object.
      before: lone-content-words
      from-pass: 2
      find:
        verb: {side: en, tag: VERB, kind: content, linked: false}
        object: {child-of: verb, relation: [obj, obl, xcomp, ccomp]}
        guide: {last-partner-of: object}
        partner: {just-after: guide, kind: content, linked: false}
      link: [verb, partner]
      examples:
        - {pair: "She refused the offer ||| Teklifi kabul etmedi", given: 3-0, adds: 1-1 1-2}
        - {pair: "She refused the offer ||| Reddetti teklifi", given: 3-1}

    - id: degree-word-joins-adjective
      about: A comparative or a superlative is built with a word of its own.
      find:
        degree: {side: tr, class: degree, linked: false}
        adjective: {just-after: degree}
        partner: {linked-to: adjective}
      link: [degree, partner]
      examples:
        - {pair: "smallest ||| en küçük", given: 0-1, adds: 0-0}
        - {pair: "most famous ||| en ünlü", given: 0-0 1-1}

    - id: adverb-in-two-words
      about: An adjective and "olarak" or "şekilde" make an adverb.
      find:
        word: {side: tr, form: [olarak, şekilde, biçimde], linked: false}
        previous: {just-before: word, tag: ADV}
        partner: {linked-to: previous}
      link: [word, partner]
      examples:
        - {pair: "fairly ||| adil olarak", tree: ADV/root, given: 0-0, adds: 0-1}
        - {pair: "president ||| başkan olarak", tree: NOUN/root, given: 0-0}

    - id: pronoun-needs-its-suffix
      about: A doubtful link of a subject pronoun is wrong if nothing in the partner stands for it.
      from-pass: 3
      find:
        word: {side: en, class: subject-pronoun}
        partner:
          linked-to: word
          not: {any: [{affix-for: word}, {word-for: word}]}
          posterior: {with: word, below: 0.7}
      unlink: [word, partner]
      examples:
        - {pair: "we came ||| geldiler", given: 0-0 1-0, removes: 0-0}
        - {pair: "we came ||| geldik", given: 0-0 1-0}

    # The rules for --style mt come last.
    - {id: weak-link-to-a-shared-word, after: pronoun-needs-its-suffix}
    - {id: attachment-across-a-link, after: weak-link-to-a-shared-word}
    - {id: likely-link, after: attachment-across-a-link}
