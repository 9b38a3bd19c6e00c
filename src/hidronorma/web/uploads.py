"""Storing what is dropped on the page, and finding the project among it."""

import lzma
import re
import shutil
import stat
import unicodedata
import zipfile
import zlib
from pathlib import Path, PurePosixPath

from hidronorma.readers.formats import WORKBOOK_SUFFIXES
from hidronorma.readers.load import PROJECT_NAMES
from hidronorma.text import natural, quoted
from hidronorma.web.limits import Limits
from hidronorma.web.messages import refusal

_FORBIDDEN = re.compile(
    r'[\x00-\x1f<>:"|?*]|[. ]$|^(con|prn|aux|nul|(com|lpt)[\d¹²³]|con(in|out)\$) *(\.|$)', re.I
)
_LITTER = re.compile(r"\.[^.]|~\$|__MACOSX$|(thumbs\.db|desktop\.ini)$", re.I)
_DAMAGED = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError, OSError)
_UTF8_NAMES = 0x800
_MOST_DEPTH = 12


def safe_name(name: str) -> PurePosixPath | None:
    """A relative path that means the same on every system; None for what systems leave in folders."""
    text = unicodedata.normalize("NFC", name).replace("\\", "/")
    parts = [part for part in text.split("/") if part != "."]
    if not 0 < len(parts) <= _MOST_DEPTH or any(not part or _FORBIDDEN.search(part) for part in parts):
        raise refusal("bad_name", name=quoted(name))
    return None if any(_LITTER.match(part) for part in parts) else PurePosixPath(*parts)


def listing(folder: Path) -> dict[str, int]:
    """The size of each file, by name."""
    sizes = {p.relative_to(folder).as_posix(): p.stat().st_size for p in folder.rglob("*") if p.is_file()}
    return dict(sorted(sizes.items(), key=lambda item: natural(item[0])))


def _entry_name(entry: zipfile.ZipInfo) -> str:
    """Without the flag, macOS writes names in UTF-8 and Windows, in Mexico, in code page 850."""
    if entry.flag_bits & _UTF8_NAMES:
        return entry.filename
    raw = entry.filename.encode("cp437")
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw.decode("cp850")


def _check_room(sizes: dict[str, int], name: str, limits: Limits) -> None:
    if len(sizes) > limits.files:
        raise refusal("too_many", name, n=limits.files)
    if sum(sizes.values()) > limits.upload_bytes:
        raise refusal("too_large", name, n=limits.upload_bytes // 10**6)


def _check_workbook(path: Path, name: str, limits: Limits) -> None:
    try:
        with zipfile.ZipFile(path) as book:
            size = sum(entry.file_size for entry in book.infolist())
    except _DAMAGED:
        return  # Not a zip; if it claims to be a workbook, its reader says what is wrong.
    if size > limits.workbook_bytes:
        raise refusal("too_large", name, n=limits.workbook_bytes // 10**6)


def _unpack(archive: Path, name: PurePosixPath, held: dict[str, int], limits: Limits) -> dict[str, Path]:
    """Entries become plain files with names of our own, beside the archive."""
    unpacked = {}
    try:
        with zipfile.ZipFile(archive) as opened:
            entries = {}
            for entry in opened.infolist():
                if entry.filename.endswith(("/", "\\")) or not (inner := safe_name(_entry_name(entry))):
                    continue
                if stat.S_ISLNK(entry.external_attr >> 16):
                    raise refusal("link", str(name), name=quoted(str(inner)))
                if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise refusal("bad_zip", str(name))  # The others are inflated without a bound.
                entries[str(name.parent / inner)] = entry
            # `zipfile` never yields more than the size that an entry declares.
            _check_room(held | {key: entry.file_size for key, entry in entries.items()}, str(name), limits)
            for number, (key, entry) in enumerate(entries.items()):
                unpacked[key] = archive.with_name(f"entry{number}")
                with opened.open(entry) as source, unpacked[key].open("wb") as target:
                    shutil.copyfileobj(source, target)
    except _DAMAGED:
        raise refusal("bad_zip", str(name)) from None
    if not unpacked:
        raise refusal("empty_zip", str(name))
    return unpacked


def store(received: Path, name: PurePosixPath, folder: Path, limits: Limits) -> None:
    """Move a received file, or a zip's entries, into the upload. `received` is in a scratch folder."""
    held = listing(folder)
    if name.suffix.lower() == ".zip":
        files = _unpack(received, name, held, limits)
    else:
        files = {str(name): received}
        _check_room(held | {str(name): received.stat().st_size}, str(name), limits)
    for key, path in files.items():
        _check_workbook(path, key, limits)
    for key, path in files.items():
        target = folder / key
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            path.replace(target)
        except OSError:
            raise refusal("bad_name", name=quoted(key)) from None


def _rank(name: str) -> int | None:
    """A project file names workbooks and models, and a workbook names models."""
    path = PurePosixPath(name.lower())
    if path.name.endswith(".schema.json"):
        return None
    if path.name in PROJECT_NAMES or path.suffix in (".yaml", ".yml") or path.stem.endswith("-completo"):
        return 0
    return 1 if path.suffix in (*WORKBOOK_SUFFIXES, ".json") else 2 if path.suffix == ".inp" else None


def candidates(names: list[str]) -> tuple[list[str], str | None]:
    """The files that could be the project, and the one that is, where that is plain."""
    ranks = {name: rank for name in names if (rank := _rank(name)) is not None}
    if not ranks:
        return names, names[0] if len(names) == 1 else None
    best = [name for name, rank in ranks.items() if rank == min(ranks.values())]
    return sorted(ranks, key=ranks.__getitem__), best[0] if len(best) == 1 else None
