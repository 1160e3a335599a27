# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.164
function-words:
  adposition: [嘅, 喺, 的, 對, 到, 有, 年, 在, 嚟, 為, 住, 要, 去, 從, 比, 與, 超過, 作為, 爲, 由, 進入]
  article: [咗, 呢, 壹, 一個, 該, 位, 一名, 一位, 一次]
  auxiliary: [係, 系, 有, 被, 都, 已經, 做, 正在]
  conjunction: [同, 但, 和, 並, 埋, 以及, 與, 或, 或者]
  copula: [係, 系, 被, 正在]
  demonstrative: [啲, 咁, 嗰, 滴]
  dummy-subject: [咁]
  genitive-marker: [嘅, 的]
  infinitive-marker: [到, 嚟, 要, 去]
  marker: [斯, 個, 特, 人, 德, 爾, 上, 中, 而, 克, 就, 隊, 羅, 好, 利, 拉, 者, 以, 卡, 度, 賽, 月, 瓦, 諾, 球, 名, 時, 萊, 納,
    裏, 日, 仲, 歲, 進行, 樣, 場, 布, 了, 時候, 恩, 弗, 格, 姆, 西, 森, 帕, 下, 科, 奧, 阿, 尼, 裡面, 過, 伯, 加, 次, 洛, 事, 米, 又,
    雷, 喇, 陣, 頓, 大, 夫, 緊, 返, 提供, 種, 地, 歐, 出, 塞, 入, 得, 里, 人員, 迪, 道]
  modal: [會, 可以, 將, 將會, 可能]
  negation: [唔, 冇]
  object-pronoun: [咁, 你, 妳]
  possessive: [自己, 其]
  reflexive: [自己]
  relative: [咁, 嗰, 邊]
  subject-pronoun: [佢, 我, 哋, 咁, 你, 妳, 他]
  subordinator: [咁, 嗰, 因為, 如果, 因, 當, 作為, 爲]
leaning:
  next: [喺, 對, 到, 有, 在, 為, 要, 從, 比, 與, 超過, 作為, 爲, 由, 進入, 呢, 壹, 一個, 該, 位, 一名, 一位, 一次, 係, 被, 都, 已經,
    正在, 同, 但, 和, 並, 埋, 以及, 或, 或者, 啲, 滴, 特, 而, 克, 就, 羅, 以, 卡, 萊, 仲, 布, 弗, 格, 帕, 科, 阿, 尼, 伯, 洛, 米, 又,
    雷, 塞, 迪, 會, 可以, 將, 將會, 可能, 唔, 冇, 其, 佢, 我, 哋, 咁, 你, 妳, 他, 嗰, 因為, 如果, 因, 當]
  previous: [嘅, 的, 年, 嚟, 住, 去, 咗, 系, 做, 斯, 個, 人, 德, 爾, 上, 中, 隊, 好, 利, 拉, 者, 度, 賽, 月, 瓦, 諾, 球, 名,
    時, 納, 裏, 日, 歲, 進行, 樣, 場, 了, 時候, 恩, 姆, 西, 森, 下, 奧, 裡面, 過, 加, 次, 事, 喇, 陣, 頓, 大, 夫, 緊, 返, 提供, 種, 地,
    歐, 出, 入, 得, 里, 人員, 道, 自己]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: true
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
