"""Exact connectivity, by dynamic programming over the partitions of a frontier.

`blocks` parts the network, `order` finds a narrow order of each block's links, `diagram` lists the partitions that the
frontier can take, and `passes` and `pairs` carry probabilities through them. docs/exact.md explains the method.
"""

from analysis.connectivity.exact.evaluation import Evaluator, evaluator
from analysis.connectivity.exact.planning import Plan, plan
from analysis.connectivity.exact.solving import solve

__all__ = ["Evaluator", "Plan", "evaluator", "plan", "solve"]
