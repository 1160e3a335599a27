# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.235
function-words:
  adposition: [rau, nyob, ntawm, los, hauv, mus, txog, kom, nrog, txhawm]
  article: [qhov, lub, ib]
  auxiliary: [tau, yog, raug]
  conjunction: [thiab, tab, sis, ntawd]
  copula: [yog, raug]
  demonstrative: [tias, "no", ntawd]
  genitive-adposition: [ntawm]
  genitive-marker: [ntawm]
  infinitive-marker: [los, mus, kom, txhawm]
  marker: [kev, ua, cov, muaj, tus, li, neeg, tawm, teb, sib, zoo, lwm, chaws, yam, tom, hauj,
    siab, qab, muab, lawm, tsev, raws, thawj, chaw, xwm, tuaj, saib, pab, tswv, txoj, ntawv, tub,
    nom, lus, pob, tej, txim, sim, hawm, sij, tag, sab, teeb, niam, tso, ntuj, khoom, koom, hlis,
    heev, xyuas, cua, sau, tog, rov, ncaws, puas, rog, me, pwm, luam, pov, ceeb, muag, sawv, nyiaj,
    xwb, xab, kws, txwv, yav, ntaus, zog, av, haum, dab, ntug, tseg, nqis, plaws, thiaj, tim, noj,
    tshuam, yus, pej, txaus, dua, kav, nkaus, xeeb, hiav, si, tuav, xias, zaum, daim, mis, as,
    pheej, tuam, tug, kub, qho, fab, tshawb, ces, mas, tsi, xis, kis, is, twg, kab, kiab]
  modal: [yuav, yeem]
  negation: [tsis]
  object-pronoun: [koj]
  possessive: [lawv]
  reflexive: [kheej]
  relative: [uas, tias, ntawd]
  subject-pronoun: [nws, kuv, peb, lawv, koj]
  subordinator: [tias, thaum, ntawd, vim]
leaning:
  next: [rau, nyob, ntawm, hauv, kom, nrog, txhawm, qhov, lub, ib, tau, yog, raug, thiab, tab,
    kev, ua, cov, muaj, tus, yam, tom, muab, raws, thawj, saib, txoj, tub, nom, tej, cua, rov, puas,
    xab, kws, yav, dab, thiaj, yus, pej, daim, as, tuam, fab, tshawb, ces, is, yuav, tsis, uas, nws,
    kuv, peb, lawv, koj, thaum, vim]
  previous: [los, mus, txog, sis, ntawd, "no", li, neeg, tawm, teb, sib, zoo, lwm, chaws, hauj,
    siab, qab, lawm, tsev, chaw, xwm, tuaj, pab, tswv, ntawv, lus, pob, txim, sim, hawm, sij, tag,
    sab, teeb, niam, tso, ntuj, khoom, koom, hlis, heev, xyuas, sau, tog, ncaws, rog, me, pwm, luam,
    pov, ceeb, muag, sawv, nyiaj, xwb, txwv, ntaus, zog, av, haum, ntug, tseg, nqis, plaws, tim,
    noj, tshuam, txaus, dua, kav, nkaus, xeeb, hiav, si, tuav, xias, zaum, mis, pheej, tug, kub,
    qho, mas, tsi, xis, kis, twg, kab, kiab, yeem, kheej, tias]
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
