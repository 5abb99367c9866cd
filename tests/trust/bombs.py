#!/usr/bin/python3 -B
"""Gives both programs input that is far too large, and shows how long they take and how they end.

    tests/trust/bombs.py [PART]     only the cases whose name holds PART

Each must end without a signal, within 5 s of CPU time and 2 GiB, and name a limit unless it gets
through to a verdict or a result.
"""

import json
import re
import resource
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from programs import BIN

MILLION = 10**6
MOST_SECONDS, MOST_MEBIBYTES = 5, 2048
STEEP_STEPS = {
    "squaring": "X <- X * X",
    "squaring plus one": "X <- X * X + 1",
    "squaring at random": "X <-$ {X * X, X * X + 1}",
    "squaring in a range": "X <-$ uniform(X * X, X * X + 1)",
    "a long factor": "X <- X * 2^200000",
    "cubing": "X <- X^3",
    "multiplying the last two": "T <- X * Y; Y <- X; X <- T",
    "a tower of twos": "X <- 2^X",
    "a tower of towers": "X <- X^X",
}
PROVE, CHECK = ["phl", "prove", "--timeout=600"], ["phl-check"]
TRIVIAL = "theorem t: {true} skip {true}"


def series(pattern: str, count: int = 80) -> str:
    """In the pattern, @ is the number of the copy, from 1, and ~ the number before."""
    return "".join(pattern.replace("@", str(i)).replace("~", str(i - 1)) for i in range(1, count + 1))


def stating(formula: str, declarations: str = "") -> str:
    return f"{declarations} theorem t: {{true}} skip {{{formula}}}"


def sources() -> Iterator[tuple[str, str]]:
    yield "a million brackets", stating("(" * MILLION)
    yield "a million blocks", "theorem t: {true} " + "if true {" * MILLION
    yield "a sum of a million variables", stating(series("X@+", MILLION) + "0 > 0")
    yield "a sum of a million fractions", stating(series("1/@+", MILLION) + "0 > 0")
    yield "a million commands", "theorem t: {true} " + "skip;" * MILLION + "{true}"
    yield "programs that double", "program c0 {skip}" + series("program c@ {c~; c~}") + TRIVIAL
    yield "copies of a long program", f"program c {{{'skip;' * 10**5}}}" + series("program c@ {c; skip}", 10**5)
    yield "definitions that double", stating("d80 > 0", "def d0 = X;" + series("def d@ = d~ + d~;"))
    yield "definitions that share nothing", "def d0(x) = x;" + series("def d@(x) = d~(x + 1) * d~(x + 2);")
    yield "constants that square", "const C0 = 3;" + series("const C@ = C~ * C~;")
    yield "9^9^9^9", stating("X < 9^9^9^9")
    yield "a literal of six million digits", stating("X < " + "9" * 6 * MILLION)
    yield "20 MB of spaces", " " * 20 * MILLION
    yield "/2: procedures that double", "proc p0 {skip}" + series("proc p@ {p~; p~}") + TRIVIAL
    yield "/2: a procedure of a million locals", "proc p {local " + series("x@,", MILLION) + "y;}"
    yield "/2: copies of many locals", "proc p {local " + series("x@,", 4000) + "y;} program c {" + "p;" * MILLION + "}"
    yield "/2: loops within loops", "program c {" + series("for I@ in 0 .. 1 do ", 9000) + "skip}"
    yield "/2: cells within cells", stating("A[" * MILLION, "array A;")
    yield "/2: a million indices", stating("A[" + "0," * MILLION + "0] = 0", "array A;")
    yield "/2: a million shifts", stating("X" + " << 1" * MILLION + " > 0")
    yield "/2: a shift by 2^99", stating("X >> 2^99 = 0")
    yield "/2: means under many binders", stating("forall " + series("k@,", 4000) + "k. " + series("E(k1 + @) + ", 10**4) + "0 > 0")


def for_the_prover() -> Iterator[tuple[str, list[str], str]]:
    yield "a power of a long sum", PROVE, stating("(A + B + C + D + E + F + G + H)^64 > 0")
    start = "X = 3 and Y = 2 and N = 0"
    for name, step in STEEP_STEPS.items():
        for form, command in ("in a loop", f"while N < 80 do {{ {step}; N <- N + 1 }}"), ("80 times", f"{step};" * 80):
            yield f"{name} {form}, PHL_d", PROVE, f"theorem t: {{{start}}} {command} {{X mod 7 = 2}}"
            yield f"{name} {form}, PHL", PROVE, f"theorem t: {{P({start}) = 1}} {command} {{P(X mod 7 = 2) = ?}}"
            for verb, *rest in ("wp", "X mod 7 = 2"), ("pt", "P(X mod 7 = 2)"), ("dist", "X mod 7", "--from=X=3,Y=2"):
                yield f"{name} {form}, {verb}", ["phl", verb, "c", *rest, "--file"], f"program c {{ {command} }}"


def certificate(source: str = TRIVIAL, imports: dict[str, str] | None = None, **entry: Any) -> str:
    theorem = {"name": "t", "steps": [], **entry}
    whole = {"format": "phl-certificate/2", "source": source, "theorems": [theorem]}
    return json.dumps({**whole, "imports": imports} if imports else whole)


def claiming(rule: str, clause: str, definitions: str = "", *terms: str) -> str:
    return certificate(definitions=definitions, steps=[{"name": "s", "rule": rule, "valid": clause, "with": terms}])


def table(rows: str, *formulas: str) -> list[dict[str, Any]]:
    columns = [{"name": f"c{i}", "sort": "real", "formula": formula} for i, formula in enumerate(formulas)]
    return [{"name": "T", "keys": ["X"], "columns": columns, "rows": rows}]


def certificates() -> Iterator[tuple[str, str]]:
    doubling = "def d0 = X;" + series("def d@ = d~ + d~;")
    yield "a million YAML brackets", "[" * MILLION
    yield "YAML aliases", "a0: &a0 [x]\n" + series("a@: &a@ [*a~, *a~]\n")
    yield "a million brackets in a step", claiming("resolution", "(" * MILLION)
    yield "a sum of a million variables in a step", claiming("resolution", "|- " + series("X@+", MILLION) + "0 > 0")
    yield "programs that double, in definitions", certificate(definitions="program c0 {skip}" + series("program c@ {c~; c~}"))
    yield "definitions that share nothing, in definitions", certificate(
        definitions="def d0(x) = x;" + series("def d@(x) = d~(x + 1) * d~(x + 2);")
    )
    yield "definitions that double, evaluated", claiming("evaluation", "X = 2^99 |- d80 = 0", doubling)
    yield "conjunctions that double", claiming("evaluation", "d80 |-", "def d0 = X > 0;" + series("def d@ = d~ and d~;"))
    for name, calls in ("", "f~(2 * x) + f~(2 * x + 1)"), (" on long numbers", "f~(x) + f~(x)"):
        functions = "fun f0(x) = x;" + series(f"fun f@(x) = {calls};")
        yield f"functions that double{name}", claiming("evaluation", f"|- f80({'2^99' if name else 0}) = 0", functions)
    yield "a product that doubles", claiming("resolution", "|- d80 = 0", "def d0 = X;" + series("def d@ = d~ * d~;"))
    yield "a long product, inverted", claiming("resolution", "|- 1 / (" + series("X@ * ", 10**5) + "1) > 0")
    yield "a power of a long sum in a step", claiming("resolution", "|- (A + B + C + D + E + F + G + H)^64 > 0")
    yield "a product of 80 sums", claiming("resolution", "|- " + series("(X@ + 1) * ") + "1 > 0")
    yield "a power of a power", claiming("resolution", "|- (((X + 1)^64)^64)^64 > 0")
    yield "9^9^9^9, normalised", claiming("resolution", "|- 9^9^9^9 < 0")
    yield "9^9^9^9, evaluated", claiming("evaluation", "|- 9^9^9^9 < 0")
    yield "squaring in a table", certificate(tables=table("0 3\n1..80\n", "c0(X - 1)^2"))
    yield "a long chain of cells", certificate(tables=table("0..2000000\n", "c0(X - 1) + 1"))
    yield "a table of 2^40 rows", certificate(tables=table(f"0..{2**40}\n"))
    yield "a range of 2^40 points", claiming("evaluation", "0 <= X <= 2^40 |- X * X >= 0")
    arrays = "array Z; def a0 = Z;" + series("def a@ = ite(X@ > 0, a~[@ := 1], a~);")
    yield "/2: arrays that double", claiming("quantifier", "|- false", arrays, "forall k. a80[k] = 0", "0")
    yield "/2: arrays that double, evaluated", claiming("evaluation", "Z[0] = 1, X = 0 |- a80[X] = 0", arrays)
    yield "/2: many cells, each read at many places", claiming(
        "evaluation", series("Z[@] = 0, ", 4000) + "true |- " + series("Z[X@] + ", 4000) + "0 = 1", "array Z;"
    )
    yield "/2: a product of 2^26 factors", claiming("evaluation", "|- prod[k = 1 .. 2^26](2^100000) = 0")
    yield "/2: a root of a high degree", claiming("definition", "|- false", "", "2^(1/2^99999)")
    loop = "preterm g(X) = pt[while X > 0 do skip](1); approximant h of g: " + "-" * 9000
    yield "/2: a deep property", claiming("approximant", "|- false", loop + "(h(X) + (" + series("X@ + ", 9 * 10**4) + "0) div 2) <= 0;", "h(X)")
    yield "/2: a long chain of imports", certificate('import "0";', {f"{i}": f'import "{i + 1}";' for i in range(20000)})
    yield "/2: many imports", certificate(series('import "@";', 10**5) + stating("X < 9^9^9^9"), {f"{i + 1}": "" for i in range(10**5)})


def limit_resources() -> None:
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
    resource.setrlimit(resource.RLIMIT_DATA, (5 << 30, 5 << 30))


def measure(name: str, words: list[str], text: str, folder: Path) -> bool:
    program = words[0]
    path, usage = folder / "bomb", folder / "usage"
    path.write_text(text)
    command: list[str | Path] = ["time", "-o", usage, "-f", "%U %S %M", BIN / program, *words[1:], path]
    result = subprocess.run(command, capture_output=True, text=True, check=False, preexec_fn=limit_resources)
    user, system, kibibytes = map(float, usage.read_text().split()[-3:])
    output = result.stdout + result.stderr
    reason = re.search(r"limit of \d[^\n,;]{1,30}|no alias|write 1 index|: rule \w+: [\w :]*expected|: proved|: refuted", output)
    ending = reason[0] if reason else output[-70:].replace("\n", " ")
    ended = 0 <= result.returncode <= 3 and "signal" not in output
    answered = bool(reason) or result.returncode == 0 and words not in (PROVE, CHECK)
    good = answered and ended and "ran out" not in output and user + system <= MOST_SECONDS and kibibytes / 1024 <= MOST_MEBIBYTES
    print(
        f"{'' if good else 'FAILS: '}{name} | {program} | exit {result.returncode} | {user + system:.2f} s"
        f" | {kibibytes / 1024:.0f} MiB | {ending}",
        flush=True,
    )
    return good


def cases() -> Iterator[tuple[str, list[str], str]]:
    for name, text in sources():
        yield name, PROVE, text
        yield name, CHECK, certificate(text)
    yield from for_the_prover()
    yield from ((name, CHECK, text) for name, text in certificates())


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        good = [measure(*case, Path(folder)) for case in cases() if "".join(sys.argv[1:]) in f"{case[0]} | {case[1][0]} |"]
    print(f"{sum(good)} of {len(good)} cases end as they should")
    return not all(good)


if __name__ == "__main__":
    sys.exit(main())
