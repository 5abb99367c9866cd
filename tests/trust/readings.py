#!/usr/bin/python3 -B
"""Holds the trusted reader and printer against the reference's reader, on random sources.

    tests/trust/readings.py COUNT SEED

Three readings of each theorem must have the same values at random points: the reference's of the
source, the terms that format/ makes of the source, and the reference's of the text that format/ prints.
"""

import itertools
import json
import random
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import reduce
from pathlib import Path
from typing import Any

import semantics
from judge import conjuncts
from programs import BIN
from semantics import Array, Measure, State, Undecided, World, mixture, point, state_of
from sources import Writer
from syntax import BINDERS, MEASURES, Node, Parser, Scope, Theorem, names_in, number, read_source

PRINT_TREES = BIN.parent / "tests" / "print_trees"
POINTS, BATCH = 3, 500
ENCODINGS = "utf-8", "utf-8", "utf-8-sig", "utf-16", "utf-16-be"
# What the grammar cannot rule out. Any other refusal of an undamaged source is a fault.
FAIR_REFUSAL = re.compile("an integer is needed here|divides by zero|(passes|past) the limit|cannot stand inside P|decides its rounds")
# A quantifier may reach further than the writer knows, and so over a command in Pr[…].
BOUND_IN_COMMAND = re.compile("is declared, so it cannot|a command cannot read")

# The reference's names for the kinds of terms, where that is not the kind in lower case.
OPERATORS = {
    **{"TRUTH": "true", "FALSITY": "false", "NEGATE": "neg", "ADD": "+", "MULTIPLY": "*", "DIVIDE": "/", "BIT_AND": "&"},
    **{"BIT_OR": "bitor", "POWER": "^", "ROOT": "^", "INTEGER_POWER": "power", "EQUAL": "=", "UNEQUAL": "!=", "LESS": "<"},
    **{"AT_MOST": "<=", "GREATER": ">", "AT_LEAST": ">=", "IMPLIES": "->", "IFF": "<->", "PRODUCT": "prod"},
    **{"PROBABILITY": "P", "MEAN": "E", "PRETERM": "pt", "SEQUENCE": "seq"},
}


class Probe(World):
    """Reading is the same under any meaning of quantifiers, ranges, loops and convergence. These are cheap, and hide little."""

    def execute(self, command: Node, state: State) -> Measure:
        if command.op not in ("sample", "uniform"):
            return super().execute(command, state)
        numbers = [self.at(arg, state) for arg in command.args]
        pairs = zip(numbers[::2], numbers[1::2]) if command.op == "sample" else zip([2, 3], numbers)
        return mixture((w, point(state_of({**dict(state), command.name: v}))) for w, v in pairs)

    def converges(self, shares: Measure) -> bool:
        return sum(shares.values()).numerator % 4 != 1

    def loop(self, guard: Node, body: Node, start: State) -> Measure:
        rounds = Node("if", (guard, body, Node("skip")))
        return self.run(Node("seq", (rounds, rounds)), point(start))


def node_of(tree: list[Any], scope: Scope, binders: int = 0) -> Node:
    """From what print_trees writes. No sort is applied and nothing is expanded: format/ must have done so."""
    kind, detail, *rest = tree
    op = OPERATORS.get(kind, kind.lower())
    binds = op in BINDERS
    args = tuple(node_of(arg, scope, binders + (binds and at == len(rest))) for at, arg in enumerate(rest, 1))
    match op:
        case "number":
            return number(Fraction(*(int(half, 16) for half in detail.split("/"))))
        case "logical" | "real":
            assert scope.parameters[detail] == op, f"{detail} is read as {op}"
            return Node("name", name=detail)
        case "bound":
            return Node("name", name=f"#{binders - int(detail)}")
        case "assign" | "sample" | "uniform":
            return Node(op, args[1:], args[0].name)
        case "+" | "*" | "xor" | "&" | "bitor":
            return reduce(lambda left, right: Node(op, (left, right)), args)
    return Node(op, args, f"#{binders}" if binds else detail)


def observe(theorem: Theorem, part: str, scope: Scope, seed: int) -> object:
    """All that one part of a theorem comes to, at the point that the seed picks."""
    draw = random.Random(seed)
    values = {name: Fraction(draw.randint(-3, 4), 3 if sort == "real" else 1) for name, sort in scope.parameters.items()}

    def content(name: str) -> int | Array:
        if name not in scope.arrays:
            return draw.randint(-3, 4)
        cells = itertools.product(range(-2, 4), repeat=scope.arrays[name])
        return Array(7, frozenset((cell, draw.randint(-3, 4)) for cell in cells))

    states = [state_of({name: content(name) for name in sorted(scope.variables)}) for _ in range(2)]
    probe = Probe(dict(values), seed=seed, window=draw.sample(range(-2, 4), 2))
    if part == "command":
        return {state: mass for state, mass in probe.run_from(theorem.command, states[0]).items() if mass}
    measure = mixture(zip([Fraction(1, 2), Fraction(1, 5)], map(point, states)))
    asked, holds = [], True
    for each in conjuncts(getattr(theorem, part)):
        if each.op in ("=", "<=", ">=") and each.args[1].op == "?":
            asked.append((each.op, probe.at(each.args[0], states[0], measure)))
        else:
            holds &= bool(probe.at(each, states[0], measure))
    return asked, holds


@dataclass
class Trial:
    tally: Counter[str] = field(default_factory=Counter)
    faults: dict[int, str] = field(default_factory=dict)  # by the number of the source

    def compare(self, text: str, answer: dict[str, Any], seed: int) -> None:
        scope = read_source(text)
        meant = [*scope.theorems.values()][-1]
        read = Theorem(*(node_of(tree, scope) for tree in answer["parts"]))
        Parser(answer["printed"], scope).declarations({}, {})
        printed = [*scope.theorems.values()][-1]
        probabilistic = bool(names_in(meant.pre, *MEASURES) | names_in(meant.post, *MEASURES))
        assert answer["probabilistic"] == probabilistic, "it is read as a triple of the other logic"
        assert answer["printed"].startswith("disprove") == ("disprove" in Parser(text, scope).tokens), "its claim is turned"
        for part in Theorem._fields:
            for at in range(POINTS * seed, POINTS * (seed + 1)):
                try:
                    value = observe(meant, part, scope, at)
                    assert observe(read, part, scope, at) == value, f"'{part}' is misread"
                    assert observe(printed, part, scope, at) == value, f"'{part}' is misprinted"
                    self.tally["values compared"] += 1
                except Undecided:
                    self.tally["values too large to compare"] += 1

    def judge(self, serial: int, text: str, answer: dict[str, Any]) -> None:
        kind = "damaged" if is_damaged(serial) else "whole"
        self.tally[f"{kind} sources {'refused' if 'refusal' in answer else 'read'}"] += 1
        if "refusal" in answer:
            fair = FAIR_REFUSAL.search(answer["refusal"]) or "Pr" in text and BOUND_IN_COMMAND.search(answer["refusal"])
            if kind == "whole" and not fair:
                self.faults[serial] = f"{answer['refusal']}\n{text}"
            return
        usual = semantics.MOST_BITS
        semantics.MOST_BITS = 600_000 if "270000" in text else usual  # enough for what is too long to fold
        try:
            self.compare(text, answer, serial)
        except (AssertionError, SyntaxError, LookupError, TypeError) as error:
            self.faults[serial] = f"{error!r}\n{text}\n{answer['printed']}"
        finally:
            semantics.MOST_BITS = usual


def is_damaged(serial: int) -> bool:
    return serial % 4 == 3


def answers(reader: Path, texts: dict[int, str]) -> list[dict[str, Any]]:
    files = [text.encode(ENCODINGS[serial % len(ENCODINGS)]) for serial, text in texts.items()]
    framed = b"".join(b"%d\n%b" % (len(file), file) for file in files)
    output = subprocess.run([reader], input=framed, stdout=subprocess.PIPE, check=True).stdout
    return [json.loads(line) for line in output.splitlines()]


def batches(count: int, seed: int) -> Iterator[dict[int, str]]:
    for first in range(0, count, BATCH):
        serials = range(first, min(first + BATCH, count))
        yield {serial: Writer(f"{seed} {serial}").source(is_damaged(serial)) for serial in serials}


def try_sources(count: int, seed: int) -> Trial:
    trial = Trial()
    for texts in batches(count, seed):
        for (serial, text), answer in zip(texts.items(), answers(PRINT_TREES, texts), strict=True):
            trial.judge(serial, text, answer)
    return trial


def main() -> int:
    trial = try_sources(*map(int, sys.argv[1:3]))
    for fault in sorted(trial.faults.values(), key=len)[:5]:
        print(f"FAULT: {fault}\n")
    for what, count in sorted(trial.tally.items()):
        print(f"{count} {what}")
    print(f"{len(trial.faults)} faults")
    return bool(trial.faults)


sys.set_int_max_str_digits(0)
if __name__ == "__main__":
    sys.exit(main())
