# How the header row of a table is told from its data. Capitals make no difference.
version: 1
# What tools and people call a column of sentences or words.
column-names: [source, target, src, tgt, trg, original, translation, reference, text, sentence, term]
# What may follow such a name or a language's, as in "source text" or "english_sentence".
endings: [text, sentence, segment, phrase, word, term]
# Languages that the built-in detector knows by another name, or not at all. Its own names count too.
language-names: [chinese]
# Language codes that more often head something else: `id` is Indonesian, but mostly a column of keys.
not-language-codes: [id]
