# Hungarian, from its grammar.
version: 1
name: Hungarian
spelling:
  folds: {"„": '"', "”": '"', "“": '"', "–": "-", õ: ő, û: ű}
function-words:
  article: [a, az, egy]
  demonstrative: [ez, ezt, azt, ezek, azok, ezeket, azokat, ennek, annak, ebben, abban, ezzel, azzal, erre,
    arra, ezen, azon, e]
  relative: [amely, amelyek, amelyet, amelyeket, amelynek, amelyben, mely, melyek, melyet, aki, akik, akit,
    ami, amit]
  pronoun: [én, te, ő, mi, ti, ők, őt, őket, neki, nekem]
  conjunction: [és, vagy, de, pedig, valamint, illetve, sem]
  subordinator: [hogy, mint, ha, amikor, mert, mivel, míg]
  negation: [nem, ne]
  copula: [van, vannak, volt, voltak, lesz, lett, lenni]
  postposition: [által, között, közötti, után, alatt, szerint, számára, során, miatt, keresztül, előtt,
    felett, ellen, közül, óta, révén, útján]
  # A verb's prefix, where it stands apart.
  preverb: [meg, el, ki, be, fel, föl, le, át, rá, össze, vissza, létre]
  clitic: [is]
word-classes:
  # Participles that only join a phrase to its noun.
  linker: [való, történő, lévő, levő, szóló, című, nevű]
patterns:
  compound: ['.{10,}', '.+-.+']
morphology:
  boundaries: "-"
  variants:
    # Vowel harmony. A front word with e, é, i or í may take either kind of suffix.
    A: {a: aáoóuúeéií, e: eéiíöőüű}
    Á: {á: aáoóuúeéií, é: eéiíöőüű}
    O: {o: aáoóuúeéií, e: eéiíöőüű, ö: öőüű}
    Ó: {ó: aáoóuúeéií, ő: eéiíöőüű}
    U: {u: aáoóuúeéií, ü: eéiíöőüű}
    # The vowel that joins a suffix to a consonant.
    L: [a, e, o, ö, ""]
    J: [j, ""]
    # The v of -val and -vá copies a consonant before it.
    V: {v: aáeéiíoóöőuúüűv, b: b, c: c, d: d, f: f, g: g, j: j, k: k, l: l, m: m, n: n, p: p, r: r, s: s, t: t,
      y: y, z: z}
  prefixes:
    - superlative: leg
    - preverb: [meg, el, ki, be, fel, le, át, össze, vissza]
  suffixes:
    - comparative: Lbb
      potential: hAt
    - past: [Ott, tt, tA, tAk, tÁk]
      infinitive: ni
      present-plural: [nAk, jÁk]
      plural: Lk
      its: [JA, JÁ, JAi]
      their: [JUk, JAik]
      our: [Unk, JAink]
    - accusative: Lt
      dative: nAk
      instrumental: VAl
      inessive: bAn
      illative: bA
      elative: bÓl
      superessive: [On, n]
      sublative: rA
      delative: rÓl
      adessive: nÁl
      allative: hOz
      ablative: tÓl
      terminative: ig
      causal: ért
      essive: ként
  needs:
    superlative: comparative
stems:
  fine: {letters: 4}
