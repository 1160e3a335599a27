"""A word aligner that explains each link.

model = rulealign.Model.train(pairs, pair="en-ar")
alignment = rulealign.Aligner(model).align("the car", "السيارة")
"""

from rulealign._aligner import Aligner
from rulealign._alignment import Alignment, Link
from rulealign._links import Gold, Projection, Scores, evaluate, symmetrize
from rulealign._model import Model
from rulealign._native import VERSION, Error

__version__ = VERSION
__all__ = [
    "Aligner",
    "Alignment",
    "Error",
    "Gold",
    "Link",
    "Model",
    "Projection",
    "Scores",
    "evaluate",
    "symmetrize",
]

# Pickles name a class by its module, so that must be the public one.
for _name in __all__:
    globals()[_name].__module__ = __name__
