"""Measures phl and phl-check on large models, beside PRISM, and on sources of growing size.

The environment variable PRISM names PRISM's program. The tables are printed as Markdown.
Exits 1 if a case is not proved and checked, or if an exact answer of PRISM differs.
"""

import argparse
import json
import os
import re
import shutil
import sys
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from measure import TIMED_OUT, NotProved, Proof, Run, measure, prove_and_check
from series import SERIES

HERE = Path(__file__).resolve().parent
PHL_SECONDS = 180
PRISM_SECONDS = 120
EXACT = ["-exact", "-javamaxmem", "7g", "-javastack", "256m"]


@dataclass(frozen=True)
class Peer:
    model: str
    constants: str
    event: str
    exact: bool = True  # whether to run `prism -exact` as well


MULTIPLEXED = "stage>Stages & 10*ones<Width"
PEERS = {
    "nand_20_1": Peer("multiplex", "Width=20,Stages=3", MULTIPLEXED),
    "nand_40_1": Peer("multiplex", "Width=40,Stages=3", MULTIPLEXED),
    "retransmit_1024": Peer("retransmit", "Chunks=1024", "tries=6"),
    "square_30": Peer("square", "Side=30,Start=15", "x=Side"),
    "race": Peer("race", "Goal=1000", "b=Goal"),
    "sample_ntt_bound": Peer("sample_ntt", "", "i=560 & kept<256"),
    "square_400": Peer("square", "Side=400,Start=200", "x=Side", exact=False),
    "slow_convergence": Peer("slow_convergence", "", "x=0", exact=False),
}


def read_cases() -> dict[str, str]:
    """For each true theorem in cases/, a source that holds no other theorem."""
    sources = {}
    for path in sorted((HERE / "cases").glob("*.phl")):
        paragraphs = re.split(r"\n\s*\n", path.read_text(encoding="utf-8"))
        named = [(re.search(r"^theorem (\w+)", text, re.M), text) for text in paragraphs]
        shared = "\n\n".join(text for match, text in named if not match)
        for match, text in named:
            if match and not match[1].startswith("wrong_"):
                sources[match[1]] = f"{shared}\n\n{text}\n"
    return sources


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_head(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    print_row(*columns)
    print_row("---", *["---:"] * (len(columns) - 1))


def short(number: float) -> str:
    return f"{number:,.0f}" if number >= 99.5 else f"{number:#.2g}".rstrip(".")


PROOF_COLUMNS = ["prove, s", "MB", "check, s", "MB", "certificate, kB"]


def proof_cells(proof: Proof) -> list[str]:
    return [short(number) for number in (
        proof.prover.seconds, proof.prover.megabytes, proof.checker.seconds,
        proof.checker.megabytes, proof.certificate_bytes / 1000)]


class Benchmark:
    def __init__(self, programs: Path) -> None:
        self.programs = programs
        self.failed = False

    def prove(self, name: str, source: str) -> Proof | None:
        try:
            return prove_and_check(self.programs, source, PHL_SECONDS)
        except NotProved as problem:
            print_row(name, f"FAILED: {problem}")
            self.failed = True
            return None

    def cases(self, sources: dict[str, str]) -> dict[str, Proof]:
        print_head("Proving and checking", "case", *PROOF_COLUMNS, "check / prove")
        proofs = {}
        for name, source in sources.items():
            if proof := self.prove(name, source):
                proofs[name] = proof
                print_row(name, *proof_cells(proof),
                          short(proof.checker.seconds / proof.prover.seconds))
        return proofs

    def answer(self, run: Run, proof: Proof, exact: bool) -> tuple[str, bool]:
        """What PRISM says, compared with the certified value, and whether it finished."""
        result = re.search(r"^Result: ([-+./\dE]+)", run.output, re.M)
        if run.code == TIMED_OUT:
            return "cut off", False
        if not result:
            reasons = {"did not converge": "does not converge", "OutOfMemory": "out of memory",
                       "out of memory": "out of memory"}
            found = [reason for text, reason in reasons.items() if text in run.output]
            return found[0] if found else f"no result, exit {run.code}", False
        theirs = Fraction(result[1])
        values = json.loads(proof.prover.output)["theorems"][0].get("values")
        if not values:
            return f"{float(theirs):.7g}", True
        ours = Fraction(values[0])
        if not exact:
            return f"relative error {float(abs(theirs - ours) / ours):.0e}", True
        self.failed |= theirs != ours
        return "the same fraction" if theirs == ours else "FAILED: another fraction", True

    def beside(self, prism: str, proofs: dict[str, Proof], exact: bool) -> None:
        print_head("Beside `prism -exact`" if exact else "Beside PRISM's default", "case",
                   "phl, s", "MB", "PRISM, s", "MB", "time ratio", "memory ratio", "PRISM's answer")
        for name, peer in PEERS.items():
            if name not in proofs or (exact and not peer.exact):
                continue
            command = [prism, str(HERE / "peers" / f"{peer.model}.prism"),
                       "-pf", f"P=? [ F {peer.event} ]"]
            command += ["-const", peer.constants] if peer.constants else []
            proof, run = proofs[name], measure(command + (EXACT if exact else []), PRISM_SECONDS)
            answer, finished = self.answer(run, proof, exact)
            least = "" if finished else "> "
            print_row(name, short(proof.seconds), short(proof.megabytes),
                      least + short(run.seconds), least + short(run.megabytes),
                      least + short(run.seconds / proof.seconds),
                      least + short(run.megabytes / proof.megabytes), answer)

    def scaling(self, names: list[str]) -> None:
        print_head("Scaling", "series", *PROOF_COLUMNS, "growth of time", "of memory", "of bytes")
        for name in names:
            source_of, sizes = SERIES[name]
            last: Proof | None = None
            for size in sizes:
                label = f"{name} {size:,}"
                proof = self.prove(label, source_of(size))
                if not proof:
                    break
                growth = ["", "", ""] if not last else [
                    short(proof.seconds / last.seconds), short(proof.megabytes / last.megabytes),
                    short(proof.certificate_bytes / last.certificate_bytes)]
                print_row(label, *proof_cells(proof), *growth)
                last = proof


def main() -> int:
    sources = read_cases()
    known = [*sources, *SERIES]
    parser = argparse.ArgumentParser(prog="./run benchmark", description=__doc__)
    parser.add_argument("--bin", type=Path, required=True, help="the folder of phl and phl-check")
    parser.add_argument("names", nargs="*", metavar="CASE",
                        help="by default all: " + ", ".join(known))
    arguments = parser.parse_args()
    names = arguments.names or known
    for name in names:
        if name not in known:
            parser.error(f"there is no case {name!r}; choose from {', '.join(known)}")
    for program in ("time", "timeout", arguments.bin / "phl", arguments.bin / "phl-check"):
        if not shutil.which(program):
            parser.error(f"there is no program {program}")
    prism = os.environ.get("PRISM")
    if prism and not shutil.which(prism):
        parser.error(f"PRISM is {prism!r}, which is no program")

    sys.set_int_max_str_digits(0)
    benchmark = Benchmark(arguments.bin.resolve())
    chosen = {name: sources[name] for name in names if name in sources}
    proofs = benchmark.cases(chosen) if chosen else {}
    if series := [name for name in names if name in SERIES]:
        benchmark.scaling(series)
    if not prism:
        print("\nNothing was compared with PRISM: set PRISM to the path of its program.")
    elif proofs.keys() & PEERS.keys():
        benchmark.beside(prism, proofs, exact=False)
        benchmark.beside(prism, proofs, exact=True)
    return int(benchmark.failed)


if __name__ == "__main__":
    sys.exit(main())
