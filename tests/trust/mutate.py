#!/usr/bin/python3 -B
"""Disables each check of the checker in turn. The tests must fail every time.

    tests/trust/mutate.py [PART...]  only the checks whose "FILE:LINE" holds a PART

A check is a REQUIRE, or a call of a function that is there to check. While one is disabled, no
REQUIRE fails within it. A copy of the tree is built once, with a switch at each check. One run of
each test tells which checks reject something in it, and each mutant then runs those tests.
"""

import os
import re
import resource
import shutil
import subprocess
import sys
import time
from collections import Counter, defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COPY = ROOT / "build" / "mutants"
CHECK = re.compile(
    r"(?<=[ (!])(REQUIRE\w*|need\w*|require_\w+|within_size_limit|reader_forbid|node_allow_keys|format_needs_second"
    r"|conclude_from|command_of|take_(?:premise|triple|wp|related|preterm|kind|auxiliary|index|sum|head|literal|above_one))\("
)
TOKEN = re.compile(r"""//.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[()]""")

SWITCH_H = """
int check_enter(int check);
void check_leave(int *check);
_Bool check_fails(void);
#define CHECK(check, ...) \\
    ({ int check_ __attribute__((cleanup(check_leave))) = check_enter(check); __VA_ARGS__; })
#undef REQUIRE
#define REQUIRE(condition, ...) ((condition) || !check_fails() ? (void)0 : fail(__VA_ARGS__))
#undef REQUIRE_LIMIT
#define REQUIRE_LIMIT REQUIRE
"""
SWITCH_C = """
static int open_checks[1 << 20], open_count;
int check_enter(int check) { return open_checks[open_count++] = check; }
void check_leave(int *check) { (void)check, open_count--; }
_Bool check_fails(void) {
    const char *mutant = getenv("PHL_MUTANT");
    for (int i = 0; mutant && i < open_count; i++)
        if (open_checks[i] == atoi(mutant))
            return 0;
    FILE *trace = mutant ? NULL : fopen(getenv("PHL_TRACE"), "a");
    for (int i = 0; trace && i < open_count; i++)
        fprintf(trace, "%d\\n", open_checks[i]);
    if (trace)
        fclose(trace);
    return 1;
}
"""


def end_of_call(text: str, start: int) -> int:
    depth = 0
    for token in TOKEN.finditer(text, start):
        depth += (token[0] == "(") - (token[0] == ")")
        if token[0] == ")" and not depth:
            return token.end()
    raise ValueError("a call has no end")


def add_switches(path: Path, checks: list[str]) -> None:
    text, insertions = path.read_text(), []
    for call in CHECK.finditer(text):
        line = text[text.rfind("\n", 0, call.start()) + 1 : call.start()]
        if line.startswith(" ") and "//" not in line:  # not a declaration
            insertions += [(call.start(), f"CHECK({len(checks)}, "), (end_of_call(text, call.start()), ")")]
            checks.append(f"{path.relative_to(COPY)}:{text.count(chr(10), 0, call.start()) + 1} {call[1]}")
    for at, inserted in sorted(insertions, reverse=True):
        text = text[:at] + inserted + text[at:]
    path.write_text(('#include "failure.h"\n' if insertions else "") + text)


def build() -> list[str]:
    shutil.rmtree(COPY, ignore_errors=True)
    shutil.copytree(ROOT, COPY, ignore=shutil.ignore_patterns("build", ".git"))
    checks: list[str] = []
    for path in sorted([*COPY.glob("format/*.c"), *COPY.glob("checker/*.c")]):
        add_switches(path, checks)
    header, code = COPY / "format/failure.h", COPY / "format/failure.c"
    header.write_text(header.read_text() + SWITCH_H)
    # A failure jumps past the checks that are open.
    jumps = code.read_text().replace("if (setjmp(here)) {", "int open = open_count; if (setjmp(here)) { open_count = open;")
    code.write_text(jumps.replace("static jmp_buf", SWITCH_C + "static jmp_buf"))
    for command in (
        ["cmake", "-S", ".", "-B", "build", "-G", "Ninja", "-DCMAKE_BUILD_TYPE=None", "-DCMAKE_C_FLAGS=-O1 -w"],
        ["ninja", "-C", "build", "phl-check", "test_format", "test_checker"],
    ):
        subprocess.run(command, cwd=COPY, check=True, stdout=subprocess.DEVNULL)
    return checks


def list_tests() -> list[tuple[str, str]]:
    tests = []
    for folder in ("format", "checker"):
        for path in sorted((COPY / "tests" / folder).glob("*.c")):
            for suite, name, table in re.findall(r"^Test\((\w+), (\w+)|^TABLE\((\w+)", path.read_text(), re.MULTILINE):
                tests.append((f"build/tests/test_{folder}", f"rules/{table}" if table else f"{suite}/{name}"))
    return tests


def limit_resources() -> None:
    """Without a limit of its own, a mutant may never stop. It then ends by one of these."""
    resource.setrlimit(resource.RLIMIT_CPU, (15, 15))
    resource.setrlimit(resource.RLIMIT_DATA, (3 << 30, 3 << 30))


def run_test(test: tuple[str, str], **environment: str) -> str | None:
    """What the test prints if it fails."""
    result = subprocess.run(
        ["timeout", "--signal=KILL", "60", test[0], "--filter", test[1]],
        cwd=COPY,
        env=os.environ | environment,
        preexec_fn=limit_resources,
        capture_output=True,
        check=False,
    )
    output = result.stderr.decode(errors="replace")
    assert "Tested: 0" not in output, test
    return f"{output}exit {result.returncode}" if result.returncode else None


def main() -> int:
    checks, trace = build(), COPY / "trace"
    rejecting: dict[int, list[tuple[float, tuple[str, str]]]] = defaultdict(list)
    for test in list_tests():
        trace.write_text("")
        start = time.monotonic()
        if failure := run_test(test, PHL_TRACE=str(trace)):
            sys.exit(f"{test[1]} fails without a mutant:\n{failure}")
        for check in set(trace.read_text().split()):
            rejecting[int(check)].append((time.monotonic() - start, test))
    tally: Counter[str] = Counter()
    for number, place in enumerate(checks):
        if any(part in place for part in sys.argv[1:] or [""]):
            failures = (run_test(test, PHL_MUTANT=str(number)) for _, test in sorted(rejecting[number]))
            failure = next(filter(None, failures), None)
            fate = "SURVIVED" if not failure else "accepts a false claim" if "false claim" in failure else "caught"
            tally[fate] += 1
            print(f"{place}: {fate}", flush=True)
    print(f"{tally.total() - tally['SURVIVED']} of {tally.total()} mutants are caught: {dict(tally)}")
    return bool(tally["SURVIVED"])


if __name__ == "__main__":
    sys.exit(main())
