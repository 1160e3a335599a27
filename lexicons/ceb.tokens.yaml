# Cebuano. A hyphen is a glottal stop, or joins a prefix or a doubled stem.
version: 1
inner-letters: "-‐‑"
