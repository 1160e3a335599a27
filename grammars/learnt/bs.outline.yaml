# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.349
function-words:
  adposition: [u, da, na, za, od, s, o, iz, kako, do, kao, sa, zbog, dok, po, protiv, nego, oko]
  auxiliary: [je, su, bio, biti, bilo, bila, ima, bili]
  conjunction: [i, a, ali, ili, te, tako]
  copula: [je, su, bio, biti, bilo, bila, bili]
  demonstrative: [da, to, ovo, ove, koju]
  dummy-subject: [to]
  infinitive-marker: [da, kako, do]
  marker: [se, što, toga, tome]
  modal: [će, bi, može, neće, mogu]
  negation: [ne, nije, nisu]
  object-pronoun: [to, mi, ga, ih, mu, me]
  possessive: [svoje, njegov, svoju]
  relative: [da, koji, to, koja, koje, koju]
  subject-pronoun: [to, sam, "on", smo, mi, ja, ona]
  subordinator: [da, to, kao, kada, dok, li, ako, jer, koju]
leaning:
  next: [u, da, na, za, od, s, o, iz, kako, do, kao, sa, zbog, dok, po, protiv, nego, oko, su,
    bio, biti, bilo, bila, ima, bili, i, a, ali, ili, te, tako, ovo, ove, što, će, bi, može, neće,
    mogu, ne, nije, nisu, svoje, njegov, svoju, koji, koja, koje, to, "on", ja, ona, kada, li, ako,
    jer, koju]
  previous: [je, se, toga, tome, ga, ih, mu, me, sam, smo, mi]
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
