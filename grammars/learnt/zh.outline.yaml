# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.189
function-words:
  adposition: [在, 于, 对, 向, 从, 由, 以, 为, 给, 把, 与, 同, 跟, 自, 至, 到, 往, 比, 就, 对于, 关于, 於, 對, 從, 為, 給, 與,
    對於, 關於]
  article: [该, 這, 此, 這個, 個, 这个, 該]
  dummy-subject: [这, 它]
  genitive-adposition: [則]
  genitive-marker: [的, 則]
  infinitive-marker: [以, 到, 向, 至, 给, 往, 們]
  marker: [了, 中, 上, 名, 下, 里, 所, 个, 地, 之, 着, 们, 过, 得, 内, 卻, 位, 才, 却, 過, 便, 件, 吗, 呢, 项, 份, 嗎, 座, 裡,
    條, 著, 項, 啊, 届, 辆, 吧, 张, 張, 条, 艘, 屆, 架, 枚, 裏, 輛]
  modal: [会, 将, 將, 會]
  object-pronoun: [这, 你, 它, 你们, 您, 你們]
  possessive: [其, 它们]
  relative: [这, 這, 那, 那些, 這種, 那个, 那個]
  subject-pronoun: [他, 我, 这, 她, 我們, 我们, 他們, 他们, 你, 它, 你们, 它们, 您, 你們, 她们, 她們, 它們]
  subordinator: [時, 时, 那, 這種, 那个, 那個]
leaning:
  next: [在, 以, 对, 對, 为, 為, 与, 與, 到, 于, 向, 比, 至, 於, 由, 从, 從, 给, 关于, 對於, 对于, 則, 往, 同, 關於, 們, 该, 這,
    此, 這個, 個, 这个, 該, 是, 被, 已, 正在, 都, 已经, 已經, 则, 和, 但, 而, 並, 或, 并, 以及, 及, 但是, 那, 并且, 或者, 这些, 這些, 就,
    卻, 把, 自, 这种, 才, 却, 給, 便, 跟, 将, 將, 會, 不, 没有, 未, 沒有, 沒, 其, 那些, 他, 我, 这, 她, 我們, 我们, 他們, 他们, 你, 它,
    你们, 它们, 您, 你們, 她们, 她們, 它們]
  previous: [的, 內, 了, 中, 上, 名, 下, 里, 所, 个, 地, 之, 着, 们, 过, 得, 内, 位, 過, 件, 吗, 呢, 项, 份, 嗎, 座, 裡, 條,
    著, 項, 啊, 届, 没, 辆, 吧, 张, 張, 並且, 条, 艘, 屆, 架, 枚, 裏, 輛, 会, 時, 时, 這種, 那个, 那個]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: true
  inflection: false
  negative-affix: true
  possessive-endings: false
  postpositions: false
  subject-endings: false
  verb-last: false
