"""From settings to a plan: choose by the search or the rule, then measure what the choice gains."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.connectivity.clusters import single_linkage
from analysis.connectivity.graph import Graph, graph_of
from analysis.connectivity.methods import Answer, Method, answer
from analysis.connectivity.places import choose_places
from analysis.network import Network
from analysis.progress import Progress
from analysis.safety import Safeties, Source
from analysis.strengthen.connectivity import connectivity_objective
from analysis.strengthen.limits import Limits
from analysis.strengthen.objective import SEARCH_WORK, Choice, Objective, Outcomes, Upgrade
from analysis.strengthen.rule import ClusterRule
from analysis.strengthen.search import search
from analysis.strengthen.settings import USUAL_COUNT, StrengthenSettings

_FEWEST_STEPS, _MOST_STEPS = 3, 40


@dataclass(frozen=True, eq=False)
class Planned:
    choice: Choice
    options: Ints  # the links or nodes that could be chosen
    limits: Limits
    upgrade: Upgrade
    gains_alone: Floats
    best: bool
    search_trials: int  # none if choices were compared exactly
    steps: Ints  # how many of the choice each outcome covers, from none to all
    outcomes: Outcomes
    regions: Outcomes  # before and after
    people: Outcomes | None  # likewise, if there are people and facilities
    places: Ints
    answers: tuple[Answer, Answer] | None  # before and after; none for sites
    threshold: float | None  # at which the rule cut its clusters


@dataclass(eq=False)
class Planner:
    network: Network
    safety: Safeties
    settings: StrengthenSettings

    def plan(self, progress: Progress) -> Planned:
        settings, sites = self.settings, self.settings.objective == "sites"
        options, limits = self._options, self._limits
        objective = self._objective(progress.part(0, 0.5 if sites else 0.1))
        places, choosing = choose_places(self.network), progress.part(0.5 if sites else 0.15, 0.7)
        # Where even the means were too hard to find exactly, there is no point in looking again.
        too_wide = objective.trials and settings.objective in ("regions", "people")
        method: Method = "sample" if too_wide or settings.evaluation == "sample" else "auto"
        before = None if sites else self._answer((), places, method, progress.part(0.1, 0.15))

        threshold = None
        if before and settings.method == "clusters":
            choice, threshold = self._by_rule(before, places, choosing)
            alone, best = objective.gains((), choosing), False
        else:
            found = search(objective, options, limits, settings.effort, choosing)
            choice, alone, best = found.choice, found.gains_alone, found.best

        affordable = SEARCH_WORK * settings.effort / 2 / max(objective.outcome_work, 1)
        count = int(min(len(choice), max(min(affordable, _MOST_STEPS), _FEWEST_STEPS)))
        steps = np.linspace(0, len(choice), count + 1).round().astype(np.int64)
        outcomes = objective.outcomes([choice[:step] for step in steps], progress.part(0.7, 0.9))

        links = () if sites else choice
        method = "sample" if before and before.trials else method
        answers = (before, self._answer(choice, places, method, progress.part(0.9, 0.95))) if before else None
        regions, people = (
            outcomes.ends() if settings.objective == aim else self._beside(aim, links, method, progress.part(0.95, 1))
            for aim in ("regions", "people")
        )
        assert regions is not None
        found_by = alone, best, objective.trials, steps, outcomes
        return Planned(choice, options, limits, self._upgrade, *found_by, regions, people, places, answers, threshold)

    @cached_property
    def _graph(self) -> Graph:
        return graph_of(self.network, self.safety.values)

    @cached_property
    def _candidates(self) -> Ints:
        """A closed link stays closed whatever is done to it."""
        network, named = self.network, self.settings.candidates
        links = np.sort(network.find_links(named, "candidates")) if named else np.arange(network.link_count)
        return links[(self.safety.sources[links] != Source.CLOSED) & (network.start[links] != network.end[links])]

    @cached_property
    def _upgrade(self) -> Upgrade:
        after = self.safety.values.copy()
        if self.settings.objective != "sites":
            after[self._candidates] = np.maximum(after[self._candidates], self.settings.raise_to)
        return Upgrade(self.safety.values, after)

    @cached_property
    def _options(self) -> Ints:
        network, named = self.network, self.settings.sites
        if self.settings.objective != "sites":
            return self._upgrade.links
        return np.sort(network.find_nodes(named, "sites")) if named else np.arange(network.node_count)

    @cached_property
    def _limits(self) -> Limits:
        network, settings = self.network, self.settings
        cost = np.full(network.node_count, settings.site_cost) if settings.objective == "sites" else network.cost
        usual = USUAL_COUNT if settings.budget is None and settings.method == "search" else len(cost)
        budget = math.inf if settings.budget is None else settings.budget
        return Limits(cost, usual if settings.count is None else settings.count, budget)

    def _objective(self, progress: Progress) -> Objective:
        aim = self.settings.objective
        if aim in ("regions", "people"):
            return connectivity_objective(self._graph, self._upgrade, aim == "people", self.settings, progress)
        from analysis.strengthen.access import access_objective, site_objective

        if aim == "sites":
            return site_objective(self.network, self.safety.values, self.settings, progress)
        return access_objective(self.network, self._upgrade, self.settings, progress)

    def _by_rule(self, before: Answer, places: Ints, progress: Progress) -> tuple[Choice, float]:
        figures, settings = before.figures, self.settings
        rule = ClusterRule(self._graph, places, figures.cut, single_linkage(figures.connected), self._candidates)
        if settings.threshold is None and (settings.count, settings.budget) != (None, None):
            return rule.within(self._limits, progress)
        return rule.at_threshold(settings.threshold, self._limits)

    def _answer(self, choice: Choice, places: Ints, method: Method, progress: Progress) -> Answer:
        graph, settings = replace(self._graph, safety=self._upgrade.safety(choice)), self.settings
        return answer(graph, places, method, settings.trials, settings.seed, settings.workers, progress)

    def _beside(self, aim: str, links: Choice, method: Method, progress: Progress) -> Outcomes | None:
        """Before and after, for a figure that was not the aim."""
        graph = self._graph
        if aim == "people" and not (
            graph.facility.any() and graph.population.any() and self.settings.objective != "sites"
        ):
            return None
        settings = self.settings.model_copy(update={"evaluation": method})
        objective = connectivity_objective(graph, self._upgrade, aim == "people", settings, progress.part(0, 0))
        return objective.outcomes([(), links], progress)
