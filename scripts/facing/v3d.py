"""Reads the text models of Search and Rescue, which assimp does not know."""

from pathlib import Path

import numpy as np

# These parts are not the outside of the aircraft.
SKIPPED_PARTS = {"standard_far", "shadow", "cockpit"}
# These primitives list faces of so many corners. Zero stands for one face of all the corners.
CORNERS = {"triangles": 3, "quads": 4, "polygon": 0, "triangle_fan": 0}


def rotation(heading: float, pitch: float, bank: float) -> np.ndarray:
    """Returns the matrix of three angles in degrees, where x is right, y is forward and z is up."""

    def turn(degrees: float, start: int, end: int) -> np.ndarray:
        cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
        matrix = np.eye(3)
        matrix[np.ix_([start, end], [start, end])] = [[cos, -sin], [sin, cos]]
        return matrix

    return turn(heading, 1, 0) @ turn(pitch, 2, 1) @ turn(bank, 2, 0)


def read(path: Path) -> np.ndarray:
    triangles, corners = [], []
    is_shown, offset, turn = False, np.zeros(3), np.eye(3)
    for line in path.read_text("latin-1").splitlines():
        match line.split():
            case ["begin_model", part]:
                is_shown, offset, turn = part not in SKIPPED_PARTS, np.zeros(3), np.eye(3)
            case ["translate", *values]:
                offset = offset + turn @ np.array(values, float)
            case ["rotate", *values]:
                turn = turn @ rotation(*map(float, values))
            case [x, y, z] if x[0] in "-0123456789":
                corners.append(offset + turn @ np.array([x, y, z], float))
            case [word] if word.startswith("end_"):
                primitive = word.removeprefix("end_")
                if is_shown and corners and primitive in CORNERS:
                    size = CORNERS[primitive] or len(corners)
                    for first in range(0, len(corners) - size + 1, size):
                        fan = range(first + 1, first + size - 1)
                        triangles += [[corners[first], corners[at], corners[at + 1]] for at in fan]
                corners = []
    return np.array(triangles)
