"""The project workbook, empty or filled in. Text is always written as text, never as a formula."""

import datetime
import io
import re
import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

import xlsxwriter

from hidronorma.project.fields import Spec
from hidronorma.project.project import Project
from hidronorma.project.works import GROUP_OF, WORKS
from hidronorma.readers import sheet_names
from hidronorma.readers.cells import MAX_ROWS, letters
from hidronorma.readers.sheet_names import Address, below, is_table, mark, model_at
from hidronorma.rulebook.book import Rulebook
from hidronorma.rulebook.model import Rule
from hidronorma.starters import wording
from hidronorma.starters.contents import NONE, clauses, hint, options
from hidronorma.starters.drafts import Draft, Written
from hidronorma.starters.figures import units_for, usual_label
from hidronorma.starters.ranking import Rank, Ranking
from hidronorma.starters.tabs import tab_names
from hidronorma.text import Text, both

Held = tuple[tuple[str, ...], Draft]  # An element, after the ids of the rows that enclose it.

_HEADINGS, _FIRST = 3, 4  # Rows of a table, from 0: under its title, a line of help and the defaults.
_ASKED_BY = {"declarations": "declared", "reviews": "judged"}
_SINGLE = (Text("Dato", "Name"), Text("Valor", "Value"), Text("Unidad", "Unit"), Text("Ayuda", "Help"))
_SINGLE_WIDTHS, _LEGEND_WIDTHS = (44, 30, 12, 80), (9, 32, 64)
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "font_color": "#17405C"},
    "faint": {"font_color": "#666666", "italic": True},
    "help": {"font_color": "#555555", "text_wrap": True, "valign": "top"},
    "label": {"text_wrap": True, "valign": "top"},
    "heading": {
        "bold": True,
        "font_color": "white",
        "bg_color": "#17405C",
        "text_wrap": True,
        "valign": "top",
    },
    "input": {
        "bg_color": "#FFF9E0",
        "border": 1,
        "border_color": "#D0D0D0",
        "valign": "top",
        "align": "left",
    },
    "cell": {"valign": "top", "align": "left"},
    "link": {"font_color": "#0B5CAD", "underline": 1},
}
_COLOURS = dict(zip(Rank, ("#17405C", "#CFE2F3", "#D9EAD3", "#D9D9D9"), strict=True))
_STYLES |= {
    rank.name: _STYLES["heading"] | {"bg_color": colour, "font_color": "#333333" if rank else "white"}
    for rank, colour in _COLOURS.items()
}


def _capital(text: str) -> str:
    return text if re.match(r"[^a]\b", text) else text[:1].upper() + text[1:]


def _height(*cells: tuple[str, int]) -> int:
    """The height of a row of wrapped texts, each with its column's width. Not every program works it out."""
    return 3 + 15 * max(1, *(len(textwrap.wrap(text, width - 2)) for text, width in cells))


def _as_text(spec: Spec) -> bool:
    """Excel would make dates of ids, schedules and `1/2`, and drop the last zeros of a stated `1.50`."""
    return not spec.magnitude or spec.many or spec.is_stated or spec.magnitude.nominal


def _held(draft: Draft, address: Address, key: tuple[str, ...] = ()) -> Iterator[Held]:
    if not address:
        yield key, draft
        return
    spec = address[0]
    for position, inner in enumerate(draft.inner.get(spec, []), 1):
        name = next((v[0].text for s, v in inner.values.items() if s.name == "id"), f"#{position}")
        listed = spec.type == "rows" and len(address) > 1
        yield from _held(inner, address[1:], (*key, name) if listed else key)


class _Writer:
    def __init__(self, draft: Draft, works: Sequence[str], books: Sequence[Rulebook], language: str) -> None:
        self.draft, self.works, self.books, self.language = draft, works, books, language
        self.output = io.BytesIO()
        self.book = xlsxwriter.Workbook(self.output, {"in_memory": True})
        self.book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # The same bytes on every run.
        self._formats: dict[tuple[str, str], Any] = {}
        self._lists: dict[tuple[str, ...], int] = {}
        own = [s for name, s in Project.specs().items() if name not in WORKS and s.type in ("rows", "part")]
        self.top = [*(WORKS[key] for key in works if key in WORKS), *own]
        self.ranking = Ranking(works, books)
        addresses = [(), *(address for spec in self.top for address in below((spec,)))]
        self.names = tab_names(sorted(addresses, key=self.ranking.of_sheet), language)

    def _format(self, style: str, code: str = "General") -> Any:
        if (style, code) not in self._formats:
            self._formats[style, code] = self.book.add_format(_STYLES[style] | {"num_format": code})
        return self._formats[style, code]

    def _say(self, sheet: Any, row: int, column: int, text: Text | str, style: str) -> None:
        sheet.write_string(
            row, column, text if isinstance(text, str) else text[self.language], self._format(style)
        )

    def _put(self, sheet: Any, at: tuple[int, int], spec: Spec, draft: Draft, unit: str, style: str) -> None:
        items = draft.values.get(spec, [Written(NONE[self.language])] if draft.inner.get(spec) == [] else [])
        text = "; ".join(item.text if item.unit == unit else str(item) for item in items)
        if len(items) == 1 and spec.many and "," in text:
            text += ";"
        blank = self._format(style, "@" if _as_text(spec) else "General")
        if not text:
            if style == "input":
                sheet.write_blank(*at, None, blank)
        elif not _as_text(spec) and len(text) < 16 and (match := re.fullmatch(r"-?\d+(?:\.(\d+))?", text)):
            code = "0." + "0" * len(match[1]) if (match[1] or "").endswith("0") else "General"
            sheet.write_number(*at, float(text), self._format(style, code))
        elif text.startswith("<r>") and text.endswith(
            "</r>"
        ):  # The library would take it for its own markup.
            sheet.write_rich_string(*at, text[:1], text[1:2], text[2:], blank)
        else:
            sheet.write_string(*at, text, blank)

    def _help(self, address: Address, spec: Spec) -> str:
        if spec.magnitude and spec.magnitude.nominal:  # Under a heading in mm, a bare 3 is 3 mm.
            return f"{wording.INCHES[self.language]} {hint(spec, self.language)}".strip()
        if spec.type != "rows":
            return hint(spec, self.language)
        name = self.names.get((*address, spec))
        return (wording.LIST.format(s=name) if name else wording.NO_SHEET)[self.language]

    def _offer(
        self, sheet: Any, area: tuple[int, int, int, int], listed: list[str], message: str = ""
    ) -> None:
        """A drop-down list that does not forbid other spellings, and the help shown on selecting."""
        rule: dict[str, Any] = {"validate": "any"}
        if listed:
            column = letters(self._lists.setdefault(tuple(listed), len(self._lists)))
            source = f"={sheet_names.OPTIONS[self.language]}!${column}$1:${column}${len(listed)}"
            rule = {"validate": "list", "source": source, "show_error": False}
        if message:
            rule["input_message"] = message if len(message) < 255 else message[:250] + "…"
        if listed or message:
            sheet.data_validation(*area, rule)

    def _options(self, spec: Spec) -> list[str]:
        return [NONE[self.language]] if spec.type == "rows" else options(spec, self.language)

    def _unit(self, spec: Spec, drafts: list[Draft]) -> str:
        used = Counter(item.unit for draft in drafts for item in draft.values.get(spec, []))
        if not spec.magnitude or (spec.magnitude.bare and (not used or "" in used)):
            return ""
        return used.most_common(1)[0][0] if used else usual_label(spec.magnitude)

    def _fields(self, address: Address) -> list[Spec]:
        specs = [s for s in model_at(address).specs().values() if s.type != "part" and s not in address]
        if not address:  # A clause may ask whether there are tanks, though the workbook has no such sheet.
            groups = {GROUP_OF.get(key) for key in self.works} - {None}
            specs = [s for s in specs if s.type != "rows" or GROUP_OF.get(s.key) in groups]
        return self.ranking.ordered(address, specs)

    def _start(self, address: Address) -> Any:
        sheet = self.book.add_worksheet(self.names[address])
        title = " › ".join(spec.label[self.language] for spec in address) or self.names[address]
        self._say(sheet, 0, 0, _capital(title), "title")
        sheet.set_tab_color(_COLOURS[self.ranking.of_sheet(address)])
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def _singles(self, address: Address) -> None:
        sheet = self._start(address)
        self._say(sheet, 0, 3, mark(address), "faint")
        for column, (heading, width) in enumerate(zip(_SINGLE, _SINGLE_WIDTHS, strict=True)):
            sheet.set_column(column, column, width)
            self._say(sheet, 2, column, heading, "heading")
        sheet.freeze_panes(3, 0)
        draft = next((draft for _, draft in _held(self.draft, address)), Draft())
        row, rank = 2, Rank.FIRST
        for spec in self._fields(address):
            row += 1
            if rank != (rank := self.ranking.of(address, spec)):
                for column in range(len(_SINGLE)):
                    self._say(sheet, row, column, "" if column else wording.RANKS[rank], rank.name)
                row += 1
            unit = self._unit(spec, [draft])
            self._say(sheet, row, 0, _capital(spec.label[self.language]), "label")
            self._put(sheet, (row, 1), spec, draft, unit, "input")
            self._offer(sheet, (row, 1, row, 1), self._options(spec))
            if unit and spec.magnitude:
                self._say(sheet, row, 2, unit, "label")
                self._offer(sheet, (row, 2, row, 2), [u.label for u in units_for(spec.magnitude) if u.label])
            if text := self._help(address, spec):
                self._say(sheet, row, 3, text, "help")
            sheet.set_row(
                row, _height((spec.label[self.language], _SINGLE_WIDTHS[0]), (text, _SINGLE_WIDTHS[3]))
            )

    def _with_clauses(self, address: Address, held: list[Held]) -> tuple[list[Held], dict[str, Rule]]:
        """The statements made, followed by the clauses that could be answered and are not."""
        field = model_at(address).specs()["rule"]
        asked = clauses(self.books, self.works, _ASKED_BY.get(address[0].name, "-"))
        answered = {draft.values[field][0].text for _, draft in held}
        pending: list[Held] = [((), Draft({field: [Written(r.id)]})) for r in asked if r.id not in answered]
        return held + pending, {rule.id: rule for book in self.books for rule in book.pack.rules}

    def _table(self, address: Address) -> None:
        sheet, language = self._start(address), self.language
        self._say(sheet, 0, 5, mark(address), "faint")
        held, fields = list(_held(self.draft, address)), self._fields(address)
        parents = [address[: depth + 1] for depth, spec in enumerate(address[:-1]) if spec.type == "rows"]
        for column, parent in enumerate(parents):
            sheet.set_column(column, column, 18, self._format("cell", "@"))
            kind = parent[-1].model.KIND.one[language]
            self._say(sheet, _HEADINGS, column, _capital(f"{sheet_names.PARENT[language]} {kind}"), "heading")
            message = wording.PARENT.format(s=self.names[parent])[language]
            self._offer(sheet, (_FIRST, column, MAX_ROWS, column), [], message)
            for row, (key, _) in enumerate(held, _FIRST):
                self._put(
                    sheet, (row, column), fields[0], Draft({fields[0]: [Written(key[column])]}), "", "cell"
                )
        columns = list(range(len(parents), len(parents) + len(fields)))
        statements = "rule" in model_at(address).specs()
        if statements:
            held, rules = self._with_clauses(address, held)
            fields.sort(key=lambda spec: (spec.name != "rule", spec.name == "elements"))
            if address[0].name in _ASKED_BY:
                self._legends(sheet, [rules.get(draft.values[fields[0]][0].text) for _, draft in held])
                columns = [0, *(column + len(sheet_names.LEGENDS) for column in columns[1:])]
        else:
            self._say(sheet, 1, 0, wording.DEFAULTS, "faint")
        holders = (draft for _, draft in _held(self.draft, address[:-1]))
        defaults = next((d.defaults[address[-1]] for d in holders if address[-1] in d.defaults), Draft())
        drafts = [draft for _, draft in held]
        for column, spec in zip(columns, fields, strict=True):
            unit, label, listed = (
                self._unit(spec, [*drafts, defaults]),
                spec.label[language],
                self._options(spec),
            )
            width = max(
                12, *(len(word) + 3 for word in label.split()), len(label) // 2 + 4, *map(len, listed)
            )
            code = "@" if _as_text(spec) else "General"
            sheet.set_column(
                column,
                column,
                34 if statements and spec.type == "text" else min(width, 24),
                self._format("cell", code),
            )
            rank, message = self.ranking.of(address, spec), self._help(address, spec)
            if rank == Rank.UNUSED:
                message = f"{wording.RANKS[rank][language]}. {message}".strip()
            self._say(sheet, _HEADINGS, column, _capital(label) + (f" ({unit})" if unit else ""), rank.name)
            self._offer(sheet, (_FIRST, column, MAX_ROWS, column), listed, message)
            if not statements and spec.name != "id" and not spec.required:
                self._put(sheet, (_HEADINGS - 1, column), spec, defaults, unit, "input")
                self._offer(sheet, (_HEADINGS - 1, column, _HEADINGS - 1, column), listed)
            for row, draft in enumerate(drafts, _FIRST):
                self._put(
                    sheet, (row, column), spec, draft, unit, "input" if statements and column else "cell"
                )
        sheet.set_row(_HEADINGS, 48 if not statements else 18)
        sheet.freeze_panes(_FIRST, 0 if statements else len(parents) + 1)

    def _legends(self, sheet: Any, rules: list[Rule | None]) -> None:
        self._say(sheet, 1, 0, wording.ANSWER, "faint")
        for column, (heading, width) in enumerate(zip(sheet_names.LEGENDS, _LEGEND_WIDTHS, strict=True), 1):
            sheet.set_column(column, column, width)
            self._say(sheet, _HEADINGS, column, _capital(heading[self.language]), "heading")
        for row, rule in enumerate(rules, _FIRST):
            if rule:
                texts = (rule.title[self.language], rule.summary[self.language])
                sheet.set_row(row, _height(*zip(texts, _LEGEND_WIDTHS[1:], strict=True)))
                for column, text in enumerate((both(rule.source.section), rule.title, rule.summary), 1):
                    self._say(sheet, row, column, text, "label")

    def _guide(self) -> None:
        sheet = self.book.add_worksheet(sheet_names.GUIDE[self.language])
        sheet.set_column(0, 0, 110)
        sheet.hide_gridlines(2)
        sheet.fit_to_pages(1, 0)
        self._say(sheet, 0, 0, Text("Cómo llenar este libro", "How to fill in this workbook"), "title")
        for row, text in enumerate(wording.GUIDE, 2):
            self._say(sheet, row, 0, text, "label")
            sheet.set_row(row, _height((text[self.language], 110)))
        row = len(wording.GUIDE) + 2
        for rank, addresses in groupby(self.names, self.ranking.of_sheet):
            self._say(sheet, row + 1, 0, wording.RANKS[rank], rank.name)
            row += 2
            for name in map(self.names.get, addresses):
                sheet.write_url(row, 0, f"internal:'{name}'!A1", self._format("link"), name)
                row += 1

    def write(self) -> bytes:
        self._guide()
        for address in self.names:
            (self._table if is_table(address) else self._singles)(address)
        sheet = self.book.add_worksheet(sheet_names.OPTIONS[self.language])
        for listed, column in self._lists.items():
            for row, text in enumerate(listed):
                sheet.write_string(row, column, text)
        sheet.hide()
        self.book.close()
        return self.output.getvalue()


def write_workbook(draft: Draft, works: Sequence[str], books: Sequence[Rulebook], language: str) -> bytes:
    """The sheets of these works, with what `draft` has and the clauses that `books` leave to statements."""
    return _Writer(draft, works, books, language).write()


def blank_workbook(works: Sequence[str], books: Sequence[Rulebook], language: str) -> bytes:
    norms = {Project.specs()["norms"]: [Written(book.id) for book in books]}
    return write_workbook(Draft(norms), works, books, language)
