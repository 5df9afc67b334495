"""Reads the labelled aircraft. A shape is an array of triangles, corners and coordinates."""

import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np

import v3d

KINDS = ("aeroplane", "helicopter")


class Aircraft(NamedTuple):
    name: str
    nose: str
    top: str
    kind: str
    triangles: np.ndarray


def read_model(path: Path) -> np.ndarray:
    if path.suffix == ".3d":
        return v3d.read(path)
    with tempfile.TemporaryDirectory() as folder:
        obj = Path(folder) / "model.obj"
        command = ["assimp", "export", path, obj, "-fobjnomtl", "-ptv", "-tri"]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        lines = [line.split() for line in obj.read_text("latin-1").splitlines() if line[:2] in ("v ", "f ")]
    vertices = np.array([words[1:4] for words in lines if words[0] == "v"], float)
    faces = [[int(word.split("/")[0]) - 1 for word in words[1:]] for words in lines if words[0] == "f"]
    return vertices[np.array(faces)]


def labelled(packages: Path) -> list[Aircraft]:
    lines = Path(__file__).with_name("labels.tsv").read_text("utf-8").splitlines()
    rows = [line.split("\t") for line in lines if not line.startswith("#")]
    return [
        Aircraft(path, nose, top, kind, read_model(packages / package / path))
        for package, path, nose, top, kind in rows
    ]
