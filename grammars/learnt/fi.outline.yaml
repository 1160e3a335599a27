# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.253
function-words:
  adposition: [kanssa, kuin, vuonna, yli, vastaan, jopa, noin]
  article: [the]
  auxiliary: ["on", oli, ovat, olisi, olla, ollut, olevan, eivät, olivat]
  conjunction: [ja, mutta, tai, kuitenkin, niin]
  copula: [oli, olla, ollut, olevan, olivat]
  demonstrative: [että, tämä, tämän, tällä, kyseessä, tänä]
  dummy-subject: [se, sen, sitä, kyseessä]
  marker: [aikana]
  modal: [voi, olisi, tulee]
  negation: [ei, ole, eivät, ettei]
  object-pronoun: [se, sen, sitä, häntä, kyseessä, hänelle, hänet]
  possessive: [hänen, heidän]
  relative: [että, joka, jotka, jonka, mikä, jota]
  subject-pronoun: [hän, se, sen, he, sitä, en, olen, me, kyseessä, hänet]
  subordinator: [että, kun, siitä, koska, jos, jopa]
leaning:
  next: [kuin, yli, noin, the, "on", oli, ovat, olisi, olevan, olivat, ja, mutta, tai, niin, tämä,
    tämän, tällä, tänä, tulee, ei, eivät, ettei, hänen, heidän, joka, jotka, jonka, mikä, jota, hän,
    se, sen, he, en, olen, me, kyseessä, hänet, että, kun, koska, jos]
  previous: [kanssa, vuonna, vastaan, jopa, olla, ollut, kuitenkin, aikana, voi, ole, häntä,
    hänelle, sitä, siitä]
traits:
  adjectives-follow: false
  articles: false
  case-endings: true
  compounds: true
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: true
  subject-endings: false
  verb-last: false
