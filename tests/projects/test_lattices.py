import numpy as np
import pytest

import projects
from analysis.estimate.lattice import SHAPES, lattice
from projects.lattices import LatticeSize, lattice_project


@pytest.mark.parametrize("shape", SHAPES)
def test_a_large_lattice_has_the_density_asked_for(shape):
    grid = lattice(shape, 2.5, 300, 300)
    assert grid.length_km.sum() / np.ptp(grid.xy, axis=0).prod() == pytest.approx(2.5, rel=0.005)


@pytest.mark.parametrize(("shape", "width", "height"), [("square", 2, 2), ("tall", 1.5, 3), ("wide", 3, 1.5)])
def test_cells_at_density_one(shape, width, height):
    assert np.ptp(lattice(shape, 1, 1, 1).xy, axis=0).tolist() == [width, height]


@pytest.mark.parametrize(("shape", "degrees"), [("square", {4}), ("triangle-a", {6}), ("triangle-b", {4, 8})])
def test_diagonals_are_parallel_or_alternate(shape, degrees):
    grid = lattice(shape, 1, 4, 4)
    assert set(np.bincount([*grid.start, *grid.end]).reshape(5, 5)[1:-1, 1:-1].ravel()) == degrees


def test_a_lattice_project_survives_saving(tmp_path):
    project = lattice_project(LatticeSize("triangle-b", 2.0, 2, 5))
    projects.save(project, tmp_path / "lattice.qroad")
    network = projects.load(tmp_path / "lattice.qroad").network()
    assert (network.node_count, network.link_count) == (18, 37)
    assert network.safety_rule.value == 0.84
    np.testing.assert_allclose(network.length_km, lattice("triangle-b", 2.0, 2, 5).length_km)
    assert network.xy[0].tolist() == [0, network.xy[:, 1].max()]
