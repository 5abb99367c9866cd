"""The tables of tests/checker/rules/, each step as a small certificate. rules_test.c has the form.

With a folder as its argument, this writes them there.
"""

import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from judge import Mapping

TABLES = Path(__file__).resolve().parent.parent / "checker" / "rules"


class Case(NamedTuple):
    place: str
    source: str
    theorem: Mapping  # its steps are the case's own, after those that it rests on

    @property
    def step(self) -> Mapping:
        last: Mapping = self.theorem["steps"][-1]
        return last


def certificate_text(source: str, theorem: Mapping) -> str:
    """The key `lemmas` holds the entries of the other theorems."""
    entries = [*theorem.get("lemmas", []), {key: value for key, value in theorem.items() if key != "lemmas"}]
    return json.dumps({"format": "phl-certificate/2", "source": source, "theorems": entries}, ensure_ascii=False)


def cone(steps: list[Mapping]) -> list[Mapping]:
    """The last step, those that it rests on, and those that can vouch for weights."""
    wanted, kept = {steps[-1]["name"]}, []
    for step in reversed(steps):
        if step["name"] in wanted or step["rule"] == "where":
            kept.append(step)
            wanted.update(step.get("uses", []))
    return kept[::-1]


def read_table(path: Path) -> Iterator[Case]:
    header: dict[str, str] = {}
    steps: list[Mapping] = []
    text = path.read_text()
    for match in re.finditer(r"^[^#\s].*(\n .*)*", text, re.MULTILINE):
        line = " ".join(match[0].split())
        key, _, rest = line.partition(":")
        if key == "source":
            header, steps = {"where": "true", "definitions": "", "tables": "[]", "lemmas": ""}, []
        if key in ("source", "where", "definitions", "tables", "lemmas"):
            header[key] = rest
            continue
        name, uses, terms, claim, *reason = (part.strip() for part in re.split(r"\|(?!-)", line))
        clauses = " ".join(step["name"] for step in steps if "valid" in step)
        rule, *used = uses.replace("*", clauses).split()
        kind, _, claim = claim.partition(": ")
        step = {"name": name, "rule": rule, "uses": used, "with": terms.split(" & ") if terms else [], kind: claim}
        if "=" in rule:
            step["rule"], step["cites"] = rule.split("=")
        yield Case(
            f"{path.name}:{text.count(chr(10), 0, match.start()) + 1}",
            f"{header['source']} theorem t where {header['where']}: {{true}} skip {{true}}",
            {
                "name": "t",
                "definitions": header["definitions"],
                "tables": json.loads(header["tables"]),
                "lemmas": json.loads(f"[{header['lemmas']}]"),
                "steps": cone([*steps, step]),
            },
        )
        steps += [] if reason else [step]


def all_cases() -> list[Case]:
    return [case for path in sorted(TABLES.glob("*.txt")) for case in read_table(path)]


if __name__ == "__main__":
    for each in all_cases():
        each.theorem["steps"].append({"name": "goal", "rule": "SKIP", "PHL_d": "{true} skip {true}"})
        Path(sys.argv[1], each.place).write_text(certificate_text(each.source, each.theorem))
