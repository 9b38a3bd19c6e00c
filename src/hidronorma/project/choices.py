"""A closed list of options, each with its English key and its Spanish name."""

from hidronorma.problems import RefusedError, suggestion
from hidronorma.text import Text, fold, quoted


class Choices:
    """`Choices(pumped="bombeo | por bombeo")`: the Spanish name first, then other accepted spellings.

    Give a `Text` where the key does not read well as the English name.
    """

    def __init__(self, **options: str | Text) -> None:
        self.labels: dict[str, Text] = {}
        self.spellings: dict[str, str] = {}
        for key, names in options.items():
            text = names if isinstance(names, Text) else Text(names, key.replace("_", " "))
            spanish = [name.strip() for name in text.es.split("|")]
            self.labels[key] = Text(spanish[0], text.en)
            self.spellings.update(dict.fromkeys([key, *spanish, text.en], key))
        self._folded: dict[str, str] = {}
        for spelling, key in self.spellings.items():
            if self._folded.setdefault(fold(spelling), key) != key:
                raise TypeError(f"{spelling!r} names two options")

    def read(self, text: str) -> str:
        """The key of the option written."""
        if key := self._folded.get(fold(text)):
            return key
        listed = Text(
            "Use una de estas: " + ", ".join(label.es for label in self.labels.values()) + ".",
            "Use one of these: " + ", ".join(self.labels) + ".",
        )
        raise RefusedError(
            Text("{t} no es una de las opciones.", "{t} is not one of the options.").format(t=quoted(text)),
            suggestion(text, self.spellings, listed),
        )
