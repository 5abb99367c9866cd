"""Help, usage, and what changes on a terminal."""
import os
import pty
import re
import subprocess
from contextlib import suppress

from harness import CHECKER, PHL, ROOT, STEP, Case

LONG = ("const p = (2/3)^400;"
        "theorem t: { P(true) = 1 } X <-$ {p: 1, 1 - p: 0} { P(X = 1) = ? }")


class Help(Case):
    def commands(self) -> list[str]:
        listed = self.phl("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
        return [line.split()[0] for line in listed.splitlines()]

    def options(self, command: str) -> list[str]:
        return re.findall(r"^  (?:-\w, )?(--[\w-]+)", self.phl(command, "--help").stdout, re.M)

    def complete(self, *words: str) -> list[str]:
        script = ('source <("$0" completion); COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1));'
                  '_phl "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"')
        return self.call("bash", "-c", script, PHL, *words).stdout.split()

    def test_every_command_has_examples_and_is_documented(self) -> None:
        manual = self.phl("manual").stdout.replace("\\-", "-")
        page = "".join((ROOT / f"docs/{name}.md").read_text() for name in ("commands", "calculating"))
        self.assertLessEqual({"prove", "explain", "recheck", "wp", "pt", "dist"}, {*self.commands()})
        for command in self.commands():
            self.assertRegex(self.phl("help", command).stdout, f"Examples:\n.*phl {command}")
            for word in [f"phl {command}", *self.options(command)]:
                self.assertIn(word, manual)
                self.assertIn(word, page)

    def test_the_man_pages_are_sound(self) -> None:
        checker_page = ROOT / "checker/phl-check.1"
        for page in [self.write("phl.1", self.phl("manual").stdout), checker_page]:
            self.assertEqual(self.call("groff", "-k", "-man", "-Tutf8", "-ww", "-z", page).stderr, "")
        options = set(re.findall(r"--[\w-]+", self.call(CHECKER, "--help").stdout))
        self.assertEqual(set(re.findall(r"--[\w-]+", checker_page.read_text().replace("\\", ""))),
                         options)
        self.assertEqual(set(self.complete("phl-check", "--")), options)

    def test_completion(self) -> None:
        self.assertEqual(self.complete("phl", "pr"), ["prove"])
        self.assertEqual(self.complete("phl", "prove", "--t"), ["--timeout", "--theorem", "--trace"])
        self.assertEqual(self.complete("phl", "explain", "--format", ""), ["text", "html", "latex"])
        self.assertEqual(self.complete("phl", "prove", "a"), [])

    def test_the_version_names_the_format(self) -> None:
        self.assertRegex(self.phl("--version").stdout, r"^phl \d+\.\d+\.\d+\n.*phl-certificate/1")

    def test_bad_usage_says_what_is_wrong(self) -> None:
        for words, message in [("", "usage: phl COMMAND"), ("a.phl", "'phl prove a.phl'?"),
                               ("prove", "expected FILE"), ("prove a b", "'b' follows"),
                               ("prove a --fast", "'--fast' is no option"),
                               ("prove a -o", "-o needs a value"),
                               ("prove a --theorem b --theorem c", "--theorem is given twice"),
                               ("prove a -o b --output c", "--output is given twice"),
                               ("prove a --timeout nan", "--timeout needs a number"),
                               ("prove a --timeout -1", "--timeout needs a number"),
                               ("prove a --jobs 1.5", "--jobs needs a whole number"),
                               ("prove a --json -o -", "cannot share"),
                               ("explain a --format pdf", "text|html|latex, not 'pdf'")]:
            outcome = self.phl(*words.split(), code=2)
            self.assertIn(message, outcome.stderr)
            self.assertEqual(outcome.stdout, "")


class Terminal(Case):
    def on_terminal(self, *words: str | os.PathLike[str], **variables: str) -> str:
        screen, terminal = pty.openpty()
        environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **variables}
        with subprocess.Popen(words, cwd=self.folder, stdout=terminal, stderr=terminal,
                              env=environment):
            os.close(terminal)
            shown = b""
            with suppress(OSError):  # the end of a terminal is an error
                while chunk := os.read(screen, 1 << 16):
                    shown += chunk
        os.close(screen)
        return shown.decode()

    def test_colour(self) -> None:
        self.write("a.phl", STEP)
        self.assertIn("\x1b[1;32mproved", self.on_terminal(PHL, "prove", "a.phl"))
        self.assertNotIn("\x1b[1;", self.on_terminal(PHL, "prove", "a.phl", NO_COLOR="1"))
        self.assertNotIn("\x1b", self.on_terminal(PHL, "prove", "a.phl", TERM="dumb"))
        self.assertNotIn("\x1b", self.phl("prove", "a.phl").stdout)

    def test_progress_is_shown_and_then_erased(self) -> None:
        self.write("a.phl", STEP)
        phl = self.phl_beside(f"sleep 1.5; exec '{CHECKER}' \"$@\"")
        self.assertRegex(self.on_terminal(phl, "prove", "a.phl"),
                         r"checking certificate, \d+ s\r\x1b\[Kstep: ")
        self.assertEqual(self.call(phl, "prove", "a.phl").stderr, "")

    def test_a_long_fraction_is_shortened_on_a_terminal_only(self) -> None:
        self.write("a.phl", LONG)
        self.assertIn("…(191 digits)…", self.on_terminal(PHL, "prove", "a.phl"))
        self.assertIn("…(191 digits)…", self.on_terminal(PHL, "explain", "a.cert.yaml"))
        self.assertIn(f"/{3**400} ≈", self.phl("prove", "a.phl").stdout)
        self.assertIn(f'"{2**400}/{3**400}"', self.on_terminal(PHL, "prove", "a.phl", "--json"))
