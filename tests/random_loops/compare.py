"""Has `phl` prove what an independent calculation says of random loops.

usage: compare.py FIRST_SEED COUNT [OPTION OF PHL]...
"""

import json
import os
import subprocess
import sys
import tempfile
from fractions import Fraction
from itertools import count, islice
from pathlib import Path

from programs import VARIABLES, Generator, UnsetError, chance, combined, literal, variable

MAX_CONFIGURATIONS = 600
MARGIN = Fraction(1, 10**6)


def theorem(seed: int) -> str | None:
    """Counting rounds needs a folded table; with the modulus in a variable, an open one."""
    counted = ["", "{} mod 2 = {}", "{} - 1 > {}", "{} mod Two = {}"][seed % 4]
    needs_open_table = seed % 4 == 3
    generator = Generator(seed, counts_rounds=bool(counted))
    program, event = generator.program(), generator.formula()
    if counted:
        holds = combined(counted, lambda a, _: int(a % 2 == 0 if "mod" in counted else a > 1),
                         variable(len(VARIABLES)), literal(0))
        event = combined("{} and {}", min, event, holds)
    try:
        value = chance(program, event, MAX_CONFIGURATIONS)
    except UnsetError:
        return None
    if not value or value == 1:
        return None
    claim = f"P({event.text}) = {value}"
    if needs_open_table:
        claim = f"P({event.text}) >= {value * (1 - MARGIN)}"
        # An open table has no good upper bound where a counting loop may never end.
        if chance(program, literal(1), MAX_CONFIGURATIONS) == 1:
            claim += f" and P({event.text}) <= {value + MARGIN}"
    commands = "; ".join(command.text for command in program)
    return f"theorem seed_{seed}: {{ P(true) = 1 }} Two <- 2; {commands} {{ {claim} }}"


def main(first_seed: int, wanted: int) -> int:
    theorems = list(islice(filter(None, map(theorem, count(first_seed))), wanted))
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "random.phl")
        source.write_text("\n".join(theorems) + "\n")
        run = subprocess.run([Path(os.environ["PHL_BIN"], "phl"), "prove", source, "--json",
                              *sys.argv[3:]],
                             capture_output=True, text=True, check=False)
    results = json.loads(run.stdout)["theorems"]
    for text, result in zip(theorems, results, strict=True):
        if result["verdict"] != "proved":
            print(text, json.dumps(result), sep="\n")
    return run.returncode


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:3])) if len(sys.argv) >= 3 else __doc__)
