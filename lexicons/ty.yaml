# Tahitian: only the ways to type its glottal stop. Its function words and stems are learnt.
version: 1
name: Tahitian
spelling:
  folds: {"‘": "'", "’": "'", "`": "'", "ʻ": "'", "ʼ": "'"}
