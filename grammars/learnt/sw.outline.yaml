# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.395
function-words:
  adposition: [ya, katika, kwa, kama, siku, kutoka, ili, kwenye, kuhusu, dhidi, hadi, huko, mwa,
    nchini, huku, kutokana, kuhusiana, mnamo, ajili, ndani, kupitia, vile]
  article: [ya, la, hiyo, huyo]
  auxiliary: [kuwa, ni, alikuwa, ilikuwa, walikuwa, ana]
  conjunction: [na, lakini, hivyo, au, kisha]
  copula: [ni, alikuwa, ilikuwa, walikuwa]
  demonstrative: [kuwa, kwamba, hilo, hiyo, huu, hii, hili, hayo, ambazo]
  expletive: [hakuna, kuna]
  genitive-adposition: [ya, mwa]
  genitive-marker: [ya, mwa]
  infinitive-marker: [ili, hadi]
  marker: [wa, za, cha, vya, huo, umri, mwenye, mpira, kupiga, akiwa]
  modal: [inaweza]
  negation: [sio, hakuna]
  possessive: [yake, wake, wao, yao, zao, lake, yetu]
  relative: [kuwa, kwamba, ambayo, hilo, ambao, hiyo, ambaye, ambalo, ambazo]
  subordinator: [kuwa, wakati, kama, kwamba, hilo, ikiwa, hiyo, sababu, ambazo, vile]
leaning:
  next: [katika, kwa, kama, siku, kutoka, ili, kwenye, kuhusu, dhidi, hadi, huko, mwa, huku,
    kutokana, kuhusiana, mnamo, ajili, ndani, kupitia, kuwa, ni, alikuwa, ilikuwa, walikuwa, ana,
    na, lakini, au, kisha, kuna, wa, za, cha, vya, umri, mwenye, kupiga, akiwa, inaweza, sio,
    hakuna, ambayo, ambao, ambaye, ambalo, wakati, kwamba, ikiwa, sababu, ambazo]
  previous: [nchini, vile, ya, la, hiyo, huyo, hivyo, huu, hii, hili, hayo, huo, mpira, yake,
    wake, wao, yao, zao, lake, yetu, hilo]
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
