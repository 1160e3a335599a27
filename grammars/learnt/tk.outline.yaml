# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.233
function-words:
  adposition: [bilen, üçin, güni, barada, de, nji, tarapyndan, boýunça, garşy, ýylda, baradaky,
    çenli, hökmünde, geçirilen, aýynda, gowrak, arkaly, etmäge]
  article: [bir, bu, a, the]
  auxiliary: [yň, bar, bolar, niň]
  conjunction: [we, ýöne, de, emma, ýa, soňra]
  copula: [yň, bolar, niň]
  demonstrative: [bu, şol, şu]
  dummy-subject: [bu, ony]
  genitive-marker: [yň, niň]
  infinitive-marker: [etmäge]
  marker: [hem, diýip, da, bolsa, şeýle, iň, bolup, görä, bolan, etdi, nyň, berdi, öňe, boldy,
    edip, alyp, njy, etmek, edýän, ýaşly, edýär, öňünde, mälim, sany, beýan, ýüz, ýüze, eden, den,
    e, ýol, göz, ýerine, almak, beýik, bolýar, "y"]
  modal: [bolmagy, biler]
  negation: [däl, ýok]
  object-pronoun: [bu, ony, özüne, oňa]
  possessive: [öz, onuň, olaryň, özüniň, meniň, özüne, biziň]
  relative: [şol]
  subject-pronoun: [ol, bu, men, biz, olar, ony, meniň, biziň]
  subordinator: [şol, sebäpli, sebäbi, hökmünde]
leaning:
  next: [bir, bu, a, the, we, ýöne, emma, ýa, soňra, şu, şeýle, iň, ýüz, beýik, oňa, öz, onuň,
    olaryň, özüniň, özüne, ol, men, biz, olar, ony, meniň, biziň, şol, sebäbi]
  previous: [bilen, üçin, güni, barada, de, nji, tarapyndan, boýunça, garşy, ýylda, baradaky,
    çenli, hökmünde, geçirilen, aýynda, gowrak, arkaly, etmäge, yň, bar, bolar, niň, hem, diýip, da,
    bolsa, bolup, görä, bolan, etdi, nyň, berdi, öňe, boldy, edip, alyp, njy, etmek, edýän, ýaşly,
    edýär, öňünde, mälim, sany, beýan, ýüze, eden, den, e, ýol, göz, ýerine, almak, bolýar, "y",
    bolmagy, biler, däl, ýok, sebäpli]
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
