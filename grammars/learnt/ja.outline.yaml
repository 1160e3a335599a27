# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.253
function-words:
  adposition: [に, で, と, へ, から, まで, より, にて]
  article: [この, その]
  auxiliary: [は]
  dummy-subject: [これ, それ]
  genitive-marker: [の]
  infinitive-marker: [を, へ]
  marker: [し, た, る, する, さ, こと, て, いる, い, も, よう, ら, もの, す, れる, く, き, べ, え, け, め, おり, ます, まし, り, れ,
    よ, られる, ま, つ, ん, う, させる, げ, たり, お, み, せ, よって, ち, び, ろ, わ, おける, ぎ]
  object-pronoun: [これ, それ]
  relative: [それ, あの]
  subject-pronoun: [これ, それ]
  subordinator: [として, それ, たら, あの]
leaning:
  next: [この, その, や, また, そして, および, または, これ, それ]
  previous: [の, に, を, で, から, として, へ, まで, より, にて, は, と, が, し, た, な, る, する, さ, こと, ある, だ, て, いる, い,
    も, よう, か, ら, もの, す, れる, く, き, べ, です, え, け, め, あっ, おり, あり, ます, まし, り, れ, よ, られる, ま, つ, ん, う, ば,
    あ, させる, ず, げ, たり, お, み, せ, よって, ち, あるいは, ぬ, び, ろ, わ, おける, ぎ, これら, それら, ない, なく, たら, あの]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: true
  inflection: false
  negative-affix: false
  possessive-endings: true
  postpositions: true
  subject-endings: true
  verb-last: true
