# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.283
function-words:
  adposition: [að, í, á, til, við, um, fyrir, með, af, frá, yfir, vegna, úr, gegn, hjá, árið,
    móti, hinn, klukkan, of]
  article: [the, hinn]
  auxiliary: [er, var, hefur, hafa, eru, verið, hefði, væri, vera, voru, hafi, sé, hafði, verða,
    hefðu]
  conjunction: [og, en, eða, svo, síðan, heldur]
  copula: [er, var, eru, verið, væri, vera, voru, sé, verða]
  demonstrative: [að, þetta, þá, þessum]
  dummy-subject: [það, þetta]
  genitive-adposition: [af, of]
  genitive-marker: [af, of]
  infinitive-marker: [að, til]
  marker: [sér, upp, sig, ára, út, þess, koma, vegar, niður]
  modal: [mun, myndi, gæti, verður, getur, verða, geta, muni, ætti]
  negation: [ekki]
  object-pronoun: [það, þetta, þá, þeim, hennar, mér, þú, maður, mig, okkur, honum]
  possessive: [hans, þeirra, okkar, sína, sínum, hennar, sinni, sinn, sitt, sín]
  relative: [að, sem]
  subject-pronoun: [við, hann, það, ég, hún, þetta, þeir, þá, mér, þau, þú, maður, þær]
  subordinator: [að, því, þegar, ef, hvort]
leaning:
  next: [að, í, á, til, við, um, fyrir, með, af, frá, yfir, vegna, úr, gegn, hjá, árið, klukkan,
    of, the, hinn, er, var, hefur, hafa, eru, verið, hefði, væri, vera, voru, hafi, sé, hafði,
    hefðu, og, en, eða, svo, síðan, heldur, mun, myndi, gæti, verður, getur, geta, muni, ætti, ekki,
    sem, hann, það, ég, hún, þetta, þeir, þá, þau, þú, maður, því, þegar, ef, hvort]
  previous: [móti, verða, sér, upp, sig, ára, út, þess, koma, vegar, niður, þeim, mig, okkur,
    honum, hans, þeirra, okkar, sína, sínum, hennar, sinni, sinn, sitt, sín, mér, þær]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: true
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
