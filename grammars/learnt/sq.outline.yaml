# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.386
function-words:
  adposition: [të, në, për, me, nga, si, gjatë, prej, ta, "t’i", mbi, deri, ndërsa, kundër, ndaj,
    rreth, ditën, "t’u", sa, drejt, ndërkohë, te]
  article: [një, ky, the]
  auxiliary: [u, është, ka, po, ishte, janë, kanë, kishte, jetë, ishin, qenë, kishin]
  conjunction: [dhe, por, apo, ose]
  copula: [u, është, po, ishte, janë, jetë, ishin, qenë]
  demonstrative: [se, që, këtë, kjo, këto, ky, këtij]
  genitive-adposition: [prej]
  genitive-marker: [prej]
  infinitive-marker: [ta, "t’i", "t’u", drejt]
  marker: [e, i, më, së, duke, edhe, ja, marrë, gjë]
  modal: [do, mund, duhet]
  negation: [nuk, jo, mos]
  object-pronoun: [saj, atë]
  possessive: [tij, tyre, saj]
  relative: [se, që, cili, cila, cilët]
  subject-pronoun: [ai, ajo, ata, ne, unë, kemi]
  subordinator: [se, që, si, kur, nëse, ndërsa, sa, ndërkohë, sepse]
leaning:
  next: [të, në, për, me, nga, si, gjatë, prej, ta, "t’i", mbi, deri, ndërsa, kundër, ndaj, rreth,
    ditën, "t’u", sa, drejt, ndërkohë, te, një, ky, the, u, është, ka, po, ishte, janë, kanë,
    kishte, ishin, qenë, kishin, dhe, por, apo, ose, këtë, kjo, këto, këtij, e, i, më, duke, edhe,
    marrë, gjë, do, mund, duhet, nuk, jo, mos, ai, ajo, ata, ne, unë, kemi, se, që, kur, nëse,
    sepse]
  previous: [jetë, së, ja, atë, tij, tyre, saj, cili, cila, cilët]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: false
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
