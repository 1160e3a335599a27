# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.352
function-words:
  adposition: [u, da, na, za, od, s, kako, o, iz, kao, do, zbog, dok, tijekom, protiv, sa, nego,
    po, uz, oko]
  article: [the]
  auxiliary: [je, su, biti, bio, bilo, bila, bili, ima, imaju, imao]
  conjunction: [i, a, ali, te, ili, "no", tako]
  copula: [je, su, biti, bio, bilo, bila, bili]
  demonstrative: [da, to, koju, ove]
  dummy-subject: [to]
  infinitive-marker: [kako, do]
  marker: [se, što, toga, tome]
  modal: [će, bi, može, neće, mogao, mogu, mogla]
  negation: [ne, nije, nisu]
  object-pronoun: [to, ga, mi, ih, mu, me]
  possessive: [svoje, svoj, svoju]
  relative: [da, koji, to, koja, koje, koju, kojem]
  subject-pronoun: [to, sam, smo, "on"]
  subordinator: [da, to, kao, dok, kada, jer, ako, li, kad, koju]
leaning:
  next: [u, da, na, za, od, s, kako, o, iz, kao, do, zbog, dok, tijekom, protiv, sa, nego, po, uz,
    oko, the, su, biti, bio, bilo, bila, bili, ima, imaju, imao, i, a, ali, te, ili, "no", tako,
    ove, što, će, bi, neće, mogao, mogu, mogla, ne, nije, nisu, koji, koja, koje, kojem, to, "on",
    kada, jer, ako, li, kad, koju]
  previous: [je, se, toga, tome, može, ga, mi, ih, mu, me, sam, smo]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: false
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
