"""Bytes to text, as Windows programs save it."""

import codecs
import re
import unicodedata

_SPANISH = "áéíóúñÁÉÍÓÚÑü"
_SIGNS = "°º²³½¼¾Øø"
_LEGACY = ("cp1252", "cp850", "mac_roman")
_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]")  # As Windows-1252 it would be `Ã` and a sign.
_HIGH_BYTES = re.compile(rb"[\x80-\xff]")


def _wide(content: bytes) -> str | None:
    """The UTF-16 or UTF-32 form in use, from its mark or from where the zero bytes fall."""
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    sample = content[:2000]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 3 and min(even, odd) < len(sample) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _legacy(content: bytes) -> str:
    """The code page under which the most bytes are Spanish letters or engineering signs."""
    high = b"".join(_HIGH_BYTES.findall(content[:2_000_000]))

    def score(page: str) -> int:
        text = high.decode(page, errors="replace")
        # Curly quotes and dashes of Windows-1252 are accented letters on a Mac.
        return sum(map(text.count, _SPANISH + _SIGNS + ("“”‘–‰" if page == "cp1252" else "")))

    best = max(_LEGACY, key=score)
    # Alone, this byte is `á` in code page 850 only inside a word; elsewhere it is a hard space.
    if best == "cp850" and not high.strip(b"\xa0") and not re.search(rb"[A-Za-z]\xa0[a-z]", content):
        return "cp1252"
    return best


def _mixed(content: bytes) -> str:
    """UTF-8 with some bytes of Windows-1252, as when two files are joined."""
    text = content.decode("utf-8", errors="surrogateescape")
    return re.sub("[\udc80-\udcff]", lambda m: bytes([ord(m[0]) - 0xDC00]).decode("cp1252", "replace"), text)


def decode(content: bytes) -> str:
    """The text of a file in UTF-8, UTF-16, Windows-1252 or code page 850, with `\\n` line ends."""
    if wide := _wide(content):
        text = content.decode(wide, errors="replace")
    else:
        content = content.removeprefix(codecs.BOM_UTF8)
        try:
            text = content.decode("utf-8")
        except UnicodeDecodeError:
            text = (
                _mixed(content)
                if _UTF8_LETTER.search(content)
                else content.decode(_legacy(content), errors="replace")
            )
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text.lstrip("\ufeff").rstrip("\x1a\0"))
