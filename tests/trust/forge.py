#!/usr/bin/python3 -B
"""Changes derivations at random. Each step that phl-check then accepts must be true by the reference.

    tests/trust/forge.py [COUNT [SEED [FOLDER...]]]

It starts from the checker's test tables, and from the certificates in corpus/ and in the folders.
"""

import json
import random
import re
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import yaml
from cases import Case, all_cases, certificate_text, cone
from judge import KINDS, Derivation, Mapping, Search
from programs import ROOT, run

BATCH = 500
PROGRESS = 10000
LARGEST_SEED = 2000  # bytes
TRIES = 12
TOKEN = re.compile(r"<-\$|<->|<-|<<|>>|->|\|-|\.\.|[<>!:]=|[\w@]+|\s+|.")
SIBLINGS = [
    group.split()
    for group in (
        "= != < <= > >=",
        "+ - * / div mod xor",
        "xor & bitor << >>",
        "sum prod",
        "and or -> <->",
        "true false",
        "forall exists",
        "min max",
        "logical real",
        "integer real",
        "up down",
    )
]
KEYWORDS = set("if then else while do not witness power pt wp P ite abs uniform def fun program theorem".split())
KEYWORDS |= set("array proc local return for in Pr E converges prime preterm approximant of".split())
DECLARATION = re.compile(r"^(?=(?:theorem|disprove|program|proc|def|const|logical|real|array|function|fun|preterm|approximant)\b)", re.MULTILINE)


def pruned(declarations: str, user: str) -> str:
    """Without the abbreviations that `user` does not need."""
    kept, words = [], set(TOKEN.findall(user))
    for part in reversed(DECLARATION.split(declarations)):
        declared = re.match(r"(?:program|def|fun|const) (\w+)[^;]*(;|{.*})\s*$", part, re.DOTALL)
        if not declared or declared[1] in words:
            kept.append(part)
            words.update(TOKEN.findall(part))
    return "".join(reversed(kept))


def seeds_in(path: Path) -> Iterable[Case]:
    """Each step with all that it rests on, where that is small."""
    certificate = yaml.load(path.read_text(), yaml.CBaseLoader)
    parts = DECLARATION.split(re.sub("#.*", "", certificate["source"]))
    for theorem in certificate["theorems"] if certificate["source"].isascii() and "imports" not in certificate else ():
        if "steps" not in theorem or any("cites" in step for step in theorem["steps"]):
            continue
        source = "".join(p for p in parts if not re.match(rf"(theorem|disprove)\s+(?!{theorem['name']}\b)", p))
        theorem.pop("witness", None)
        for count in range(1, len(theorem["steps"]) + 1) if len(theorem["steps"]) < 300 else ():
            seed: Mapping = {**theorem, "steps": cone(theorem["steps"][:count])}
            if len(str(seed["steps"])) > LARGEST_SEED:
                continue
            seed["definitions"] = pruned(seed.get("definitions", ""), str([seed["steps"], seed.get("tables")]))
            case = Case(f"{path.name} {theorem['name']}", pruned(source, certificate_text("", seed).replace("\\n", " ")), seed)
            if len(certificate_text(case.source, seed)) <= LARGEST_SEED:
                yield case


class Forger(random.Random):
    def other_token(self, token: str, names: list[str]) -> str | None:
        if token.isdigit():
            value = int(token)
            return self.choice([f"{value + 1}", f"{abs(value - 1)}", "0", f"(-{token})", "(1/2)", *names[:1]])
        if groups := [group for group in SIBLINGS if token in group]:
            return self.choice([other for other in self.choice(groups) if other != token])
        if token == "not":
            return ""
        if token.isidentifier() and token not in KEYWORDS:  # a bound name too, which captures
            return self.choice([*names[:3], f"({token} + 1)", f"(-{token})", "0"])
        return None

    def without_a_part(self, text: str) -> str:
        parts = re.split(r"(, | and | or | \+ |; )", text)
        at = self.randrange(0, len(parts), 2)
        kept = re.match(r"[^{(]*[{(]|.*\|-|", parts[at]) if self.random() < 0.5 else None
        return "".join(parts[:at] + [kept[0] if kept else ""] + parts[at + 2 :])

    def changed(self, texts: list[str]) -> list[str]:
        """Changes a token of the first text: there alone, or in the others too, so that they still agree."""
        if self.random() < 0.1:
            return [self.without_a_part(texts[0]), *texts[1:]]
        tokens = TOKEN.findall(texts[0])
        names = [t for t in tokens if t.isidentifier() and t not in KEYWORDS and all(t not in g for g in SIBLINGS)]
        self.shuffle(names)
        for at in self.sample(range(len(tokens)), len(tokens)):
            new = self.other_token(tokens[at], names)
            if new is None or new == tokens[at]:
                continue
            reach = self.choice([0, 0, 1, 2, 4])  # how many tokens before it must match
            if self.random() < 0.4:
                return ["".join([*tokens[:at], new, *tokens[at + 1 :]]), *texts[1:]]
            before = "".join(tokens[max(at - reach, 0) : at])
            pattern = re.compile(rf"(?<![\w<>!|-]){re.escape(before + tokens[at])}(?![\w=>$-])")
            return [pattern.sub(before + new, text) for text in texts]
        return texts

    def change_statement(self, forgery: Mapping) -> None:
        steps = forgery["steps"]
        step = steps[-1] if self.random() < 0.7 else self.choice(steps)
        places = [
            (holder, key)
            for each in (step, *(other for other in steps if other is not step and self.random() < 0.8))
            for holder, keys in ((each, KINDS), (each["with"], range(len(each["with"]))))
            for key in keys
            if holder is not each or key in each
        ]
        context = [(forgery, "source"), (forgery, "definitions")]
        for table in forgery["tables"]:
            context += [(table, "rows")] * 3 + [(c, k) for c in table.get("columns", []) for k in c if k != "name"]
        if self.random() < (0.3 if forgery["tables"] else 0.05):
            places.insert(0, self.choice(context))
        for (holder, key), text in zip(places, self.changed([holder[key] for holder, key in places])):
            holder[key] = text

    def change_reasons(self, steps: list[Mapping], rules: list[str]) -> None:
        step, kind = steps[-1] if self.random() < 0.7 else self.choice(steps), self.randrange(5)
        items = step["uses" if kind < 3 else "with"]
        at = self.randrange(len(items)) if items else 0
        if kind == 0:
            step["rule"] = self.choice(rules)
        elif kind == 1:
            items[at : at + self.randrange(2)] = [self.choice(steps)["name"]]
        elif kind == 4 and items:
            items[at] = self.changed([items[at]])[0]
        elif self.random() < 0.5:
            self.shuffle(items)
        else:
            del items[at : at + 1]

    def forge(self, seed: Case, rules: list[str]) -> tuple[str, Mapping]:
        forgery: Mapping = {"source": seed.source, "definitions": "", "tables": []}
        forgery.update(json.loads(json.dumps(seed.theorem)))
        forgery["steps"] = [{"uses": [], "with": [], **step} for step in forgery["steps"]]
        for _ in range(self.choice([1, 1, 2, 3])):
            self.change_statement(forgery)
        while self.random() < 0.25:
            self.change_reasons(forgery["steps"], rules)
        return forgery.pop("source"), forgery


def messages_of(paths: list[Path]) -> dict[str, str]:
    """The rejection of each file that is rejected."""
    result = run("phl-check", "--json", "--timeout", "20" if len(paths) > 1 else "2", *paths)
    assert result.returncode in (0, 1), f"phl-check ended with {result.returncode}: {result.stderr[-2000:]}"
    if result.stdout:
        return {message.partition(":")[0]: message for message in json.loads(result.stdout)["errors"]}
    if len(paths) == 1:
        return {str(paths[0]): "out of time"}
    return messages_of(paths[::2]) | messages_of(paths[1::2])


def accepted_steps(theorem: Mapping, message: str | None) -> list[Mapping]:
    """Steps are checked in order, so a rejection vouches for those before it."""
    steps: list[Mapping] = theorem["steps"]
    if message is None:
        return steps
    reason = message.partition("\n")[0].partition(f": rejected: theorem {theorem['name']}: ")[2]
    if failed := re.match(r"step (\S+): ", reason):
        return steps[: [step["name"] for step in steps].index(failed[1])]
    return steps if "last step" in reason else []


class Court:
    def __init__(self) -> None:
        self.tally: Counter[str] = Counter()
        self.judged: set[int] = set()
        self.findings: list[str] = []

    def hear(self, source: str, theorem: Mapping, message: str | None) -> None:
        steps = accepted_steps(theorem, message)
        self.tally["forgeries"] += 1
        self.tally["refused by a rule"] += bool(message and ": rule " in message and ": error: " not in message)
        self.tally["with all steps accepted"] += len(steps) == len(theorem["steps"])
        context = source, theorem["definitions"], str(theorem["tables"])
        fresh = {hash((context, *map(step.get, KINDS))): step for step in steps}
        fresh = {key: step for key, step in fresh.items() if key not in self.judged}
        if not fresh:
            return
        self.judged.update(fresh)
        derivation = Derivation(source, theorem)
        claims = [derivation.claim_of(step) for step in fresh.values()] + [derivation.theorem()] * (message is None)
        for claim, step in zip(claims, [*fresh.values(), "the theorem"]):
            search = Search(derivation, claim)
            point = search.run(TRIES)
            self.tally["accepted claims judged"] += 1
            self.tally["judged where their hypotheses hold"] += search.reached > 0
            if point:
                self.findings.append(f"{step} is false at {point}, in\n{certificate_text(source, theorem)}")


def forge_many(count: int, seed: int, folders: list[Path]) -> Court:
    stored = [path for folder in folders for path in sorted(folder.rglob("*.cert.yaml")) if path.stat().st_size < 10**6]
    by_rule: dict[str, list[Case]] = {}
    for case in [*all_cases(), *(case for path in stored for case in seeds_in(path))]:
        by_rule.setdefault(case.step["rule"], []).append(case)
    rules, forger, court = sorted(by_rule), Forger(seed), Court()
    weights = [len(by_rule[rule]) ** 0.5 for rule in rules]  # so that rare rules get their share
    with tempfile.TemporaryDirectory() as folder:
        for done in range(0, count, BATCH):
            chosen = forger.choices(rules, weights, k=min(BATCH, count - done))
            batch = {Path(folder, str(i)): forger.forge(forger.choice(by_rule[rule]), rules) for i, rule in enumerate(chosen)}
            for path, forgery in batch.items():
                path.write_text(certificate_text(*forgery))
            messages = messages_of(list(batch))
            for path, forgery in batch.items():
                court.hear(*forgery, messages.get(str(path)))
                path.unlink()
            if (done + BATCH) % PROGRESS == 0:
                print(f"{dict(court.tally)}, {len(court.findings)} false, {time.process_time():.0f} s", flush=True)
    return court


def main() -> int:
    count, seed = (int(word) for word in (sys.argv[1:3] + ["1000000", "1"][len(sys.argv) - 1 :]))
    court = forge_many(count, seed, [ROOT / "corpus", *map(Path, sys.argv[3:])])
    print(*court.findings, dict(court.tally), sep="\n")
    print(f"{len(court.findings)} false claims were accepted; {time.process_time():.0f} s of CPU time in the forger")
    return bool(court.findings)


if __name__ == "__main__":
    sys.exit(main())
