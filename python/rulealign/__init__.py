"""A word aligner that explains each link.

model = rulealign.Model.train(pairs, pair="en-ar")
alignment = rulealign.Aligner(model).align("the car", "السيارة")
"""

from rulealign._aligner import Aligner
from rulealign._alignment import Alignment, Link, TreeNode
from rulealign._concordance import Concordance, Rendering, Term, TermExample, to_burrito
from rulealign._files import read_pairs, read_pairs_with_ids
from rulealign._findings import Check, Finding
from rulealign._labels import Labelled, LabelScores, Projected, ProjectedSpan, evaluate_labels
from rulealign._languages import KnownLanguage, describe_language, languages, learn_grammar
from rulealign._links import Gold, Projection, Scores, evaluate, symmetrize
from rulealign._messages import RulealignWarning
from rulealign._model import Model
from rulealign._native import VERSION, Error
from rulealign._options import AlignOptions, SentenceOptions, TrainOptions
from rulealign._sentences import Bead, align_paragraphs, align_sentences
from rulealign._tuning import Tuning

__version__ = VERSION
__all__ = [
    "AlignOptions",
    "Aligner",
    "Alignment",
    "Bead",
    "Error",
    "Gold",
    "KnownLanguage",
    "LabelScores",
    "Labelled",
    "Link",
    "Model",
    "Projected",
    "ProjectedSpan",
    "Projection",
    "RulealignWarning",
    "Scores",
    "SentenceOptions",
    "TrainOptions",
    "TreeNode",
    "Tuning",
    "align_paragraphs",
    "align_sentences",
    "describe_language",
    "evaluate",
    "evaluate_labels",
    "languages",
    "learn_grammar",
    "read_pairs",
    "read_pairs_with_ids",
    "symmetrize",
    "to_burrito",
    "Check",
    "Concordance",
    "Finding",
    "Rendering",
    "Term",
    "TermExample",
]

# Pickles name a class by its module, so that must be the public one.
for _name in __all__:
    globals()[_name].__module__ = __name__
