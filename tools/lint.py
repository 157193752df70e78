"""Runs clang-tidy over all code, and a Windows compiler's syntax check over the product's."""

import argparse
import hashlib
import os
import re
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from units import ROOT, find_units, read

TIDY = "clang-tidy-19"
MINGW = "x86_64-w64-mingw32-g++-posix"
FINDING = re.compile(r"^(?=\S.*: (?:fatal error|error|warning): )", re.M)
CHATTER = re.compile(r"^(\d+ (warning|error)s? .*|Error while processing .*|Found compiler .*)\n", re.M)
# Unbounded, the analyzer spends seconds on each function, most of it inside Qt's containers.
ANALYZER_LIMITS = "max-nodes=10000,max-inlinable-size=30"


def tidy(unit, source, options=()):
    # Delayed parsing skips the templates that nothing instantiates, which is most of Qt's.
    return [TIDY, "--quiet", "--config-file=.clang-tidy", *options, source, "--",
            "-std=c++20", "-fPIC", "-w", "-fdelayed-template-parsing", *unit.flags,
            "-Xclang", "-analyzer-config", "-Xclang", ANALYZER_LIMITS]


def windows(unit, source):
    flags = [flag.replace("mkspecs/linux-g++", "mkspecs/win32-g++") for flag in unit.flags]
    return [MINGW, "-fsyntax-only", "-std=c++20", "-DUNICODE", "-D_UNICODE", "-Wall", "-Wextra",
            "-Wno-missing-field-initializers", "-Werror", *flags, source]


def fix(unit, source):
    # Renaming or changing a signature would miss the uses in other units.
    unsafe = ["readability-identifier-naming", "performance-unnecessary-value-param",
              "modernize-pass-by-value", "clang-analyzer-*"]
    return tidy(unit, source, ["--fix", "--checks=" + ",".join("-" + name for name in unsafe)])


def run(check, unit):
    """The exit status, and the findings with their real files and lines."""
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "unit.cpp")
        source.write_text(unit.text(), encoding="utf-8")
        done = subprocess.run(check(unit, str(source)), cwd=ROOT, check=False, encoding="utf-8",
                              errors="replace", stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        if check is fix:
            unit.write_back(source.read_text(encoding="utf-8"))
    if done.returncode == 0:
        return 0, ""
    output = re.sub(re.escape(str(source)) + r":(\d+)", lambda m: unit.locate(int(m[1])), done.stdout)
    output = output.replace(str(source), unit.name).replace(f"{ROOT}/", "")
    output = re.sub(r"^\./| *\d+(?= \|)", "", CHATTER.sub("", output), flags=re.M)
    output = re.sub(r"^ +\|", " |", output, flags=re.M)
    return done.returncode, output or f"{unit.name}: error: status {done.returncode}\n"


class Cache:
    """Results by content, shared by every checkout."""

    def __init__(self, folder):
        self.folder = folder
        folder.mkdir(parents=True, exist_ok=True)
        for entry in folder.iterdir():
            if time.time() - entry.stat().st_mtime > 30 * 86400:
                entry.unlink(missing_ok=True)
        versions = subprocess.getoutput(
            "dpkg-query -W clang-tidy-19 g++-mingw-w64-x86-64-posix qt6-base-dev")
        self.salt = versions + "".join(map(read, [".clang-tidy", "tools/lint.py", "tools/units.py"]))

    def findings(self, check, unit):
        key = self.salt + check.__name__ + unit.digest()
        entry = self.folder / hashlib.sha256(key.encode()).hexdigest()
        if entry.exists():
            entry.touch()
            return entry.read_text(encoding="utf-8")
        started = time.monotonic()
        status, output = run(check, unit)
        print(f"{check.__name__} {unit.name}: {time.monotonic() - started:.0f} s", file=sys.stderr)
        if status in (0, 1):  # a crash or a kill says nothing about the code
            partial = entry.with_suffix(f".{os.getpid()}")
            partial.write_text(output, encoding="utf-8")
            partial.replace(entry)
        return output


def parse_arguments():
    parser = argparse.ArgumentParser(prog="./dev lint", description=__doc__)
    parser.add_argument("folders", nargs="*", default=["app", "core", "ui", "tests"])
    parser.add_argument("-p", dest="build", help="take the compile commands from this build folder")
    parser.add_argument("--only", choices=["tidy", "windows"])
    parser.add_argument("--fix", action="store_true", help="apply clang-tidy's own fixes instead")
    parser.add_argument("--cache", type=Path, required=True, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    arguments.folders = [(ROOT / folder).resolve() for folder in arguments.folders]
    for folder in arguments.folders:
        if not folder.exists() or ROOT not in folder.parents:
            parser.error(f"{folder} is not a folder of the source")
    if arguments.build and not (ROOT / arguments.build / "compile_commands.json").exists():
        parser.error(f"{arguments.build} has no compile_commands.json; configure it first")
    return arguments


def main():
    arguments = parse_arguments()
    units, unbuilt = find_units((ROOT / (arguments.build or "build-lint")).resolve(),
                                arguments.folders)
    if arguments.fix:
        for unit in units:  # one at a time, since units share headers
            run(fix, unit)
        return 0

    units.sort(key=lambda unit: -len(unit.text()))
    jobs = [(tidy, unit) for unit in units]
    jobs += [(windows, unit) for unit in units if not unit.name.startswith("tests")]
    jobs = [job for job in jobs if arguments.only in (None, job[0].__name__)]
    cache = Cache(arguments.cache)
    seen = set()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for output in pool.map(lambda job: cache.findings(*job), jobs):
            for finding in filter(None, FINDING.split(output)):
                # A header's finding comes from every unit that includes it.
                if (first_line := finding.partition("\n")[0]) not in seen:
                    seen.add(first_line)
                    print(finding, end="", flush=True)
    for file in unbuilt:
        print(f"{file}: not checked, since this build does not compile it")
    print(f"lint: {len(seen)} findings in {len(units)} units")
    return 1 if seen or (unbuilt and not arguments.build) else 0


if __name__ == "__main__":
    sys.exit(main())
