"""Where the library's warnings and notes go."""

import inspect
import logging
import warnings

_LOGGER = logging.getLogger("rulealign")


class RulealignWarning(UserWarning):
    """Something in the input or the options that the command would warn of."""


def note(message: str) -> None:
    _LOGGER.info("%s", message)


def warn(message: str) -> None:
    """Warns at the line that called into this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, RulealignWarning, stacklevel=level)
