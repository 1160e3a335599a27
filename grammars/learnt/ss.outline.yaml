# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.192
function-words:
  adposition: [kutsi, e, ku, ne, lapho, nga, kute, mayelana, ngekutsi, kuba, kwa, njengoba, kuya,
    kuze, ngu, wa, yi, etindzaweni, sekutsi, kuma]
  article: [i, le, ye, the]
  auxiliary: [kube, kuba, yase, ya]
  conjunction: [futsi, kanye, kepha, ne, noma, na, kantsi, wase, nekutsi, kodvwa, waphindze, bese,
    kwatsi, ngako]
  copula: [kube, kuba, yase, ya]
  demonstrative: [kutsi, loko, loku, labo, sekutsi]
  genitive-marker: [yase, ya]
  infinitive-marker: [kutsi, kute, kuya, kuze]
  marker: [we, ema, khona, ke, la, kwe, se, lengu, langu, base, lange, lwe, emuva, te]
  modal: [angeke]
  negation: [kute, angeke]
  possessive: [yakhe, wakhe, kwakhe, lakhe, labo, bakhe, sakhe, yabo]
  relative: [kutsi, loko, nekutsi, sekutsi]
  subordinator: [kutsi, ngesikhatsi, lapho, loko, ngekutsi, nangabe, njengoba, nekutsi, ngoba,
    sekutsi, ngenca]
leaning:
  next: [kutsi, e, ku, ne, lapho, nga, kute, mayelana, ngekutsi, kuba, kwa, njengoba, kuya, kuze,
    ngu, wa, yi, etindzaweni, sekutsi, kuma, i, le, the, kube, yase, ya, futsi, kanye, kepha, noma,
    na, kantsi, wase, nekutsi, kodvwa, waphindze, bese, kwatsi, ngako, loku, we, ema, angeke,
    ngesikhatsi, loko, nangabe, ngoba, ngenca]
  previous: [ye, khona, ke, la, kwe, se, lengu, langu, base, lange, lwe, emuva, te, yakhe, wakhe,
    kwakhe, lakhe, labo, bakhe, sakhe, yabo]
traits:
  adjectives-follow: true
  articles: false
  case-endings: true
  compounds: true
  inflection: false
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: true
  verb-last: false
