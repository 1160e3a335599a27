# Japanese, segmented into short units. Segmenters differ on whether an ending is split from its
# stem (読 む, 読む), so the classes list both the pieces and the usual wholes.
version: 1
name: Japanese
script: hiragana
spelling:
  # Other full-width marks and digits become ASCII without being listed.
  folds: {"。": ".", "、": ",", "「": '"', "」": '"', "『": '"', "』": '"', "“": '"', "”": '"',
    "【": "[", "】": "]", "〔": "(", "〕": ")", "〜": "-", "~": "-", "−": "-", "―": "-"}
function-words:
  # These mark the topic, subject and object, which English shows by word order.
  case-particle: [は, が, を, も]
  genitive: [の]
  postposition: [に, で, と, へ, から, まで, より, にて]
  conjunction: [と, や, か, が, ば, および, 及び, また, または, あるいは, そして]
  # The kana that inflect a verb or an adjective.
  ending: [る, う, く, ぐ, す, つ, ぬ, ぶ, む, い, き, ぎ, し, ち, び, み, り, っ, ん, か, さ, ま, ら, わ, え, け,
    げ, せ, べ, め, れ, ろ, かっ, けれ]
  # Auxiliaries of tense, aspect, voice and politeness, and the light verb する.
  verb-suffix: [た, だ, て, れ, られ, せ, させ, れる, られる, せる, させる, し, さ, する, すれ, い, いる, お, おり,
    ます, まし, ませ, たり, たら]
  copula: [だ, だっ, で, です, でし, あ, ある, あり, あっ, な]
  negation: [な, ない, なかっ, なく, ず, ぬ]
  nominaliser: [こと, もの, の, よう]
  # The first piece of a compound postposition: に よ っ て, に お い て, に つ い て.
  compound-postposition: [よ, お, つ, よって, よる, おいて, おける, ついて, として]
  demonstrative: [この, その, あの, これ, それ, これら, それら]
word-classes:
  magnitude: [百, 千, 万, 億, 兆]
  date-unit: [年, 月, 日]
stems:
  # A rare word falls back on its first two characters, and then on its first.
  fine: {letters: 6}
  coarse: {letters: 3}
