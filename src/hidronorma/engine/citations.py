"""A passage of a norm, as it is cited."""

from typing import Protocol

from hidronorma.text import Text, both, joined


class Cited(Protocol):
    @property
    def section(self) -> str: ...
    @property
    def page(self) -> int | None: ...
    @property
    def table(self) -> str | None: ...
    @property
    def item(self) -> str | None: ...


def cite(passage: Cited) -> Text:
    """`§ 1.2.2, Tabla 1.2.2.c, p. 11`."""
    parts = [both(f"§\u00a0{passage.section}" + (f" {passage.item}" if passage.item else ""))]
    if table := passage.table:
        named = not table[0].isdigit()
        parts.append(both(table) if named else Text(f"Tabla\u00a0{table}", f"Table\u00a0{table}"))
    if passage.page:
        parts.append(both(f"p.\u00a0{passage.page}"))
    return joined(parts)
