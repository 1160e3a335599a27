# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.340
function-words:
  adposition: [di, untuk, pada, dengan, dari, dalam, ke, oleh, menjadi, sebagai, kepada, karena,
    bagi, atas, terhadap, selama, tentang, hingga, mengenai, agar, sekitar, melalui, masuk]
  article: [sebuah, seorang, adanya, pihak]
  auxiliary: [telah, adalah, menjadi, sudah, harus, sedang, merupakan, memiliki, berada]
  conjunction: [dan, atau, tetapi, namun, tapi, kemudian, serta]
  copula: [adalah, menjadi, sedang, merupakan, berada]
  demonstrative: [ini, bahwa, itu]
  dummy-subject: [itu, hal]
  expletive: [ada]
  infinitive-marker: [untuk, ke, menjadi, kepada, hingga, agar]
  marker: [hari, tersebut, para, secara, kembali, waktu, saja, berusia, keluar, pun, laki]
  modal: [akan, dapat, bisa, harus]
  negation: [tidak, bukan]
  object-pronoun: [itu, anda, hal]
  reflexive: [diri]
  relative: [yang, bahwa, itu]
  subject-pronoun: [mereka, dia, itu, saya, kami, kita, anda, hal, aku, ia]
  subordinator: [bahwa, itu, saat, sebagai, karena, jika, ketika, sementara, apakah]
leaning:
  next: [di, untuk, pada, dengan, dari, dalam, ke, oleh, menjadi, sebagai, kepada, karena, bagi,
    atas, terhadap, selama, tentang, hingga, mengenai, agar, sekitar, melalui, masuk, sebuah,
    seorang, adanya, pihak, telah, adalah, sudah, harus, sedang, merupakan, memiliki, berada, dan,
    atau, tetapi, namun, tapi, kemudian, serta, ada, para, berusia, akan, dapat, bisa, tidak, bukan,
    yang, dia, saya, kami, anda, hal, aku, ia, bahwa, saat, jika, ketika, sementara, apakah]
  previous: [ini, hari, tersebut, secara, kembali, waktu, saja, keluar, pun, laki, diri, mereka,
    itu, kita]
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
