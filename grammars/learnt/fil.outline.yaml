# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.333
function-words:
  adposition: [sa, ng, para, noong, nang, may, mula, dahil, bilang, kay, nasa, tungkol, laban,
    hanggang, kasama, mahigit, of, pamamagitan]
  article: [ng, ang, isang, the]
  auxiliary: [ni, ay, may, maging, magiging]
  conjunction: [at, pero, o, ngunit, kaya]
  copula: [ni, ay, maging, magiging]
  demonstrative: [na, ito, iyon, ngayong, nitong]
  dummy-subject: [ito, itong, dito, nitong]
  genitive-adposition: [ng, of]
  genitive-marker: [ng, ni, of]
  infinitive-marker: [hanggang]
  marker: [mga, si, pa, pang, naman, ba]
  modal: [dapat, maaaring]
  negation: [hindi, walang, wala]
  object-pronoun: [ito, mo, kanya, itong, dito, akin, nitong]
  possessive: [kanyang, kanilang, nito, kanya, aking, ating, nitong]
  relative: [na, iyon]
  subject-pronoun: [ito, niya, siya, ko, nila, ako, sila, siyang, niyang, mo, kami, kong, nilang,
    namin, itong, silang, dito, natin, nitong]
  subordinator: [na, kung, dahil, bilang, habang, iyon, kapag]
leaning:
  next: [sa, para, noong, nang, may, mula, dahil, bilang, kay, nasa, tungkol, hanggang, kasama,
    mahigit, of, pamamagitan, ng, ang, isang, the, ni, ay, maging, magiging, at, pero, o, ngunit,
    kaya, ngayong, mga, si, dapat, maaaring, hindi, walang, wala, ating, nitong, na, kung, habang,
    kapag]
  previous: [laban, pa, pang, naman, ba, akin, kanyang, kanilang, nito, kanya, aking, ito, niya,
    siya, ko, nila, ako, sila, siyang, niyang, mo, kami, kong, nilang, namin, itong, silang, dito,
    natin, iyon]
traits:
  adjectives-follow: false
  articles: true
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
