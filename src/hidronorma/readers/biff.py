"""The appearance of the sheets of an .xls file, from its records ([MS-CFB] and [MS-XLS])."""

from collections.abc import Iterator, Sequence
from struct import iter_unpack, unpack_from

from hidronorma.readers.appearance import BUILT_IN_FORMATS, Appearance, Style, style_of

_LAST_SECTOR = 0xFFFFFFFA
_BOF, _EOF, _SHEET, _FORMAT, _XF, _PASSWORD = 0x809, 0x0A, 0x85, 0x41E, 0xE0, 0x2F
_NUMBER, _RK, _MULTIPLE_RK, _FORMULA, _BOOL_OR_ERROR, _LABELS = 0x203, 0x27E, 0xBD, 0x06, 0x205, (0xFD, 0x204)
_ROW, _COLUMNS, _MERGED = 0x208, 0x7D, 0xE5


def _integers(data: bytes) -> list[int]:
    return [number for (number,) in iter_unpack("<I", data[: len(data) // 4 * 4])]


def _chain(data: bytes, size: int, table: Sequence[int], sector: int) -> bytes:
    pieces: list[bytes] = []
    while sector < _LAST_SECTOR:
        if len(pieces) * size > len(data):
            raise ValueError("the sectors form a loop")
        pieces.append(data[sector * size : (sector + 1) * size])
        sector = table[sector]
    return b"".join(pieces)


def _workbook_stream(content: bytes) -> bytes:
    size = 1 << min(unpack_from("<H", content, 30)[0], 12)
    directory, _, small_limit, small_table, _, more, count = unpack_from("<7I", content, 48)
    body, listed = content[size:], _integers(content[76:512])
    for _ in range(min(count, len(body) // size)):
        *sectors, more = _integers(body[more * size : (more + 1) * size])
        listed += sectors
    listed = [at for at in dict.fromkeys(listed) if at < _LAST_SECTOR]
    table = _integers(b"".join(body[at * size : (at + 1) * size] for at in listed))
    entries = _chain(body, size, table, directory)
    for at in range(0, len(entries), 128):
        if entries[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0].lower() == "workbook":
            first, length = unpack_from("<2I", entries, at + 116)
            if length >= small_limit:
                return _chain(body, size, table, first)[:length]
            small = _chain(body, size, table, unpack_from("<I", entries, 116)[0])
            return _chain(small, 64, _integers(_chain(body, size, table, small_table)), first)[:length]
    raise ValueError("not a workbook of Excel 97 or later")


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """The records of the part that starts here, without those of the charts within it."""
    depth = 0
    while True:
        kind, length = unpack_from("<2H", stream, at)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + length]
        at += 4 + length


def _string(data: bytes, length: int) -> str:
    return (
        data[1 : 1 + 2 * length].decode("utf-16-le")
        if data[0] & 1
        else data[1 : 1 + length].decode("latin-1")
    )


class Xls:
    uncalculated = False

    def __init__(self, content: bytes) -> None:
        self.stream = _workbook_stream(content)
        self.starts: dict[str, int] = {}
        self.styles: list[Style | None] = []
        codes = dict(BUILT_IN_FORMATS)
        for kind, data in _records(self.stream, 0):
            if kind == _PASSWORD:
                raise ValueError("the workbook is encrypted")
            if kind == _SHEET:
                self.starts[_string(data[7:], data[6])] = unpack_from("<I", data)[0]
            elif kind == _FORMAT:
                number, length = unpack_from("<2H", data)
                codes[number] = _string(data[4:], length)
            elif kind == _XF:
                self.styles.append(style_of(codes.get(unpack_from("<H", data, 2)[0], "")))

    def appearance(self, sheet: str) -> Appearance:
        found = Appearance()
        for kind, data in _records(self.stream, self.starts[sheet]):
            if kind in (_NUMBER, _RK, _MULTIPLE_RK, _FORMULA, _BOOL_OR_ERROR, *_LABELS):
                row, first = unpack_from("<2H", data)
                for offset in range((len(data) - 6) // 6 if kind == _MULTIPLE_RK else 1):
                    found.reach((row, first + offset))
                    if style := self.styles[unpack_from("<H", data, 4 + 6 * offset)[0]]:
                        found.styles[row, first + offset] = style
                failed = kind == _FORMULA and data[6] == 2 and data[12:14] == b"\xff\xff"
                if failed or (kind == _BOOL_OR_ERROR and data[7]):
                    found.errors.add((row, first))
            elif kind == _ROW and data[12] & 0x20:
                found.hidden_rows.append(unpack_from("<H", data)[0])
            elif kind == _COLUMNS and data[8] & 1:
                first, last = unpack_from("<2H", data)
                found.hidden_columns += range(first, min(last, 255) + 1)
            elif kind == _MERGED:
                found.merged += [((r, c), (r2, c2)) for r, r2, c, c2 in iter_unpack("<4H", data[2:])]
        return found
