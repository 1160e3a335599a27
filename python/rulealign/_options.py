"""The keywords of each call. One that is left out, or is None, has the command's default."""

# Written by `RULEALIGN_UPDATE=1 cargo test python_types`, from src/api/options.

from collections.abc import Iterable
from typing import Literal, TypedDict

from rulealign._arguments import FilePath

# fmt: off


class TrainOptions(TypedDict, total=False):
    """The keywords of `Model.train`.

    Attributes:
        pair: The languages in the order of the columns, such as en-ar [default: the model's, or
            detected].
        resources: A folder whose rules/, lexicons/ and grammars/ override the built-in files.
        tokenize: Split raw text into tokens; the JSON output gives them, with their character
            offsets.
        max_length: A pair with more tokens on a side keeps its place, without links [default:
            1024].
        lexicon: An alignment lexicon as TSV, to use instead of a trained one.
        dictionary: Translations to trust and to learn from, as a table of source and target words,
            or as TBX.
        corrections: Pairs whose links are known, as `source<TAB>target<TAB>links`; they come out
            so, and are learnt from.
        fast: Trade a little accuracy for time: train in about one pass over the corpus, and align
            without reordering.
        source_lemmas: The source's lemmas: a line for each pair, and a lemma for each token, or
            `_`.
        target_lemmas: The same for the target.
        parses: Trees of the first language (English, if the pair has it), as CoNLL-U or Penn
            brackets; training takes only their lemmas.
        other_parses: The same for the other side.
        glosses: Interlinear glosses of the other side, in the first language.
        starter: If False: Do not start from what is built in for the pair.
        starter_file: Start from this file, made by `starter`, instead of the built-in one.
        reordering: If False: Do not learn from the parse trees how the other language orders its
            words.
        memory: Keep the corpus on disk and prune rare pairs, to stay within this much memory:
            bytes, or a size such as 500M.
        method: The statistical model. The rules still apply on top of it, unless `no_rules` is
            given [default: the model's, or `default`].
        chain: The models to train in turn, with their iterations, such as
            ibm1:5,hmm:5,ibm3:3,ibm4:3.
        iterations: The iterations of each model that `chain` gives no number.
        word_classes: How many word classes ibm4 and ibm5 induce for each side [default: 50].
        association: What cooccurrence measures [default: dice].
        min_association: The least association that cooccurrence links.
        direction: Whose links to use [default: the model's, or both].
        heuristic: How to combine both directions [default: the model's, or grow-diag-final-and].
    """

    pair: str | None
    resources: FilePath | None
    tokenize: bool | None
    max_length: int | None
    lexicon: FilePath | None
    dictionary: FilePath | None
    corrections: FilePath | None
    fast: bool | None
    source_lemmas: FilePath | None
    target_lemmas: FilePath | None
    parses: FilePath | None
    other_parses: FilePath | None
    glosses: FilePath | None
    starter: bool | None
    starter_file: FilePath | None
    reordering: bool | None
    memory: float | str | None
    method: Literal[
        "default",
        "cooccurrence",
        "ibm1",
        "ibm2",
        "diagonal",
        "hmm",
        "ibm3",
        "ibm4",
        "ibm5",
        "phrase",
    ] | None
    chain: str | None
    iterations: int | None
    word_classes: int | None
    association: Literal["count", "dice", "pmi"] | None
    min_association: float | None
    direction: Literal["forward", "reverse", "both"] | None
    heuristic: Literal[
        "intersect",
        "union",
        "grow-diag",
        "grow-diag-final",
        "grow-diag-final-and",
    ] | None


class AlignOptions(TypedDict, total=False):
    """The keywords of `Aligner`.

    Attributes:
        pair: The languages in the order of the columns, such as en-ar [default: the model's, or
            detected].
        resources: A folder whose rules/, lexicons/ and grammars/ override the built-in files.
        tokenize: Split raw text into tokens; the JSON output gives them, with their character
            offsets.
        max_length: A pair with more tokens on a side keeps its place, without links [default:
            1024].
        lexicon: An alignment lexicon as TSV, to use instead of a trained one.
        rules: A rule file to lay over the pair's pack; may be repeated.
        style: What the links are for [default: gold].
        dictionary: Translations to trust and to learn from, as a table of source and target words,
            or as TBX.
        corrections: Pairs whose links are known, as `source<TAB>target<TAB>links`; they come out
            so, and are learnt from.
        strictness: From 0 (more recall) to 1 (more precision); raising it never adds a link
            [default: 0.5].
        fast: Trade a little accuracy for time: train in about one pass over the corpus, and align
            without reordering.
        encoder: A pretrained encoder to consult: minilm (the best choice), mbert, xlmr, OWNER/NAME
            on the Hugging Face hub, or a folder. It is downloaded on first use.
        encoder_layer: The encoder's layer to read, where 0 is the embeddings [default: the one that
            suits the model].
        encoder_precision: The numbers that the encoder computes in [default: int8].
        no_rules: Give the statistical links alone.
        decode: How `no_rules` chooses its links [default: posterior].
        direction: Whose links to use [default: the model's, or both].
        heuristic: How to combine both directions [default: the model's, or grow-diag-final-and].
    """

    pair: str | None
    resources: FilePath | None
    tokenize: bool | None
    max_length: int | None
    lexicon: FilePath | None
    rules: FilePath | Iterable[FilePath] | None
    style: Literal["gold", "mt"] | None
    dictionary: FilePath | None
    corrections: FilePath | None
    strictness: float | None
    fast: bool | None
    encoder: FilePath | None
    encoder_layer: int | None
    encoder_precision: Literal["int8", "float32"] | None
    no_rules: bool | None
    decode: Literal["posterior", "viterbi", "mbr"] | None
    direction: Literal["forward", "reverse", "both"] | None
    heuristic: Literal[
        "intersect",
        "union",
        "grow-diag",
        "grow-diag-final",
        "grow-diag-final-and",
    ] | None


class SentenceOptions(TypedDict, total=False):
    """The keywords of `align_sentences`.

    Attributes:
        pair: The languages in the order of the columns, such as en-ar [default: the model's, or
            detected].
        resources: A folder whose rules/, lexicons/ and grammars/ override the built-in files.
        starter: If False: Do not start from what is built in for the pair.
        starter_file: Start from this file, made by `starter`, instead of the built-in one.
        dictionary: Translations to trust and to learn from, as a table of source and target words,
            or as TBX.
        encoder: A pretrained encoder to consult: minilm (the best choice), mbert, xlmr, OWNER/NAME
            on the Hugging Face hub, or a folder. It is downloaded on first use.
        encoder_layer: The encoder's layer to read, where 0 is the embeddings [default: the one that
            suits the model].
        encoder_precision: The numbers that the encoder computes in [default: int8].
        presplit: Each line is a sentence already.
        line_breaks: What a single line break means [default: auto].
        boundary: A line that is just this is a hard boundary, which no bead crosses; both documents
            need equally many.
        method: What tells which sentences belong together [default: lexical].
        max_sentences: The most sentences in a bead, on both sides together [default: 4, or 5 with
            `encoder`].
        keep: Give only the most confident share of the pairs, such as 0.8 or 80%.
    """

    pair: str | None
    resources: FilePath | None
    starter: bool | None
    starter_file: FilePath | None
    dictionary: FilePath | None
    encoder: FilePath | None
    encoder_layer: int | None
    encoder_precision: Literal["int8", "float32"] | None
    presplit: bool | None
    line_breaks: Literal["auto", "paragraphs", "spaces"] | None
    boundary: str | None
    method: Literal["gale-church", "brown", "ngram", "lexical"] | None
    max_sentences: int | None
    keep: float | str | None
