"""Finds, for each strategy of the prover, a theorem that loses its verdict without it.

usage: ablation.py BIN_DIR PATH... [--state FILE] [--seconds N]

PATH is a source or a folder of sources. Each theorem runs once with the trace. Then, from the
cheapest up, it runs without the strategies that succeeded on it and that no theorem has needed yet:
first without them all and, if that loses the verdict, without each. A run also counts as lost once
it takes ten times the processor time of the first, rounded up to whole seconds.

With --state, the runs are kept in FILE, so that a call which stops after N seconds can be repeated
until it is done. Exits with 0 if every strategy is needed, 1 if one is not, and 2 if it stopped.
"""
import argparse
import json
import math
import re
import resource
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

FIRST_SECONDS = 20  # of processor time; a slower theorem is left out


class Case(NamedTuple):
    path: Path
    name: str

    def __str__(self) -> str:
        return f"{self.path}: {self.name}"


class Run(NamedTuple):
    verdict: str  # or "slow"
    seconds: float
    succeeded: list[str]


class Stopped(Exception):
    """The time for this call is up."""


def cases_in(paths: list[Path]) -> Iterator[Case]:
    """Leaves out copies, and theorems named false_*, which may well have no verdict."""
    seen = set()
    for path in paths:
        for source in sorted(path.rglob("*.phl")) if path.is_dir() else [path]:
            text = re.sub(r"#.*", "", source.read_text())
            for theorem in re.finditer(r"^(?:theorem|disprove) (\w+).*(?:\n.+)*?(?=\n\S|\n\n|\n?\Z)",
                                       text, re.M):
                words = tuple(theorem[0].split())
                if words not in seen and not theorem[1].startswith("false_"):
                    yield Case(source, theorem[1])
                seen.add(words)


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


class Runner:
    def __init__(self, phl: Path, state: Path | None, seconds: float) -> None:
        self.phl, self.state, self.deadline = phl, state, time.monotonic() + seconds
        lines = state.read_text().splitlines() if state and state.exists() else []
        self.runs = {key: Run(*run) for key, run in map(json.loads, lines)}

    def strategies(self) -> list[str]:
        listing = subprocess.check_output([self.phl, "help", "strategies"], text=True)
        return re.findall(r"^  (\S+)", listing, re.M)

    def prove(self, case: Case, without: list[str], limit: int) -> Run:
        options = [f"--without={name}" for name in without] or ["--trace"]
        before = children_seconds()
        proof = subprocess.run(
            [self.phl, "prove", case.path, "--theorem", case.name, "--json", "--no-check",
             "--jobs=1", f"--timeout={20 * limit}", *options],
            capture_output=True, text=True, errors="replace", check=False,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (limit, limit)))
        if proof.returncode not in (0, 1, 3):
            sys.exit(f"{case}: phl exited with {proof.returncode}: {proof.stderr[-500:]}")
        seconds = children_seconds() - before
        verdict = json.loads(proof.stdout)["theorems"][-1]["verdict"]
        names = re.findall(r"^\w+: +- (\S+): (?:solved|progress),", proof.stderr, re.M)
        is_slow = verdict == "unknown" and seconds > 0.9 * limit
        return Run("slow" if is_slow else verdict, seconds, sorted(set(names)))

    def run(self, case: Case, without: list[str], limit: int) -> Run:
        key = " ".join([str(case), *without])
        if key not in self.runs:
            if time.monotonic() > self.deadline:
                raise Stopped
            self.runs[key] = self.prove(case, without, limit)
            if self.state:
                with self.state.open("a") as file:
                    print(json.dumps([key, self.runs[key]]), file=file)
        return self.runs[key]


def ablate(runner: Runner, cases: list[Case]) -> int:
    firsts = {case: runner.run(case, [], FIRST_SECONDS) for case in cases}
    decided = [case for case in cases if firsts[case].verdict in ("proved", "refuted")]
    needed: dict[str, str] = {}
    jointly: dict[str, str] = {}
    for case in sorted(decided, key=lambda case: firsts[case].seconds):
        first = firsts[case]
        limit = math.ceil(10 * first.seconds)
        names = [name for name in first.succeeded if name not in needed]
        if not names or runner.run(case, names, limit).verdict == first.verdict:
            continue
        for name in names:
            verdict = runner.run(case, [name], limit).verdict
            if verdict != first.verdict:
                needed[name] = f"{case} ({verdict} without it)"
        if not any(name in needed for name in names):
            jointly.update({name: f"; {case} needs one of {', '.join(names)}" for name in names})
    strategies = runner.strategies()
    for name in strategies:
        uses = sum(name in firsts[case].succeeded for case in decided)
        print(f"{name:22}", needed.get(name, f"NOT NEEDED; succeeds on {uses}{jointly.get(name, '')}"))
    print(f"{len(decided)} of {len(cases)} theorems have a verdict;",
          f"they need {len(needed)} of {len(strategies)} strategies")
    return 0 if all(name in needed for name in strategies) else 1


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("bin", type=Path)
    parser.add_argument("paths", type=Path, nargs="+")
    parser.add_argument("--state", type=Path)
    parser.add_argument("--seconds", type=float, default=math.inf)
    arguments = parser.parse_args()
    runner = Runner(arguments.bin / "phl", arguments.state, arguments.seconds)
    try:
        return ablate(runner, list(cases_in(arguments.paths)))
    except Stopped:
        print(f"stopped after {len(runner.runs)} runs in all")
        return 2


if __name__ == "__main__":
    sys.exit(main())
