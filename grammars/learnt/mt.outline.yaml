# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.366
function-words:
  adposition: ["ta’", tal, fil, biex, minn, fuq, fl, mill, għal, għall, lil, lill, dwar, kif, tat,
    bħala, mal, fit, hekk, nhar, tad, kontra, "ma’", bil, fis, fi, tar, lejn, billi, bl, sa, fir,
    "ta'", bi, fid, għat]
  article: [l, il, it, ir, t, id, d, in, r]
  auxiliary: [qed, huwa, kien, hija, kienu, kienet, tas, huma, ġie, tkun, jkun, għandu, kellu,
    jiġu, ikun, ġew, għandhom]
  conjunction: [u, iżda, jew]
  copula: [qed, huwa, kien, hija, kienu, kienet, tas, huma, ġie, tkun, jkun, jiġu, ikun, ġew]
  demonstrative: [li, dan, din, dawn, dawk]
  expletive: [hemm]
  genitive-adposition: ["ta’", tal, tat, tad, tar, "ta'"]
  genitive-marker: ["ta’", tal, tat, tas, tad, tar, "ta'", ta]
  infinitive-marker: [biex, lil, lill, sa]
  marker: [is, s, "b’mod", tan, "n", ix, renju, lura]
  modal: [se, ser, "jista’", għandu, għandhom, "tista’"]
  negation: [ma, mhux, ebda]
  object-pronoun: [tagħha]
  possessive: [tiegħu, tagħhom, tagħha, tagħna, tiegħi]
  relative: [li, min]
  subject-pronoun: [huwa, huma, hu, jien, hi, aħna]
  subordinator: [li, meta, kif, bħala, jekk, hekk, filwaqt, minħabba]
leaning:
  next: ["ta’", tal, fil, biex, minn, fuq, fl, mill, għal, għall, lil, lill, dwar, kif, tat,
    bħala, mal, fit, nhar, tad, kontra, "ma’", bil, fis, fi, tar, lejn, billi, bl, sa, fir, "ta'",
    bi, fid, għat, l, il, it, ir, t, id, d, in, r, qed, kien, hija, kienu, kienet, tas, ġie, tkun,
    għandu, kellu, jiġu, ikun, ġew, għandhom, u, iżda, jew, dan, din, dawn, dawk, hemm, ta, is, s,
    tan, "n", ix, renju, se, ser, "jista’", "tista’", ma, mhux, ebda, huwa, huma, jien, aħna, li,
    meta, jekk, filwaqt, minħabba]
  previous: [hekk, jkun, "b’mod", lura, tiegħu, tagħhom, tagħha, tagħna, tiegħi, hu, hi]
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
