"""Fails on an include that points to a higher layer, or that closes a cycle among folders.

usage: layers.py FOLDER

The layers are the subfolders of FOLDER, in the order of FOLDER/layers.txt.
"""
import graphlib
import itertools
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path


def includes(root: Path, source: Path) -> Iterator[tuple[int, Path]]:
    """Yields the line and the file of each include that the compiler would find under `root`."""
    for number, line in enumerate(source.read_text().splitlines(), 1):
        if match := re.match(r'\s*#\s*include\s*["<](.+?)[">]', line):
            for folder in source.parent, root:
                target = Path(os.path.normpath(folder / match[1]))
                if target.is_file() and target.is_relative_to(root):
                    yield number, target.relative_to(root)
                    break


def faults(root: Path) -> Iterator[str]:
    layers = re.findall(r"^\w+", (root / "layers.txt").read_text(), re.M)
    sources = sorted(path.relative_to(root) for path in root.rglob("*.[ch]"))
    strays = {source.parts[0] for source in sources} - set(layers)
    yield from (f"{name} is no layer of layers.txt" for name in sorted(strays))
    yield from (f"the layer {name} has no folder" for name in layers if not (root / name).is_dir())
    uses: dict[Path, dict[Path, str]] = {}  # for each folder, an include of each other folder
    for source in sources:
        for line, target in includes(root, root / source):
            own, other = source.parts[0], target.parts[0]
            include = f"{source}:{line}: includes {target}"
            if own == other and source.parent != target.parent:
                uses.setdefault(source.parent, {}).setdefault(target.parent, include)
            elif not {own, other} & strays and layers.index(other) > layers.index(own):
                yield f"{include}, but {other} lies above {own}"
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        steps = [uses[user][used] for used, user in itertools.pairwise(error.args[1])]
        yield "\n    ".join(["these includes form a cycle of folders:", *steps])


if __name__ == "__main__":
    found = list(faults(Path(sys.argv[1]).resolve())) if len(sys.argv) == 2 else [__doc__]
    sys.exit("\n".join(found) or None)
