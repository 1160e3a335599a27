# Tongan: only the ways to type its glottal stop. Its function words and stems are learnt.
version: 1
name: Tongan
spelling:
  folds: {"‘": "'", "’": "'", "`": "'", "ʻ": "'", "ʼ": "'"}
