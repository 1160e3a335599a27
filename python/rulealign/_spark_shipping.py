"""Gets an aligner from the driver to the executors.

It goes as a file, which each executor fetches once, from disk to disk. A broadcast would pass
through Java's heap, and an encoder fills that under Spark's default settings.
"""

import functools
import hashlib
import pickle
import tempfile
import threading
from pathlib import Path

from pyspark import SparkContext, SparkFiles

from rulealign import Aligner

_SENDING = threading.Lock()


class Shipped:
    """Stands for an aligner in a task, and pickles as a mere name."""

    def __init__(self, context: SparkContext, aligner: Aligner) -> None:
        content = pickle.dumps(aligner)
        self._name = f"rulealign-{hashlib.sha256(content).hexdigest()}.pickle"
        # Spark serves the file from here, and deletes the folder when the application ends.
        root = Path(SparkFiles.getRootDirectory())
        with _SENDING:
            if not (root / self._name).exists():
                file = Path(tempfile.mkdtemp(dir=root), self._name)
                file.write_bytes(content)
                context.addFile(str(file))

    @functools.cached_property
    def aligner(self) -> Aligner:
        return _received(self._name)


@functools.lru_cache(maxsize=4)
def _received(name: str) -> Aligner:
    """A worker outlives its tasks, so it keeps the latest aligners for the next ones."""
    with Path(SparkFiles.get(name)).open("rb") as file:
        aligner: Aligner = pickle.load(file)
    return aligner
