"""Write the two bundled drills: `python -m scripts.make_drills`. Run it again whenever the `izu` example changes."""

from dataclasses import replace

from projects import Depot, Items, Link, Node, Project, load, save
from projects.drill import Drill, Surprise
from projects.examples import examples
from projects.hazard import Scenario, Site

# Name, x and y in km, people, hospital beds.
TOWNS = (
    ("Harbour", 0, 0, 24000, 200),
    ("Millford", 8, 5, 6000, 0),
    ("Highfield", 5, 12, 1200, 0),
    ("Lakeside", 16, 10, 9000, 0),
    ("Southbay", 10, -4, 4000, 0),
    ("Cape End", 19, -2, 2500, 0),
    ("Westwood", -3, 8, 800, 0),
)
ROADS = ((0, 1), (1, 3), (1, 2), (0, 4), (4, 5), (5, 3), (0, 6), (6, 2))


def first_drill() -> Project:
    sites = (("1", 5, 4, 1), ("2", 5, 2, 0), ("4", 6, 5, 1), ("7", 4, 1, 0), ("6", 6, 3, 0), ("8", 5, 2.5, 0))
    drill = Drill(
        "Your first drill",
        "Earthquake",
        "An earthquake has closed six roads around Harbour, which has the only hospital. You command its two crews."
        " Reconnect the towns so that as few trips as possible are lost.\n\n"
        "The figure beside a closure is the days that one crew needs to clear it. The quickest job is not always"
        " the one that helps most: Lakeside and Millford are the largest towns after Harbour.",
        (Surprise(3, node="Harbour", crews=1, message="A neighbouring district lends you a crew."),),
    )
    return Project(
        name="Drill: five minutes",
        description="A first drill on seven invented towns. Press Drill on the toolbar, and command the crews.",
        nodes=Items(Node(name, name, x, y, float(people), float(beds)) for name, x, y, people, beds in TOWNS),
        links=Items(Link(str(number), TOWNS[a][0], TOWNS[b][0]) for number, (a, b) in enumerate(ROADS, 1)),
        demand={a[0]: {b[0]: float(round(a[3] * b[3] / 7e5)) for b in TOWNS if b != a} for a in TOWNS},
        depots=(Depot("Harbour", 2),),
        scenarios=(Scenario("Earthquake", tuple(Site(a, b, float(c), float(d)) for a, b, c, d in sites)),),
        drills=(drill,),
    )


def izu_drill() -> Project:
    izu = load("izu")
    node = {node.name: node.id for node in izu.nodes}

    def road(a: str, b: str) -> str:
        return next(link.id for link in izu.links if {link.start, link.end} == {node[a], node[b]})

    aftershock = Scenario(
        "Aftershock", (Site(road("Kawazu", "Shimoda"), 7, 3.0, 1.5), Site(road("Ito", "Izu-Kogen"), 8, 2.0, 1.0))
    )
    drill = Drill(
        "The Izu earthquake",
        izu.scenarios[0].name,
        "A strong earthquake has shaken the middle of the Izu Peninsula. Landslides have cut the coast roads and the"
        " Amagi pass. You command three crews at Ito and three at Shimoda.\n\n"
        "Nobody knows what lies beyond a closure until a crew gets through. Aftershocks are likely. Reconnect the"
        " towns first; when all are joined, you may hand the remaining repairs to a strategy.",
        (
            Surprise(2.5, aftershock.name, message="Slopes weakened by the first shock have given way."),
            Surprise(4, node=node["Shuzenji"], crews=2, message="The prefecture sends two crews."),
            Surprise(6, node=node["Shimoda"], crews=-1, message="One crew is needed at the port."),
        ),
        hidden=True,
    )
    return replace(
        izu,
        name="Drill: Izu Peninsula",
        description="A full drill on Izu, with hidden damage and surprises. Press Drill on the toolbar.",
        scenarios=(*izu.scenarios, aftershock),
        drills=(drill,),
    )


if __name__ == "__main__":
    folder = examples()["izu"].path.parent
    save(first_drill(), folder / "first-drill.qroad")
    save(izu_drill(), folder / "izu-drill.qroad")
