# Turkish, from its grammar. docs/new-language.md builds a shorter version step by step.
version: 1
name: Turkish
spelling:
  lower-case: {I: ı, İ: i}
  folds: {â: a, î: i, û: u, "’": "'", "“": '"', "”": '"'}
function-words:
  article: [bir]
  demonstrative: [bu, şu, o, bunu, bunun, buna, bunlar, bunları]
  pronoun: [ben, sen, o, biz, siz, onlar, beni, seni, onu, bizi, sizi, onları, bana, sana, ona, bize,
    size, onlara, benim, senin, onun, bizim, sizin, onların, benden, ondan, bizden, onlardan, benimle,
    onunla, kendisi, kendini, kendisini, kendine, kendilerini]
  postposition: [için, ile, gibi, kadar, göre, olarak, tarafından, hakkında, üzerinde, üzerine, içinde,
    arasında, arasındaki, boyunca, beri]
  conjunction: [ve, veya, ama, fakat, ancak, çünkü, eğer, ki]
  clitic: [da, de, mi, mı, mu, mü, ise]
  negation: [değil, değildir, değildi]
  # Forms of "be" that only carry the endings of the word before them.
  copula: [olan, olduğu, olduğunu, olduğuna, olduğundan, olması]
word-classes:
  degree: [daha, en]
units:
  # Verbs that are made of a noun and a verb with no meaning of its own.
  light-verb: ["* et-|ed-", karar|cevap|izin|zarar|önem|oy ver-, uyum sağla-, ihtiyaç|ilgi duy-,
    neden|sahip|sebep|yardımcı ol-, satın|ele|yer al-, zorunda|memnun|geç kal-]
  conjunction: [ya da]
  phrase: [bilim adam-, ortaya çık-|koy-|çıkar-, ileri|öne sür-, yol aç-, anlamına gel-,
    meydana|yerine gel-|getir-, ne zaman, her zaman, her iki, pek çok, çok sayıda]
morphology:
  boundaries: "'"
  shortest-stem: 2
  variants:
    # Vowel harmony: each spelling, with the vowels that it follows.
    A: {a: aıou, e: eiöü}
    I: {ı: aı, i: ei, u: ou, ü: öü}
    # A stop is voiceless after a voiceless consonant.
    D: {t: çfhkpsşt, d: aeıioöuübcdgğjlmnrvyz}
    C: {ç: çfhkpsşt, c: aeıioöuübcdgğjlmnrvyz}
    K: [k, ğ]
    # These part two vowels.
    Y: {y: &vowels aeıioöuü, "": &consonants bcçdfgğhjklmnprsştvyz}
    N: {n: *vowels, "": *consonants}
    S: {s: *vowels, "": *consonants}
  suffixes:
    - passive: [Il, In, n]
    - ability: [YAbil, YAmA, YAmI]
    - negative: [mA, mI]
    - past: DI
      perfect: mIş
      future: YACAK
      progressive: [Iyor, yor, mAktA]
      aorist: [Ar, Ir, r, z]
      necessity: mAlI
      conditional: sA
      infinitive: [mAK, mA]
      relative: YAn
      participle: DIK
      converb: [YIp, YArAk, YIncA]
    - plural: lAr
    - my: [Im, m]
      our: [ImIz, mIz]
      your: [InIz, nIz]
      its: SI
    # The forms with n follow "its".
    - accusative: [YI, nI]
      dative: [YA, nA]
      locative: [DA, ndA]
      ablative: [DAn, ndAn]
      genitive: NIn
      instrumental: YlA
    - adjectival: [ki, kiler]
    - copula: [DIr, YDI, YmIş]
      conditional: YsA
      converb: Yken
    - first-singular: [YIm, m]
      first-plural: [YIz, k]
      second-person: [sIn, sInIz, nIz, n]
      plural: lAr
  needs:
    passive: &verb-form [past, perfect, future, progressive, aorist, necessity, conditional, infinitive,
      relative, participle, converb]
    ability: *verb-form
    negative: *verb-form
    participle: [my, our, your, its]
    adjectival: [locative, genitive]
    first-singular: &finite [past, perfect, future, progressive, aorist, necessity, conditional, copula, locative]
    first-plural: *finite
    second-person: *finite
  known-stems: [et, ed, ol]
