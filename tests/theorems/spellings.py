"""A hop between games does not depend on how the games are spelt.

usage: spellings.py [SEED [COUNT]]

Writes each hop below COUNT times. Each game gets its own names, order of independent commands, kind
of loop, and oracle as a procedure or inline. All must be proved. PHL_BIN is the programs' folder.
"""
import json
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

HEAD = """function ask(1), other(1), learn(2), output(1);
logical q;
const N = 2^128;
"""
BLOCK = "uniform(0, N - 1)"
EVENT = "output(S) = 1"
BIRTHDAY = "q * (q - 1) / (2 * N)"


class Speller:
    """The choices for one game, and the declarations that it needs."""

    def __init__(self, chance: random.Random, tag: str) -> None:
        self.chance = chance
        self.tag = tag
        self.suffix = chance.choice(["", tag])
        self.arrays: set[str] = set()
        self.procedures: list[str] = []

    def name(self, stem: str) -> str:
        return stem + self.suffix

    def array(self, stem: str) -> str:
        self.arrays.add(self.name(stem))
        return self.name(stem)

    def any_order(self, *commands: str) -> str:
        return "; ".join(self.chance.sample(commands, len(commands)))

    def rounds(self, body: Callable[[str], str]) -> str:
        """q rounds. The body gets a term that is different in each."""
        i = self.name("I")
        code = body(i)
        return self.chance.choice([
            f"for {i} in 1 .. q {{ {code} }}",
            f"for {i} in 0 .. q - 1 {{ {code} }}",
            f"{i} <- 0; while {i} < q {{ {code}; {i} <- {i} + 1 }}",
            f"{i} <- 0; while {i} != q {{ {i} <- {i} + 1; {code} }}",
            f"{i} <- q; while {i} > 0 {{ {i} <- {i} - 1; {code} }}",
            f"{i} <- q - 1; while {i} >= 0 {{ {code}; {i} <- {i} - 1 }}",
        ])

    def unset(self, cell: str) -> str:
        return self.chance.choice([f"{cell} = 0", f"{cell} != 1", f"not {cell} > 0"])

    def lazily(self, result: str, query: str, fill: Callable[[str], list[str]], first: str) -> str:
        """Looks the query up. For a new one, runs `first` and then the commands of `fill`."""
        known, table = self.array("Known"), self.array("Table")
        is_inline = self.chance.random() < 0.5
        x = self.name("X") if is_inline else "x"
        writes = self.any_order(f"{known}[{x}] <- 1", *fill(f"{table}[{x}]"))
        code = f"if {self.unset(f'{known}[{x}]')} then {{ {first}{writes} }}"
        if is_inline:
            return f"{x} <- {query}; {code}; {result} <- {table}[{x}]"
        oracle = f"oracle{self.tag}_{len(self.procedures)}"
        self.procedures.append(f"proc {oracle}(x) {{ {code}; return {table}[x] }}\n")
        return f"{result} <- {oracle}({query})"

    def function(self, result: str, query: str) -> str:
        return self.lazily(result, query, lambda cell: [f"{cell} <-$ {BLOCK}"], "")

    def empty(self, *stems: str) -> str:
        return self.any_order(*(f"{self.array(stem)}[*] <- 0" for stem in stems))


def noise(s: Speller) -> str:
    c = s.name("C")
    return s.rounds(lambda _: f"{c} <-$ {BLOCK}; S <- learn(S, {c})")


def pads(s: Speller) -> str:
    k, m = s.name("K"), s.name("M")
    start = s.any_order(f"{k} <-$ {BLOCK}", f"{m} <- ask(S) mod N")
    return s.rounds(lambda _: f"{start}; S <- learn(S, {k} xor {m})")


def counter_mode(s: Speller) -> str:
    k = s.name("K")
    loop = s.rounds(lambda i: f"{s.function(k, i)}; S <- learn(S, {k} xor (ask(S) mod N))")
    return f"{s.empty('Known')}; {loop}"


def with_function(s: Speller) -> str:
    y = s.name("Y")
    loop = s.rounds(lambda _: f"{s.function(y, 'ask(S)')}; S <- learn(S, {y})")
    return f"{s.empty('Known')}; {loop}"


def with_permutation(s: Speller) -> str:
    y, z, used = s.name("Y"), s.name("Z"), s.array("Used")
    draw = f"{z} <-$ {BLOCK}; while not {s.unset(f'{used}[{z}]')} do {z} <-$ {BLOCK}; "
    query = s.lazily(y, "ask(S)", lambda cell: [f"{cell} <- {z}", f"{used}[{z}] <- 1"], draw)
    return f"{s.empty('Known', 'Used')}; {s.rounds(lambda _: f'{query}; S <- learn(S, {y})')}"


def nonce_mode(s: Speller) -> str:
    r, k, m = s.name("R"), s.name("K"), s.name("M")
    start = s.any_order(f"{r} <-$ {BLOCK}; {s.function(k, r)}", f"{m} <- ask(S) mod N")
    loop = s.rounds(lambda _: f"{start}; S <- learn(learn(S, {r}), {k} xor {m})")
    return f"{s.empty('Known')}; {loop}"


def noise_in_pairs(s: Speller) -> str:
    r, c = s.name("R"), s.name("C")
    draws = s.any_order(f"{r} <-$ {BLOCK}", f"{c} <-$ {BLOCK}")
    return s.rounds(lambda _: f"{draws}; S <- learn(learn(S, {r}), {c})")


def avoids_a_guess(s: Speller) -> str:
    x, g = s.name("X"), s.name("G")
    start = s.any_order(f"{x} <-$ {BLOCK}", f"{g} <- ask(S)")
    mend = s.chance.choice([f"if {x} = {g} then {x} <- other(S)",
                            f"{x} <- ite({x} != {g}, {x}, other(S))"])
    return s.rounds(lambda _: f"{start}; {mend}; S <- learn(S, {x})")


def reduced(s: Speller) -> str:
    x = s.name("X")
    return s.rounds(lambda _: f"{x} <-$ uniform(0, N * N + 5); S <- learn(S, {x} mod N)")


def key_around(s: Speller) -> str:
    k = s.name("K")
    return f"{s.any_order(f'{k} <-$ {BLOCK}', with_function(s))}; S <- learn(S, {k})"


def derived_key(s: Speller) -> str:
    y, k = s.name("Y"), s.name("K")
    start = s.any_order(s.empty("Known"), f"Seed <-$ {BLOCK}")
    loop = s.rounds(lambda _: f"{s.function(y, 'ask(S)')}; S <- learn(S, {y})")
    return f"{start}; {s.function(k, 'Seed')}; S <- learn(S, {k}); {loop}"


def unrelated_key(s: Speller) -> str:
    k = s.name("K")
    start = s.any_order(f"Seed <-$ {BLOCK}", f"{k} <-$ {BLOCK}; S <- learn(S, {k})")
    return f"{start}; {with_function(s)}"


Game = Callable[[Speller], str]
HOPS: list[tuple[Game, Game, str]] = [
    (pads, noise, "0"),
    (counter_mode, noise, "0"),
    (with_function, with_function, "0"),
    (with_permutation, with_permutation, "0"),
    (key_around, key_around, "0"),
    (avoids_a_guess, noise, "q / N"),
    (reduced, noise, "q * 6 / (N * N)"),
    (with_function, with_permutation, BIRTHDAY),
    (nonce_mode, noise_in_pairs, BIRTHDAY),
    (derived_key, unrelated_key, "q / N"),
]


def source(chance: random.Random, count: int) -> str:
    arrays: set[str] = set()
    text = ""
    for number in range(count * len(HOPS)):
        first, second, bound = HOPS[number % len(HOPS)]
        chances = []
        for side, game in enumerate([first, second]):
            speller = Speller(chance, f"{'ab'[side]}{number}")
            chances.append(f"Pr[{game(speller)}]({EVENT})")
            arrays |= speller.arrays
            text += "".join(speller.procedures)
        text += (f"theorem {first.__name__}_{number} where q >= 0:\n"
                 f"  abs({chances[0]}\n    - {chances[1]}) <= {bound}\n")
    return f"{HEAD}array {', '.join(sorted(arrays))};\n{text}"


def main() -> int:
    seed = int(sys.argv[1]) if len(sys.argv) > 1 else 1
    text = source(random.Random(seed), int(sys.argv[2]) if len(sys.argv) > 2 else 4)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "spellings.phl")
        path.write_text(text)
        run = subprocess.run([Path(os.environ["PHL_BIN"], "phl"), "prove", "--json", path],
                             capture_output=True, text=True, check=False)
    if run.returncode:
        theorems = json.loads(run.stdout).get("theorems", [])
        missed = [theorem["name"] for theorem in theorems if theorem["verdict"] != "proved"]
        print(f"{text}\n# seed {seed}: not proved: {' '.join(missed) or run.stdout}")
    return run.returncode


if __name__ == "__main__":
    sys.exit(main())
