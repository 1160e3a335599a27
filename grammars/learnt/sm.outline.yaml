# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.292
function-words:
  adposition: [o, i, e, mai, mo, luga, totonu, uiga, nai, ala]
  article: [le, se]
  auxiliary: [ua, te, "lo'o", sa, tatau, loo, iai]
  conjunction: [ma, ae, "po'o"]
  copula: ["lo'o", sa, loo]
  demonstrative: [lenei, faapea, lena]
  genitive-adposition: [o]
  genitive-marker: [o]
  infinitive-marker: [e]
  marker: [na, ai, a, ona, atu, tagata, aso, lava, mea, tusa, au, ni, lo, avea, ese, "o'o", faiga,
    oo, "fo'i", la, ole]
  modal: [mafai, tatau]
  negation: ["le'i", leai]
  object-pronoun: ["a'u", us]
  possessive: [latou, lona, lana, tatou, ana, "lo'u"]
  relative: [lea, faapea, lena]
  subject-pronoun: [ia, latou, ou, matou, tatou]
  subordinator: [pe, faapea, "a'o", lena]
leaning:
  next: [o, i, e, mo, nai, le, se, ua, te, "lo'o", sa, tatau, loo, ma, ae, "po'o", na, a, ona,
    tusa, ole, lona, lana, ana, "lo'u", lea, latou, ou, matou, pe, "a'o"]
  previous: [mai, luga, totonu, uiga, ala, iai, lenei, ai, atu, tagata, aso, lava, mea, au, ni,
    lo, avea, ese, "o'o", faiga, oo, "fo'i", la, mafai, "le'i", leai, "a'u", us, ia, tatou, faapea,
    lena]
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
