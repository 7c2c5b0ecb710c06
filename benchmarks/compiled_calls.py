"""Build and run compiled_calls.c."""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from .timing import geometric_mean, show

TABLES = {
    "samplers": ("One value a call from C; NAG's state is a Mersenne Twister", "ours", "GSL"),
    "other_interfaces": ("The same through other interfaces and modes", "ours", "GSL"),
    "copulas": ("One vector a call from C", "ours", "GSL"),
    "wrapped": ("A draw between RNSET and RNGET", "wrapped", "bare"),
    "wrapped_in_a_thread": ("The same in a thread that has its own generator", "wrapped", "bare"),
    "threads": ("Threads with their own generators, wall time", "two at once", "one"),
}


def report() -> None:
    with tempfile.TemporaryDirectory() as folder:
        program, source = str(Path(folder, "race")), str(Path(__file__).with_suffix(".c"))
        flags = ["-O2", "-std=gnu11", "-pthread", source, "-lgsl", "-lgslcblas", "-o", program]
        if subprocess.call([sys.executable, "-m", "imsl_nag_compat", "cc", *flags]):
            raise SystemExit("this section needs GSL (Debian's libgsl-dev)")
        # Where the loader puts the code moves these times by a tenth, so try several processes.
        runs = [subprocess.check_output([program], text=True).splitlines() for _ in range(40)]
    table = np.array([[line.split(";") for line in run] for run in runs])
    for section, (title, *columns) in TABLES.items():
        chosen = table[:, table[0, :, 0] == section]
        times = chosen[..., 2:].astype(float).min(axis=0)
        rows = [
            (name, f"{ours:.1f}", f"{peer:.1f}", f"{peer / ours:.2f}x")
            for name, (ours, peer) in zip(chosen[0, :, 1], times, strict=True)
        ]
        rows.append(("geometric mean", "", "", f"{geometric_mean(times[:, 1] / times[:, 0]):.2f}x"))
        show(f"{title}, ns a call", ["call", *columns, "speed"], rows)
