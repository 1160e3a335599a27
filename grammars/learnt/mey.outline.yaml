# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.183
function-words:
  adposition: [من, ف, على, مع, باش, في, يوم, نهار, عل, إلى, شور, ل, الى, ضد, يكانهم, أعل]
  article: [ذا, هاذي, وهو]
  auxiliary: [كان, هو, كانت, هي, تعود, عندو, كانو, يعود, عندها, إعود, ماهم, عندهم]
  conjunction: [و, يغير, ذاك, ولا]
  copula: [كان, هو, كانت, هي, تعود, كانو, يعود, إعود]
  demonstrative: [عن, ذا, ذاك, هذا, هاذي, ذي, أنو, هاذ, فذا]
  expletive: [خالك, فم]
  genitive-adposition: [من]
  genitive-marker: [من]
  infinitive-marker: [باش, إلى, شور, ل, الى, يكانهم]
  marker: [فيها, الا, عند, بيها, بي, فيه, ب, حد, لو, سي, مجلس, منهم, شركة, ولاية, عليه]
  modal: [لاهي, لهي, تكد]
  negation: [ما, ماهي, ماهو, ماهم]
  object-pronoun: [لهم, لها]
  possessive: [لها]
  relative: [عن, اللي, الي, ذاك, أنو, واللي]
  subject-pronoun: [عنو, عنها, عنهم, أنو, أنا, كنت, ماهم, وهو]
  subordinator: [عن, ذاك, منين, بيه, إلين, أنو, الى]
leaning:
  next: [من, ف, على, مع, باش, في, يوم, نهار, عل, إلى, شور, ل, الى, يكانهم, أعل, ذا, هاذي, وهو,
    كان, هو, كانت, هي, تعود, كانو, يعود, إعود, و, يغير, ولا, هذا, ذي, هاذ, فذا, خالك, الا, عند, ب,
    مجلس, شركة, لاهي, لهي, تكد, ما, ماهي, ماهو, ماهم, اللي, الي, واللي, عنو, عنها, عنهم, أنو, أنا,
    كنت, عن, منين, بيه, إلين]
  previous: [ضد, عندو, عندها, عندهم, ذاك, فم, فيها, بيها, بي, فيه, حد, لو, سي, منهم, ولاية, عليه,
    لهم]
traits:
  adjectives-follow: true
  articles: false
  case-endings: false
  compounds: true
  inflection: true
  negative-affix: false
  possessive-endings: true
  postpositions: false
  subject-endings: false
  verb-last: false
