# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.295
function-words:
  adposition: [in, an, auf, aus, bei, für, mit, nach, von, vor, zu, über, um, durch, gegen, als,
    im, am, ins, ans, beim, vom, zum, zur]
  dummy-subject: [es]
  infinitive-marker: [zu, um, zur]
  modal: [werden, wird, würde, wäre, werde, würden, hätten, wären]
leaning:
  next: [in, zu, von, mit, für, im, auf, als, am, bei, um, nach, über, wie, zum, durch, gegen,
    zur, vom, beim, der, die, den, das, eine, dem, des, ein, einer, einen, einem, eines, ins,
    keinen, und, aber, oder, sondern, diese, dieser, dies, dieses, diesem, diesen, jener, sich,
    wären, keine, kein, keiner, keinem, ihn, mir, ihnen, seine, ihre, ihren, ihr, seinen, ihrer,
    seiner, seinem, meine, dessen, seines, unsere, meiner, ihrem, mein, unserer, meinen, ihres,
    meinem, unserem, unser, unseres, meines, unseren, was, denen, deren, er, sie, es, ich, wir, man,
    ihm, dir, dich, euch, dass, wenn, ob, weil]
  previous: [an, vor, aus, ist, wurde, werden, haben, war, wird, sind, hat, wurden, habe, hatte,
    sei, hatten, waren, bin, hätte, worden, hätten, bist, gewesen, denn, hast, deinen, habt, würde,
    wäre, werde, würden, nicht, mich, uns, sein, du]
traits:
  adjectives-follow: false
  articles: true
  case-endings: false
  compounds: true
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
