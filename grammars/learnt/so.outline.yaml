# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.351
function-words:
  adposition: [oo, ee, si, inay, sida, lagu, inuu, leh, iyada, gudaha, ilaa, loogu, inaan,
    saabsan, xaga, illaa]
  auxiliary: [ayaa, waxay, waa, waxaa, lagu, ahaa, yahay, way, ahayd, yihiin, noqon]
  conjunction: [oo, iyo, laakiin, ama, laakin]
  copula: [waa, waxaa, lagu, ahaa, yahay, way, ahayd, yihiin, noqon]
  demonstrative: [in, kuwa, taasi, tani]
  infinitive-marker: [si, inay, lagu, inuu, ilaa, loogu, inaan, illaa]
  marker: [ka, ah, ku, u, la, soo, waxa, ugu, mid, wax, loo, laga, ahaan, tahay, isku, inta, sii,
    kala, uga, jiro, iska, hoos, isagoo, meel, jir]
  modal: [doonaa, lahaa, karo]
  negation: [ma, ahayn, aysan]
  object-pronoun: [aad, isaga, iyaga, inaad]
  relative: [in, kaas, taas, taasi]
  subject-pronoun: [ay, uu, waxay, wuxuu, aan, inuu, aad, waxaan, ayuu, isaga, ayay, waxuu, waan,
    inaad, wuu]
  subordinator: [in, sida, markii, marka, iyada, haddii, taasi, sababtoo]
leaning:
  next: [oo, ee, si, inay, sida, lagu, inuu, iyada, gudaha, ilaa, loogu, inaan, xaga, illaa, ayaa,
    waa, waxaa, way, iyo, laakiin, ama, laakin, kuwa, tani, ka, ku, u, la, soo, waxa, ugu, mid, wax,
    loo, laga, isku, inta, sii, kala, uga, iska, hoos, isagoo, ma, aysan, iyaga, kaas, taas, ay, uu,
    waxay, wuxuu, aan, aad, waxaan, ayuu, isaga, ayay, waxuu, waan, inaad, wuu, in, markii, marka,
    haddii, taasi, sababtoo]
  previous: [leh, saabsan, ahaa, yahay, ahayd, yihiin, noqon, ah, ahaan, tahay, jiro, meel, jir,
    doonaa, lahaa, karo, ahayn]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: false
  inflection: true
  negative-affix: true
  possessive-endings: true
  postpositions: false
  subject-endings: false
  verb-last: false
