# French. Elided words and inverted pronouns are words of their own.
version: 1
joiners: "-‐‑"
prefixes: ["c'", "d'", "j'", "l'", "m'", "n'", "s'", "t'", "qu'", "jusqu'", "lorsqu'", "puisqu'", "quoiqu'"]
suffixes: [-je, -tu, -il, -elle, -on, -nous, -vous, -ils, -elles, -t-il, -t-elle, -t-on, -ce, -moi, -toi,
  -le, -la, -les, -lui, -leur, -y, -en]
whole: [rendez-vous, "c'est-à-dire"]
