"""The names on a starter's tabs. A sheet is known by its key, so its name only has to read well."""

from collections.abc import Iterable

from hidronorma.readers.sheet_names import MAX_NAME, Address, sheet_name


def _name(address: Address, language: str) -> str:
    """Whole words: the full path if it fits, else its last steps, else as many words as fit."""
    labels = [spec.label[language] for spec in address]
    if len(" - ".join(labels)) <= MAX_NAME or len(address) == 1:
        return sheet_name(address, language)
    if len(address) > 2 and len(" - ".join(labels[-2:])) <= MAX_NAME:
        return sheet_name(address[-2:], language)
    if len(f"{labels[-2].split()[-1]} - {labels[-1]}") <= MAX_NAME:
        return f"{labels[-2].split()[-1].capitalize()} - {sheet_name(address[-1:], language).lower()}"
    return sheet_name(address[-1:], language)


def tab_names(addresses: Iterable[Address], language: str) -> dict[Address, str]:
    names: dict[Address, str] = {}
    for address in addresses:
        name, taken = _name(address, language), {name.lower() for name in names.values()}
        if name.lower() in taken:
            name = sheet_name(address, language)
        while name.lower() in taken:
            name = "_" + name[: MAX_NAME - 1]
        names[address] = name
    return names
