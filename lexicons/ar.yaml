# Arabic, with or without vowel marks, and with clitics attached or split off.
version: 1
name: Arabic
spelling:
  # Short vowels, nunation, shadda, sukun, the dagger alif and the tatweel.
  ignore: "\u064B\u064C\u064D\u064E\u064F\u0650\u0651\u0652\u0653\u0654\u0655\u0670\u0640"
  folds: {أ: ا, إ: ا, آ: ا, ٱ: ا, ی: ي, ک: ك, "،": ",", "؛": ";", "؟": "?", "«": '"', "»": '"', "“": '"', "”": '"', "٪": "%"}
function-words:
  preposition: [في, من, إلى, إلي, على, علي, عن, مع, ب, ل, ك, عند, لدى]
  conjunction: [و, ف, أو, ثم, أم, بل, لكن]
  subordinator: [أن, إذ, كي, لكي]
  relative: [الذي, التي, الذين, اللواتي, اللاتي, اللذان, اللذين, اللتان, اللتين, ما]
  demonstrative: [هذا, هذه, ذلك, تلك, هؤلاء, أولئك]
  pronoun: [أنا, أنت, هو, هي, نحن, أنتم, هم, هن, هما]
  pronoun-suffix: [ه, ها, هم, هن, هما, ك, كم, كن, نا, ني, ي]
  verb-particle: [قد, لقد, س, سوف]
  negation: [لا, لم, لن, ما]
  copula: [كان, كانت, كانوا, يكون, تكون]
