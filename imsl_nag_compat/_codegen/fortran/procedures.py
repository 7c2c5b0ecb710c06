"""Emit the module procedures of IMSL's generic names, each of which calls its routine's bridge."""

import ast

from ..._declare.model import ABSENT, Argument, Form, Kind, Routine, Spelling
from ..c.bodies import passed
from .text import fortran_type, intent, procedure

ELEMENTS = {
    "real(c_double)": ("ARRAY_DOUBLE", 8),
    "real(c_float)": ("ARRAY_FLOAT", 4),
    "integer(c_int)": ("ARRAY_INT32", 4),
    "integer(c_int64_t)": ("ARRAY_INT64", 8),
    "complex(c_double)": ("ARRAY_COMPLEX_DOUBLE", 16),
    "complex(c_float)": ("ARRAY_COMPLEX_FLOAT", 8),
}
OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.FloorDiv: "/",
}
OPERATORS |= {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "/="}


def _bridge_type(argument: Argument) -> str:
    if argument.is_array:
        return "type(array_view)"
    if argument.kind in (Kind.REAL, Kind.DOUBLE):
        return "real(c_double)"
    return "type(c_funptr)" if argument.function else "integer(c_int64_t)"


def bridge_interface(routine: Routine) -> list[str]:
    lines = ["import", "integer(c_int), value :: flags", "real(c_double) :: outcome"]
    for argument in passed(routine):
        by_value = not argument.is_array and not argument.writes
        lines.append(f"{_bridge_type(argument)}{', value' * by_value} :: {argument.name}_passed")
    dummies = ["flags", *(f"{argument.name}_passed" for argument in passed(routine))]
    return procedure("bridge", dummies, "real", lines, f' bind(c, name="{routine.bridge}")')


def takes_storage(routine: Routine, form: Form) -> bool:
    """Whether arrays are bare storage, of any rank, as also where the two lists are one (BLAS)."""
    names = tuple(argument.name for argument in routine.arguments if argument.default is None)
    is_one_list = routine.f77_order == names and len(names) == len(routine.arguments)
    return form is Form.F77 or (routine.is_companion and is_one_list)


def _is_bare(argument: Argument, is_storage: bool) -> bool:
    """A complex scalar is declared as an array of one, and takes either rank."""
    return is_storage or (argument.kind is Kind.COMPLEX and argument.shape == ("1",))


def specific(routine: Routine, spelling: Spelling) -> list[str]:
    real_kind = "c_float" if spelling.single else "c_double"
    is_f77, is_bare = spelling.form is Form.F77, takes_storage(routine, spelling.form)
    listed = routine.positional(spelling)
    # Other dummy names keep the two lists apart in the generic.
    dummies = {a.name: a.vendor_name + "_77" * is_f77 for a in listed}
    optional = {a.name for a in listed if a.default is not None and not is_f77}
    declarations = [
        _declaration(a, dummies[a.name], real_kind, _is_bare(a, is_bare), a.name in optional)
        for a in listed
    ]
    declarations.append("real(c_double) :: returned")
    given: list[str] = []
    defaulted, after = [], []
    for argument in passed(routine):
        dummy, local = dummies.get(argument.name), f"{argument.name}_passed"
        declarations.append(f"{_bridge_type(argument)} :: {local}")
        if not dummy or argument.name in optional:
            defaulted.append(f"{local} = {_default(argument, real_kind)}")
        if not dummy:
            continue
        guard = f"if (present({dummy})) " * (argument.name in optional)
        is_unset = argument.writes and not argument.reads and argument.kind is Kind.LOGICAL
        passing = _passing(argument, dummy, local, real_kind, _is_bare(argument, is_bare))
        (defaulted if guard else given).append(guard + (f"{local} = 0" if is_unset else passing))
        if argument.writes and not argument.is_array:
            assignment = f"if ({dummy} /= {local}) " * argument.reads + f"{dummy} = {local}"
            assignment = f"{dummy} = {local} /= 0" if argument.kind is Kind.LOGICAL else assignment
            after += [f"{guard}then", f"  {assignment}", "end if"] if guard else [assignment]
    values = [
        f"{int(bool(spelling.single))} + size_flag",
        *(f"{a.name}_passed" for a in passed(routine)),
    ]
    result = fortran_type(routine.result, real_kind) if routine.result else None
    if result:
        declarations.append(f"{result} :: outcome")
        after.append("outcome = returned" + " /= 0" * (routine.result is Kind.LOGICAL))
    lines = [*declarations, *given, *defaulted, f"returned = bridge({', '.join(values)})", *after]
    return procedure(spelling.name, list(dummies.values()), result, lines)


def _declaration(
    argument: Argument, name: str, real_kind: str, is_bare: bool, optional: bool
) -> str:
    attributes = [fortran_type(argument.kind, real_kind)]
    if argument.function and argument.function.result:  # or a generic would match no function
        attributes.insert(0, fortran_type(argument.function.result, real_kind))
    may_be_constant = argument.reads and argument.writes and not argument.is_array  # as in UMACH
    attributes += [intent(argument)] * (not argument.function and not may_be_constant)
    attributes += ["optional"] * optional
    if argument.is_lone_text:
        attributes += ["target"]
    elif argument.kind is Kind.WORKSPACE:
        attributes += ["dimension(..)"]
    elif argument.shape and (is_bare or argument.any_rank or argument.kind is Kind.TEXT):
        attributes += ["target", "contiguous", "dimension(..)"]
    elif argument.shape:
        attributes += ["target", f"dimension({', '.join(':' for _ in argument.shape)})"]
        attributes += ["contiguous"] * argument.contiguous
    return f"{', '.join(attributes)} :: {name}"


def _passing(argument: Argument, name: str, local: str, real_kind: str, is_bare: bool) -> str:
    """The statement that turns a dummy into what the bridge takes."""
    if argument.kind is Kind.TEXT:
        count = (
            "huge(0_c_int64_t)"
            if is_bare or argument.is_lone_text
            else f"size({name}, kind=c_int64_t)"
        )
        return f"{local} = text_view(c_loc({name}), len({name}), {count})"
    if argument.is_array and (is_bare or argument.any_rank):
        usual = ("ARRAY_INTEGER", "integer_bytes")
        code, size = ELEMENTS.get(fortran_type(argument.kind, real_kind), usual)
        storage = f"{local}, c_loc({name}), {code}, {size}"
        if is_bare:
            return f"call set_bare_view({storage})"
        return f"call set_shaped_view({storage}, shape({name}, c_int64_t))"
    if argument.is_array:
        return f"call set_view({local}, {name})"
    templates = {
        Kind.LOGICAL: "merge(1, 0, {})",
        Kind.FUNCTION: "c_funloc({})",
        Kind.CHARACTER: "iachar({})",
    }
    return f"{local} = " + templates.get(argument.kind, "{}").format(name)


def _default(argument: Argument, real_kind: str) -> str:
    if argument.is_array:
        return "no_view(RANK_ABSENT)" if argument.default == ABSENT else "no_view(1)"
    if argument.default == ABSENT:
        return "c_null_funptr" if argument.function else "0"
    return _expression(ast.parse(argument.default or "1", mode="eval").body, real_kind)


def _expression(node: ast.expr, real_kind: str) -> str:
    """A default, in the values passed for the required arguments and for the options before it."""

    def part(inner: ast.expr) -> str:
        return _expression(inner, real_kind)

    match node:
        case ast.Constant(value=float(value)):
            return f"{value!r}_c_double"
        case ast.Constant(value=str(letter)):
            return str(ord(letter))
        case ast.Constant(value=int(value)):
            return f"{int(value)}_c_int64_t"
        case ast.Name(id="epsilon"):
            return f"real(epsilon(1.0_{real_kind}), c_double)"
        case ast.Name(id=name):
            return f"{name}_passed"
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return f"(-{part(operand)})"
        case ast.Compare(left=left, ops=[relation], comparators=[right]):
            return f"({part(left)} {OPERATORS[type(relation)]} {part(right)})"
        case ast.BinOp(left=left, op=operator, right=right):
            real = " * 1.0_c_double" * isinstance(operator, ast.Div)
            return f"({part(left)}{real} {OPERATORS[type(operator)]} {part(right)})"
        case ast.IfExp(test=test, body=body, orelse=otherwise):
            holds = part(test) + " /= 0" * isinstance(test, ast.Name)
            return f"merge({part(body)}, {part(otherwise)}, {holds})"
        case ast.Call(func=ast.Name(id="rows" | "columns" as extent), args=[array]):
            return f"{part(array)}%{extent}"
        case ast.Call(func=ast.Name(id="given"), args=[array]):
            return f"({part(array)}%rank /= RANK_ABSENT)"
        case ast.Call(func=ast.Name(id="int"), args=[number]):
            return f"int({part(number)}, c_int64_t)"
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return f"{name}({', '.join(map(part, arguments))})"
    raise ValueError(f"a default cannot use {ast.unparse(node)}")
