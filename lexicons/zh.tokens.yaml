# Chinese, in simplified or traditional characters.
version: 1
unspaced:
  keep:
    # A year, and a number with its date unit, its multiplier or a percent sign.
    - '\d{4}年'
    - '\d(?:[\d.,]*\d)?(?:[%％万萬亿億日时時]|月份?)'
  # The segmenter spells out a name or a word that it does not know. Such a run of single characters
  # is joined again, but not across one of these, which are words by themselves.
  lone-characters: "的之地得所了着著过過吗嗎呢吧啊个個名位项項份件条條张張次种種家场場\
    在于於对對向从從由以为為给給把与與同跟自至到往比就上中下里裡内內时時前后後被是和及并並而或但\
    我你他她它其这這那该該此不没沒未将將会會已都才则則却卻便也还還又再很最更有要能可让讓使说說等\
    各每一两兩多少大小新年月日人来來去约約仅僅只据據因如若"
  # These complete the word before them.
  endings: [家, 者, 性, 化, 员, 員, 商, 军, 軍, 界, 式, 率, 权, 權, 部, 局, 区, 區, 省, 市, 县, 縣, 国, 國,
    队, 隊, 主义, 主義]
