"""Find the headers that a piece of generated C needs, so that a declaration never names one."""

import re
from functools import cache
from pathlib import Path

from ..sources import SOURCE_ROOTS

ALWAYS = ("entry.h", "fit.h", "settings.h")

_COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)
_ENUMERATION = re.compile(r"\benum\b[^{;]*\{([^}]*)\}")
# clang-format starts every definition in column 1.
_DEFINITIONS = re.compile(r"^#define (\w+)|^[\w}].*", re.MULTILINE)
_DEFINED = re.compile(r"(\w+)(?=[(;,[])")


def _names_defined(header: Path) -> set[str]:
    text = _COMMENT.sub("", header.read_text(encoding="utf-8"))
    names = {name for body in _ENUMERATION.findall(text) for name in re.findall(r"\w+", body)}
    for line in _DEFINITIONS.finditer(text):
        names.update([line[1]] if line[1] else _DEFINED.findall(line[0].split("(")[0] + "("))
    return {name for name in names if not name.isdigit()}


@cache
def _index() -> dict[str, set[str]]:
    return {
        header.relative_to(root).as_posix(): _names_defined(header)
        for root in SOURCE_ROOTS
        for header in sorted(root.rglob("*.h"))
        if header.parent.name != "tuned"
    }


def headers_for(code: str, module: str) -> list[str]:
    """Those that define a name in `code`, and the one beside the module of declarations."""
    words = set(re.findall(r"\w+", re.sub(r'"(?:[^"\\]|\\.)*"', "", code)))
    own = f"{module.replace('.', '/')}.h"
    return [h for h, names in _index().items() if names & words or h in (own, *ALWAYS)]
