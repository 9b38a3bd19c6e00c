"""The subset of Python's syntax that expressions may use. They are parsed, never run as Python."""

import ast
from functools import lru_cache

from hidronorma.problems import RefusedError
from hidronorma.text import Text, quoted

MAX_LENGTH = 2000
MAX_DEPTH = 60

_ALLOWED = {
    *(ast.Constant, ast.Name, ast.Attribute, ast.Subscript, ast.List, ast.Tuple, ast.Load, ast.Store),
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.UnaryOp, ast.USub, ast.Not),
    *(ast.BoolOp, ast.And, ast.Or, ast.IfExp, ast.Call, ast.GeneratorExp, ast.comprehension),
    *(ast.Compare, ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn),
}


def _refusal(text: str) -> RefusedError:
    return RefusedError(
        Text("la expresión {e} no es válida.", "the expression {e} is not valid.").format(e=quoted(text)),
        Text(
            "Use operaciones, comparaciones, and, or y not; las cantidades con unidad van en «with».",
            "Use arithmetic, comparisons, and, or and not; quantities with units go under «with».",
        ),
    )


def _allowed(node: ast.AST, depth: int) -> bool:
    if depth >= MAX_DEPTH or type(node) not in _ALLOWED:
        return False
    for value in vars(node).values():
        for child in value if isinstance(value, list) else (value,):
            if isinstance(child, ast.AST) and not _allowed(child, depth + 1):
                return False
    return True


@lru_cache(maxsize=8192)
def parse(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise _refusal(text)
    try:
        tree = ast.parse(" ".join(text.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise _refusal(text) from None
    if not _allowed(tree, 0):
        raise _refusal(text)
    return tree
