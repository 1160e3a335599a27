# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.321
function-words:
  adposition: [u, ya, nga, kha, wa, ha, tsha, sa, bva, lwa, ngei, itela, fhira, nge, ngeno]
  article: [iyi, uyu]
  auxiliary: [khou, o, ndi, yo, zwo, ho, dzo, wo, tsho, ḽo, tea, ngo, zwone]
  conjunction: [na, fhedzi, nahone, kana]
  copula: [khou, ndi, ho, wo]
  demonstrative: [uri, ine, dzine]
  dummy-subject: [zwi, zwo]
  genitive-adposition: [ya, wa, ha, tsha]
  genitive-marker: [ya, wa, ha, tsha]
  infinitive-marker: [u]
  marker: [vha, vho, a, tshi, dza, i, zwa, ḽa, hu, "no", dzi, re, ḽi, tou, ḓi, e, hone, kwa, vhu,
    lu, ngauralo]
  modal: [ḓo, tea, kona]
  negation: [si, songo, ngo]
  object-pronoun: [zwi, zwo, mu]
  possessive: [yavho, wavho, mu, havho, yawe]
  relative: [uri, vhe, ine, vhane, ye, we, he, ane, dzine]
  subject-pronoun: [o, ndi, zwi, zwo, ndo, nda, ra, ro]
  subordinator: [uri, sa, musi, ine, arali, ngauri, dzine, ngeno]
leaning:
  next: [u, ya, nga, kha, wa, ha, tsha, sa, bva, lwa, ngei, itela, nge, ngeno, khou, yo, ho, dzo,
    wo, tsho, ḽo, na, fhedzi, nahone, kana, vha, vho, a, tshi, dza, i, zwa, ḽa, hu, "no", dzi, re,
    ḽi, tou, ḓi, e, kwa, vhu, lu, vhe, vhane, ye, we, he, ane, o, ndi, zwi, zwo, ndo, nda, ra, ro,
    musi, ine, arali, ngauri, dzine]
  previous: [fhira, iyi, uyu, tea, zwone, hone, ngauralo, ḓo, kona, yavho, wavho, mu, havho, yawe,
    uri]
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
