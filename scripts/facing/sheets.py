"""Draws contact sheets of the labelled aircraft, each from the side and from above.

Where a label is right, the nose points to the right in both views, and the side view is upright.
"""

import sys
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw

from aircraft import Aircraft, labelled

COLUMNS, ROWS = 8, 5
WIDTH, CAPTION, SIDE_HEIGHT, TOP_HEIGHT = 230, 12, 90, 150
HEIGHT = CAPTION + SIDE_HEIGHT + TOP_HEIGHT


def vector(axis: str) -> np.ndarray:
    return np.eye(3)["xyz".index(axis[1])] * (1 if axis[0] == "+" else -1)


def view(triangles: np.ndarray, right: np.ndarray, up: np.ndarray, height: int) -> Image.Image:
    """Draws the triangles from back to front, shaded by their slant."""
    seen = triangles @ np.array([right, -up, np.cross(right, up)]).T
    low, high = seen.min((0, 1)), seen.max((0, 1))
    size = np.array([WIDTH, height])
    seen = (seen - (low + high) / 2) * 0.95 * (size / (high - low)[:2]).min() + [*size / 2, 0]
    seen = seen[seen[:, :, 2].mean(1).argsort()]
    normals = np.cross(seen[:, 1] - seen[:, 0], seen[:, 2] - seen[:, 0])
    shades = 20 + 160 * abs(normals[:, 2]) / (np.linalg.norm(normals, axis=1) + 1e-9)
    picture = Image.new("L", (WIDTH, height), "white")
    pen = ImageDraw.Draw(picture)
    for corners, shade in zip(seen[:, :, :2].reshape(-1, 6).tolist(), shades):
        pen.polygon(corners, int(shade))
    return picture


def sheet(fleet: list[Aircraft]) -> Image.Image:
    picture = Image.new("L", (COLUMNS * WIDTH, ROWS * HEIGHT), "white")
    for index, own in enumerate(fleet):
        x, y = index % COLUMNS * WIDTH, index // COLUMNS * HEIGHT
        nose, top = vector(own.nose), vector(own.top)
        ImageDraw.Draw(picture).text((x + 4, y), f"{Path(own.name).stem}: {own.kind}", "black")
        picture.paste(view(own.triangles, nose, top, SIDE_HEIGHT), (x, y + CAPTION))
        picture.paste(view(own.triangles, nose, np.cross(top, nose), TOP_HEIGHT), (x, y + CAPTION + SIDE_HEIGHT))
    return picture


def main(packages: Path, folder: Path) -> None:
    fleet, count = labelled(packages), COLUMNS * ROWS
    folder.mkdir(parents=True, exist_ok=True)
    for number, first in enumerate(range(0, len(fleet), count), 1):
        sheet(fleet[first : first + count]).save(folder / f"sheet-{number}.png")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
