"""The prover never relies on the order of kinds, and no switch over kinds has a default.

With -Wswitch-enum, a new kind then makes the compiler point at the places that need it.
"""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def code_of(text: str) -> str:
    """The text without its comments and strings."""
    return re.sub(r'"(?:\\.|[^"\\\n])*"|//.*', "", text)


def kinds() -> set[str]:
    """The kinds of terms, and the constants of the enums called …Kind other than their counts."""
    headers = [*ROOT.glob("format/*.h"), *ROOT.glob("prover/**/*.h")]
    text = "".join(code_of(header.read_text(encoding="utf-8")) for header in headers)
    bodies = " ".join(re.findall(r"enum \{([^}]*)\} \w*Kind;", text))
    table = code_of((ROOT / "format/kind.h").read_text(encoding="utf-8"))
    names = re.findall(r"[A-Z]\w+", bodies) + re.findall(r"\bX\((\w+),", table)
    return {name for name in names if not name.endswith("KINDS")}


def faults(text: str, names: set[str]) -> list[str]:
    kind = rf"(?:{'|'.join(names)}|ANY_[A-Z]+(?=:))\b"
    ordered = rf"\s[<>]=?\s+{kind}|\b{kind}\s+[<>]=?\s"
    default = rf"^( +)case {kind}.*\n(?:\1(?!switch).*\n|\n)*?\1default:"
    return [found[0].strip() for found in re.finditer(f"{ordered}|{default}", code_of(text), re.M)]


class Kinds(unittest.TestCase):
    def test_the_prover_has_no_fault(self) -> None:
        names = kinds()
        files = sorted(ROOT.glob("prover/**/*.[ch]"))
        found = {str(file): faults(file.read_text(encoding="utf-8"), names) for file in files}
        self.assertGreater(len(files), 100)
        self.assertEqual({file: listed for file, listed in found.items() if listed}, {})

    def test_faults_are_found(self) -> None:
        for text in [
            "return term->kind <= FALSITY;",
            "return ASSIGN <= kind;",
            "for (HintKind kind = HINT_RANK; kind < HINT_NONE; kind++)",
            "    case ANY_WRITE: return 1;\n    default: return 0;\n",
            "    case IF: {\n        return 1;\n    }\n    default: return 0;\n",
        ]:
            self.assertTrue(faults(text, kinds()), text)

    def test_other_code_passes(self) -> None:
        for text in [
            "return count <= MAX_SIZE; // kind < IF",
            "for (ClaimKind kind = 0; kind < CLAIM_KINDS; kind++)",
            "    case 0: return 1;\n    default: return 0;\n",
        ]:
            self.assertFalse(faults(text, kinds()), text)
