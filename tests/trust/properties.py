#!/usr/bin/python3 -B
"""Holds `phl prove` against the reference on random programs.

    tests/trust/properties.py [COUNT [SEED [FORMAT]]]

True theorems must not be refuted, false ones must not be proved, values must be the reference's,
and no step of a certificate may fail at random states. With FORMAT 2, the programs have arrays, procedures
and the like.
"""

import itertools
import json
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import yaml
from generate import VARIABLES, Generator, SecondGenerator
from judge import Derivation
from programs import run
from semantics import Array, Undecided, World, mixture, point, state_of
from syntax import Parser, make, read_source

TRIES = 4


class Question(NamedTuple):
    kind: str
    triple: str
    true: bool
    value: Fraction | None = None
    where: str = "true"


def questions(generator: Generator, declarations: str) -> Iterator[Question]:
    program, event = generator.program(generator.randint(1, 3), generator.random() < 0.5), generator.formula(1)
    corner = [generator.randint(-2, 2) for _ in VARIABLES]
    sides = [range(low, low + generator.randint(1, 2)) for low in corner]
    box = " and ".join(f"{side[0]} <= {name} <= {side[-1]}" for name, side in zip(VARIABLES, sides))
    start = " and ".join(f"{name} = {value}" for name, value in zip(VARIABLES, corner))
    world, scope = World(), read_source(declarations)
    command, formula = Parser(program, scope).command(), Parser(event, scope).expression()
    unread: dict[str, int | Array] = {name: Array(0) if name in scope.arrays else 0 for name in scope.variables}
    starts = [state_of({**unread, **dict(zip(VARIABLES, state))}) for state in itertools.product(*sides)]
    outputs = [world.run(command, point(state)) for state in starts]
    chances = [Fraction(world.at(make("P", formula), measure=output)) for output in outputs]
    value, off = chances[0], generator.choice(["+", "-"]) + " 1e-30"
    yield Question("value", f"{{P({start}) = 1}} {program} {{P({event}) = ?}}", True, value)
    yield Question("just off", f"{{P({start}) = 1}} {program} {{P({event}) = {value} {off}}}", False)
    relation, bound = generator.choice([("<", max(chances)), (">", min(chances))])
    yield Question("tight bound", f"{{P({box}) = 1}} {program} {{P({event}) {relation}= {bound}}}", True)
    yield Question("strict bound", f"{{P({box}) = 1}} {program} {{P({event}) {relation} {bound}}}", False)
    within, fixed = box.replace("X", "a").replace("Y", "b").replace("Z", "c"), "X = a and Y = b and Z = c"
    for kind, sign in ("tight bound with parameters", f"{relation}="), ("strict bound with parameters", relation):
        yield Question(kind, f"{{P({fixed}) = 1}} {program} {{P({event}) {sign} {bound}}}", "=" in sign, where=within)
    if len(outputs) > 1:
        last = " and ".join(f"{name} = {side[-1]}" for name, side in zip(VARIABLES, sides))
        mixed = mixture([(Fraction(1, 3), outputs[0]), (Fraction(2, 3), outputs[-1])])
        asked = f"P({event} given {generator.formula(0)})"
        value = Fraction(world.at(Parser(asked, scope).expression(), measure=mixed))
        yield Question("mixture", f"{{P({start}) = 1/3 and P({last}) = 2/3}} {program} {{{asked} = ?}}", True, value)
    always = not any(world.restrict(output, formula, False) for output in outputs)
    yield Question("support", f"{{{box}}} {program} {{{event}}}", always)


class Trial:
    def __init__(self, folder: Path, seconds: int) -> None:
        self.seconds = str(seconds)
        self.source, self.certificate = folder / "random.phl", folder / "random.cert.yaml"
        self.tally: Counter[str] = Counter()
        self.faults: list[str] = []
        self.open: list[str] = []

    def ask(self, question: Question, declarations: str) -> None:
        text = f"logical a, b, c; {declarations} theorem t where {question.where}: {question.triple}\n"
        self.source.write_text(text)
        result = run("phl", "prove", "--json", "--timeout", self.seconds, self.source)
        if result.returncode not in (0, 1, 3):
            self.faults.append(f"exit {result.returncode}: {text}{result.stderr}")
            return
        answer = json.loads(result.stdout)["theorems"][0]
        self.tally[f"{question.kind}: {answer['verdict']}"] += 1
        if answer["verdict"] == "unknown":
            self.open.append(f"{question.true}, but unknown: {text}{answer}")
        elif (answer["verdict"] == "proved") != question.true:
            self.faults.append(f"wrongly {answer['verdict']}: {text}")
        elif question.value is not None and Fraction(answer["values"][0]) != question.value:
            self.faults.append(f"the value is {question.value}, not {answer['values']}: {text}")
        elif question.true:
            self.judge_steps(text)

    def judge_steps(self, text: str) -> None:
        theorem = yaml.load(self.certificate.read_text(), yaml.CSafeLoader)["theorems"][0]
        derivation = Derivation(text, theorem)
        for step in theorem["steps"][:: 1 + len(theorem["steps"]) // 100]:
            claim = derivation.claim_of(step)
            self.tally[f"{claim.kind} steps judged"] += 1
            if found := derivation.counterexample(claim, TRIES):
                self.faults.append(f"step {step['name']} is false at {found}: {text}")


def try_programs(count: int, seed: int, version: int = 1) -> Trial:
    with tempfile.TemporaryDirectory() as folder:
        trial = Trial(Path(folder), 5 if version == 2 else 300)  # more of those are left open
        for number in range(count):
            generator = (SecondGenerator if version == 2 else Generator)(f"{seed} {number}")
            declarations = generator.declarations()
            try:
                asked = list(questions(generator, declarations))
            except Undecided:
                continue
            trial.tally["programs"] += 1
            for question in asked:
                trial.ask(question, declarations)
    return trial


def main() -> int:
    trial = try_programs(*(int(word) for word in sys.argv[1:4] + ["1000", "1", "1"][len(sys.argv) - 1 :]))
    print(*trial.open, *trial.faults, dict(sorted(trial.tally.items())), f"{len(trial.faults)} faults", sep="\n")
    return bool(trial.faults)


if __name__ == "__main__":
    sys.exit(main())
