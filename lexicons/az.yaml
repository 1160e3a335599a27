# Azerbaijani: only how its capitals are folded. Its function words and stems are learnt.
version: 1
name: Azerbaijani
spelling:
  lower-case: {I: ı, İ: i}
