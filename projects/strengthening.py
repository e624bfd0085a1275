"""Carry out a strengthening result's proposal on a project."""

from dataclasses import replace

from analysis.safety import safeties
from analysis.strengthen.proposal import Proposal
from projects.model import Project


def with_proposal(project: Project, proposal: Proposal) -> Project:
    """Harden or raise its links, never lowering one, and add its facilities. What no longer exists is passed over."""
    links = [project.links[id] for id in proposal.links if id in project.links]
    if proposal.raise_to >= 1:
        raised = [replace(link, hardened=True) for link in links]
    else:
        # The project's own safeties: the run may have overridden them with lower ones.
        now, number = safeties(project.network()).values, project.links.positions
        raised = [replace(link, safety=proposal.raise_to) for link in links if now[number[link.id]] < proposal.raise_to]
    sites = [project.nodes[id] for id in proposal.sites if id in project.nodes]
    built = [replace(node, opportunities=node.opportunities + proposal.site_size) for node in sites]
    return replace(
        project,
        links=project.links.updated(raised) if raised else project.links,
        nodes=project.nodes.updated(built) if built else project.nodes,
    )
