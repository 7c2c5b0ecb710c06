"""A large sample takes vector code, tables and shortcuts that a call for one value does not."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from nag_calls import new_state, variates

from imsl_nag_compat import IMSLGenerator, NAGGenerator, nag

SIZE = 6000
GAMMAS = [("standard_gamma", (shape,)) for shape in (0.3, 1, 1.001, 2.5, 30, 1e15, 1.7e308)]
SHARED = [
    *GAMMAS,
    ("random", ()),
    ("standard_normal", ()),
    ("standard_exponential", ()),
    ("lognormal", (1, 2)),
    ("lognormal", (1, 300)),
    *(("binomial", law) for law in [(20, 0.3), (12, 0.8), (5000, 0.002), (400, 0.6), (1, 0.5)]),
    *(("poisson", (mean,)) for mean in (1e-6, 5, 14.9, 19.9, 300)),
    ("integers", (1, 78)),
]
BETAS = [("beta", shapes) for shapes in [(2, 3), (0.9, 0.6), (1e5, 1.1), (1e-3, 0.7), (1e30, 1e30)]]
ROWS = [
    *(
        (IMSLGenerator, 1, *row)
        for row in [*SHARED, *(("standard_t", (df,)) for df in (1, 5, 1e9))]
    ),
    *((NAGGenerator, 3, *row) for row in [*SHARED, *BETAS]),
    *((IMSLGenerator, option, "random", ()) for option in range(2, 10)),
    *((NAGGenerator, genid, "random", ()) for genid in range(1, 7)),
]


@pytest.mark.parametrize(("kind", "engine", "method", "arguments"), ROWS)
def test_a_block_has_the_bits_of_single_calls(kind, engine, method, arguments):
    at_once, singly = kind(5, engine), kind(5, engine)
    draw = getattr(singly, method)
    count = SIZE if method in ("standard_exponential", "lognormal") else SIZE // 5
    assert getattr(at_once, method)(*arguments, size=count).tolist() == [
        draw(*arguments) for _ in range(count)
    ]
    assert at_once.random() == singly.random()


@pytest.mark.parametrize(
    ("method", "laws"),
    [
        ("poisson", [(mean,) for mean in (18.5, 20, 333.3, 9e5, 2e6)]),
        ("binomial", [(40, 0.5), (45, 0.55), (1000, 0.02), (1000, 0.97), (2 * 10**9, 1e-7)]),
    ],
)
def test_laws_that_take_turns_give_the_values_of_their_blocks(method, laws):
    draw, rounds = getattr(NAGGenerator(5), method), 300
    in_turn = [[draw(*law) for law in laws] for _ in range(rounds)]
    for place, law in enumerate(laws):
        block = getattr(NAGGenerator(5), method)(*law, size=(rounds, len(laws)))
        assert block[:, place].tolist() == [values[place] for values in in_turn]


def test_a_gamma_does_not_depend_on_the_shapes_that_came_before():
    shapes = np.random.default_rng(1).choice(1 + np.arange(1, 400) / 8, 3000)

    def draw(shape):
        return IMSLGenerator(987654321).standard_gamma(shape)

    with ThreadPoolExecutor(1) as new_thread:  # which has kept none, and meets each shape once
        afresh = dict(zip(set(shapes), new_thread.map(draw, set(shapes)), strict=True))
    assert [draw(shape) for shape in shapes] == [afresh[shape] for shape in shapes]


@pytest.mark.parametrize("genid", range(1, 7))
def test_each_column_of_a_large_sample_goes_on_where_the_last_stopped(genid):
    n, m = 30_011, 3
    state, plain = new_state(genid=genid), new_state(genid=genid)
    x, z = variates("g05rzf", n, np.eye(m), state=state, xmu=np.zeros(m)), np.zeros(n * m)
    nag.g05skf(n * m, 0, 1, plain, z)
    assert np.array_equal(x.T.ravel(), z)
    assert np.array_equal(state, plain)
