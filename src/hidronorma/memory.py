"""Keeping Python's cycle collector from taking most of the time of a large check."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

YOUNG_OBJECTS = 50_000  # New objects between collections in our own processes; Python's default is 700.


def never_free(made: object) -> None:
    """Within `uncollected(lasting=True)`: leave it to the system, which frees a process's memory at once."""
    cycle = [made]
    cycle.append(cycle)


@contextmanager
def uncollected(*, lasting: bool = False) -> Iterator[None]:
    """Pause the collector. What is made is `lasting` if the process keeps it, so it is never gone over."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if lasting:
            gc.freeze()
        if collecting:
            gc.enable()
