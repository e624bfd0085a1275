"""The settings of the strengthening study."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from analysis.access.settings import DecaySettings
from analysis.network import Network
from analysis.parameters import About
from analysis.settings import Settings
from analysis.text import mark, tr

USUAL_COUNT = 5
_USUAL_SITE_SIZE = 100.0


class _PlanSettings(Settings):
    objective: Annotated[
        Literal["regions", "people", "tcpai", "weighted-tcpai", "sites"],
        About(
            mark("Aim"),
            mark(
                "Strengthen links for fewer separate regions, fewer people cut off from facilities, more total access"
                " (TCPAI), or more access counting each town by its people. Or choose sites for new facilities."
            ),
            choices={
                "regions": mark("Fewer regions"),
                "people": mark("Fewer cut off"),
                "tcpai": mark("More access"),
                "weighted-tcpai": mark("People's access"),
                "sites": mark("New facility sites"),
            },
        ),
    ] = "regions"
    method: Annotated[
        Literal["search", "clusters"],
        About(
            mark("Method"),
            mark("Search for the best choice, or follow Masuya and Saito's rule, which ties the clusters together."),
            choices={"search": mark("Search"), "clusters": mark("Join the clusters")},
        ),
    ] = "search"
    count: Annotated[
        int | None,
        Field(ge=0, le=10**6),
        About(
            mark("How many"),
            mark("The most links or sites to choose. A search with no budget chooses 5."),
            blank=mark("5, or by budget"),
        ),
    ] = None
    budget: Annotated[
        float | None,
        Field(ge=0),
        About(
            mark("Budget"),
            mark("The most to spend. A link costs its length in km unless you give it a cost."),
            blank=mark("no limit"),
        ),
    ] = None
    raise_to: Annotated[
        float,
        Field(ge=0, le=1),
        About(mark("Raise safety to"), mark("The safety of a strengthened link. At 1 it is hardened and never fails.")),
    ] = 1.0
    threshold: Annotated[
        float | None,
        Field(ge=0, le=1),
        About(
            mark("Cluster threshold"),
            mark("Where to cut the dendrogram. Without it, the count or budget decides, or else the widest gap."),
            blank=mark("automatic"),
            advanced=True,
        ),
    ] = None
    candidates: Annotated[
        tuple[str, ...],
        About(
            mark("Candidate links"), mark("Choose only among these."), blank=mark("all"), refers="link", advanced=True
        ),
    ] = ()
    sites: Annotated[
        tuple[str, ...],
        About(
            mark("Candidate sites"),
            mark("Build new facilities only at these nodes."),
            blank=mark("all"),
            refers="node",
            advanced=True,
        ),
    ] = ()
    site_size: Annotated[
        float | None,
        Field(gt=0, le=1e12),
        About(
            mark("Size of a new facility"),
            mark("Its opportunities. Without this, the mean of the present facilities, or 100 if there are none."),
            blank=mark("the present mean"),
            advanced=True,
        ),
    ] = None
    site_cost: Annotated[
        float,
        Field(ge=0, le=1e12),
        About(mark("Cost of a new facility"), mark("In the unit of the budget."), advanced=True),
    ] = 1.0
    evaluation: Annotated[
        Literal["auto", "exact", "sample"],
        About(
            mark("Compare choices"),
            mark("Exact figures have no sampling error, but only small or narrow networks allow them."),
            choices={"auto": mark("Exactly if quick"), "exact": mark("Exactly"), "sample": mark("By sampling")},
            advanced=True,
        ),
    ] = "auto"
    effort: Annotated[
        float,
        Field(ge=0.01, le=1000),
        About(
            mark("Search effort"),
            mark("At 10, the search may try ten times as many choices, on up to ten times as many earthquakes."),
            advanced=True,
        ),
    ] = 1.0


class StrengthenSettings(DecaySettings, _PlanSettings):
    @model_validator(mode="after")
    def _rule_chooses_links(self) -> Self:
        if self.objective == "sites" and self.method == "clusters":
            raise ValueError(tr("Joining the clusters chooses links, not sites. For sites, use the method search."))
        return self

    def size_of_site(self, network: Network) -> float:
        sizes = network.opportunities[network.opportunities > 0]
        return self.site_size or (float(sizes.mean()) if len(sizes) else _USUAL_SITE_SIZE)
