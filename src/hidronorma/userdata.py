"""What the user keeps between runs. `HIDRONORMA_DATA` moves the folder."""

import os
from pathlib import Path


def copies_folder() -> Path:
    """Where the user's copies of the norms are, a folder each."""
    if chosen := os.environ.get("HIDRONORMA_DATA"):
        return Path(chosen).expanduser().absolute() / "texts"
    from platformdirs import user_data_path

    return user_data_path("hidronorma", False) / "texts"


def registered_norms() -> list[str]:
    """The ids of the norms that have a copy, from one look at the folder."""
    try:
        return sorted(path.name for path in copies_folder().iterdir())
    except OSError:
        return []
