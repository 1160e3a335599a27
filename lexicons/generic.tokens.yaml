# Exceptions to Unicode word boundaries for every language. CODE.tokens.yaml adds to them.
version: 1
keep:
  # Web and mail addresses.
  - '(?:https?://|www\.)[!#-;=?-~]*[A-Za-z0-9/]'
  - '[A-Za-z0-9][A-Za-z0-9._+-]*@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+'
  # Letters with a stop after each, as in U.S. or z.B.
  - '(?:[\p{Lu}\p{Ll}]\.){2,}'
  # Times of day, and dates or fractions with slashes.
  - '\d+(?:[:/]\d+)+'
  # A run of stops or hyphens, and an escaped character such as &amp;
  - '\.{2,}|-{2,}'
  - '&(?:[a-z]{2,6}|#[0-9]{2,6});'
