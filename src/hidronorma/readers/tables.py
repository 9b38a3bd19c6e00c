"""A table file to a `Table`."""

import csv
import io
import re
from pathlib import Path

from hidronorma.problems import Place
from hidronorma.project.base import Model
from hidronorma.readers.encoding import decode
from hidronorma.readers.files import Files
from hidronorma.readers.nodes import Heading, Table


def split_heading(text: str) -> Heading:
    """`longitud (m)` is the field `longitud` in metres."""
    match = re.fullmatch(r"(.*?)\s*[(\[](.*)[)\]]", text.strip())
    return Heading(match[1], match[2].strip()) if match else Heading(text.strip())


def read_table(path: Path, model: type[Model], files: Files, named_at: Place) -> Table:
    """The rows of `model` in a table file."""
    reader = csv.reader(io.StringIO(decode(files.read(path, named_at))))
    rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader if any(row)]
    line, headings = rows[0] if rows else (1, [])
    return Table(Place(files.name(path), line), [split_heading(text) for text in headings], rows[1:])
