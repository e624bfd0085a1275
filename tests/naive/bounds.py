"""Reliability by plain enumeration: every state is listed, and solved by a traffic run of its own."""

import itertools

import numpy as np

import analysis
from analysis.safety import safeties


def every_state(network, elasticity=0.5):
    """Each possible state's probability, and by [state, pair] its loss and delay, infinite with no route."""
    safety = safeties(network).values

    def solve(closed):
        pairs = analysis.run(
            network, "traffic", elasticity=elasticity, hard_capacity=True, gap=1e-10, closed=closed
        ).tables["pairs"]
        return pairs["trips"], pairs["minutes"]

    intact_trips, intact_minutes = solve(())
    probability, loss, delay = [], [], []
    for is_open in itertools.product(*[[state for state in (False, True) if p != 1 - state] for p in safety]):
        trips, minutes = solve(tuple(id for id, state in zip(network.link_ids, is_open, strict=True) if not state))
        probability.append(np.prod(np.where(is_open, safety, 1 - safety)))
        with np.errstate(invalid="ignore"):
            loss.append(np.where(np.isfinite(minutes), 1 - trips / intact_trips, np.inf))
            delay.append(np.where(np.isfinite(minutes), minutes / intact_minutes, np.inf))
    return np.array(probability), np.array(loss), np.array(delay)


def reliability(states, max_loss=1.0, max_delay=1e300):
    probability, loss, delay = states
    return probability @ ((loss <= max_loss + 1e-7) & (delay <= max_delay * (1 + 1e-7)))
