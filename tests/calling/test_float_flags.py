"""No valid call traps, or leaves a floating-point flag that the caller did not set."""

import contextlib
import copy
import ctypes
import itertools
import platform
import warnings

import numpy as np
import pytest
from every_routine import valid_calls
from properties import REALS

from imsl_nag_compat import _catalogue, imsl
from imsl_nag_compat._declare.model import Kind
from imsl_nag_compat._tools.verify.steps import invoke

ROUTINES = [r for r in _catalogue.routines() if not r.prototypes and not r.is_companion]
LIMITS = {Kind.REAL: [x for x in REALS if 1e-307 < abs(x) < np.inf or x == 0], Kind.INTEGER: [0, 1]}
LIBM = ctypes.CDLL("libm.so.6")
INVALID = 1
INEXACT = 0x20 if platform.machine() == "x86_64" else 0x10


def flags_left_by(call, values):
    LIBM.fesetenv(ctypes.c_void_p(-1))  # the default environment
    invoke(call.routine, call.spelling, values)
    flags = LIBM.fetestexcept(-1)
    if platform.machine() == "x86_64":  # only the register itself has the denormal flag
        environment = (ctypes.c_uint32 * 8)()
        LIBM.fegetenv(environment)
        flags |= environment[7] & 0x3F
    # A report reaches Python as a NaN, and comparing that is Python's own invalid operation.
    is_reported = call.routine.vendor == "imsl" and imsl.n1rty(1) != 0
    return flags & ~(INEXACT | INVALID * is_reported)


def size_of(call):
    return sum(np.size(value) for value in call.before.values())


def at_limits(routine):
    """The smallest stored call in each precision, with one parameter at a time changed."""
    by_size = sorted(valid_calls()[routine.name], key=size_of, reverse=True)
    for call in {call.spelling.single: call for call in by_size}.values():
        for argument in routine.arguments:
            if (
                argument.reads
                and not argument.is_array
                and not (argument.writes and argument.keyword)
            ):
                yield from ((call, {argument.name: x}) for x in LIMITS.get(argument.kind, []))


@pytest.mark.parametrize("routine", ROUTINES, ids=lambda routine: routine.name)
def test_no_flag_is_left(routine):
    if any(argument.function for argument in routine.arguments):
        variations = [(call, {"prf": lambda k: 0.25}) for call in valid_calls()[routine.name]]
    else:
        variations = [*((call, {}) for call in valid_calls()[routine.name]), *at_limits(routine)]
    flagged = []
    for call, change in variations:
        with contextlib.suppress(ValueError, MemoryError), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            if flags := flags_left_by(call, copy.deepcopy(call.before) | change):
                flagged.append((call.spelling.name, change, flags))
    assert flagged == []


# The ends of what a short path takes, and of the ranges of its methods.
SHORT_PATH_EDGES = [2**-30, 0.00101, 0.25, 0.5, 0.9989, 1 + 2**-20, 3.99, 19.9, -39.9, 4e5, 2**29.9]


@pytest.mark.parametrize("routine", [r for r in ROUTINES if r.one_value], ids=lambda r: r.name)
def test_the_short_path_needs_no_shield(routine):
    reals = [a.name for a in routine.arguments if a.kind is Kind.REAL and not a.is_array]
    by_size = sorted(valid_calls()[routine.name], key=size_of, reverse=True)
    flagged = []
    for call in {call.spelling.single: call for call in by_size}.values():
        values = copy.deepcopy(call.before)  # so that a state moves on from call to call
        for edges in itertools.product(SHORT_PATH_EDGES, repeat=len(reals)):
            with contextlib.suppress(ValueError), warnings.catch_warnings():
                warnings.simplefilter("ignore")
                if flags := flags_left_by(call, values | dict(zip(reals, edges, strict=True))):
                    flagged.append((call.spelling.name, edges, flags))
    assert flagged == []


TRAPPING = """
use rnmvtc_int
use, intrinsic :: ieee_exceptions
integer :: state(17), length = 17, ifail = 0, k(3)
double precision :: r(99)
real :: c(1, 1) = 1, v(20000)
real, volatile :: zero = 0
logical :: flags(size(ieee_all))
call g05kff(1, 1, [1], 1, state, length, ifail)
call g05taf(3, 3, 5, 1d0, r, 99, state, k, ifail)
print *, k
call g05tcf(3, 3, 1d0, r, 99, state, k, ifail)
call rnset(123457)
do i = 1, 1000
  call rnmvtc(5., c, v(:1))
  v(1) = fin(i / 1001., 15., 10.)
  v(2) = anordf(-i / 25.)
  v(3) = rnnof()
end do
call rnstt(20000, 200., v)
call rngam(20000, 0.01, v)
call rnlnl(20000, 0., 90., v)
call ieee_get_flag(ieee_all, flags)
print *, count(flags)
flush (6)
if (command_argument_count() > 0) print *, 1 / zero
stop
end
"""


@pytest.mark.parametrize("flags", [[], ["-ffpe-trap=invalid,zero,overflow,denormal"]])
def test_a_fortran_program_neither_traps_nor_gets_a_note_at_stop(run_program, flags):
    done = run_program("trapping.f90", TRAPPING, *flags)
    assert (done.stdout.split(), done.stderr) == (["5", "5", "5", "1"], "")  # only inexact


@pytest.mark.skipif(platform.machine() != "x86_64", reason="other processors need not trap")
def test_the_callers_own_traps_still_work(run_program):
    source = TRAPPING.replace("> 0", "== 0")
    assert "SIGFPE" in run_program("own.f90", source, "-ffpe-trap=zero", status=-8).stderr
