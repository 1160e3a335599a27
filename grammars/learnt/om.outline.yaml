# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.151
function-words:
  adposition: [akka, irratti, gara, keessa, guyyaa, irrati, bara, keessatti, irra, hanga, wajjiin,
    irraa, wayee, of, guyya, keessati, keessaa, waliin, akkuma, "wa’ee", kessatti]
  article: [kun, tahe, haalli]
  auxiliary: [tahan, tahuu, kun]
  conjunction: [fi, garuu, haa, akkasumas, ykn]
  copula: [tahuu, kun]
  demonstrative: [kana, kun, kuni]
  genitive-adposition: [of]
  genitive-marker: [of]
  infinitive-marker: [gara, hanga]
  marker: [kan, ture, itti, kunis, wal, jiru, tahu, bakka, booda, wanta, mana, turan, taha, malee,
    adda, isa, jira, ni, sana, tahee, walii, xiqqaa, qaba, addaa, ittin, tahuun, jiran, qaban,
    galtee, kanaan, argamu, ittiin, taane, akkas, waan, iratti, deemu, gochuu, sirna]
  modal: [qabu, dandahu, dandaha]
  negation: [hin, miti]
  object-pronoun: [ishee, na, natti]
  possessive: [isaa, ishee, isaanii, isaani, koo, keenya]
  subject-pronoun: [jechuun, isaan, inni]
  subordinator: [yeroo, yoo, ammoo, akkuma, sababni]
leaning:
  next: [akka, gara, guyyaa, bara, irra, hanga, wajjiin, wayee, of, guyya, keessati, waliin,
    akkuma, "wa’ee", kun, haalli, fi, garuu, haa, akkasumas, ykn, kana, kuni, kan, itti, kunis, wal,
    bakka, wanta, mana, sana, walii, akkas, waan, na, natti, ishee, jechuun, isaan, inni, yeroo,
    yoo, ammoo, sababni]
  previous: [irratti, keessa, irrati, keessatti, irraa, keessaa, kessatti, tahe, tahan, tahuu,
    ture, jiru, tahu, booda, turan, taha, malee, adda, isa, jira, ni, tahee, xiqqaa, qaba, addaa,
    ittin, tahuun, jiran, qaban, galtee, kanaan, argamu, ittiin, taane, iratti, deemu, gochuu,
    sirna, qabu, dandahu, dandaha, hin, miti, isaa, isaanii, isaani, koo, keenya]
traits:
  adjectives-follow: true
  articles: false
  case-endings: true
  compounds: true
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: true
  subject-endings: true
  verb-last: true
