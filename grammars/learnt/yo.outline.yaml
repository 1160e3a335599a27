# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.216
function-words:
  adposition: [ti, ní, ni, láti, fún, sí, bí, ninu, "pẹ̀lú", nínú, lórí, fun, nípa, lati, bíi, si,
    "lọ́jọ́", ju, pẹlu, bi, kúrò, to, inú, "gẹ́gẹ́bí", níbi, sínú, lori, "ọwọ́"]
  article: [náà, kan, naa]
  auxiliary: [ti, ni, "jẹ́", ń, wà, jẹ, "n", ló]
  conjunction: [àti, sì, ati, "ṣùgbọ́n", àtipé, tàbí, ṣugbọn]
  copula: [ni, "jẹ́", ń, wà, jẹ, "n", ló]
  demonstrative: [pé, pe, yìí, wipe, wípé, èyí, eyi, ìyẹn]
  dummy-subject: [i]
  genitive-adposition: [ti]
  genitive-marker: [ti]
  infinitive-marker: [láti, sí, lati, si, to]
  marker: [àwọn, tí, tó, ṣe, awọn, ilé, fi, ọmọ, ohun, ede, orilẹ, "iṣẹ́", kí, "ọjọ́", lọ, omi,
    "ilẹ̀", ara, di, "ọ̀rọ̀", ojú, ètò, ẹni, ile, wá, "bẹ́ẹ̀", ìwé, "ọkọ̀", jáde, "mọ́", ìgbà, ibi,
    "tíwọ́n", padà, orí, tíwọn, èèyàn, kó, gbá, mọ, "lọ́wọ́", aṣojú, dá, "díẹ̀", ki, hàn, ilẹ,
    "lọ́nà", "orílẹ̀", ba, lára, wáyé]
  modal: [máa, yóò, leè, le, yoo, lè]
  negation: [kò, ò, ko, kìí]
  object-pronoun: [i]
  possessive: [wọn, "rẹ̀", wa, mi, rẹ, "ẹ̀"]
  relative: [pé, pe, eyiti, wipe, wípé, ẹnití, eyi, ìyẹn]
  subject-pronoun: [ó, o, "wọ́n", a, òun, mo, i]
  subordinator: [pé, bí, pe, bá, bíi, wipe, wípé, bi, nigbati, "gẹ́gẹ́bí", nígbà, ìyẹn]
leaning:
  next: [ti, ní, ni, láti, fún, bí, ninu, "pẹ̀lú", nínú, lórí, fun, nípa, lati, bíi, "lọ́jọ́", ju,
    pẹlu, bi, kúrò, inú, "gẹ́gẹ́bí", níbi, sínú, "jẹ́", ń, "n", ló, àti, sì, ati, "ṣùgbọ́n", àtipé,
    tàbí, ṣugbọn, èyí, àwọn, tí, tó, awọn, ilé, fi, ọmọ, ohun, orilẹ, kí, "ọjọ́", "ilẹ̀", di,
    "ọ̀rọ̀", ètò, ẹni, ile, ìwé, "ọkọ̀", ibi, "tíwọ́n", tíwọn, kó, aṣojú, dá, ki, ilẹ, "lọ́nà",
    "orílẹ̀", máa, yóò, leè, le, yoo, lè, kò, ò, ko, kìí, eyiti, ẹnití, eyi, ó, o, "wọ́n", a, òun,
    mo, bá, nigbati, nígbà, ìyẹn]
  previous: [sí, si, to, lori, "ọwọ́", náà, kan, naa, wà, jẹ, yìí, ṣe, ede, "iṣẹ́", lọ, omi, ara,
    ojú, wá, "bẹ́ẹ̀", jáde, "mọ́", ìgbà, padà, orí, èèyàn, gbá, mọ, "lọ́wọ́", "díẹ̀", hàn, ba, lára,
    wáyé, wọn, "rẹ̀", wa, mi, rẹ, "ẹ̀", i, pé, pe, wipe, wípé]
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
