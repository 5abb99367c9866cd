"""The prover's includes keep to its layers, and the check of that finds each kind of fault."""
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOUND = {
    "layers.txt": "# comment\nlow   the first\nhigh  the second\n",
    "low/a.h": '#include "term.h"\n#include <stdio.h>\n',
    "high/b.h": '#include "low/a.h"\n#include "high/one/c.h"\n',
    "high/one/c.h": '#include "high/two/d.h"\n',
    "high/two/d.h": '#include "low/a.h"\n',
}


def check(folder: Path | str) -> tuple[int, str]:
    run = subprocess.run([sys.executable, ROOT / ".ci/layers.py", folder],
                         capture_output=True, text=True, check=False)
    return run.returncode, run.stderr


def check_with(files: dict[str, str]) -> tuple[int, str]:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in (SOUND | files).items():
            Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
            Path(folder, name).write_text(text)
        return check(folder)


class Layers(unittest.TestCase):
    def test_the_prover_keeps_to_them(self) -> None:
        self.assertEqual(check(ROOT / "prover"), (0, ""))

    def test_a_sound_tree_passes(self) -> None:
        self.assertEqual(check_with({}), (0, ""))

    def test_an_include_upwards_fails_however_it_is_spelt(self) -> None:
        for line in '#include "high/b.h"', '#include "../high/b.h"', " #  include <high/b.h>":
            self.assertEqual(check_with({"low/x.c": f"\n{line}\n"}),
                             (1, "low/x.c:2: includes high/b.h, but high lies above low\n"))

    def test_a_cycle_of_folders_fails(self) -> None:
        code, message = check_with({"high/two/x.c": '#include "high/b.h"\n'})
        self.assertEqual(code, 1)
        self.assertCountEqual(message.splitlines(), [
            "these includes form a cycle of folders:",
            "    high/b.h:2: includes high/one/c.h",
            "    high/one/c.h:1: includes high/two/d.h",
            "    high/two/x.c:1: includes high/b.h"])

    def test_the_list_and_the_folders_must_agree(self) -> None:
        self.assertEqual(check_with({"other/x.c": '#include "low/a.h"\n'}),
                         (1, "other is no layer of layers.txt\n"))
        self.assertEqual(check_with({"layers.txt": "low\nmiddle\nhigh\n"}),
                         (1, "the layer middle has no folder\n"))


if __name__ == "__main__":
    unittest.main()
