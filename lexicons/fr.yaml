# French. An elided word is listed with its apostrophe, and also without it for tokenisers that split it off.
version: 1
name: French
also-called: [fra]
spelling:
  folds: {"’": "'", "‘": "'", "«": '"', "»": '"', "“": '"', "”": '"', œ: oe}
function-words:
  article: [le, la, les, l', l, un, une, des]
  preposition: [de, d', d, à, en, dans, par, pour, sur, avec, chez, vers, du, des, au, aux]
  # A preposition fused with the article.
  contraction: [du, des, au, aux]
  demonstrative: [ce, cet, cette, ces, c', cela, ça, ceci, celui, celle, ceux, celles]
  possessive: [mon, ma, mes, ton, ta, tes, son, sa, ses, notre, nos, votre, vos, leur, leurs]
  subject-pronoun: [je, j', j, tu, il, elle, on, nous, vous, ils, elles]
  object-pronoun: [me, m', te, t', le, la, l', les, lui, leur, nous, vous, moi, toi, eux, y, en]
  reflexive: [se, s', s]
  relative: [qui, que, qu', qu, dont, où, lequel, laquelle, lesquels, lesquelles]
  copula: [être, suis, es, est, sommes, êtes, sont, étais, était, étions, étiez, étaient, été, sera,
    seront, serait, seraient, soit, soient, fut, furent]
  auxiliary: [avoir, ai, as, a, avons, avez, ont, avais, avait, avions, aviez, avaient, aura, auront,
    aurait, auraient, ait, aient]
  # The first half of a negation, and the second.
  negation-opener: [ne, n', n]
  negation: [pas, non]
  conjunction: [et, ou, mais, ni]
  subordinator: [que, qu', qu, si, quand, lorsque, lorsqu', comme]
word-classes:
  # Other words that complete "ne".
  negative: [jamais, rien, aucun, aucune, personne, plus, guère, nullement, point]
stems:
  fine:
    prefixes: [l', d', j', m', t', s', n', c', qu']
    suffixes: [s, x, e, es, é, ée, és, ées, er, ez, ent, ons, ait, aient, ant]
    letters: 5
