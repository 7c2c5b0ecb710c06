"""Emit the short path that a call for one value takes, if its routine declares OneValue."""

import re
from collections.abc import Callable

from ..._declare.expressions import to_c
from ..._declare.model import Argument, Form, Kind, Routine, Spelling
from ..text import indented
from .bodies import meaning, passed, passed_name


def with_short_path(
    head: str, forward: str, guard: str | None, lines: Callable[[bool], list[str]]
) -> list[str]:
    """A function. `forward` passes its arguments on, and `lines` gives either path's statements."""
    if not guard:
        return [f"{head} {{", *indented(lines(False)), "}"]
    symbol = re.findall(r"\w+(?=\()", forward)[0]
    in_full = f"{symbol}_in_full("
    return [
        f"static SHARED {head.replace(f'{symbol}(', in_full)} {{",
        *indented(lines(False)),
        "}",
        f"FLATTENED {head} {{",
        f"    if (!({guard})) {{",
        f"        {forward.replace(f'{symbol}(', in_full)}",
        *["        return;"] * (not forward.startswith("return")),
        "    }",
        *indented(lines(True)),
        "}",
    ]


def guard_in_bridge(routine: Routine) -> str | None:
    places = {a.name: passed_name(a) for a in passed(routine)}
    return _guard(routine, places, by_reference=False)


def guard_in_entry(routine: Routine, spelling: Spelling) -> str | None:
    places = {a.name: a.name for a in routine.positional(spelling)}
    keywords = [a for a in passed(routine) if a.keyword]
    places |= {a.name: f"&{passed_name(a)}" if a.is_array else a.name for a in keywords}
    return _guard(routine, places, by_reference=spelling.form is Form.F77)


def _guard(routine: Routine, places: dict[str, str], by_reference: bool) -> str | None:
    """What this settles, the compiler drops from the inlined body, with its error paths."""
    if not routine.one_value:
        return None
    outputs = [a for a in routine.arguments if a.shape and not a.reads]
    reals = [a for a in passed(routine) if a.kind is Kind.REAL and not a.is_array]
    conditions = [
        *(f"{to_c(output.shape[0])} == 1" for output in outputs if output.shape),
        *(f"IS_MODERATE({argument.name})" for argument in reals),
        to_c(routine.one_value.condition),
        routine.one_value.state,
    ]
    present = [a for a in passed(routine) if a.name in places]
    values = {
        a.name: meaning(a, f"({'*' * (by_reference or a.writes)}{places[a.name]})") for a in present
    }
    needed = [a for a in present if (a.is_array or a.writes) and (a in outputs or not a.when)]
    is_given = [_is_given(a, places[a.name]) for a in needed]
    holds = [re.sub(r"\w+", lambda word: values.get(word[0], word[0]), c) for c in conditions]
    return " && ".join(f"LIKELY({condition})" for condition in (*is_given, *holds))


def _is_given(argument: Argument, place: str) -> str:
    is_view = argument.is_array and place != argument.name
    return f"holds_elements({place})" if is_view else place
