"""What a strengthening result proposes, in terms that outlive the snapshot it came from."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Proposal:
    links: tuple[str, ...] = ()
    raise_to: float = 1.0
    sites: tuple[str, ...] = ()  # nodes
    site_size: float = 0.0  # the opportunities added at each
