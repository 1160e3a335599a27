# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.289
function-words:
  adposition: [kui, üle, vastu, eest, kohta, kuni, kuna, jaoks, seoses, koos, läbi, sellest,
    toimunud, samal, jooksul]
  article: [the]
  auxiliary: ["on", oli, olnud, olla, olid, olen]
  conjunction: [ja, kuid, ning, nii, või, aga, siis, ega]
  copula: ["on", oli, olnud, olla, olid, olen]
  demonstrative: [et, see, selle, tegemist, need, sel, sellest, neid]
  dummy-subject: [see, seda, tegemist]
  genitive-adposition: [sellest]
  genitive-marker: [sellest]
  infinitive-marker: [kuni]
  marker: [tagasi, välja, end, i, ära, kokku]
  modal: [võib, oleks]
  negation: [ei, pole, ole, mitte]
  object-pronoun: [see, seda, tegemist, teda, neid, neile, talle]
  possessive: [oma, tema, nende, meie, minu, mehe]
  relative: [et, mis, kes, mille]
  subject-pronoun: [ta, see, seda, nad, ma, me, tegemist, oleme]
  subordinator: [et, kui, kas, kuna, sest, tõttu, samal]
leaning:
  next: [kui, kuni, kuna, seoses, samal, the, "on", oli, olid, olen, ja, kuid, ning, nii, või,
    aga, siis, ega, selle, need, sel, võib, oleks, ei, pole, ole, mitte, neid, oma, tema, nende,
    meie, minu, mis, kes, mille, ta, see, nad, ma, me, tegemist, oleme, et, kas, sest]
  previous: [üle, vastu, eest, kohta, jaoks, koos, läbi, sellest, toimunud, jooksul, olnud, olla,
    tagasi, välja, end, i, ära, kokku, teda, neile, talle, mehe, seda, tõttu]
traits:
  adjectives-follow: false
  articles: false
  case-endings: true
  compounds: true
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: true
  subject-endings: false
  verb-last: false
