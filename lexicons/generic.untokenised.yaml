# How text that nobody has tokenised is noticed, for the hint to give --tokenize.
version: 1
# In tokenised text these stand apart from the word before them.
closing-marks: '.,?!"”،؟。，।'
# Scripts that are written without spaces, by their Unicode names. A token with this many characters
# of one is seldom a single word.
unspaced-scripts:
  Han: 8
  Hiragana: 8
  Khmer: 24
  Lao: 24
  Myanmar: 24
  Thai: 24
