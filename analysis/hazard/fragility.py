"""From shaking to the probability of each kind of damage."""

import math
import re
import unicodedata

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.hazard.model import CLOSES, DamageModel

_CLOSES = np.array(CLOSES)
_TOP_INTENSITY = 7.5
_LOG_VELOCITIES = np.linspace(-1, 3.5, 901)
# Peak ground velocity is taken as the spectral velocity at 1 s, Sa x g / 2 pi, over 1.65. In cm/s for each g.
_VELOCITY_PER_G = 980.665 / (2 * math.pi * 1.65)
_erfc = np.vectorize(math.erfc, otypes=[float])


def segment_counts(length_km: Floats) -> Ints:
    """A link has ceil(km) equal segments, and at least one. A rounding error in its length adds none."""
    return np.maximum(np.ceil(np.asarray(length_km) - 1e-9), 1).astype(np.int64)


def intensity_from_velocity(velocity: Floats, model: DamageModel) -> Floats:
    """JMA intensity from peak ground velocity in cm/s. NaN stays NaN."""
    a, b, c = model.velocity_terms
    log = np.log10(np.maximum(velocity, 1e-3))
    if c:  # beyond its turning point the parabola would run the wrong way
        log = np.minimum(log, -b / (2 * c)) if c < 0 else np.maximum(log, -b / (2 * c))
    return np.clip(a + b * log + c * log**2, 0, _TOP_INTENSITY)


def acceleration_from_intensity(intensity: Floats, model: DamageModel) -> Floats:
    """A rough Sa(1.0 s) in g, for a bridge where only the intensity is known."""
    velocities = 10.0**_LOG_VELOCITIES
    scale = intensity_from_velocity(velocities, model)
    rising = np.diff(scale, prepend=-1.0) > 0
    return np.interp(intensity, scale[rising], velocities[rising]) / _VELOCITY_PER_G


def segment_chances(intensity: Floats, closures: Floats, km: Floats, model: DamageModel) -> Floats:
    """The probability of each kind of damage, by [segment, kind].

    A segment of s km is undamaged with probability None^s, and its kinds of damage keep the row's proportions.
    `closures`, the mean number on the segment, replaces the table's chance of a closure where it is not NaN.
    """
    table = np.array([row.chances for row in model.rows], float)
    row = np.searchsorted([row.from_intensity for row in model.rows], np.nan_to_num(intensity), "right") - 1
    undamaged = np.array([row.undamaged for row in model.rows])
    damaged = np.where(np.isnan(intensity), 0.0, 1 - undamaged[row] ** km)
    chances = _proportions(table)[row] * damaged[:, None]

    own = ~np.isnan(closures)
    if own.any():
        closed = -np.expm1(-closures[own])
        open_before = 1 - chances[own][:, _CLOSES].sum(axis=1)
        scale = np.divide(1 - closed, open_before, out=np.zeros_like(closed), where=open_before > 0)
        chances[own] = chances[own] * ~_CLOSES * scale[:, None] + _closure_kinds(table)[row[own]] * closed[:, None]
    return chances


def bridge_chances(acceleration: Floats, classes: Ints, model: DamageModel) -> Floats:
    """The probability of reaching at least each damage state, by [bridge, state]: lognormal curves on Sa(1.0 s)."""
    medians = np.array([known.medians for known in model.bridge_classes])[classes]
    z = np.log(np.maximum(acceleration, 1e-300)[:, None] / medians) / model.bridge_spread
    return _erfc(-z / math.sqrt(2)) / 2


def class_numbers(names: list[str], model: DamageModel) -> Ints:
    """Each bridge's place among the model's classes, or -1. "HWB5", "hwb 05", "HWB.GS.5" and "5" are all alike."""
    known = {_class_key(known.name): number for number, known in enumerate(model.bridge_classes)}
    found = {name: known.get(_class_key(name), -1) for name in set(names)}
    return np.array([found[name] for name in names], np.int32)


def _class_key(name: str) -> str:
    key = unicodedata.normalize("NFKC", name).strip().upper()
    hazus = re.fullmatch(r"(?:HWB[\W_]*(?:GS[\W_]*)?)?0*(\d+)(?:\.0)?", key)
    return f"HWB{hazus[1]}" if hazus else key


def _proportions(table: Floats) -> Floats:
    total = table.sum(axis=1, keepdims=True)
    return np.divide(table, total, out=np.zeros_like(table), where=total > 0)


def _closure_kinds(table: Floats) -> Floats:
    """How each row shares out its closures. A row that has none follows the last that has, or else shares evenly."""
    kinds = _proportions(table * _CLOSES)
    has_some = kinds.any(axis=1)
    kinds[~has_some] = kinds[has_some][-1] if has_some.any() else _CLOSES / _CLOSES.sum()
    return kinds
