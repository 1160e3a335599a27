# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.441
function-words:
  adposition: [de, "d'", d, à, en, dans, par, pour, sur, avec, chez, vers, du, des, au, aux]
  dummy-subject: ["c'", cela, ça]
  expletive: ["y"]
  genitive-adposition: [de, des, du]
  genitive-marker: [de, des, du]
  infinitive-marker: [vers]
  modal: [aurait, sera, serait, seront, aura, auraient, seraient, auront]
leaning:
  next: [de, à, des, en, "d'", du, pour, dans, au, sur, par, avec, aux, comme, vers, chez, la, le,
    les, "l'", un, une, a, est, ont, "s'", était, sont, être, avait, avoir, étaient, suis, soit,
    sera, ait, avez, soient, fut, êtes, seraient, auront, étais, avais, avions, furent, es, étions,
    aviez, et, mais, ou, ni, ce, cette, ces, ceux, cet, ceci, celles, "y", se, ai, avons, celle,
    celui, aient, s, ton, l, as, d, te, aurait, serait, seront, aura, auraient, "n'", ne, "m'", me,
    son, sa, leur, ses, leurs, notre, ma, mon, nos, votre, mes, vos, qui, dont, laquelle, lequel,
    lesquels, il, nous, je, ils, elle, "c'", vous, "j'", "on", cela, elles, toi, tu, "t'", que,
    "qu'", si, où, lorsque, "lorsqu'", quand, lesquelles]
  previous: [été, avaient, sommes, pas, non, lui, eux, moi, ça]
traits:
  adjectives-follow: true
  articles: true
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
