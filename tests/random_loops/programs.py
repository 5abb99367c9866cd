"""Random programs that reach few states, and their exact meaning."""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction

VARIABLES = "ABCD"
# N counts rounds without bound. From 2 on, only its parity is kept here.
COUNTER = "N"
NEXT_COUNT = (1, 2, 3, 2)
State = tuple[int | None, ...]


class UnsetError(Exception):
    """A run read a variable that has no value."""


@dataclass(frozen=True)
class Expression:
    """A number or a formula."""

    text: str
    value: Callable[[State], int]


@dataclass(frozen=True, eq=False)
class Command:
    """An `if` or a `while` has a guard and blocks; any other has a target and outcomes."""

    text: str
    guard: Expression | None = None
    blocks: tuple[tuple["Command", ...], ...] = ()
    target: int = 0
    outcomes: Callable[[State], list[tuple[Fraction, int]]] = lambda _: []


Block = tuple[Command, ...]


def variable(slot: int) -> Expression:
    def read(state: State) -> int:
        value = state[slot]
        if value is None:
            raise UnsetError
        return value

    return Expression((VARIABLES + COUNTER)[slot], read)


def literal(value: int) -> Expression:
    return Expression(str(value), lambda _: value)


def combined(form: str, meaning: Callable[[int, int], int], a: Expression,
             b: Expression) -> Expression:
    return Expression(form.format(a.text, b.text), lambda s: meaning(a.value(s), b.value(s)))


def block_text(block: Block) -> str:
    return "{ " + "; ".join(command.text for command in block) + " }"


class Generator:
    """Draws terms and commands."""

    def __init__(self, seed: int, counts_rounds: bool) -> None:
        self.random = random.Random(seed)
        self.counts_rounds = counts_rounds

    def number(self, depth: int = 1) -> Expression:
        kind = self.random.randrange(7 if depth else 3)
        if kind < 2:
            return variable(self.random.randrange(len(VARIABLES)))
        if kind == 2:
            return literal(self.random.randrange(4))
        if kind == 3:
            formula = self.formula(0)
            return Expression(f"[{formula.text}]", formula.value)
        forms: list[tuple[str, Callable[[int, int], int]]] = [
            ("({} + {}) mod 4", lambda a, b: (a + b) % 4),
            ("({} - 2 * {}) mod 3", lambda a, b: (a - 2 * b) % 3),
            ("({} * {}) mod 5", lambda a, b: a * b % 5),
            ("min({}, {})", min),
            ("abs({} - {}) div 2", lambda a, b: abs(a - b) // 2),
        ]
        return combined(*self.random.choice(forms), self.number(0), self.number(0))

    def formula(self, depth: int = 1) -> Expression:
        if depth and self.random.random() < 0.4:
            connectives: list[tuple[str, Callable[[int, int], int]]] = [
                ("({} and {})", min), ("({} or {})", max), ("({} -> {})", lambda a, b: int(a <= b)),
                ("not ({} and {})", lambda a, b: 1 - min(a, b))]
            return combined(*self.random.choice(connectives), self.formula(depth - 1),
                            self.formula(0))
        comparisons: list[tuple[str, Callable[[int, int], int]]] = [
            ("{} < {}", lambda a, b: int(a < b)), ("{} >= {}", lambda a, b: int(a >= b)),
            ("{} = {}", lambda a, b: int(a == b)), ("{} != {}", lambda a, b: int(a != b))]
        left = variable(self.random.randrange(len(VARIABLES)))
        return combined(*self.random.choice(comparisons), left, self.number(0))

    def sampling(self, target: int) -> Command:
        name = VARIABLES[target]
        if self.random.random() < 0.35:
            low, high = literal(self.random.randrange(2)), self.number(0)
            high = literal(3) if high.text.isdigit() else high

            def spread(state: State) -> list[tuple[Fraction, int]]:
                values = range(low.value(state), high.value(state) + 1)
                return [(Fraction(1, len(values)), value) for value in values]

            return Command(f"{name} <-$ uniform({low.text}, {high.text})", target=target,
                           outcomes=spread)
        first = Fraction(self.random.randrange(6), 5)
        cases = [(first, self.number()), (1 - first, self.number())]
        text = ", ".join(f"{weight}: {value.text}" for weight, value in cases)
        return Command(f"{name} <-$ {{{text}}}", target=target,
                       outcomes=lambda s: [(w, value.value(s)) for w, value in cases if w])

    def compared(self, target: int) -> Block:
        """A wide range that is only compared, so that it can be taken in intervals."""
        name, low, high = VARIABLES[target], self.number(0), self.number(0)
        # The rare outcome must not be too rare for an open table to wait for it.
        size = 12 if self.counts_rounds else 10000
        text = (f"U <-$ uniform(0, {size - 1}); "
                f"{name} <- [U < {size // 4} * ({low.text})] + 2 * [U = {high.text}]")

        def chances(state: State) -> list[tuple[Fraction, int]]:
            below, point = min(size // 4 * low.value(state), size), high.value(state)
            inside = int(point < below)
            counts = [(below - inside, 1), (size - below - 1 + inside, 0), (1, 2 + inside)]
            return [(Fraction(count, size), value) for count, value in counts if count]

        return (Command(text, target=target, outcomes=chances),)

    def loop(self, depth: int) -> Command:
        guard, body = self.formula(), self.block(depth - 1)
        read = [slot for slot, name in enumerate(VARIABLES) if name in guard.text]
        body += (self.sampling(self.random.choice(read)),)
        if self.counts_rounds:
            count = variable(len(VARIABLES))
            body += (Command("N <- N + 1", target=len(VARIABLES),
                             outcomes=lambda s: [(Fraction(1), NEXT_COUNT[count.value(s)])]),)
        return Command(f"while {guard.text} do {block_text(body)}", guard, (body,))

    def block(self, depth: int) -> Block:
        block: Block = ()
        for _ in range(self.random.randint(1, 2)):
            kind, target = self.random.randrange(9 if depth > 0 else 5), self.random.randrange(4)
            if kind < 2:
                block += (self.assignment(target, self.number()),)
            elif kind < 4:
                block += (self.sampling(target),)
            elif kind == 4:
                block += self.compared(target)
            elif kind < 7:
                guard, yes, no = self.formula(), self.block(depth - 1), self.block(depth - 1)
                text = f"if {guard.text} then {block_text(yes)} else {block_text(no)}"
                block += (Command(text, guard, (yes, no)),)
            else:
                block += (self.loop(depth),)
        return block

    @staticmethod
    def assignment(target: int, value: Expression) -> Command:
        return Command(f"{(VARIABLES + COUNTER)[target]} <- {value.text}", target=target,
                       outcomes=lambda s: [(Fraction(1), value.value(s))])

    def program(self) -> Block:
        """The last variable may start without a value."""
        slots = [0, 1, 2, 4] + [3] * self.random.randrange(2)
        start = tuple(self.assignment(slot, literal(self.random.randrange(4) * (slot < 4)))
                      for slot in slots)
        return (*start, *self.block(1), self.loop(3), *self.block(1))


Configuration = tuple[Block, State]


def successors(block: Block, state: State) -> Iterator[tuple[Fraction, Configuration]]:
    first, rest = block[0], block[1:]
    if not first.guard:
        for weight, value in first.outcomes(state):
            yield weight, (rest, (*state[:first.target], value, *state[first.target + 1:]))
    elif len(first.blocks) == 2:
        yield Fraction(1), (first.blocks[not first.guard.value(state)] + rest, state)
    else:
        yield Fraction(1), (first.blocks[0] + block if first.guard.value(state) else rest, state)


def chance(program: Block, event: Expression, limit: int) -> Fraction | None:
    """Eliminates one configuration after another. None if there are more than `limit`."""
    start: Configuration = (program, (None,) * (len(VARIABLES) + 1))
    numbers, found = {start: 2}, [start]  # 0 is the event, and 1 stands before the start
    edges: dict[int, dict[int, Fraction]] = {1: {2: Fraction(1)}}
    for number, (block, state) in enumerate(found, 2):
        row = edges[number] = {0: Fraction(1)} if not block and event.value(state) else {}
        for weight, successor in successors(block, state) if block else ():
            if numbers.setdefault(successor, len(found) + 2) == len(found) + 2:
                found.append(successor)
            row[numbers[successor]] = row.get(numbers[successor], Fraction(0)) + weight
        if len(found) > limit:
            return None
    for number in range(len(found) + 1, 1, -1):
        row = edges.pop(number)
        stay = row.pop(number, Fraction(0))
        for other in edges.values():
            weight = other.pop(number, Fraction(0))
            for to, onward in row.items() if weight else ():
                other[to] = other.get(to, Fraction(0)) + weight * onward / (1 - stay)
    return edges[1].get(0, Fraction(0))
