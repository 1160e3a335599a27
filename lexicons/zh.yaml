# Chinese, segmented into words, in simplified or traditional characters.
version: 1
name: Chinese
also-called: [cmn]
script: mandarin
spelling:
  # Other full-width marks and digits become ASCII without being listed.
  folds: {"。": ".", "、": ",", "“": '"', "”": '"', "「": '"', "」": '"', "《": '"', "》": '"',
    "‘": "'", "’": "'", "『": "'", "』": "'", "【": "[", "】": "]", "〔": "(", "〕": ")", "—": "-", "―": "-"}
function-words:
  attributive: [的, 之]
  # These join an adverb or a complement to its verb, or make a noun phrase of a verb.
  structural: [地, 得, 所]
  aspect: [了, 着, 过, 著, 過]
  sentence-particle: [吗, 呢, 吧, 啊, 呀, 嘛, 嗎]
  plural: [们, 們]
  measure-word: [个, 名, 位, 项, 份, 件, 条, 张, 辆, 架, 艘, 座, 枚, 颗, 届, 宗, 则,
    個, 項, 條, 張, 輛, 顆, 屆]
  preposition: [在, 于, 对, 向, 从, 由, 以, 为, 给, 把, 与, 同, 跟, 自, 至, 到, 往, 比, 就, 对于, 关于,
    於, 對, 從, 為, 給, 與, 對於, 關於]
  # A localiser closes the phrase that a preposition opens: 在 桌子 上.
  localiser: [上, 中, 下, 里, 内, 时, 裡, 裏, 內, 時]
  passive: [被]
  copula: [是, 为, 為]
  conjunction: [和, 与, 及, 以及, 并, 并且, 而, 或, 或者, 但, 但是, 與, 並, 並且]
  pronoun: [我, 你, 您, 他, 她, 它, 我们, 你们, 他们, 她们, 它们, 其, 我們, 你們, 他們, 她們, 它們]
  demonstrative: [这, 那, 该, 此, 这个, 这些, 那个, 那些, 这种, 這, 該, 這個, 這些, 那個, 這種]
  negation: [不, 没, 没有, 未, 沒, 沒有]
  auxiliary: [将, 会, 已, 已经, 正在, 將, 會, 已經]
  linking-adverb: [就, 都, 才, 则, 却, 便, 則, 卻]
word-classes:
  magnitude: [百, 千, 万, 亿, 萬, 億, 多万, 多亿, 余万]
  # These measure words and localisers are as often words in their own right.
  measure-word: [次, 种, 家, 场, 只, 支, 起, 本, 部, 台, 批, 笔, 处, 户, 種, 場, 隻, 筆, 處, 戶]
  localiser: [前, 后, 外, 间, 之前, 之后, 以前, 以后, 之间, 之中, 之下, 以来, 期间, 後, 間, 之後, 以後, 之間, 以來, 期間]
  # A verb that leaves the meaning to its object: 进行 调查, "investigate".
  light-verb: [进行, 加以, 予以, 進行]
stems:
  # A rare word falls back on its first two characters, and then on its first.
  fine: {letters: 6}
  coarse: {letters: 3}
