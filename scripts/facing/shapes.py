"""Generates plain aircraft, to stand for the layouts and the low-poly models that the packages lack.

The nose points along -z and the top along +y. The body runs from z = 0 to z = 1.
"""

from random import Random

import numpy as np

from aircraft import Aircraft

SEED = 1
AEROPLANES, WEDGES, HELICOPTERS = 400, 40, 200
# An aerofoil's outline is given as shares of its chord and of its thickness.
AEROFOIL = [(0, 0), (0.25, 0.5), (1, 0), (0.25, -0.5)]
PLANK = [(0, -0.5), (0, 0.5), (1, 0.5), (1, -0.5)]

Point = tuple[float, float, float]
Outline = list[tuple[float, float]]


def loft(rings: list) -> np.ndarray:
    """Returns the closed surface through rings of equally many corners."""
    corners = np.array(rings, float)
    turned = np.roll(corners, 1, axis=1)
    walls = [(corners[:-1], turned[:-1], turned[1:]), (corners[:-1], turned[1:], corners[1:])]
    caps = [(np.broadcast_to(corners[end, 0], corners[end].shape), corners[end], turned[end]) for end in (0, -1)]
    return np.concatenate([np.stack(own, axis=-2).reshape(-1, 3, 3) for own in walls + caps])


def body(stations: list[Point], x: float = 0, width: float = 1) -> np.ndarray:
    """Returns a tube through stations that each give a z, a height and a radius."""
    angles = np.arange(8) * np.pi / 4
    return loft([[(x + width * r * np.cos(a), y + r * np.sin(a), z) for a in angles] for z, y, r in stations])


def mirrored(triangles: np.ndarray) -> np.ndarray:
    return np.concatenate([triangles, triangles * [-1, 1, 1]])


def panel(
    root: Point, chord: float, span: float, angle: float, sweep: float, taper: float, outline: Outline
) -> np.ndarray:
    """Returns a wing from its root's leading edge, `angle` degrees above level. `sweep` is a slope."""
    cos, sin = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    tip = root + span * np.array([cos, sin, sweep])
    ends = [(np.array(root), chord), (tip, chord * taper)]
    thickness = min(0.1, 0.025 / chord) * np.array([-sin, cos, 0])
    return loft([[lead + size * (up * thickness + [0, 0, back]) for back, up in outline] for lead, size in ends])


def wheels(x: float, y: float, z: float, drop: float) -> np.ndarray:
    leg = panel((x, y, z), 0.02, drop, -90, 0, 1, PLANK)
    wheel = body([(z - 0.02, y - drop, 0.01), (z + 0.01, y - drop, 0.03), (z + 0.04, y - drop, 0.01)], x, 0.4)
    return mirrored(np.concatenate([leg, wheel]))


def rotor(blades: int, radius: float, chord: float, phase: float) -> np.ndarray:
    """Returns level blades around the origin."""
    blade = panel((0, 0, -chord / 2), chord, radius, 0, 0, 1, PLANK)
    angles = phase + np.arange(blades) * 2 * np.pi / blades
    return np.concatenate([blade @ [[np.cos(a), 0, np.sin(a)], [0, 1, 0], [-np.sin(a), 0, np.cos(a)]] for a in angles])


def aeroplane(random: Random) -> list[np.ndarray]:
    between, chance = random.uniform, lambda share: random.random() < share
    layout = random.choice(["straight"] * 3 + ["biplane", "swept", "swept", "delta", "delta", "canard", "wing"])
    outline, radius = random.choice([AEROFOIL, PLANK]), between(0.035, 0.1)
    is_jet = layout in ("delta", "canard") or (layout == "swept" and chance(0.5))
    tail_y = 0 if is_jet else between(0, 0.6) * radius
    if layout == "wing":
        span, sweep, chord = between(0.9, 2), between(0.3, 0.7), between(0.6, 1)
        parts = [mirrored(panel((0, 0, 0), chord, span, between(0, 5), sweep, between(0.2, 0.5), AEROFOIL))]
        parts.append(body([(0, 0, 0.01), (0.3 * chord, radius / 2, radius), (chord, 0, 0.01)]))
        if chance(0.6):
            parts.append(mirrored(panel((span, 0, span * sweep), 0.3 * chord, 0.2, 90, 0.7, 0.5, outline)))
        return parts

    if chance(0.2):
        stations = [(0, 0, radius), (1, 0, radius)]
    elif is_jet:
        stations = [(0, 0, 0), (between(0.15, 0.4), 0, radius), (1, 0, between(0.5, 1) * radius)]
    else:
        stations = [(0, 0, between(0.1, 0.9) * radius), (between(0.05, 0.2), 0, radius)]
        stations += [(between(0.3, 0.75), 0, radius), (1, tail_y, between(0.1, 0.4) * radius)]
    parts = [body(stations, width=between(0.7, 1.3))]
    if chance(0.5):
        z = between(0.12, 0.35)
        parts.append(body([(z, 0.7 * radius, 0), (z + 0.07, radius, 0.6 * radius), (z + 0.22, 0.7 * radius, 0)]))

    y, dihedral = between(-0.9, 1) * radius, random.choice([0, between(-3, 8), between(0, 8)])
    if layout in ("delta", "canard"):
        z, span, taper, end = between(0.2, 0.55), between(0.25, 0.55), between(0.02, 0.2), between(0.85, 1)
        chord, y, dihedral = end - z, y / 2, random.choice([0, between(-4, 3)])
        sweep = chord * (1 - taper) / span * between(0.85, 1.15)
    elif layout == "swept":
        z, chord, span = between(0.3, 0.45), between(0.16, 0.35), between(0.3, 0.6)
        sweep, taper = between(0.4, 1), between(0.2, 0.5)
    else:
        z, chord, span = between(0.15, 0.4), between(0.12, 0.26), random.choice([0.5, 0.7, 1.1]) * between(0.8, 1.2)
        taper = random.choice([1, between(0.4, 1)])
        sweep = chord * (1 - taper) / span * between(0, 1)
    for level in (-0.8 * radius, radius + between(0.03, 0.1)) if layout == "biplane" else (y,):
        parts.append(mirrored(panel((0, level, z), chord, span, dihedral, sweep, taper, outline)))

    fin_chord, height, rake = between(0.1, 0.25), radius + between(0.04, 0.2), between(0, 1)
    fin_z = 1 - fin_chord - between(0, 0.05)
    tail = random.choice(["single"] * 4 + ["twin", "twin", "tee", "vee"])
    x, angle = {"twin": (between(0.04, 0.15), between(60, 90)), "vee": (0, between(35, 55))}.get(tail, (0, 90))
    parts.append(mirrored(panel((x, tail_y, fin_z), fin_chord, height, angle, rake, between(0.3, 0.8), outline)))
    if layout == "canard":
        parts.append(mirrored(panel((0, 0, between(0.08, 0.2)), 0.1, between(0.12, 0.2), 0, 0.5, 0.4, outline)))
    elif layout != "delta" and tail != "vee":
        root = (0, tail_y + height, fin_z + height * rake) if tail == "tee" else (0, tail_y, between(0.83, 0.88))
        parts.append(mirrored(panel(root, between(0.09, 0.15), between(0.15, 0.27), 0, sweep, 0.6, outline)))

    if not is_jet and chance(0.3):
        lead, low = z + 0.35 * span * sweep, y - between(0, 0.04)
        parts.append(mirrored(body([(lead - 0.08, low, 0.03), (lead + 0.1, low, 0.02)], 0.35 * span)))
    elif layout in ("straight", "biplane") and chance(0.7):
        parts.append(rotor(random.choice([2, 3, 4]), between(0.1, 0.18), 0.025, between(0, 3))[..., [0, 2, 1]])
    if chance(0.45):
        drop = radius + between(0.03, 0.11)
        parts.append(wheels(radius, 0, z + 0.05, drop))
        parts.append(wheels(0, 0, 0.1, drop) if chance(0.5) else wheels(0, 0, 0.93, 0.04))
    return parts


def wedge(random: Random) -> list[np.ndarray]:
    """Returns a faceted delta with a flat belly and canted fins. Its ridge makes the wings seem to droop."""
    between = random.uniform
    tip, tail = (between(0.3, 0.6), between(-0.02, 0.01), 1), (0, 0, between(0.8, 1))
    nose, ridge = (0, 0, 0), (0, between(0.06, 0.16), between(0.3, 0.6))
    root = (between(0.02, 0.1), 0.01, between(0.6, 0.72))
    fin = panel(root, between(0.18, 0.3), between(0.15, 0.33), between(50, 90), between(0.3, 1), 0.5, PLANK)
    return [mirrored(np.array([[nose, tip, ridge], [ridge, tip, tail], [nose, tail, tip]])), mirrored(fin)]


def helicopter(random: Random) -> list[np.ndarray]:
    between, chance = random.uniform, lambda share: random.random() < share
    radius, cabin, boom = between(0.07, 0.14), between(0.3, 0.55), between(0.012, 0.035)
    boom_y, hub_y, hub_z = between(0, 0.7) * radius, radius + between(0.03, 0.1), cabin * between(0.5, 0.8)
    stations = [(0, -0.3 * radius, between(0.1, 0.6) * radius), (0.3 * cabin, 0, radius), (0.8 * cabin, 0, radius)]
    stations += [(cabin + between(0, 0.15), boom_y, 1.4 * boom), (1, boom_y, boom)]
    blades, phase = random.choice([2, 2, 3, 4, 4, 5]), random.choice([0, np.pi / 2, np.pi / 4, between(0, 3)])
    parts = [
        body(stations, width=between(0.6, 1.1)),
        panel((0, 0, hub_z - 0.02), 0.04, hub_y, 90, 0, 1, PLANK),
        rotor(blades, between(0.45, 0.68), between(0.025, 0.06), phase) + [0, hub_y, hub_z],
    ]
    height = between(0.06, 0.17)
    if chance(0.8):
        parts.append(panel((0, boom_y, 0.92), 0.08, height, 90, between(0, 0.8), 0.6, PLANK))
    if chance(0.3):
        parts.append(panel((0, boom_y, 0.93), 0.06, 0.6 * height, -90, 0.4, 0.6, PLANK))
    if chance(0.7):
        tail_rotor = rotor(random.choice([2, 4]), between(0.06, 0.11), 0.02, between(0, 3))[..., [1, 0, 2]]
        parts.append(tail_rotor + [boom + 0.01, boom_y + random.choice([0, height]), 0.98])
    if chance(0.5):
        parts.append(mirrored(panel((0, boom_y, between(0.7, 0.9)), 0.05, between(0.07, 0.13), 0, 0, 1, PLANK)))
    drop = radius + between(0.02, 0.06)
    if chance(0.6):
        parts.append(mirrored(body([(0.1 * cabin, -drop, 0.008), (cabin, -drop, 0.008)], radius)))
        parts += [mirrored(panel((radius, 0, z * cabin), 0.015, drop, -90, 0, 1, PLANK)) for z in (0.3, 0.8)]
    elif chance(0.6):
        parts += [wheels(radius, 0, 0.8 * cabin, drop), wheels(0, 0, 0.2 * cabin, drop)]
    return parts


def generated() -> list[Aircraft]:
    random = Random(SEED)
    builders = [("aeroplane", aeroplane)] * AEROPLANES + [("helicopter", helicopter)] * HELICOPTERS
    builders += [("aeroplane", wedge)] * WEDGES
    return [
        Aircraft(f"generated-{index}", "-z", "+y", kind, np.concatenate(build(random)))
        for index, (kind, build) in enumerate(builders)
    ]
