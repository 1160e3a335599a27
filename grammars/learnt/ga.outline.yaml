# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.269
function-words:
  adposition: [ar, ag, i, le, chun, in, leis, sa, de, do, mar, ó, faoi, as, don, ná, san, den,
    aghaidh, isteach, sna, dé, chomh, ón, maidir, chuig, trí, dtí, haghaidh, thar, thart]
  article: [an, na, ina, t, the]
  auxiliary: [tá, bhí, is, raibh, atá, bhfuil, bheith, éis, ba, níor, níl]
  conjunction: [agus, ach, nó, ansin]
  copula: [tá, bhí, is, raibh, atá, bhfuil, bheith, ba]
  demonstrative: [go, gur, sin, seo]
  dummy-subject: [é]
  genitive-adposition: [de, den]
  genitive-marker: [de, den]
  infinitive-marker: [chun, chuig, dtí]
  marker: [a, níos, ann, acu, chur, amach, "n", air, á, thug, iad, chuir, lucht, rinne, í, bliain,
    dul, teacht, chéile, mí, "d’aois", cur, fáil, leith, ea, bhíonn, ndearna, cinn]
  modal: [féidir, mbeadh, mbeidh, beidh, "d’fhéadfadh", bheadh, cheart]
  negation: [nach, ní, níl]
  object-pronoun: [é, tú, orthu, dó, dóibh]
  possessive: [dá, lena, chuid, mo]
  reflexive: [féin]
  relative: [go, gur, sin]
  subject-pronoun: [sé, é, siad, sí, mé, aige, tú, leo, againn, agam, liom, orm]
  subordinator: [go, mar, gur, sin, nuair, dá, chomh, cé, má]
leaning:
  next: [ar, ag, i, le, chun, in, sa, de, do, mar, ó, faoi, don, ná, san, den, sna, dé, chomh, ón,
    maidir, chuig, trí, dtí, haghaidh, thar, an, na, ina, t, the, tá, bhí, is, raibh, atá, bhfuil,
    bheith, éis, ba, níor, agus, ach, nó, a, á, thug, chuir, rinne, cur, féidir, mbeadh, mbeidh,
    beidh, "d’fhéadfadh", bheadh, cheart, nach, ní, níl, dá, lena, chuid, mo, go, gur, nuair, cé,
    má]
  previous: [leis, as, aghaidh, isteach, thart, ansin, seo, níos, ann, acu, chur, amach, "n", air,
    iad, lucht, í, bliain, dul, teacht, chéile, mí, "d’aois", fáil, leith, ea, bhíonn, ndearna,
    cinn, orthu, dó, dóibh, féin, sé, é, siad, sí, mé, aige, tú, leo, againn, agam, liom, orm, sin]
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
