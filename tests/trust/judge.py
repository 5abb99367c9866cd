"""Looks for a point at which a claim of a certificate is false by the reference semantics."""

import math
import random
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from semantics import FAR, TAIL, Array, Measure, State, Undecided, Values, World, mixture, point, state_of
from syntax import MEASURES, TRUE, Node, Number, Parser, Scope, names_in, read_expression, read_source

KINDS = ("valid", "wp", "pt", "PHL_d", "PHL")
WORK_AT_A_POINT = 200_000  # terms evaluated and masses added
Mapping = dict[str, Any]  # as YAML gives it


class Claim(NamedTuple):
    kind: str
    hypotheses: tuple[Node, ...]  # or the precondition
    parts: tuple[Node, ...]  # the alternatives, or: command, post, and the wp or the bound
    relation: str = "="


def read_claim(kind: str, text: str, scope: Scope) -> Claim:
    parser = Parser(text, scope)
    if kind in ("PHL_d", "PHL"):
        pre, command, post = parser.triple()
        return Claim(kind, (pre,), (command, post))
    hypotheses = () if kind == "wp" else tuple(parser.expressions("|-"))
    if kind == "valid":
        return Claim(kind, hypotheses, tuple(parser.expressions("")))
    parser.expect(kind, "[")
    command, post = parser.until(parser.command, "]", "("), parser.until(parser.expression, ")")
    relation = parser.take()
    return Claim(kind, hypotheses, (command, post, parser.expression()), relation)


def conjuncts(formula: Node) -> Iterator[Node]:
    for part in formula.args if formula.op == "and" else ():
        yield from conjuncts(part)
    if formula.op != "and":
        yield formula


def open_numbers(node: Node) -> Iterator[Node]:
    """The sides of comparisons: a variable that takes their values is often at a boundary."""
    if node.op in ("=", "!=", "<", "<=", ">", ">="):
        yield from (side for side in node.args if not any("#" in name for name in names_in(side, "name")))
    for arg in node.args:
        yield from open_numbers(arg)


def is_false(claim: Claim, world: World, state: State, measure: Measure) -> bool:
    """At a point where the hypotheses hold."""
    if claim.kind == "valid":
        return not any(world.at(part, state, measure) for part in claim.parts)
    command, post = claim.parts[:2]
    if claim.kind == "PHL":
        return not world.at(post, state, world.run(command, measure))
    ends = [(mass, world.at(post, end)) for end, mass in world.run_from(command, state).items()]
    if claim.kind == "PHL_d":
        return not all(value for _, value in ends)
    bound = world.at(claim.parts[2], state)
    if claim.kind == "wp":
        return all(value for _, value in ends) != bool(bound)
    expected = sum(mass * max(value, 0) for mass, value in ends)
    too_small = claim.relation != "<=" and expected < bound
    return too_small or (claim.relation != ">=" and expected > bound and all(value >= 0 for _, value in ends))


class Derivation:
    """One theorem of a certificate."""

    def __init__(self, source: str, theorem: Mapping) -> None:
        answers: list[Number] = [self.number(value) for value in theorem.get("values", [])]
        self.scope = read_source(source, {theorem["name"]: answers}).inner()
        self.statement = self.scope.theorems[theorem["name"]]
        Parser(theorem.get("definitions", ""), self.scope).declarations(self.scope.auxiliaries, {})
        self.tables: dict[str, Callable[[tuple[int, ...]], Number]] = {}
        self.keys: list[int] = []
        for table in theorem.get("tables", []):
            self.add_table(table)

    @staticmethod
    def number(text: str) -> Fraction:
        return Fraction(World().at(read_expression(text)))

    def add_table(self, table: Mapping) -> None:
        width, rows = len(table["keys"]), {}
        for words in map(str.split, table["rows"].splitlines()):
            *keys, ends = (word.split("..") for word in words[:width])
            for last in range(int(Fraction(ends[0])), int(Fraction(ends[-1])) + 1):
                rows[(*(int(Fraction(key[0])) for key in keys), last)] = words[width:]
        self.keys += sorted({key for row in rows for key in row})
        self.tables[table["name"]] = rows.__contains__
        for place, column in enumerate(table.get("columns", [])):
            cells = {row: Fraction(words[place]) for row, words in rows.items() if words[place:][:1] not in ([], ["_"])}
            self.add_column(column, Parser(column.get("formula", "0"), self.scope).under(table["keys"]), rows, cells)

    def add_column(
        self, column: Mapping, formula: tuple[list[str], Node], rows: dict[Any, Any], cells: dict[Any, Fraction]
    ) -> None:
        otherwise = self.number(column.get("otherwise", "0"))

        def cell(keys: tuple[int, ...]) -> Number:
            if keys in rows and keys not in cells:
                value = Fraction(self.world({}, 0).value(formula[1], dict(zip(formula[0], keys)), {}, {}))
                rounded = {"up": math.ceil(value), "down": math.floor(value)}
                cells[keys] = Fraction(rounded.get(column.get("round", ""), value))
            return cells.get(keys, otherwise)

        self.tables[column["name"]] = cell

    def world(self, values: Values, seed: int) -> World:
        return World(values, self.scope.named, self.tables, seed, series=self.scope.series, work_left=WORK_AT_A_POINT)

    def claim_of(self, step: Mapping) -> Claim:
        kind = next(kind for kind in KINDS if kind in step)
        return read_claim(kind, step[kind], self.scope)

    def theorem(self) -> Claim:
        _, pre, command, post = self.statement
        return Claim("PHL" if names_in(pre, *MEASURES) | names_in(post, *MEASURES) else "PHL_d", (pre,), (command, post))

    def counterexample(self, claim: Claim, tries: int) -> str | None:
        return Search(self, claim).run(tries)


class Point(NamedTuple):
    values: Values  # of parameters and auxiliary variables, and the state's after "0 "
    weights: tuple[Fraction, ...]  # of the states "0", "1", … in the measure
    tail: int = 0  # if the last state is far out, the factor of its values


class Search:
    """A random walk that prefers points where more hypotheses hold, since few random ones do."""

    def __init__(self, derivation: Derivation, claim: Claim) -> None:
        self.derivation, self.claim, self.random = derivation, claim, random.Random(0)
        where, scope = derivation.statement.where, derivation.scope
        self.needs = [part for formula in (where, *claim.hypotheses) for part in conjuncts(formula) if part != TRUE]
        whole = Node("claim", (where, *claim.hypotheses, *claim.parts))
        self.sides = list(open_numbers(whole))
        self.variables = sorted(names_in(whole, "state", "assign", "sample", "uniform"))
        self.states = 3 if names_in(whole, *MEASURES) else 1
        self.may_diverge = bool(names_in(whole, "E", "converges")) and not names_in(whole, "forall", "exists", "witness")
        sorts = {**scope.parameters, **scope.auxiliaries}
        read = names_in(whole, "name") | (scope.parameters.keys() if names_in(whole, "series") else set())
        self.sorts = {name: sorts[name] for name in sorted(read) if name in sorts}
        self.sorts |= {
            f"{i} {name}": "array" if name in scope.arrays else "logical" for i in range(self.states) for name in self.variables
        }
        self.reached = 0  # points at which the hypotheses held

    def number(self, name: str) -> Number:
        if self.sorts[name] == "real":
            return Fraction(self.random.randint(-3, 7), self.random.choice([1, 2, 4, 6]))
        if self.derivation.keys and self.random.random() < 0.5:
            return self.random.choice(self.derivation.keys)
        return self.random.randint(-2, 3) if self.random.random() < 0.8 else self.random.randint(-6, 9)

    def with_a_cell(self, name: str, array: Array) -> Array:
        arity = self.derivation.scope.arrays[name.split()[-1]]
        return array.stored(tuple(self.random.randint(-1, 3) for _ in range(arity)), self.random.randint(-1, 4))

    def any_value(self, name: str) -> Number | Array:
        if self.sorts[name] != "array":
            return self.number(name)
        array = Array(self.random.randint(-1, 2))
        for _ in range(self.random.choice([0, 3, 12])):
            array = self.with_a_cell(name, array)
        return array

    def any_point(self) -> Point:
        values = {name: self.any_value(name) for name in self.sorts}
        return Point(values, self.weights(), self.random.choice([0, 0, FAR, math.isqrt(FAR)]) if self.may_diverge else 0)

    def weights(self) -> tuple[Fraction, ...]:
        shares = [self.random.randint(0, 2) if self.random.random() < 0.6 else 0 for _ in range(self.states + 1)]
        shares[0] += not any(shares)
        return tuple(Fraction(share, sum(shares)) for share in shares[:-1])

    def unpack(self, at: Point, seed: int) -> tuple[World, State, Measure]:
        states = [state_of({name: at.values[f"{i} {name}"] for name in self.variables}) for i in range(self.states)]
        weights = list(at.weights)
        if at.tail:
            states[-1] = state_of({name: v if isinstance(v, Array) else v * at.tail for name, v in states[-1]}) | {TAIL}
            weights[0] += weights[-1] - weights[-1] / FAR
            weights[-1] /= FAR
        return self.derivation.world(at.values, seed), states[0], mixture(zip(weights, map(point, states)))

    def neighbour(self, at: Point) -> Point:
        if not self.sorts or (self.states > 1 and self.random.random() < 0.2):
            return at._replace(weights=self.weights())
        name = self.random.choice(list(self.sorts))
        if isinstance(array := at.values[name], Array):
            return at._replace(values={**at.values, name: self.with_a_cell(name, array)})
        value = self.number(name)
        if self.sides and self.random.random() < 0.5:
            world, state, measure = self.unpack(at, 0)
            value = world.at(self.random.choice(self.sides), state, measure) + self.random.choice([0, 0, 0, 1, -1])
        if self.sorts[name] != "real":
            value = max(-12, min(12, math.floor(value)))  # well inside the window of quantifiers
        return at._replace(values={**at.values, name: value})

    def run(self, tries: int) -> str | None:
        best, at = -1, Point({}, ())
        for attempt in range(tries if self.sorts or self.states > 1 else 3):
            try:
                fresh = attempt % 40 == 0 or best == len(self.needs) and self.random.random() < 0.2
                trial = self.any_point() if fresh else self.neighbour(at)
                if fresh:
                    best, at = -1, trial
                world, state, measure = self.unpack(trial, attempt)
                met = sum(bool(world.at(need, state, measure)) for need in self.needs)
                if met >= best:
                    best, at = met, trial
                if met == len(self.needs):
                    if is_false(self.claim, world, state, measure):
                        values = ", ".join(f"{name} = {value}" for name, value in trial.values.items())
                        return f"{values}; weights {', '.join(map(str, trial.weights))}" + ", the last far out" * bool(trial.tail)
                    self.reached += 1
            except (Undecided, RecursionError):
                continue
        return None
