from dataclasses import replace

import pytest

from projects import Items, Node, Project
from projects.geometry import has_sea
from projects.model import Outline


@pytest.mark.parametrize(("right", "closed", "sea"), [(10, True, True), (4.5, True, False), (10, False, False)])
def test_outlines_are_a_coast_only_if_they_enclose_the_roads(right, closed, sea):
    project = Project(nodes=Items(Node(str(x), x=x, y=0) for x in range(10)))
    corners = ((-1, -1), (right, -1), (right, 1), (-1, 1))
    assert has_sea(replace(project, outlines=(Outline(points=corners + corners[:closed]),))) == sea
