"""The result of fitting the rules to a gold standard."""

from rulealign import _native
from rulealign._arguments import FilePath
from rulealign._links import as_scores


class Tuning:
    """A rule file that `Aligner.tune` fitted. `str` gives the summary that the command prints.

    Attributes:
        overlay: The file's text. It changes nothing if tuning did not beat the untuned rules.
        before: The cross-validated scores without tuning.
        with_settings: Those with the fitted settings, and rules switched on or off.
        with_scorer: Those with the link scorer too.
    """

    def __init__(self, native: _native.Tuning) -> None:
        self._native = native
        self.overlay = native.overlay()
        self.before, self.with_settings, self.with_scorer = map(as_scores, native.scores())

    def save(self, path: FilePath) -> None:
        """Writes the rule file, whole or not at all, for `Aligner(model, rules=path)` to read."""
        self._native.save(path)

    def __str__(self) -> str:
        return self._native.summary()

    def __repr__(self) -> str:
        best = min(scores.aer for scores in (self.before, self.with_settings, self.with_scorer))
        return f"<rulealign.Tuning AER {self.before.aer:.4f} to {best:.4f}>"
