# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.198
function-words:
  adposition: [mu, ya, pa, ku, pali, kuli, ne, ukufuma, muli, "no", ukufika, naba, pamulandu, nga,
    panshita, pakuti, ukucila, ukuya, iya, of, ukupitila, abaku, nge]
  article: [ca, ka, uyu, iyi, ici, ili, uku, aya, ubu]
  auxiliary: [ukuba, bali, yaba, ali, bushe, fintu]
  conjunction: [elyo, na, ne, lelo, kabili, nangu, "no"]
  copula: [ukuba, bali, yaba, ali, fintu]
  demonstrative: [ukuti, ukutila, iyi, ici, ili, ubu, abo, ifi, uno, uko]
  genitive-adposition: [ya, iya, of, abaku]
  genitive-marker: [ya, iya, yaba, of, abaku]
  infinitive-marker: [pakuti, ukuya]
  marker: [ba, wa, kwa, calo, bwa, lya, nshita, bantu, icalo, myaka, sha, ninshi, mweshi, kwaba,
    abali, fya, aka, ama, ilya, nabo, uuli, ukwa, uwa, kwe, aba, ifintu, ica, kabungwe, lwa, mupila,
    shimo]
  modal: [kuti, tekuti]
  negation: [tekuti]
  object-pronoun: [bushe, us]
  possessive: [yabo, yakwe, wakwe, kwabo, kwakwe]
  relative: [ukuti, ukutila, ico, untu, uko]
  subject-pronoun: [efyo, bushe]
  subordinator: [ukuti, ilyo, ukutila, nga, ngacakuti, iyo, pantu, nge, uko]
leaning:
  next: [mu, ya, pa, ku, pali, kuli, ne, ukufuma, muli, "no", ukufika, naba, pamulandu, nga,
    panshita, pakuti, ukucila, ukuya, iya, of, ukupitila, abaku, nge, ca, ka, uyu, iyi, ici, ili,
    uku, aya, ubu, ukuba, bali, yaba, ali, elyo, na, lelo, kabili, nangu, abo, ifi, uno, ba, wa,
    kwa, bwa, lya, icalo, myaka, sha, ninshi, kwaba, abali, fya, aka, ama, ilya, nabo, uuli, ukwa,
    uwa, kwe, aba, ifintu, ica, kabungwe, lwa, kuti, tekuti, ico, untu, efyo, bushe, ilyo,
    ngacakuti, pantu, uko]
  previous: [fintu, calo, nshita, bantu, mweshi, mupila, shimo, us, yabo, yakwe, wakwe, kwabo,
    kwakwe, ukuti, ukutila, iyo]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: true
  verb-last: false
