# Greek: only how its capitals are folded. Its function words and stems are learnt.
version: 1
name: Greek
spelling:
  # The capital Σ stands for both small sigmas.
  folds: {ς: σ}
