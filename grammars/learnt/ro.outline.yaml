# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.353
function-words:
  adposition: [de, în, la, să, din, pentru, cu, pe, ca, într, dintre, mult, până, despre, privind,
    către, prin, împotriva, cauza, ai]
  article: [o, un, cele, unei, unui, cei, cadrul]
  auxiliary: [au, se, este, fost, lui, fi, sunt, fie, trebuie, are, era, avea]
  conjunction: [și, dar, însă, iar, sau, apoi, așa, atât]
  copula: [se, este, fost, lui, fi, sunt, fie, era, avea]
  demonstrative: [că, acest, această, lucru, cei, aceasta, asta]
  genitive-adposition: [dintre, ai]
  genitive-marker: [lui, al, dintre, ale, ai]
  infinitive-marker: [să]
  marker: [a, mai, ce, s, i, ceea, cel, faptul, îi, loc, vârstă, mod, fiind, privește]
  modal: [va, ar, vor, putea, poate, pot]
  negation: [nu]
  object-pronoun: [l, ei, mi, ai, noi]
  possessive: [său, ei, lor, își, sale, vă, sa]
  relative: [că, care, lucru, asta]
  subject-pronoun: [am, el, acesta, ne, mi, ea, îl, aceasta, mă, acestea, ai, noi, vom]
  subordinator: [că, ca, când, dacă, timp, lucru, deoarece, atunci, asta]
leaning:
  next: [de, în, la, să, din, pentru, cu, pe, ca, într, dintre, până, despre, privind, către,
    prin, împotriva, cauza, ai, o, un, cele, unei, unui, cei, cadrul, au, se, este, fost, sunt, fie,
    trebuie, are, era, avea, și, dar, însă, iar, sau, apoi, așa, atât, acest, această, al, ale, a,
    mai, ce, s, i, ceea, cel, faptul, îi, vârstă, mod, fiind, va, ar, vor, putea, poate, pot, nu, l,
    își, vă, care, am, acesta, ne, mi, îl, aceasta, mă, vom, că, când, dacă, lucru, deoarece,
    atunci]
  previous: [mult, lui, fi, loc, privește, său, ei, lor, sale, sa, el, ea, acestea, noi, timp,
    asta]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: false
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
