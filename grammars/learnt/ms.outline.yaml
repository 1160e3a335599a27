# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.346
function-words:
  adposition: [di, untuk, dengan, dalam, pada, ke, kepada, daripada, oleh, dari, sebagai, kerana,
    atas, tentang, bagi, terhadap, perlu, ketika, mengenai, melalui, sehingga, selama, masuk,
    bersama]
  article: [satu, seorang, pihak, sebuah, the]
  auxiliary: [telah, adalah, ada, mempunyai, sedang, ialah, perlu, berada, sudah]
  conjunction: [dan, tetapi, atau, kemudian, tapi]
  copula: [adalah, sedang, ialah, berada, sudah]
  demonstrative: [ini, itu, bahawa]
  dummy-subject: [ia]
  expletive: [tiada, terdapat]
  infinitive-marker: [untuk, ke, kepada, perlu, sehingga]
  marker: [hari, tersebut, tempat, secara, para, kapal, keluar, kembali, amat]
  modal: [akan, boleh, mungkin, dapat]
  negation: [tidak, bukan, tak, tiada]
  object-pronoun: [ia, anda]
  reflexive: [diri]
  relative: [yang, itu, bahawa]
  subject-pronoun: [mereka, saya, dia, beliau, kami, ia, anda, kita, katanya]
  subordinator: [itu, sebagai, kerana, bahawa, apabila, semasa, jika, ketika, sementara]
leaning:
  next: [di, untuk, dengan, dalam, pada, ke, kepada, daripada, oleh, dari, sebagai, kerana, atas,
    tentang, bagi, terhadap, perlu, ketika, mengenai, melalui, sehingga, selama, bersama, satu,
    seorang, pihak, sebuah, the, telah, adalah, ada, mempunyai, sedang, ialah, berada, sudah, dan,
    tetapi, atau, kemudian, tapi, terdapat, secara, para, kapal, amat, akan, boleh, dapat, tidak,
    bukan, tak, tiada, yang, mereka, saya, dia, beliau, kami, ia, bahawa, apabila, semasa, jika,
    sementara]
  previous: [masuk, ini, hari, tersebut, tempat, keluar, kembali, mungkin, diri, anda, kita,
    katanya, itu]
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
