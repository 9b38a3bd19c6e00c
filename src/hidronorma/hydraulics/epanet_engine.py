"""The only module that calls the EPANET 2.3 engine. It takes plain ASCII input text and keeps its units.

It uses the C binding of `epanet-plus`, and only calls that releases 0.2.3 and 0.3 share.
"""

import ctypes
import os
import re
import sys
import tempfile
import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from enum import IntEnum
from itertools import repeat
from pathlib import Path
from typing import Any

import numpy as np

from hidronorma.arrays import Floats, Ints

FOOT = 0.3048
MANY_TRIALS = 307  # A prime, so that statuses caught in a cycle end two runs in different phases.
# The engine parses with C's strtok, which not every platform keeps apart between threads.
_LOCK = threading.RLock()
_PROJECT_BYTES = 1 << 20  # The engine's project record takes a few tens of kilobytes.

Node = IntEnum("Node", {"ELEVATION": 0, "PATTERN": 2, "DEMAND": 9, "HEAD": 10, "FLOOR": 20, "TOP": 21})
Link = IntEnum(
    "Link",
    {
        "DIAMETER": 0,
        "LENGTH": 1,
        "ROUGHNESS": 2,
        "MINOR_LOSS": 3,
        "INITIAL_STATUS": 4,
        "FLOW": 8,
        "STATUS": 11,
        "SETTING": 12,
        "STATE": 16,
    },
)
Option = IntEnum("Option", {"MULTIPLIER": 4, "FORMULA": 7, "DEFAULT_PATTERN": 23})
Time = IntEnum("Time", {"PATTERN_STEP": 3, "PATTERN_START": 4, "CLOCK_START": 10})
Kind = IntEnum("Kind", "CHECK_VALVE PIPE PUMP PRV PSV PBV FCV TCV GPV PCV", start=0)
State = IntEnum("State", "NO_HEAD HELD_SHUT CLOSED OPEN ACTIVE OFF_CURVE", start=0)
Trigger = IntEnum("Trigger", "BELOW ABOVE TIMER CLOCK", start=0)
TANK = 2
Indices = Sequence[int] | Ints | None  # None stands for all.


@dataclass(frozen=True)
class Complaint:
    """One error of the engine's report, with the input line that it echoed, if any."""

    code: int
    message: str
    echo: str = ""


class RefusedError(Exception):
    """The engine refused the input."""

    def __init__(self, complaints: list[Complaint]) -> None:
        super().__init__(complaints)
        self.complaints = complaints


@dataclass(frozen=True)
class Run:
    """How one solve ended, by the engine's code."""

    code: int

    @property
    def solved(self) -> bool:
        """False if the equations were singular, in which case there are no results."""
        return self.code < 100

    @property
    def accurate(self) -> bool:
        """The flows met the accuracy asked for."""
        return self.solved and self.code != 1

    @property
    def settled(self) -> bool:
        """Nor did it report running out of trials; another warning can hide that, so see `Session.steady`."""
        return self.accurate and self.code != 2


class Session:
    """One open network. Indices are the engine's own, from 1."""

    def __init__(self, api: Any, handle: int) -> None:
        self._api, self._handle = api, handle

    def _call(self, name: str, *arguments: object) -> Any:
        code, *values = getattr(self._api, f"EN_{name}")(self._handle, *arguments)
        if code:
            raise RefusedError([Complaint(code, f"EN_{name}")])
        return values[0] if len(values) == 1 else values

    def _each(self, name: str, *arguments: Iterable[object]) -> list[Any]:
        """`_call` on each of many elements."""
        answers = list(map(getattr(self._api, f"EN_{name}"), repeat(self._handle), *arguments))
        if faults := [answer[0] for answer in answers if answer[0]]:
            raise RefusedError([Complaint(faults[0], f"EN_{name}")])
        return [answer[1] for answer in answers]

    def node_indices(self, names: Iterable[str]) -> list[int]:
        return self._each("getnodeindex", names)

    def _values(self, name: str, what: int, indices: Indices) -> Floats:
        """Reading every element's value in one call is far quicker than a call for each."""
        values = np.array(self._call(name, int(what)), dtype=np.float64)
        return values if indices is None else values[np.asarray(indices, dtype=np.intp) - 1]

    def node_values(self, what: Node, indices: Indices = None) -> Floats:
        return self._values("getnodevalues", what, indices)

    def link_values(self, what: Link, indices: Indices = None) -> Floats:
        return self._values("getlinkvalues", what, indices)

    def set_link_values(self, what: Link, indices: Iterable[int], values: Floats) -> None:
        for i, value in zip(indices, values.tolist(), strict=True):
            self._call("setlinkvalue", i, int(what), value)

    def node_kind(self, index: int) -> int:
        return int(self._call("getnodetype", index))

    def link_kinds(self, indices: Iterable[int]) -> list[int]:
        return self._each("getlinktype", indices)

    def option(self, what: Option) -> float:
        return float(self._call("getoption", int(what)))

    def time(self, what: Time) -> int:
        return int(self._call("gettimeparam", int(what)))

    def flow_units(self) -> int:
        return int(self._call("getflowunits"))

    def demands(self, nodes: Sequence[int]) -> list[tuple[int, float, int]]:
        """Each category of these junctions: its junction's position, base demand and pattern (0 for none)."""
        counts = self._each("getnumdemands", nodes)
        owners = [at for at, count in enumerate(counts) for _ in range(count)]
        categories = [number + 1 for count in counts for number in range(count)]
        asked = ([nodes[at] for at in owners], categories)
        bases, patterns = self._each("getbasedemand", *asked), self._each("getdemandpattern", *asked)
        return list(zip(owners, bases, patterns, strict=True))

    def pattern(self, index: int) -> Floats:
        length = self._call("getpatternlen", index) if index else 0
        return np.array([self._call("getpatternvalue", index, i + 1) for i in range(length)] or [1.0])

    def control(self, index: int) -> tuple[Trigger, int, float]:
        """A simple control's trigger, the node it watches (0 for none) and its level, or time in seconds."""
        trigger, _, _, node, level = self._call("getcontrol", index)
        return Trigger(trigger), node, level

    def run(self) -> Run:
        """Solve at time zero. A later call starts from the flows and statuses of the one before."""
        return Run(self._api.EN_runH(self._handle)[0])

    def steady(self, tolerance: float) -> bool:
        """Solve once more, and tell whether no link changed status and no head moved by over `tolerance`.

        This stands in for the engine's own error figures: the binding's EN_getstatistic cannot be called, as
        it misreads its arguments and crashes the process.
        """
        heads, shut = self.node_values(Node.HEAD), self.link_values(Link.STATUS) == 0
        return bool(
            self.run().settled
            and (np.abs(self.node_values(Node.HEAD) - heads) <= tolerance).all()
            and ((self.link_values(Link.STATUS) == 0) == shut).all()
        )


@contextmanager
def _opened(text: str, report: str) -> Iterator[Session]:
    import epanet

    # EN_createproject is a zeroed allocation with two side effects: it creates scratch files in the working
    # directory and changes the process's numeric locale. We need no scratch file, so we allocate it here.
    memory = ctypes.create_string_buffer(_PROJECT_BYTES)
    handle = ctypes.addressof(memory)
    with _LOCK:
        try:
            code = epanet.EN_openfrombuffer(handle, text, "", report, "")[0] or epanet.EN_openH(handle)[0]
            if code:
                raise RefusedError([Complaint(code, "the engine refused the input")])
            try:
                epanet.EN_initH(handle, 0)
                yield Session(epanet, handle)
            finally:
                epanet.EN_closeH(handle)
        finally:
            epanet.EN_close(handle)


def open_network(text: str) -> AbstractContextManager[Session]:
    """Open `text`, whose lines must be under 1000 characters, without touching any file."""
    return _opened(text, os.devnull)


def _scratch_parent() -> str:
    """A folder whose name the engine can open: on Windows it misreads any that is not ASCII."""
    folder = tempfile.gettempdir()
    if sys.platform == "win32" and not folder.isascii():
        short = ctypes.create_unicode_buffer(1024)
        ctypes.windll.kernel32.GetShortPathNameW(folder, short, len(short))
        for other in (short.value, os.environ.get("PUBLIC", "")):
            if other and other.isascii():
                return other
    return folder


def complaints(text: str) -> list[Complaint]:
    """Why the engine refuses `text`. It only tells in a report file, so this uses a temporary folder."""
    try:
        with tempfile.TemporaryDirectory(dir=_scratch_parent()) as folder:
            report = Path(folder) / "report.txt"
            try:
                with _opened(text, str(report)):
                    return []
            except RefusedError:
                lines = report.read_text(encoding="ascii", errors="replace").splitlines()
    except OSError:
        return []
    found = []
    for line, following in zip(lines, [*lines[1:], ""], strict=False):
        if match := re.match(r"\s*(?:Input )?Error (\d+): *(.*)", line):
            message = match[2].strip()
            echoed = message.endswith((":", "ignored."))
            found.append(Complaint(int(match[1]), message.rstrip(":"), following.strip() if echoed else ""))
    return [c for c in found if c.code not in (200, 233)] or found  # Those two only sum up the others.
