"""Fits the weights by multinomial logistic regression, with an L2 penalty.

A shape's own facing, scored as its own kind, competes with every other facing, scored as either kind.
"""

from typing import NamedTuple

import numpy as np

PENALTY = 0.3
MOST_STEPS = 100
TOLERANCE = 1e-9
# The game's weights have this many decimals, which also hides any difference in rounding between machines.
DECIMALS = 1


class Example(NamedTuple):
    # The cues have a row for each facing.
    cues: np.ndarray
    facing: int
    kind: int


def rivals(example: Example) -> np.ndarray:
    """Returns the features of each wrong answer, less those of the right one."""
    as_kinds = [np.kron(example.cues, kind) for kind in np.eye(2)]
    wrong = np.concatenate([np.delete(own, example.facing, axis=0) for own in as_kinds])
    return wrong - as_kinds[example.kind][example.facing]


def fit(examples: list[Example]) -> np.ndarray:
    """Returns a row for each cue and a column for each kind. The loss is convex, and Newton's method minimises it."""
    features = np.array([rivals(example) for example in examples])
    rows = features.reshape(-1, features.shape[-1])
    weights = np.zeros(rows.shape[1])
    for _ in range(MOST_STEPS):
        odds = np.exp(features @ weights)
        chances = odds / (1 + odds.sum(axis=1, keepdims=True))
        weighted = features * chances[..., None]
        means = weighted.sum(axis=1)
        gradient = means.sum(axis=0) + PENALTY * weights
        hessian = weighted.reshape(rows.shape).T @ rows - means.T @ means + PENALTY * np.eye(len(weights))
        step = np.linalg.solve(hessian, gradient)
        weights -= step / max(1, abs(step).max())
        if abs(step).max() < TOLERANCE:
            # Adding zero turns -0.0 into 0.0.
            return weights.reshape(-1, 2).round(DECIMALS) + 0.0
    raise ArithmeticError("The fit does not converge.")


def is_right(example: Example, weights: np.ndarray) -> bool:
    return (example.cues @ weights).max(axis=1).argmax() == example.facing
