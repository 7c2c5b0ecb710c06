"""Run the C and C++ compilers, on whatever has changed."""

import functools
import hashlib
import os
import platform
import re
import shlex
import shutil
import subprocess
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from . import archives
from .sources import ARITHMETIC, COMMON, SOURCE_ROOTS, Generated, header_folders, source_groups

ELF = ["-fPIC", "-pthread", "-fno-semantic-interposition", "-fno-plt"]


def write_if_changed(path: Path, text: str) -> Path:
    if not path.exists() or path.read_text(encoding="utf-8") != text:
        path.write_text(text, encoding="utf-8")
    return path


def _tool(variable: str, usual: str) -> list[str]:
    command = shlex.split(os.environ.get(variable) or usual)
    if not shutil.which(command[0]):
        raise SystemExit(f"imsl-nag-compat needs C and C++ compilers; {command[0]} was not found")
    return command


def _header_flags() -> list[str]:
    return [word for folder in header_folders() for word in ("-isystem", str(folder))]


def _run(command: list[str]) -> None:
    if subprocess.run(command, check=False).returncode:
        raise SystemExit(f"this command failed: {shlex.join(command)}")


class Compiler:
    def __init__(self, target: Path, work: Path, extra_flags: Sequence[str]) -> None:
        self.target, self.work = target, work
        self.c, self.cxx = _tool("CC", "cc"), _tool("CXX", "c++")
        self.flags = [*shlex.split(os.environ.get("CFLAGS", "")), *extra_flags, *ARITHMETIC]
        self.includes = [f"-I{folder}" for folder in (*SOURCE_ROOTS, work / "include")]

    def build_libraries(self, generated: Generated, real8: Path, symbols: list[str]) -> None:
        drivers = {
            ".c": [*self.c, "-std=gnu11"],
            ".cpp": [*self.cxx, "-std=c++17", *_header_flags()],
        }
        jobs = [
            (path, [*drivers[path.suffix], *group.flags])
            for group in source_groups(generated)
            if self._is_x86 or not group.needs_x86
            for path in group.sources
        ]
        next_report = time.monotonic() + 1
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            objects = []
            for made in pool.map(lambda job: self._compile(*job), jobs):
                objects.append(made)
                if time.monotonic() > next_report:
                    print(f"Compiling the library: {len(objects)} of {len(jobs)} files", flush=True)
                    next_report = time.monotonic() + 10
        exported = "".join(f"    {symbol};\n" for symbol in [*symbols, "imsl_nag_compat_*"])
        script = write_if_changed(self.work / "exports", f"{{ global:\n{exported}local: *; }};\n")
        options = [f"-Wl,--version-script={script}", "-Wl,-Bsymbolic", "-lm", "-ldl"]
        library = self._link(self.cxx, "imsl_nag_compat", objects, options)
        forwarders = [self._compile(real8, [*drivers[".c"], "-O1"]), library]
        self._link(self.c, "imsl_nag_compat_real8", forwarders, ["-Wl,-rpath,$ORIGIN"])
        archives.static_library(library.with_suffix(".a"), objects, symbols, self.work)
        used = {source for made in objects for source in _sources_of(made)}
        archives.third_party_headers(self.target / "third_party.zip", used)

    @functools.cached_property
    def _is_x86(self) -> bool:
        asked = subprocess.run(
            [*self.c, "-dumpmachine"], capture_output=True, text=True, check=False
        )
        return (asked.stdout or platform.machine()).startswith("x86_64")

    def _compile(self, source: Path, command: list[str]) -> Path:
        command = [*command, *COMMON, *ELF, *self.includes, *self.flags, "-c", str(source)]
        digest = hashlib.sha256(shlex.join(command).encode()).hexdigest()[:8]
        made = self.work / f"{source.stem}-{digest}.o"
        if not _is_current(made):
            _run([*command, "-MD" if source.suffix == ".cpp" else "-MMD", "-o", str(made)])
        return made

    def _link(self, driver: list[str], name: str, inputs: list[Path], options: list[str]) -> Path:
        library = self.target / "lib" / f"lib{name}.so"
        library.parent.mkdir(exist_ok=True)
        # A running program keeps the old file, and never sees half a new one.
        fresh = library.with_suffix(".new")
        flags = ["-shared", "-pthread", *self.flags, *shlex.split(os.environ.get("LDFLAGS", ""))]
        naming = [f"-Wl,-soname,{library.name}", "-o", str(fresh)]
        _run([*driver, *flags, *naming, *map(str, inputs), *options])
        return fresh.replace(library)


def _sources_of(made: Path) -> list[Path]:
    rule = made.with_suffix(".d").read_text().replace("\\\n", " ")
    return [Path(name.replace("\\ ", " ")) for name in re.findall(r"(?:\\ |\S)+", rule)[1:]]


def _is_current(made: Path) -> bool:
    try:
        newest = max(source.stat().st_mtime_ns for source in _sources_of(made))
        return newest <= made.stat().st_mtime_ns
    except (OSError, ValueError):
        return False
