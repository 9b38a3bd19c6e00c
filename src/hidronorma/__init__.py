"""Checks water projects against Mexican norms."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from hidronorma.problems import InputError
from hidronorma.version import __version__

if TYPE_CHECKING:
    from hidronorma.api import check
    from hidronorma.engine.result import Result

__all__ = ["InputError", "Result", "__version__", "check"]


def __getattr__(name: str) -> Any:
    """Import the engine only when it is wanted, so that `--help` is quick."""
    if name in ("check", "Result"):
        return getattr(import_module("hidronorma.api"), name)
    raise AttributeError(name)
