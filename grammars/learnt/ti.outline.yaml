# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.164
function-words:
  adposition: [ናይ, ኣብ, ካብ, ናብ, ምስ, ብዛዕባ, ንናይ, ከም, ክሳብ, ልዕሊ, ብናይ, ናብቲ, በቲ, ካብቲ]
  article: [ናይ, እቲ, እዚ, ነቲ, ኣብቲ, እቶም, ናይቲ, እዞም, እታ, ነዚ, ነቶም, ናይዚ]
  auxiliary: [እዩ, እዮም, ነይሩ, ዘለዉ, ኣለዉ, ክኸውን, ነይሮም, ኔሩ, ዝኾኑ, ኣለዎም]
  conjunction: [ድማ, ግን, ን, ወይ]
  copula: [እዩ, እዮም, ነይሩ, ዘለዉ, ኣለዉ, ክኸውን, ነይሮም, ኔሩ, ዝኾኑ]
  demonstrative: [እዚ, ኣብዚ, እዞም]
  genitive-adposition: [ናይ]
  genitive-marker: [ናይ]
  infinitive-marker: [ናብ, ክሳብ]
  marker: [ዘሎ, ግዜ, ቤት, ኣሎ, ሰብ, እውን, ዝብል, ዝኾነ, ተዛሪቡ, እንተኾነ, እያ, ከምዚ, ዘለዎ, ኮይኑ, ዕለተ, ማለት, ዝነበረ, ኢሎም,
    ዘለዎም, ሓቢሩ, ክብሉ, ወዲ, ሓቢሮም, ደረጃ, ከሎ, ጀሚሩ, እዋን]
  modal: [ይኽእል, ኣለዎ, ኣለዎም]
  negation: [ኣይኮነን, ምንም]
  possessive: [መበል]
  subject-pronoun: [እየ, ክብል, ኢና, ንሱ, ኢላ]
  subordinator: [ከም, ምኽንያቱ]
leaning:
  next: [ኣብ, ካብ, ናብ, ምስ, ብዛዕባ, ንናይ, ከም, ክሳብ, ልዕሊ, ብናይ, ናብቲ, በቲ, ካብቲ, ናይ, እቲ, እዚ, ነቲ, ኣብቲ, እቶም,
    ናይቲ, እዞም, እታ, ነዚ, ነቶም, ናይዚ, ግን, ን, ወይ, ኣብዚ, ዝኾነ, እንተኾነ, ከምዚ, ማለት, ክብሉ, ወዲ, ምንም, መበል, ክብል, ንሱ,
    ምኽንያቱ]
  previous: [እዩ, እዮም, ነይሩ, ዘለዉ, ኣለዉ, ክኸውን, ነይሮም, ኔሩ, ዝኾኑ, ኣለዎም, ድማ, ዘሎ, ግዜ, ቤት, ኣሎ, ሰብ, እውን, ዝብል,
    ተዛሪቡ, እያ, ዘለዎ, ኮይኑ, ዕለተ, ዝነበረ, ኢሎም, ዘለዎም, ሓቢሩ, ሓቢሮም, ደረጃ, ከሎ, ጀሚሩ, እዋን, ይኽእል, ኣለዎ, ኣይኮነን, እየ,
    ኢና, ኢላ]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: true
  possessive-endings: true
  postpositions: false
  subject-endings: true
  verb-last: true
