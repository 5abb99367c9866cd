"""Runs the built programs: those in $PHL_BIN, or else in build/bin."""

import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(os.environ.get("PHL_BIN", ROOT / "build" / "bin"))


def run(program: str, *arguments: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run([BIN / program, *arguments], capture_output=True, text=True, errors="replace", check=False)
