# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.364
function-words:
  adposition: [yn, i, o, ar, gan, am, "i’r", mewn, "o’r", wrth, â, fel, na, ddydd, at, gyda,
    gyfer, erbyn, ym, dros, "i’w", yng, "â’r", ran, ag, mwyn, mor, drwy, "gyda’r"]
  article: ["y", yr, "i’r", "mae’r", fe, the]
  auxiliary: [wedi, mae, cael, fod, roedd, oedd, gael, cafodd, yw, rhaid, "yw’r", gafodd]
  conjunction: [a, ac, ond, "a’r", neu, "a’i", yna, mor, felly]
  copula: [mae, cael, fod, roedd, oedd, gael, cafodd, yw, "yw’r", gafodd]
  demonstrative: [bod, fod, hyn, hynny, hwn, mai]
  dummy-subject: ["mae’n"]
  genitive-adposition: [o, "o’r"]
  genitive-marker: [o, "o’r"]
  infinitive-marker: [i, at, "i’w", mwyn]
  marker: [wnaeth, mis, oed, allan, "wedi’i", dydd, maen, "wedi’u"]
  modal: [bydd, fydd, gallai, byddai]
  negation: [ddim, nad, nid]
  object-pronoun: ["mae’n", chi, mi, "chi’n"]
  possessive: [ei, eu, fy, "i’w", ein, eich, "o’i"]
  relative: [bod, fod, "sy’n", sydd, mai]
  subject-pronoun: [fod, ni, fe, "mae’n", nhw, iddo, "i’n", "nhw’n", chi, "hi’n", hi, "ni’n", mi,
    "chi’n", rydw]
  subordinator: [bod, fod, wrth, fel, pan, oherwydd, os, mai, mor]
leaning:
  next: [yn, i, o, ar, gan, am, mewn, "o’r", wrth, â, fel, na, ddydd, at, gyda, gyfer, erbyn, ym,
    dros, "i’w", yng, "â’r", ran, ag, mwyn, mor, drwy, "gyda’r", "y", yr, "i’r", "mae’r", fe, the,
    wedi, mae, cael, roedd, oedd, gael, cafodd, yw, rhaid, "yw’r", gafodd, a, ac, ond, "a’r", neu,
    "a’i", yna, felly, "wedi’i", maen, "wedi’u", bydd, fydd, gallai, byddai, ddim, nad, nid, ei, eu,
    fy, ein, eich, "o’i", "sy’n", sydd, fod, ni, "mae’n", "i’n", "nhw’n", "hi’n", "ni’n", mi,
    "chi’n", rydw, bod, pan, oherwydd, os, mai]
  previous: [hyn, hynny, hwn, wnaeth, mis, oed, allan, dydd, nhw, iddo, chi, hi]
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
