"""prover/proof/rules has a constructor for each specified rule, and alone makes steps."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RULES = ROOT / "prover/proof/rules"


def specified(specification: str) -> set[str]:
    """The names in bold, and those in the first column of a table of rules."""
    text = specification[specification.index("\n## 8. Rules") :]
    places = re.findall(r"\*\*`[\w-]+`", text)
    for table in re.findall(r"^\| rule \|.*\n((?:\|.*\n)+)", text, re.M):
        places += [row.split("|")[1] for row in table.splitlines()]
    return set(re.findall(r"`([\w-]+)`", " ".join(places)))


def strings_in(files: list[Path]) -> set[str]:
    text = "".join(file.read_text(encoding="utf-8") for file in files)
    return set(re.findall(r'"([\w-]+)"', text))


class Rules(unittest.TestCase):
    def test_the_constructors_are_those_of_the_specification(self) -> None:
        names = specified((ROOT / "format/SPEC.md").read_text(encoding="utf-8"))
        constructors = [file for file in RULES.glob("*.c") if file.name != "names.c"]
        self.assertEqual(strings_in(constructors), names)
        self.assertLessEqual(strings_in([RULES / "names.c"]), names)

    def test_rules_are_read_from_tables_and_from_bold_names(self) -> None:
        text = "\n## 8. Rules\n**`a`** takes `x`.\n| rule | with |\n| `B`, `c-d` | `y` |\n"
        self.assertEqual(specified(text), {"a", "B", "c-d"})

    def test_nothing_else_makes_a_step(self) -> None:
        makers = {
            file.parent
            for file in ROOT.glob("prover/**/*.[ch]")
            if re.search(r"\bstep_new\b", file.read_text(encoding="utf-8"))
        }
        self.assertEqual(makers, {RULES})
