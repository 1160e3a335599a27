# German. ß is folded to ss, so the spellings from before and after 1996 are one word.
version: 1
name: German
also-called: [deu]
spelling:
  folds: {ß: ss, "’": "'", "‚": "'", "‘": "'", "„": '"', "“": '"', "”": '"', "«": '"', "»": '"'}
function-words:
  article: [der, die, das, des, dem, den, ein, eine, einer, eines, einem, einen]
  preposition: [in, an, auf, aus, bei, für, mit, nach, von, vor, zu, über, um, durch, gegen, als, im,
    am, ins, ans, beim, vom, zum, zur]
  # A preposition fused with the article.
  contraction: [im, am, ins, ans, beim, vom, zum, zur]
  demonstrative: [dies, diese, dieser, dieses, diesem, diesen, jene, jener, jenes, jenem, jenen]
  possessive: [mein, meine, meiner, meines, meinem, meinen, dein, deine, deiner, deines, deinem, deinen,
    sein, seine, seiner, seines, seinem, seinen, ihr, ihre, ihrer, ihres, ihrem, ihren, unser, unsere,
    unserer, unseres, unserem, unseren, euer, eure, eurer, eures, eurem, euren]
  subject-pronoun: [ich, du, er, sie, es, wir, ihr, man]
  object-pronoun: [mich, mir, dich, dir, ihn, ihm, sie, ihr, es, uns, euch, ihnen]
  reflexive: [sich]
  relative: [der, die, das, dem, den, denen, deren, dessen, was]
  copula: [sein, bin, bist, ist, sind, seid, war, waren, gewesen, sei, wäre, wären]
  auxiliary: [haben, habe, hast, hat, habt, hatte, hatten, hätte, hätten, werden, werde, wirst, wird,
    werdet, wurde, wurden, würde, würden, worden]
  negation: [nicht, kein, keine, keiner, keines, keinem, keinen]
  conjunction: [und, oder, aber, sondern, denn]
  subordinator: [dass, wenn, weil, ob, als, wie]
word-classes:
  # The prefixes that a finite verb leaves at the end of its clause.
  particle: [ab, an, auf, aus, bei, dar, ein, fest, fort, her, heraus, hervor, hin, hinzu, mit, nach,
    statt, teil, um, vor, weg, weiter, zu, zurück, zusammen]
stems:
  fine:
    suffixes: [e, en, em, er, es, "n", s, t, te, ten, et]
    letters: 6
  coarse:
    prefixes: [ge]
    letters: 4
