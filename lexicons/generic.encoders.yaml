# The names that --encoder takes, and how to read each model.
#
#   model           its name on the Hugging Face hub, or a folder
#   fingerprint     of its weights, by which a copy under another name is known. rulealign prints it for
#                   a model that is not listed.
#   width, pieces   optional: every model with this `hidden_size` and `vocab_size` is read in this way too.
#                   Unrelated models often share the two.
#   layer           the layer after which words are compared
#   sentence-layer  the layer that stands for a whole sentence, if that is another
#   scale           a partner is exp(scale x difference) times likelier than one of lower similarity
#   even            the mean of the words' best similarities at which a pair may or may not be a translation
#   recognises      the share of a lexicon's commonest translations that it finds in a language that it
#                   knows. Where it finds fewer, it has less say in proportion.
version: 1
encoders:
  minilm:
    model: sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2
    fingerprint: "47188370"
    layer: 6
    sentence-layer: 12
    scale: 13
    even: 0.37
    recognises: 0.8
  mbert:
    model: google-bert/bert-base-multilingual-cased
    fingerprint: "92af63df"
    layer: 8
    scale: 22
    even: 0.27
    recognises: 0.45
  xlmr:
    model: FacebookAI/xlm-roberta-base
    fingerprint: "d149f315"
    layer: 8
    scale: 20
    even: 0.3
    recognises: 0.35
# For any other model. It is read after the share of its layers that `depth` gives.
others:
  depth: 0.67
  scale: 18
  even: 0.3
  recognises: 0.5
