# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.307
function-words:
  adposition: [u, у, da, да, na, za, на, за, дa, od, sa, са, од, o, нa, iz, зa, из, do, kao, о,
    kako, као, oд, zbog, до, због, po, сa, dok, по]
  auxiliary: [je, је, су, su, није, bio, био, biti, bilo, бити]
  conjunction: [и, i, a, ali, али, а, или, ili, aли]
  copula: [je, је, су, su, bio, био, biti, bilo, бити]
  demonstrative: [да, to, то, тo]
  dummy-subject: [to, то, тo]
  infinitive-marker: [da, да, дa, do, kako, до]
  marker: [se, се, što, што, сe, штo]
  modal: [će, би, bi, ће, ћe]
  negation: [ne, nije, не, није]
  object-pronoun: [to, то, тo]
  relative: [да, koji, који, to, koja, то, koje, која, које, кojи, тo]
  subject-pronoun: [to, то, sam, smo, сам, тo]
  subordinator: [да, to, kao, то, kada, као, када, li, ли, dok, тo, ako]
leaning:
  next: [u, у, da, да, na, za, на, за, дa, od, sa, са, од, o, нa, iz, зa, из, do, kao, о, kako,
    као, oд, zbog, до, због, po, сa, dok, по, bio, био, biti, bilo, бити, и, i, a, ali, али, а, или,
    ili, aли, se, što, што, сe, штo, ne, nije, не, није, koji, који, koja, koje, која, које, кojи,
    to, то, тo, kada, када, ako]
  previous: [je, је, су, su, се, će, би, bi, ће, ћe, sam, smo, сам, li, ли]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: false
  inflection: true
  negative-affix: false
  possessive-endings: true
  postpositions: false
  subject-endings: false
  verb-last: false
