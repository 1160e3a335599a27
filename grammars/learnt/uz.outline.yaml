# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.209
function-words:
  adposition: [bilan, uchun, kuni, haqida, qarshi, tomonidan, orqali, sifatida, sababli, davomida,
    yilda, nisbatan, ortiq, oyida, holda]
  article: [ushbu]
  auxiliary: [edi, kerak, ega, hali, boʻldi, "bo‘lishi"]
  conjunction: [va, hamda, yoki, biroq, ammo, lekin, shunday, hali]
  copula: ["bo‘lishi"]
  demonstrative: [bu, shu, ushbu, shunday]
  dummy-subject: [bu]
  marker: [ham, deb, boʻlgan, olib, qilgan, esa, bergan, qildi, boʻlib, boʻyicha, qilish, aytdi,
    aytgan, berdi, qilib, bor, haqidagi, olgan, sabab, berish, etdi, etgan, qolgan, olish, qayta,
    boʻlishi, yuz, amalga, yoshli, degan, ta, bundan, sodir, deya, ga, kelgan, nafar, dan, ni, ekan,
    ketgan]
  modal: [mumkin, kerak, "bo‘lishi"]
  negation: [hech, emas, hali, yoʻq]
  object-pronoun: [bu, unga, uni, menga, ularga]
  possessive: [uning, oʻz, ularning, unga, "o‘z", oʻzining]
  relative: [shunday]
  subject-pronoun: [u, bu, men, ular, biz]
  subordinator: [shunday, sifatida, sababli, tufayli, agar, chunki, holda]
leaning:
  next: [ushbu, va, hamda, yoki, biroq, ammo, lekin, shunday, shu, deb, degan, bundan, deya, hech,
    hali, uni, menga, ularga, uning, oʻz, ularning, unga, "o‘z", oʻzining, u, bu, men, ular, biz,
    agar, chunki]
  previous: [bilan, uchun, kuni, haqida, qarshi, tomonidan, orqali, sifatida, sababli, davomida,
    yilda, nisbatan, ortiq, oyida, holda, edi, kerak, ega, boʻldi, "bo‘lishi", ham, boʻlgan, olib,
    qilgan, esa, bergan, qildi, boʻlib, boʻyicha, qilish, aytdi, aytgan, berdi, qilib, bor,
    haqidagi, olgan, sabab, berish, etdi, etgan, qolgan, olish, qayta, boʻlishi, yuz, amalga,
    yoshli, ta, sodir, ga, kelgan, nafar, dan, ni, ekan, ketgan, mumkin, emas, yoʻq, tufayli]
traits:
  adjectives-follow: false
  articles: false
  case-endings: true
  compounds: false
  inflection: true
  negative-affix: true
  possessive-endings: false
  postpositions: true
  subject-endings: false
  verb-last: true
