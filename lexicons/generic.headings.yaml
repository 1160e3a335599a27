# How the header row of a table is told from its data. Capitals make no difference.
version: 1
# What tools and people call a column of sentences or words.
column-names: [source, target, src, tgt, trg, original, translation, reference, text, sentence, term]
# Those of them that mean the target, wherever its column stands.
target-names: [target, tgt, trg]
# What they call a column of ids. Spaces, hyphens and underscores make no difference either.
id-names: [id, ref, vref, reference, verse, verseid, key, guid, uuid, tuid, sid, sentid, sentenceid, segid,
  segmentid, unitid, stringid, resname]
# What may stand before or after such a name or a language's, as in "source text" or "sentence_en".
endings: [text, sentence, segment, phrase, word, term, tokens]
# Names of languages that are not built in. They mark a header, but choose no column.
language-names: []
# Language codes that more often head something else: `id` is Indonesian, but mostly a column of keys.
not-language-codes: [id, "no"]
# Language codes that head a machine's or a human's translation, in a header that has names such as `src`.
translation-codes: [mt, ht]
