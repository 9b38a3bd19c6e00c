"""The positions that a model's controls, rules and pump patterns can put its links in."""

import math

from hidronorma.hydraulics.model_text import LINK_SECTIONS, ModelText

Positions = dict[str, set[str]]
"""By link: `OPEN`, `CLOSED`, or a valve's setting or a pump's speed."""
Forced = tuple[tuple[str, str], ...]
"""Links, each with the position to hold it in."""


def ruled_positions(text: ModelText) -> Positions:
    """From the actions of rules, such as `THEN PUMP 1 STATUS IS OPEN`."""
    rules: list[list[list[str]]] = []
    for row in text.rows_in("RULES"):
        if row.fields[0].upper() == "RULE" or not rules:
            rules.append([])
        rules[-1].append(row.fields)
    found: Positions = {}
    for rule in rules:
        words = [fields[0].upper() for fields in rule]
        if "THEN" in words and "DISABLED" not in words:
            for fields in rule[words.index("THEN") :]:
                if len(fields) >= 6:
                    found.setdefault(fields[2], set()).add(fields[5].upper())
    return found


def timed_positions(text: ModelText) -> Positions:
    """From simple controls, and from the patterns of pump speeds."""
    found: Positions = {}
    for row in text.rows_in("CONTROLS"):
        if row.fields[-1].upper() != "DISABLED":
            found.setdefault(row.fields[1], set()).add(row.fields[2].upper())
    for row in text.rows_in("PUMPS"):
        for key, name in zip(row.fields[3::2], row.fields[4::2], strict=False):
            if key.upper().startswith("PATT"):
                speeds = (
                    speed for r in text.rows_in("PATTERNS") if r.fields[0] == name for speed in r.fields[1:]
                )
                found.setdefault(row.fields[0], set()).update(speeds)
    return found


def _opening(section: str, position: str) -> float:
    """Orders a link's positions from shut to open."""
    if position.startswith("CLOSED"):
        return -math.inf
    if position.startswith("OPEN"):
        return 1.0 if section == "PUMPS" else math.inf
    try:
        return float(position)
    except ValueError:
        return math.nan


def forcings(text: ModelText, positions: Positions, *, shutting: bool) -> list[Forced]:
    """Every link at its most open, and the pumps alone so; with `shutting`, the same at their most shut.

    Otherwise the position that a link starts in counts as well.
    """
    if not positions:
        return []
    links = {row.fields[0]: row for row in text.rows_in(*LINK_SECTIONS) if row.fields[0] in positions}
    statuses = {row.fields[0]: row.fields[-1].upper() for row in text.rows_in("STATUS")}
    ranked: dict[str, list[str]] = {}
    for name, options in sorted(positions.items()):
        section, fields = links[name].section, links[name].fields
        if not shutting:
            written = fields[5] if section == "VALVES" and fields[4].upper() != "GPV" else "OPEN"
            options = options | {statuses.get(name, "CLOSED" if fields[-1].upper() == "CLOSED" else written)}
        known = [(_opening(section, option), option) for option in options]
        ranked[name] = [option for _, option in sorted(pair for pair in known if not math.isnan(pair[0]))]
    found = [
        tuple((name, own[end]) for name, own in ranked.items() if own and links[name].section in sections)
        for end in ((-1, 0) if shutting else (-1,))
        for sections in (LINK_SECTIONS, ("PUMPS",))
    ]
    return [forced for forced in dict.fromkeys(found) if forced]
