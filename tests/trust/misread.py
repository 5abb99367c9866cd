#!/usr/bin/python3 -B
"""Plants misreadings in a copy of format/, one at a time. readings.py must find each.

    tests/trust/misread.py [PART]     only those whose name holds PART

Only a source that is accepted with a wrong meaning counts, not one that is wrongly refused.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from programs import ROOT
from readings import Trial, answers, batches

COUNT, SEED = 10_000, 1
FOLDS_TO_ZERO = "term.c", "if (base->kind == NUMBER)", "if (true)"
# For each misreading, the file, a text in it, and what takes its place.
PLANTS: dict[str, list[tuple[str, str, str]]] = {
    "a closed power that is too long counts as 0": [("signature.c", "term->traits & ~(unsigned)HAS_UNFOLDED || term->loose", "true")],
    "Y^-1 becomes a literal": [FOLDS_TO_ZERO],
    "a late literal exponent is folded as max": [
        FOLDS_TO_ZERO,
        ("term.c", "INTEGER_POWER ? term_as(args[1], SORT_INTEGER)", "INTEGER_POWER ? args[1]"),
        ("fold.c", "case MAX:", "case MAX: case INTEGER_POWER:"),
    ],
    "powers in conditions become integers": [("signature.c", "term->sort != SORT_REAL", "term->sort == SORT_INTEGER")],
    "div rounds towards 0": [("fold.c", "mpq_sgn(b) > 0 ? mpz_fdiv_q : mpz_cdiv_q", "mpz_tdiv_q")],
    "mod has the sign of the divisor": [("fold.c", "mpz_mod(", "mpz_fdiv_r(")],
    "xor of literals is or": [("fold.c", "mpz_xor(", "mpz_ior(")],
    "0^0 is 0": [("fold.c", "!mpz_sgn(exponent) ? 0", "!mpz_sgn(exponent) ? 2")],
    "literals are never equal": [("fold.c", "(order > 0) - (order < 0)", "order >= 0 ? 1 : -1")],
    "a minus binds tighter than ^": [
        ("read_operators.c", 'if (lexer_accept(&reader->lexer, "-"))', 'bool minus = lexer_accept(&reader->lexer, "-");\n'
         'if (minus && lexer_at(&reader->lexer, "-"))'),
        ("read_operators.c", "base = read_primary(reader)", "base = minus ? TERM(NEGATE, read_primary(reader)) : read_primary(reader)"),
    ],
    "a divisor reaches to the end of the product": [
        ("read_operators.c", "next = operand(reader, read_unary,", "next = operand(reader, kind == DIVIDE ? read_product : read_unary,")
    ],
    "a - b + c is a - (b + c)": [("read_operators.c", "operand(reader, read_product,", "operand(reader, read_sum,")],
    "a chain compares its first operand with each": [("read_operators.c", "left = right;", "")],
    "X<-1 is X < 1": [("read_operators.c", "lexer->token.start + 1", "lexer->token.start + 2")],
    "not reaches over and": [("read_operators.c", "NOT, operand(reader, read_negation", "NOT, operand(reader, read_any")],
    "-> reaches over <->": [("read_operators.c", "operand(reader, read_implication", "operand(reader, read_any")],
    "given does not restrict the event": [("read_primary.c", "TERM(AND, event, given)", "event")],
    "a hidden bound name does not come back": [("reader.c", "NAME_KEY(names.items[i]), hidden[i])", "NAME_KEY(names.items[i]), "
                                     "hidden[i] && hidden[i]->term->traits == READS_LOCAL ? NULL : hidden[i])")],
    "arguments are taken in reverse": [("traverse.c", "binding->count - (term->loose - binders)", "term->loose - binders - 1")],
    "an inner binder captures": [("traverse.c", "term_bound(binders + ", "term_bound(")],
    "else belongs to the outer if": [("read_command.c", 'has_else = lexer', 'has_else = (reader->nesting != 1) && lexer')],
    "brackets reverse a sequence": [("term.c", "return append_commands(args[0], args[1])",
                                     "return append_commands(args[args[0]->kind == SEQUENCE], args[args[0]->kind != SEQUENCE])")],
    "a leading 0 makes a short number octal": [("lexer.c", "strtol(digits, NULL, 10)", "strtol(digits, NULL, 0)")],
    "a leading 0 makes a long number octal": [("lexer.c", "copy.bytes, base)", "copy.bytes, base == 10 ? 0 : base)")],
    "E- has no sign": [("lexer.c", "exponent = text[at + 1] == '-'", "exponent = text[at] == 'e' && text[at + 1] == '-'")],
    "≥ is >": [("lexer.c", '{"≥", ">="}', '{"≥", ">"}')],
    "the printer leans -> to the left": [("printer.c", "IMPLIES ? i == 1", "IMPLIES ? i == 0")],
    "the printer's bound names capture": [("printer.c", 'outer ? "k%u" : "k", outer', '"k"')],
    "/2: & of literals is bitor": [("fold.c", "mpz_and(", "mpz_ior(")],
    "/2: >> is <<": [("read_operators.c", "*sign == '<' ? MULTIPLY : DIV", "MULTIPLY")],
    "/2: a chain of shifts keeps fractions": [("read_operators.c", "{term_as(term, SORT_INTEGER), power}", "{term, power}")],
    "/2: prod is sum": [("read_primary.c", '{"prod", PRODUCT', '{"prod", SUM')],
    "/2: Pr divides by the input's probability": [("read_primary.c", "command ? TERM(PRETERM, command, given) : given", "given")],
    "/2: locals start at 1": [("read_assignment.c", "args.items[i] : term_long(0)", "args.items[i] : term_long(1)")],
    "/2: formals are global": [("reader.c", 'formatted("%s@%s", owner, name)', 'strcmp(name, "Y") ? formatted("%s@%s", owner, name) : name')],
    "/2: a cell is written before it is drawn": [
        ("read_assignment.c", "sampling, assignment(reader, target, drawn))", "assignment(reader, target, drawn), sampling)")
    ],
    "/2: a copy goes the other way": [("read_assignment.c", "ASSIGN, array, meaning->term)", "ASSIGN, meaning->term, array)")],
    "/2: for leaves out its end": [("read_command.c", "TERM(AT_MOST, meaning->term", "TERM(LESS, meaning->term")],
    "/2: for counts first": [("read_command.c", "body, TERM(ASSIGN, counter, TERM(ADD, counter, term_long(1))))",
                              "TERM(ASSIGN, counter, TERM(ADD, counter, term_long(1))), body)")],
    "/2: a mean need not converge": [("theorem.c", "PUSH(conjuncts, converges);", "")],
    "/2: a theorem without a triple assumes nothing": [("theorem.c", "theorem.pre = FULL_MASS", "theorem.pre = TERM(AT_MOST, FULL_MASS->args[0], term_long(1))")],
    "/2: the printer drops the star": [("printer.c", '"[*] <- "', '"[0] <- "')],
}


def compile_in(folder: Path, *arguments: str | Path) -> None:
    subprocess.run(["cc", "-w", "-D_GNU_SOURCE", '-DPHL_LIBRARY=""', "-I.", *arguments], cwd=folder, check=True)


def build(folder: Path, program: str, changes: list[tuple[str, str, str]]) -> Path:
    for name, old, new in changes:
        text = (folder / name).read_text()
        assert old in text, f"format/{name} no longer holds {old!r}"
        (folder / name).write_text(text.replace(old, new, 1))
    changed = {name for name, _, _ in changes}
    others = [path.with_suffix(".o") for path in folder.glob("*.c") if path.name not in changed]
    compile_in(folder, *changed, *others, "-lgmp", "-lyaml", "-o", program)
    for name in changed:
        shutil.copy(ROOT / "format" / name, folder)
    return folder / program


def first_fault(reader: Path, usual: Path, sample: list[dict[int, str]]) -> int | None:
    """Among the sources on which the two readers differ."""
    trial = Trial()
    for texts in sample:
        for (serial, text), answer, before in zip(texts.items(), answers(reader, texts), answers(usual, texts)):
            if answer != before and "refusal" not in answer:
                trial.judge(serial, text, answer)
            if trial.faults:
                return serial
    return None


def main() -> int:
    chosen = {name: changes for name, changes in PLANTS.items() if "".join(sys.argv[1:]) in name}
    sample = list(batches(COUNT, SEED))
    found = 0
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(ROOT / "format", Path(scratch) / "format")
        shutil.copy(ROOT / "tests" / "trust" / "print_trees.c", folder)
        compile_in(folder, "-c", *folder.glob("*.c"))
        for name, changes in chosen.items():
            # What is planted on top of another misreading must show where that one does not.
            usual = build(folder, "usual", [change for change in changes[:-1] if change == FOLDS_TO_ZERO])
            serial = first_fault(build(folder, "planted", changes), usual, sample)
            print(f"{name}: {'NOT FOUND' if serial is None else f'found by source {serial}'}", flush=True)
            found += serial is not None
    print(f"{found} of {len(chosen)} misreadings found")
    return found < len(chosen)


if __name__ == "__main__":
    sys.exit(main())
