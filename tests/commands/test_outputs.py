"""Whatever names an output, no input and no log is lost."""
import os
import subprocess
from xml.etree import ElementTree

from harness import PHL, STEP, Case

# Says in which order files are renamed and folders are synced.
SPY = r"""
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
int renameat(int, const char *, int, const char *);
int rename(const char *from, const char *to) {
    write(2, "rename ", 7);
    return renameat(AT_FDCWD, from, AT_FDCWD, to);
}
int fsync(int descriptor) {
    struct stat file, store;
    fstat(descriptor, &file);
    stat("store", &store);
    return write(2, file.st_ino == store.st_ino ? "folder " : "a-file ", 7) != 7;
}
"""


class Outputs(Case):
    def setUp(self) -> None:
        super().setUp()
        self.expected = self.certify(STEP).read_text()

    def shell(self, line: str, code: int = 0) -> subprocess.CompletedProcess[str]:
        return self.call("bash", "-c", f'phl() {{ "$0" "$@"; }}; {line}', PHL, code=code)

    def test_a_log_is_continued(self) -> None:
        (self.folder / "link").symlink_to("/dev/stdout")
        report = self.phl("explain", "a.cert.yaml").stdout
        for route in ["/dev/stdout >>log", "/dev/fd/1 >>log", "/proc/self/fd/1 >>log", "link >>log",
                      "log >>log", "/dev/stderr 2>>log", "/dev/fd/7 7>>log"]:
            for command, content in [("prove a.phl -o", self.expected), ("explain a.cert.yaml -o", report),
                                     ("recheck a.cert.yaml --junit", "<?xml")]:
                with self.subTest(f"{command} {route}"):
                    self.write("log", "earlier\n")
                    self.shell(f"phl {command} {route}")
                    self.assertTrue(self.read("log").startswith("earlier\n" + content), self.read("log"))

    def test_the_position_in_a_log_is_shared(self) -> None:
        self.shell("{ echo before; phl prove a.phl -o /dev/stdout; echo after; } >log")
        self.assertEqual(self.read("log"), f"before\n{self.expected}after\n")

    def test_verdicts_make_way_on_standard_output(self) -> None:
        for path in ["-", "/dev/stdout"]:
            said = self.phl("recheck", ".", "--junit", path)
            self.assertEqual(ElementTree.fromstring(said.stdout).get("tests"), "1")
            self.assertIn("1 of 1 certificates accepted", said.stderr)
            self.assertEqual(self.phl("prove", "a.phl", "-o", path).stdout, self.expected)

    def test_no_route_leads_to_an_input(self) -> None:
        os.link(self.folder / "a.phl", self.folder / "hard")
        self.write("lone.phl", STEP)
        for line in ["phl prove - -o a.phl <a.phl", "phl prove /dev/stdin -o a.phl <a.phl",
                     "cat a.phl | phl prove - -o a.phl", "phl prove <(cat a.phl) -o a.phl",
                     "phl prove a.phl -o hard", "phl prove a.phl -o - >>a.phl",
                     "phl prove a.phl -o /dev/fd/7 7>>a.phl", "phl prove a.phl --keep-rejected a.phl",
                     "phl recheck a.cert.yaml --junit a.phl", "phl recheck . --junit lone.phl",
                     "phl recheck . --shard 2/2 --junit a.cert.yaml", "phl explain a.cert.yaml -o a.phl",
                     "phl explain - -o a.cert.yaml <a.cert.yaml",
                     "cat a.cert.yaml | phl explain - -o a.cert.yaml"]:
            with self.subTest(line):
                self.assertIn("it is the input", self.shell(line, code=2).stderr)
                self.assertEqual([self.read(name) for name in ["a.phl", "lone.phl", "a.cert.yaml"]],
                                 [STEP, STEP, self.expected])

    def test_a_dangling_link_is_followed(self) -> None:
        (self.folder / "store").mkdir()
        (self.folder / "link").symlink_to("store/next")
        (self.folder / "store/next").symlink_to("new.yaml")
        self.phl("prove", "a.phl", "-o", "link")
        self.assertEqual(self.read("store/new.yaml"), self.expected)
        self.assertTrue((self.folder / "link").is_symlink())
        for target, cause in [("absent/a.yaml", "No such file"), ("bad", "levels of symbolic links")]:
            (self.folder / "bad").symlink_to(target)
            self.assertIn(cause, self.phl("prove", "a.phl", "-o", "bad", code=2).stderr)
            self.assertEqual(os.readlink(self.folder / "bad"), target)
            (self.folder / "bad").unlink()

    def test_the_folder_is_synced_after_the_rename(self) -> None:
        (self.folder / "store").mkdir()
        self.call("gcc", "-shared", "-fPIC", self.write("spy.c", SPY), "-o", "spy.so")
        said = self.phl("prove", "a.phl", "--no-check", "-o", "store/a.yaml",
                        env={"LD_PRELOAD": "./spy.so", "ASAN_OPTIONS": "verify_asan_link_order=0"})
        self.assertEqual(said.stderr, "a-file rename folder ")
