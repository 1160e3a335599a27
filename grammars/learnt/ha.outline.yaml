# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.281
function-words:
  adposition: [a, na, cikin, su, don, ga, daga, zuwa, kan, tare, ranar, kamar, game, akan,
    matsayin, fiye, wajen]
  article: [wani, wata]
  auxiliary: [ya, ne, sun, shi, yana, an, aka, zama, suna, kasance, tana, ana, bai, dole]
  conjunction: [da, kuma, amma, ko, haka, sai]
  copula: [ne, shi, yana, an, aka, zama, suna, kasance, tana, ana]
  demonstrative: [cewa, wannan, waɗanda]
  dummy-subject: [shi]
  expletive: [akwai]
  genitive-adposition: [na]
  genitive-marker: [na]
  infinitive-marker: [su, ga, zuwa, wajen]
  marker: [ta, yi, mai, ke, masu, suka, yan, har, wa, kai, ake, kasa, dan, yin, sama, in, cin,
    ɗin, ɗan, kayan, guda, din, yanar, teku]
  modal: [za, zai, iya, kamata, dole]
  negation: [ba, bai]
  object-pronoun: [shi, ka, ni]
  relative: [cewa, wanda, waɗanda]
  subject-pronoun: [ya, su, shi, yana, mu, yake, ka, ina, suke, ban, mun, zan]
  subordinator: [cewa, lokacin, kamar, idan, saboda, matsayin, yayin]
leaning:
  next: [a, na, cikin, su, don, ga, daga, kan, tare, ranar, kamar, game, akan, matsayin, fiye,
    wajen, wani, wata, sun, an, aka, zama, suna, kasance, tana, ana, dole, da, kuma, amma, ko, sai,
    wannan, akwai, ta, mai, masu, har, dan, in, ɗan, za, zai, iya, wanda, waɗanda, ya, yana, mu, ka,
    ina, suke, ban, mun, zan, lokacin, idan, saboda, yayin]
  previous: [zuwa, ne, haka, yi, ke, suka, yan, wa, kai, ake, kasa, yin, sama, cin, ɗin, kayan,
    guda, din, yanar, teku, kamata, ba, bai, ni, shi, yake, cewa]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
