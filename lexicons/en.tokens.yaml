# English. Contractions are split as in the treebanks that the parser learnt from.
version: 1
joiners: "-‐‑&"
suffixes: ["n't", "'s", "'m", "'re", "'ve", "'ll", "'d", "'"]
