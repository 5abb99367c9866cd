"""Runs one program at a time, and measures its wall time and peak memory."""

import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass, replace
from pathlib import Path

TIMED_OUT = 124  # the exit code of `timeout`
REPEATS = 5
REPEAT_BELOW_SECONDS = 1.0


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    code: int
    output: str


def run_once(command: list[str], limit: float) -> Run:
    # GNU time is small. A child of this process would start with Python's own peak.
    with tempfile.NamedTemporaryFile("r") as report:
        wrapped = ["time", "-f", "%M", "-o", report.name, "timeout", "-k", "10", str(limit)]
        start = time.perf_counter()
        done = subprocess.run(wrapped + command, stdin=subprocess.DEVNULL, capture_output=True,
                              text=True, errors="replace", check=False)
        seconds = time.perf_counter() - start
        kilobytes = int(report.read().split()[-1])
    code = TIMED_OUT if seconds >= limit else done.returncode
    return Run(seconds, kilobytes / 1024, code, done.stdout or done.stderr)


def measure(command: list[str], limit: float) -> Run:
    """A short run is repeated, and gets the median of its times."""
    runs = [run_once(command, limit)]
    if runs[0].code == 0 and runs[0].seconds < REPEAT_BELOW_SECONDS:
        runs += [run_once(command, limit) for _ in range(REPEATS - 1)]
    return replace(max(runs, key=lambda run: run.code != 0),
                   seconds=statistics.median(run.seconds for run in runs),
                   megabytes=max(run.megabytes for run in runs))


@dataclass(frozen=True)
class Proof:
    prover: Run
    checker: Run
    certificate_bytes: int

    @property
    def seconds(self) -> float:
        return self.prover.seconds + self.checker.seconds

    @property
    def megabytes(self) -> float:
        return max(self.prover.megabytes, self.checker.megabytes)


class NotProved(Exception):
    """The prover or the checker did not succeed."""


def prove_and_check(programs: Path, source: str, limit: float) -> Proof:
    with tempfile.TemporaryDirectory() as folder:
        spec, certificate = Path(folder, "case.phl"), Path(folder, "case.cert.yaml")
        spec.write_text(source, encoding="utf-8")
        prover = measure([str(programs / "phl"), "prove", str(spec), "-o", str(certificate),
                          "--no-check", "--json", "--timeout", str(int(limit))], limit)
        if prover.code != 0:
            raise NotProved(f"phl exits {prover.code}")
        checker = measure([str(programs / "phl-check"), "--spec", str(spec), str(certificate)],
                          limit)
        if checker.code != 0:
            raise NotProved(f"phl-check exits {checker.code}")
        return Proof(prover, checker, certificate.stat().st_size)
