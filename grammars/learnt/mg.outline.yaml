# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.206
function-words:
  adposition: ["amin’ny", ho, "tamin’ny", any, ao, tany, avy, "an’i", tao, mba, momba, "an’ny",
    noho, nandritra, "amin'ny", "anatin’ny", "amin’ireo", "tamin'ny", "amin’i", maha, mandritra]
  article: [ilay, iray, nisy, "an’ilay", "amin’ilay", the]
  auxiliary: [dia, "no", efa, manana, maintsy]
  conjunction: [sy, ary, ka, na, saingy, sady, nefa]
  copula: [dia, "no"]
  demonstrative: [fa, ity, ireny]
  genitive-adposition: ["amin’ireo"]
  genitive-marker: ["an’i", "amin’ireo"]
  infinitive-marker: [mba]
  marker: [ny, i, izany, hoe, teo, tena, io, an, eo, misy, izao, be, ihany, ara, aza, mihitsy,
    indray, fomba, mpanao, zava, nanao, toa, azo, teny, aloha, kosa, hita, mafy, "an’ireo", am,
    manao, kely, manam, miasa, aminy, natao, intsony, faha, iny, jato]
  modal: [mety, afaka, tokony, hisy]
  negation: [tsy]
  object-pronoun: [azy, ianao, ahy]
  possessive: [nataony]
  relative: [fa, izay]
  subject-pronoun: [izy, ireo, aho, izahay, ianao, isika, zareo]
  subordinator: [fa, raha, rehefa, satria, maha]
leaning:
  next: ["amin’ny", ho, "tamin’ny", any, ao, tany, avy, "an’i", tao, mba, momba, "an’ny", noho,
    nandritra, "amin'ny", "anatin’ny", "amin’ireo", "tamin'ny", "amin’i", maha, mandritra, ilay,
    nisy, "an’ilay", "amin’ilay", the, dia, "no", efa, manana, maintsy, sy, ary, ka, na, saingy,
    sady, nefa, ny, i, tena, misy, ara, fomba, mpanao, nanao, toa, hita, manao, manam, miasa, mety,
    afaka, tokony, hisy, tsy, izay, fa, raha, rehefa, satria]
  previous: [iray, ity, ireny, izany, hoe, teo, io, an, eo, izao, be, ihany, aza, mihitsy, indray,
    zava, azo, teny, aloha, kosa, mafy, "an’ireo", am, kely, aminy, natao, intsony, faha, iny, jato,
    azy, ahy, nataony, izy, ireo, aho, izahay, ianao, isika, zareo]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: true
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
