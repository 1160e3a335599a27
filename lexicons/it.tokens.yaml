# Italian. Elided articles, prepositions and pronouns are words of their own.
version: 1
joiners: "-‐‑"
prefixes: ["l'", "un'", "d'", "c'", "m'", "t'", "s'", "v'", "all'", "dall'", "dell'", "nell'", "sull'",
  "quest'", "quell'", "anch'", "com'", "cos'", "dov'", "senz'", "tutt'"]
