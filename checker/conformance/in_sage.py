"""The checker in Sage, for `run.py --python`, made to check a true record only once.

Most archives of the corpus differ from another in one record. A refusal is never remembered.
"""

import importlib
import sys
from collections.abc import Callable
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "sage"))

main = importlib.import_module("check").main


def remember(module: str, name: str) -> None:
    """Replace a function whose last argument is the checked curves."""
    check: Callable[..., object] = getattr(importlib.import_module(module), name)
    results: dict[tuple[str, int], object] = {}

    def once(*arguments: object) -> object:
        # The checker keeps the curves of each file for good, so their identity names that file.
        key = repr(arguments[:-1]), id(arguments[-1])
        if key not in results:
            results[key] = check(*arguments)
        return results[key]

    setattr(sys.modules[module], name, once)


remember("injectivity", "check_fibre")
remember("fibres", "check_record")
