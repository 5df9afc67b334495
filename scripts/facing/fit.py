"""Measures the aircraft, cross-validates the fit, and writes the game's weights."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from aircraft import KINDS, Aircraft, labelled
from regression import Example, fit, is_right
from shapes import generated

FOLDS = 5
HEADER = """\
//! `scripts/fit-facing` writes this file. Do not edit it.

/// The name of each cue, with its weights for an aeroplane and for a helicopter.
pub(super) const WEIGHTS: &[(&str, [f32; 2])] = &[
"""


def measure(program: Path, fleet: list[Aircraft]) -> tuple[list[str], list[Example]]:
    """Returns the names of the cues, and an example for each aircraft."""
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder) / str(index) for index in range(len(fleet))]
        for file, own in zip(files, fleet):
            own.triangles.astype(np.float32).tofile(file)
        lines = subprocess.check_output([program, *files]).splitlines()
    examples = []
    for own, line in zip(fleet, lines, strict=True):
        noses, tops, cues = zip(*json.loads(line))
        values = np.array([[value for _, value in row] for row in cues], float)
        examples.append(Example(values, list(zip(noses, tops)).index((own.nose, own.top)), KINDS.index(own.kind)))
    return [name for name, _ in cues[0]], examples


def cross_validate(real: list[Example], synthetic: list[Example]) -> list[bool]:
    """Holds out consecutive aircraft, so that variants of one type seldom vouch for each other."""
    results = []
    for fold in range(FOLDS):
        start, end = fold * len(real) // FOLDS, (fold + 1) * len(real) // FOLDS
        weights = fit(real[:start] + real[end:] + synthetic)
        results += [is_right(example, weights) for example in real[start:end]]
    return results


def report(title: str, fleet: list[Aircraft], results: list[bool]) -> None:
    print(f"{title}: {sum(results)} of {len(results)} right")
    for own, result in zip(fleet, results):
        if not result:
            print(f"    wrong: {own.name}")


def main(packages: Path, program: Path, output: Path) -> None:
    fleet, shapes = labelled(packages), generated()
    names, real = measure(program, fleet)
    _, synthetic = measure(program, shapes)
    report(f"Labelled aircraft, in {FOLDS}-fold cross-validation", fleet, cross_validate(real, synthetic))
    weights = fit(real + synthetic)
    report("Labelled aircraft, fitted to all", fleet, [is_right(own, weights) for own in real])
    print(f"Generated shapes, fitted to all: {sum(is_right(own, weights) for own in synthetic)} of {len(shapes)} right")
    rows = [f'    ("{name}", {row}),\n' for name, row in zip(names, weights.tolist())]
    output.write_text(HEADER + "".join(rows) + "];\n", "utf-8")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
