"""What stands in for a division, a logarithm or a search gives its answer, or declines."""

from pathlib import Path

from imsl_nag_compat._codegen.sources import ARITHMETIC, KERNEL


def test_shortcuts_at_rare_arguments(run_program):
    source = (Path(__file__).parents[1] / "programs" / "shortcuts.c").read_text()
    done = run_program("shortcuts.c", source, "-O2", f"-I{KERNEL}", *ARITHMETIC)
    assert done.stdout.splitlines() == ["quotients 0", "logs 0", "quantiles 0"]
