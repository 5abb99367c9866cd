"""Whatever goes wrong gives a clear message, never "proved", and leaves the earlier certificate."""
import itertools
import json
import os
import resource
import signal
import subprocess
import time
from pathlib import Path
from unittest import mock

from harness import BIN, CHECKER, DIE, PHL, SLOW, STEP, Case, Outcome


def children(process: int) -> list[int]:
    lists = Path(f"/proc/{process}/task").glob("*/children")
    return [int(child) for path in lists for child in path.read_text().split()]


def is_running(process: int) -> bool:
    try:
        return Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


# Makes the allocation whose number is in FAIL_AT fail, and says so.
FAILING_MALLOC = r"""
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>
void *__libc_malloc(size_t), *__libc_realloc(void *, size_t);
static int fails(void) {
    static long count;
    if (++count != atol(getenv("FAIL_AT")))
        return 0;
    write(1, "[failed]", 8);
    return errno = ENOMEM;
}
void *malloc(size_t size) { return fails() ? NULL : __libc_malloc(size); }
void *realloc(void *block, size_t size) { return fails() ? NULL : __libc_realloc(block, size); }
"""

ENDLESS = """{format: phl-certificate/1, source: 'theorem t: {true} skip {true}', theorems: [{name: t,
  steps: [{name: s, rule: evaluation, valid: '0 < X < 10^7, 0 < Y < 10^7 |- X + Y > 0'}]}]}"""


class CheckerFaults(Case):
    def test_the_timeout_holds_if_the_caller_blocks_its_signal(self) -> None:
        said = self.call(CHECKER, "--timeout=1", self.write("a.yaml", ENDLESS), code=1,
                         preexec_fn=lambda: signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGALRM]))
        self.assertIn("limit of --timeout", said.stderr)

    def test_a_file_named_like_an_option_is_no_acceptance(self) -> None:
        for names in [["-hard.cert.yaml"], ["-h", "a.yaml"], ["a.yaml", "--version"]]:
            for name in names:
                self.write(name, "no certificate")
            self.assertEqual(self.call(CHECKER, *names, code=2).stdout, "")

    def test_an_unknown_option_is_named(self) -> None:
        for word, named in [("-xy", "-x"), ("--xy", "--xy"), ("--json=1", "--json=1")]:
            self.assertIn(f"'{named}' is not", self.call(CHECKER, "a.yaml", word, code=2).stderr)

    def test_each_allocation_may_fail(self) -> None:
        if b"__asan_init" in CHECKER.read_bytes():
            self.skipTest("AddressSanitizer has its own malloc")
        certificate = self.certify(STEP)
        self.call("gcc", "-shared", "-fPIC", self.write("failing.c", FAILING_MALLOC), "-o", "failing.so")
        for number in itertools.count(1):
            outcome = self.call(CHECKER, certificate, code=None,
                                env={"LD_PRELOAD": "./failing.so", "FAIL_AT": str(number)})
            if "[failed]" not in outcome.stdout:
                break
            if outcome.returncode:  # the C library can do without a buffer
                self.assertIn(outcome.returncode, [1, 2], number)
                self.assertIn("memory", outcome.stderr)


class Faults(Case):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.phl", STEP)
        self.write("a.cert.yaml", "earlier")

    def expect(self, outcome: Outcome, message: str) -> None:
        self.assertIn(message, outcome.stdout + outcome.stderr)
        self.assertNotIn("proved", outcome.stdout + outcome.stderr)
        self.assertEqual(self.read("a.cert.yaml"), "earlier")
        self.assertEqual(self.files(), ["a.cert.yaml", "a.phl"])

    def start_search(self) -> tuple[subprocess.Popen[str], int]:
        """Returns phl, and the process in which it searches."""
        self.write("a.phl", SLOW)
        phl = self.enterContext(subprocess.Popen(
            [PHL, "prove", "a.phl"], cwd=self.folder, text=True, stdout=subprocess.PIPE,
            stderr=subprocess.PIPE, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)))
        self.addCleanup(phl.kill)
        while not children(phl.pid):
            self.assertIsNone(phl.poll())
            time.sleep(0.002)
        return phl, children(phl.pid)[0]

    def finish(self, phl: subprocess.Popen[str], code: int) -> Outcome:
        out, err = phl.communicate(timeout=60)
        self.assertEqual(phl.returncode, code, out + err)
        return subprocess.CompletedProcess(phl.args, code, out, err)

    def test_a_file_named_like_an_option_is_no_success(self) -> None:
        for command in ["prove", "recheck"]:
            self.expect(self.phl(command, "-hard.phl", code=2), "'-hard.phl' is no option")
            self.assertIn("usage: ", self.phl(command, "-h", "a.phl", code=2).stdout)

    def test_a_missing_checker(self) -> None:
        phl = self.phl_beside(None)
        self.expect(self.call(phl, "prove", "a.phl", code=3, env={"PATH": str(self.folder)}),
                    "cannot run phl-check: No such file or directory")
        self.call(phl, "prove", "a.phl", env={"PATH": str(BIN)})

    def test_a_checker_that_crashes_hangs_or_gives_up(self) -> None:
        for script, message in [("kill -KILL $$", "phl-check was ended by signal 9"),
                                ("exit 7", "phl-check exited with code 7"),
                                ("exit 1", "phl-check exited with code 1"),
                                ("echo 'phl-check: out of memory' >&2; exit 1", "out of memory"),
                                ("exec sleep 600", "phl-check ran out of time")]:
            self.expect(self.call(self.phl_beside(script), "prove", "a.phl", "--timeout=2", code=3),
                        message)

    def test_a_rejection_is_traced_to_its_theorem_and_can_be_kept(self) -> None:
        self.write("a.phl", STEP + DIE + STEP.replace("step", "again"))
        phl = self.phl_beside(f"sed \"s|values: ..1/6|values: ['1/5|\" | '{CHECKER}' \"$@\"")
        said = self.call(phl, "prove", "a.phl", "--json", "--keep-rejected=bin/kept", code=3).stdout
        theorems = json.loads(said)["theorems"]
        self.assertEqual([each["verdict"] for each in theorems], ["proved", "unknown", "proved"])
        self.assertRegex(theorems[1]["reasons"][0],
                         r"internal error: .*\ncertificate:\d+:\d+: rejected: theorem die: .*1/5")
        self.assertIn("- name: die", self.read("bin/kept"))
        self.assertEqual(self.read("a.cert.yaml"), "earlier")

    def test_a_write_that_fails_half_way(self) -> None:
        def limit() -> None:
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))
        self.expect(self.phl("prove", "a.phl", "--no-check", code=2, preexec_fn=limit),
                    "cannot write a.cert.yaml: File too large")

    def test_a_folder_that_is_missing_or_in_the_way(self) -> None:
        self.expect(self.phl("prove", "a.phl", "-o", "absent/a.yaml", code=2), "No such file")
        self.expect(self.phl("prove", "a.phl", "-o", ".", code=2), "Is a directory")

    def test_a_full_standard_output(self) -> None:
        with open("/dev/full", "wb") as full:
            said = self.phl("prove", "a.phl", "-o", "-", code=2, stdout=full).stderr
            self.assertEqual(said, "phl: cannot write to standard output: No space left on device\n")
            self.assertIn("No space left", self.phl("--help", code=2, stdout=full).stderr)

    def test_lack_of_time(self) -> None:
        self.write("a.phl", SLOW)
        self.expect(self.phl("prove", "a.phl", "--timeout=0.05", code=3), "time of 0.05 s ran out")

    def test_lack_of_memory(self) -> None:
        self.write("a.phl", SLOW)
        self.expect(self.phl("prove", "a.phl", "--max-memory=1", code=3), "ran out of memory")

    def test_a_search_that_dies(self) -> None:
        phl, search = self.start_search()
        os.kill(search, signal.SIGKILL)
        self.expect(self.finish(phl, 3), "the search was ended by signal 9")

    def test_a_search_that_aborts_ends_the_run_only_on_request(self) -> None:
        for setting, code, said in [("", 3, "internal error"), ("1", -signal.SIGABRT, "")]:
            with mock.patch.dict(os.environ, PHL_ABORT_ON_BUG=setting):
                phl, search = self.start_search()
            os.kill(search, signal.SIGABRT)
            self.expect(self.finish(phl, code), said)

    def test_an_interrupt_ends_the_search_too(self) -> None:
        for number in [signal.SIGINT, signal.SIGTERM]:
            phl, search = self.start_search()
            phl.send_signal(number)
            self.expect(self.finish(phl, -number), "phl: interrupted")
            deadline = time.monotonic() + 30
            while is_running(search):
                self.assertLess(time.monotonic(), deadline)
                time.sleep(0.01)
