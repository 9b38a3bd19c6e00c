"""Temporary folders: one for each upload, and within it one for each check."""

import re
import secrets
import shutil
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from hidronorma.web.limits import Limits

_PREFIX = "hidronorma-web-"
_ABANDONED_SECONDS = 7 * 24 * 3600


class GoneError(LookupError):
    """The workspace or the check has expired, or never was."""


def _remove(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)


@dataclass
class Workspace:
    id: str
    folder: Path
    used: float = field(default_factory=time.monotonic)
    runs: dict[str, Path] = field(default_factory=dict)

    @property
    def upload(self) -> Path:
        return self.folder / "files"

    def scratch(self) -> Path:
        """A new folder, out of the uploaded project's reach."""
        return Path(tempfile.mkdtemp(dir=self.folder))

    def keep(self, folder: Path, most: int) -> str:
        """Record a finished check. It never changes, so a duplicated tab cannot alter the other's."""
        run = secrets.token_urlsafe(16)
        self.runs[run] = folder
        for old in list(self.runs)[:-most]:
            _remove(self.runs.pop(old))
        return run

    def run(self, run: str) -> Path:
        if run not in self.runs:
            raise GoneError
        return self.runs[run]


class Workspaces:
    """Ids are only ever looked up, never made into paths."""

    def __init__(self, limits: Limits, parent: Path | None = None) -> None:
        self.limits = limits
        self.root = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=parent)).resolve()
        self._open: dict[str, Workspace] = {}
        self._remove_abandoned()

    def _remove_abandoned(self) -> None:
        """What a killed server left. A running one keeps touching its folder."""
        for folder in self.root.parent.glob(f"{_PREFIX}*"):
            with suppress(OSError):
                old = time.time() - folder.stat().st_mtime > _ABANDONED_SECONDS
                if old and re.fullmatch(rf"{_PREFIX}\w{{8}}", folder.name):
                    _remove(folder)

    def create(self) -> Workspace:
        while len(self._open) >= self.limits.workspaces:
            self._drop(min(self._open.values(), key=lambda workspace: workspace.used))
        workspace = Workspace(secrets.token_urlsafe(24), Path(tempfile.mkdtemp(dir=self.root)))
        workspace.upload.mkdir()
        self._open[workspace.id] = workspace
        return workspace

    def get(self, name: str) -> Workspace:
        if name not in self._open:
            raise GoneError
        self._open[name].used = time.monotonic()
        return self._open[name]

    def _drop(self, workspace: Workspace) -> None:
        del self._open[workspace.id]
        _remove(workspace.folder)

    def expire(self) -> None:
        with suppress(OSError):
            self.root.touch()
        for workspace in list(self._open.values()):
            if time.monotonic() - workspace.used > self.limits.idle_seconds:
                self._drop(workspace)

    def close(self) -> None:
        self._open.clear()
        _remove(self.root)
