"""From a project's hazard and scenarios to the arrays that studies read."""

from collections.abc import Sequence

import numpy as np

from analysis.arrays import Floats
from analysis.hazard.exposure import Damage, Exposure
from projects.hazard import Scenario
from projects.model import Project
from projects.roads import Link


def exposure_of(project: Project, links: Sequence[Link], length_km: Floats) -> Exposure:
    """The hazard along these links, which may be just a few of the project's."""
    return Exposure(np.full(len(links), np.nan))


def damage_of(project: Project, scenario: Scenario) -> Damage:
    sites = scenario.sites
    return Damage(
        scenario.name,
        np.array([project.links.positions[site.link] for site in sites], np.int32),
        np.array([site.segment for site in sites], np.int32),
        np.array([site.clear_days for site in sites], float),
        np.array([site.repair_days for site in sites], float),
    )
