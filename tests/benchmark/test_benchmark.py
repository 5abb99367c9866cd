"""The benchmark's own logic, on one small case and with a script in PRISM's place."""

import os
import subprocess
import sys
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path

from benchmark import Benchmark
from measure import TIMED_OUT, NotProved, Proof, Run, prove_and_check, run_once
from series import SERIES

PROGRAMS = Path(os.environ["PHL_BIN"])
THIRD = Proof(Run(1, 1, 0, '{"theorems": [{"values": ["1/3"]}]}'), Run(1, 1, 0, ""), 1)


def run_benchmark(prism: str, *names: str) -> "subprocess.CompletedProcess[str]":
    command = [sys.executable, str(Path(__file__).with_name("benchmark.py")), "--bin", str(PROGRAMS)]
    return subprocess.run(command + list(names), env={**os.environ, "PRISM": prism},
                          capture_output=True, text=True, check=False)


class BenchmarkTest(unittest.TestCase):
    def test_says_when_there_is_no_prism(self) -> None:
        done = run_benchmark("", "retransmit_64")
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertRegex(done.stdout, r"\| retransmit_64( \| [\d.,]+){6} \|")
        self.assertIn("Nothing was compared with PRISM", done.stdout)

    def test_runs_prism_on_the_peer_model(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            prism = Path(folder, "prism")
            prism.write_text('#!/bin/sh\ntest -f "$1" && echo "Error: did not converge"\nexit 1\n')
            prism.chmod(0o755)
            done = run_benchmark(str(prism), "slow_convergence")
        self.assertRegex(done.stdout, r"\| slow_convergence \|.*\| does not converge \|")

    def test_refuses_bad_usage(self) -> None:
        for prism, name, message in [("", "no_such_case", "there is no case"),
                                     ("/no/such/prism", "race", "is no program")]:
            done = run_benchmark(prism, name)
            self.assertEqual(done.returncode, 2)
            self.assertIn(message, done.stderr)

    def test_compares_answers(self) -> None:
        benchmark = Benchmark(PROGRAMS)
        close = Run(1, 1, 0, f"Result: {float(Fraction(1001, 3000))} (+/- 1E-9)")
        self.assertEqual(benchmark.answer(close, THIRD, False), ("relative error 1e-03", True))
        same = Run(1, 1, 0, "Result: 1/3 (exact)")
        self.assertEqual(benchmark.answer(same, THIRD, True), ("the same fraction", True))
        self.assertFalse(benchmark.failed)
        benchmark.answer(Run(1, 1, 0, "Result: 1/4 (exact)"), THIRD, True)
        self.assertTrue(benchmark.failed)

    def test_cuts_a_run_off(self) -> None:
        self.assertEqual(run_once(["sleep", "60"], 0.1).code, TIMED_OUT)

    def test_a_false_theorem_gets_no_figures(self) -> None:
        with self.assertRaisesRegex(NotProved, "phl exits 1"):
            prove_and_check(PROGRAMS, "theorem t: { true } X <- 1 { X = 2 }", 60)

    def test_each_series_is_true(self) -> None:
        for name, (source_of, sizes) in SERIES.items():
            with self.subTest(name):
                self.assertGreater(
                    prove_and_check(PROGRAMS, source_of(max(1, sizes[0] // 5)), 60).certificate_bytes, 0)


if __name__ == "__main__":
    unittest.main()
