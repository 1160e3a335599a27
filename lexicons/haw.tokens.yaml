# Hawaiian. The glottal stop is often typed as a quotation mark, and may start a word.
version: 1
keep: ["(?i)['‘’`][aeiouāēīōū](?:['‘’`]?[\\p{L}\\p{M}])*"]
