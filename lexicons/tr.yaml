# Turkish: only how its capitals are folded. Its function words and stems are learnt.
version: 1
name: Turkish
spelling:
  lower-case: {I: ı, İ: i}
