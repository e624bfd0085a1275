"""A plan in plain sentences."""

from analysis.access.presentation import route_assumptions
from analysis.connectivity.graph import graph_assumptions
from analysis.connectivity.presentation import link_in_words, link_warnings
from analysis.network import Network
from analysis.result import show_number, show_share
from analysis.safety import Safeties
from analysis.strengthen.planning import Planned
from analysis.strengthen.settings import StrengthenSettings
from analysis.text import listing, tr


def findings(network: Network, settings: StrengthenSettings, planned: Planned) -> list[str]:
    if not planned.choice:
        return [_why_nothing(settings, planned)]
    before, after = (show_number(value) for value in planned.outcomes.figure.value[[0, -1]])
    if settings.objective == "sites":
        size, towns = show_number(settings.size_of_site(network)), [network.node_labels[n] for n in planned.choice]
        what = tr("Build a facility of {size} opportunities at each of: {towns}.", size=size, towns=listing(towns, 8))
    else:
        links = listing([link_in_words(network, link) for link in planned.choice])
        if settings.raise_to == 1:
            what = tr("Harden, in this order: {links}.", links=links)
        else:
            what = tr("Raise to a safety of {to:g}, in this order: {links}.", to=settings.raise_to, links=links)
    effects = {
        "regions": tr("The mean number of separate regions then falls from {before} to {after}."),
        "people": tr("The mean number of people cut off then falls from {before} to {after}."),
        "tcpai": tr("Total access (TCPAI) after an earthquake then rises from {before} to {after}."),
    }
    effect = effects.get(settings.objective) or tr("People's total access then rises from {before} to {after}.")
    return [what, effect.format(before=before, after=after), _how_good(settings, planned)]


def _why_nothing(settings: StrengthenSettings, planned: Planned) -> str:
    limits = planned.limits
    if not len(planned.options):
        return tr("Nothing is chosen: no open candidate link has a safety below {safety:g}.", safety=settings.raise_to)
    if not limits.count or limits.cost[planned.options].min() > limits.ceiling:
        return tr("Nothing is chosen: the count or the budget allows nothing.")
    if settings.method == "clusters":
        return tr("Nothing is chosen: no link joins two clusters. Try a lower threshold, or a higher count or budget.")
    if planned.search_trials:
        return tr("Nothing is chosen: no candidate showed a gain. If failures are rare, try more trials.")
    return tr("Nothing is chosen: no candidate that can be afforded shows a gain.")


def _how_good(settings: StrengthenSettings, planned: Planned) -> str:
    if settings.method == "clusters":
        return tr(
            "The rule ties together the clusters cut at {threshold}. The search may find a better choice.",
            threshold=show_share(planned.threshold or 0),
        )
    if not planned.best:
        return tr("There are too many choices to try them all. This is the best that the search found.")
    if planned.search_trials:
        return tr("No other choice within the limits did better on the sampled earthquakes.")
    return tr("This is the optimum: no other choice within the limits does better.")


def assumptions(network: Network, settings: StrengthenSettings, safety: Safeties, planned: Planned) -> list[str]:
    notes = safety.assumptions()
    if settings.objective in ("regions", "people"):
        notes += graph_assumptions(network)
    else:
        notes += route_assumptions(settings.decay_assumption())
    if settings.objective == "sites":
        notes.append(
            tr("CPAI adds up over facilities, so sites do not compete, and neighbours may be chosen together.")
        )
    else:
        notes.append(tr("A link with no cost of its own costs its length in km. No link's safety is ever lowered."))
    if planned.search_trials:
        notes.append(
            tr(
                "Candidates were ranked on the same {search:,} sampled earthquakes. The plan's gain comes from"
                " {fresh:,} fresh ones. Ranges are 95% intervals.",
                search=planned.search_trials,
                fresh=settings.trials,
            )
        )
    else:
        notes.append(tr("The gains are exact: they cover every possible pattern of failures."))
    if planned.answers and len(planned.places) < network.node_count:
        places, nodes = len(planned.places), network.node_count
        notes.append(tr("The dendrograms cover {places:,} of the {nodes:,} nodes.", places=places, nodes=nodes))
    return notes


def warnings(network: Network, settings: StrengthenSettings, safety: Safeties, planned: Planned) -> list[str]:
    notes = [*safety.warnings(), *link_warnings(network)]
    if settings.objective not in ("regions", "people"):
        notes += settings.decay_warnings()
    if settings.objective == "sites":
        if not network.population.any():
            notes.append(tr("No node has a population, so each counts as one person."))
        return notes
    upgrade = planned.upgrade
    if idle := [network.link_ids[link] for link in planned.choice if upgrade.after[link] == upgrade.before[link]]:
        notes.append(
            tr("The rule chose links that are already that safe, and stay as they are: {links}.", links=listing(idle))
        )
    return notes
