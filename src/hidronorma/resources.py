"""Where the rules, schemas, templates and examples are: inside the wheel, or beside `src` in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent

RULES = _ROOT / "rules"
SCHEMAS = _ROOT / "schemas"
REPORTS = _ROOT / "reports"
EXAMPLES = _ROOT / "examples"
