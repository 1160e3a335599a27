# Russian. A hyphen does not part a word.
version: 1
joiners: "-‐‑"
