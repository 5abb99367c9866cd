"""Proves every theorem of some sources, and holds each verdict against the theorem's name.

usage: judge.py [--no-warnings] FILE...

A theorem named wrong_* must be refuted, one named false_* must not be proved, and any other must be
proved. A comment `# value: R` in a theorem's paragraph gives its first `?`; `~R` is R to 12 digits.
In a Markdown FILE, each block marked `phl` is a source. PHL_BIN is the folder of the programs.
"""
import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any

BIN = Path(os.environ["PHL_BIN"])
SECONDS = 600  # only against a hang: searches are limited by the work that they do


def sources(path: Path, folder: Path) -> Iterator[tuple[str, Path]]:
    """Yields a place for messages, and a source. Those of a page are saved in the folder."""
    if path.suffix != ".md":
        yield str(path), path
        return
    text = path.read_text()
    for block in re.finditer(r"^```phl\n(.*?)^```", text, re.M | re.S):
        line = text.count("\n", 0, block.start()) + 1
        name = re.match(r"# (\w+\.phl)\n", block[1])  # by which a later block may import it
        saved = folder / (name[1] if name else "block.phl")
        saved.write_text(block[1])
        yield f"{path}:{line}", saved


def expected_values(source: str) -> dict[str, str]:
    pattern = r"^# value: (\S+).*\n(?:#.*\n)*theorem (\w+)"
    return {name: value for value, name in re.findall(pattern, source, re.M)}


def is_value(found: str, expected: str) -> bool:
    wanted = Fraction(expected.lstrip("~"))
    return abs(Fraction(found) - wanted) <= (abs(wanted) / 10**12 if expected[0] == "~" else 0)


def allowed_verdicts(name: str) -> list[str]:
    if name.startswith("wrong_"):
        return ["refuted"]
    return ["refuted", "unknown"] if name.startswith("false_") else ["proved"]


def faults_of(theorem: dict[str, Any], value: str | None, no_warnings: bool) -> Iterator[str]:
    reasons = "".join(f"\n    {reason}" for reason in theorem.get("reasons", []))
    # A false theorem that only the checker stops is a fault of the prover.
    if theorem["verdict"] not in allowed_verdicts(theorem["name"]) or "internal error" in reasons:
        yield f"{theorem['verdict']}{reasons}"
    elif value and theorem["verdict"] == "proved" and not is_value(theorem["values"][0], value):
        yield f"the value is {theorem['values'][0][:200]}, not {value}"
    if no_warnings:
        yield from (f"warning: {warning}" for warning in theorem.get("warnings", []))


def judge(spec: Path, no_warnings: bool) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        certificate = Path(folder, "case.cert.yaml")
        proof = subprocess.run([BIN / "phl", "prove", spec, "-o", certificate, "--json", f"--timeout={SECONDS}"],
                               capture_output=True, text=True, check=False)
        if proof.stderr.startswith(f"{spec}:1:1: error: this file has no theorem"):
            return  # it is there to be imported
        if proof.returncode not in (0, 1, 3):
            yield f"phl prove exited with {proof.returncode}: {proof.stderr}"
            return
        theorems = json.loads(proof.stdout)["theorems"]
        values = expected_values(spec.read_text(errors="replace"))
        for theorem in theorems:
            for fault in faults_of(theorem, values.get(theorem["name"]), no_warnings):
                yield f"{theorem['name']}: {fault}"
        if "Sanitizer" in proof.stderr or "runtime error" in proof.stderr:
            yield proof.stderr
        verdicts = {theorem["verdict"] for theorem in theorems}
        code = 1 if "refuted" in verdicts else 3 if "unknown" in verdicts else 0
        if proof.returncode != code or certificate.exists() != (code == 0):
            yield f"exit {proof.returncode}, or the certificate, does not go with {verdicts}"
        elif code == 0:
            check = subprocess.run([BIN / "phl-check", "--spec", spec, certificate],
                                   capture_output=True, text=True, check=False)
            if check.returncode:
                yield f"phl-check --spec: {check.stderr}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--no-warnings", action="store_true")
    parser.add_argument("files", type=Path, nargs="+")
    arguments = parser.parse_args()
    sys.set_int_max_str_digits(0)
    count, faults = 0, []
    with tempfile.TemporaryDirectory() as folder:
        for path in arguments.files:
            for place, source in sources(path, Path(folder)):
                count += 1
                faults += [f"{place}: {fault}" for fault in judge(source, arguments.no_warnings)]
    print(*faults, f"{count} sources, {len(faults)} faults", sep="\n")
    return 1 if faults or not count else 0


if __name__ == "__main__":
    sys.exit(main())
