# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.244
function-words:
  adposition: [ndi, kuti, ku, wa, kwa, pa, za, mu, chifukwa, mwa, pamene, monga, kuchokera, mpaka,
    kupita, "m’chaka", of, kudzera, kuposa]
  article: [the]
  auxiliary: [anali, ali, kukhala, ili, inali, kodi]
  conjunction: [ndi, ndipo, komanso, koma, kapena, kenako]
  copula: [anali, ali, kukhala, inali]
  demonstrative: [kuti, izi, lomwe, chomwe, womwe, iwo]
  dummy-subject: [zimenezi]
  genitive-adposition: [wa, mwa, of]
  genitive-marker: [wa, mwa, of]
  infinitive-marker: [kuti, mpaka, kupita]
  marker: [a, ya, la, cha, timu, dziko, nawo, nkhani, aku, ma, bungwe, wazaka, gawo, ka, akhale,
    yaku]
  modal: [kodi]
  negation: [palibe]
  object-pronoun: [kodi, zimenezi]
  possessive: [ake, wake, awo, yake, chake, lake, wawo, zake, zawo]
  relative: [kuti, omwe, zomwe, yemwe, yomwe, lomwe, chomwe, amene, womwe]
  subject-pronoun: [iye, kodi, zimenezi, iwo]
  subordinator: [kuti, ngati, chifukwa, pomwe, pamene, monga, lomwe, chomwe, womwe]
leaning:
  next: [ndi, ku, wa, kwa, pa, za, mu, chifukwa, mwa, pamene, monga, kuchokera, mpaka, kupita,
    "m’chaka", of, kudzera, kuposa, the, anali, ali, kukhala, ili, inali, ndipo, komanso, koma,
    kapena, kenako, izi, a, ya, la, cha, timu, dziko, nkhani, aku, ma, bungwe, wazaka, gawo, ka,
    akhale, yaku, palibe, omwe, zomwe, yemwe, yomwe, amene, iye, kodi, iwo, ngati, pomwe, lomwe,
    chomwe, womwe]
  previous: [kuti, nawo, ake, wake, awo, yake, chake, lake, wawo, zake, zawo, zimenezi]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: true
  verb-last: false
