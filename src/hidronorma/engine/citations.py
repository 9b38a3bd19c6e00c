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
    parts = [both(f"§\u00a0{passage.section}")]
    if item := passage.item:
        if item[0].isdigit():
            parts.append(Text(f"inciso\u00a0{item}", f"item\u00a0{item}"))
        elif len(item) > 1 and item[:2].isalpha():  # A heading's name.
            parts.append(both(item))
        else:
            parts[0] += f"\u00a0{item}"
    if table := passage.table:
        named = not table[0].isdigit()
        parts.append(both(table) if named else Text(f"Tabla\u00a0{table}", f"Table\u00a0{table}"))
    if passage.page:
        parts.append(both(f"p.\u00a0{passage.page}"))
    return joined(parts)
