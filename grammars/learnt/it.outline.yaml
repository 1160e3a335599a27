# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.404
function-words:
  adposition: [di, a, in, per, del, della, con, da, nel, al, alla, dei, "dell’", delle, come,
    nella, degli, alle, "all’", su, ad, ai, dal, sulla, dalla, durante, nei, sul, "dell'", quanto,
    contro, fino, "all'", nelle, agli, "nell’", negli, "dall’", oltre, verso, dai, dello]
  article: [il, la, un, i, una, le, "l’", gli, "l'", lo, "all’", "un’", uno, the, "un'"]
  auxiliary: [ha, è, si, sono, hanno, stato, essere, era, stati, stata, aver, sta, aveva, sia,
    state, erano]
  conjunction: [e, ma, o, quindi, ed, così]
  copula: [è, sono, stato, essere, era, stati, stata, sta, sia, state, erano]
  demonstrative: [che, questo, questa]
  expletive: [ci]
  genitive-adposition: [di, del, della, dei, "dell’", delle, degli, "dell'", dello]
  genitive-marker: [di, del, della, dei, "dell’", delle, degli, "dell'", dello]
  infinitive-marker: [ad, ai, "all'", verso]
  marker: [fatto, fuori]
  modal: [potrebbe, sarebbe]
  negation: [non]
  object-pronoun: [lo, mi]
  possessive: [suo, loro, sua, suoi, proprio]
  relative: [che, cui]
  subject-pronoun: [ha, si, aver, ho, mi, ci, abbiamo]
  subordinator: [che, come, quando, se, mentre, perché, quanto]
leaning:
  next: [di, a, in, per, del, della, con, da, nel, al, alla, dei, "dell’", delle, come, nella,
    degli, alle, su, ad, ai, dal, sulla, dalla, durante, nei, sul, "dell'", quanto, contro, fino,
    "all'", nelle, agli, "nell’", negli, "dall’", oltre, verso, dai, dello, il, la, un, i, una, le,
    "l’", gli, "l'", lo, "all’", "un’", uno, the, "un'", è, sono, hanno, stato, essere, era, stati,
    stata, sta, aveva, sia, state, erano, e, ma, o, quindi, ed, così, questo, questa, potrebbe,
    sarebbe, non, suo, sua, suoi, proprio, ha, si, aver, ho, mi, ci, abbiamo, che, quando, se,
    mentre, perché]
  previous: [fatto, fuori, loro, cui]
traits:
  adjectives-follow: true
  articles: true
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
