import csv
import math
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from analysis import InputError
from analysis.hazard import fragility
from analysis.hazard.model import BRIDGE_DAYS, IZU_ROWS, IZU_WORK, BridgeClass, DamageModel, DamageRow, Work
from analysis.hazard.sampling import sample_damage, sample_damages
from projects import Node, load, save
from projects.exposure import exposure_of, scenario_of
from projects.hazard import Bridge, Hazard, Shaking, Zone
from tests.builders import SAMPLES, project_of, random_project
from tests.naive import hazard as naive


def box(west, east, south=-1.0, north=1.0):
    return (west, south), (east, south), (east, north), (west, north)


def road(km=10.0, fields=(), **hazard):
    nodes = [Node("A", x=0.0, y=0.0), Node("B", x=km, y=0.0)]
    return project_of([("A", "B", {"length_km": None, **dict(fields)})], nodes, hazard=Hazard(**hazard))


def even_shaking(velocity, acceleration):
    return Shaking("even", -5.0, -5.0, 30.0, ((velocity,) * 2,) * 2, ((acceleration,) * 2,) * 2)


def random_hazard(seed):
    rng = np.random.default_rng(seed)
    project = random_project(seed, 6, 9)
    links = [
        replace(
            link,
            intensity=float(rng.uniform(3, 7)) if rng.random() < 0.2 else None,
            bends=tuple(map(tuple, rng.uniform(0, 20, (rng.integers(3), 2)).tolist())),
        )
        for link in project.links
    ]
    zones = [
        Zone(tuple(map(tuple, rng.uniform(-5, 25, (3, 2)).tolist())), intensity=float(rng.uniform(3, 7)))
        for _ in range(rng.integers(4))
    ]
    hazard = Hazard(tuple(zones))
    if rng.random() < 0.6:
        grids = (tuple(map(tuple, rng.uniform(top / 30, top, (5, 6)).tolist())) for top in (60, 1.0))
        bridges = [
            Bridge(str(rng.integers(1, 10)), rng.random(), str(rng.choice(["HWB5", "HWB15", ""]))) for _ in range(4)
        ]
        hazard = replace(hazard, shaking=Shaking("grid", -1.0, -2.0, 6.0, *grids), bridges=tuple(bridges))
    return replace(project, links=project.links.updated(links), hazard=hazard)


@given(st.integers(0, 2**32))
def test_safety_matches_the_plain_twin_for_all_links_and_for_one(seed):
    project = random_hazard(seed)
    network = project.network()
    expected = [naive.safety(project, link) for link in project.links]
    assert network.hazard.safety == pytest.approx(expected, nan_ok=True)
    alone = exposure_of(project, project.links.rows[4:5], network.length_km[4:5])
    assert alone.safety == pytest.approx(expected[4:5], nan_ok=True)


@pytest.mark.parametrize(("intensity", "per_km"), [(4.49, 1), (4.5, 0.92), (5.49, 0.92), (5.5, 0.89), (7.5, 0.89)])
def test_the_table_changes_row_at_the_class_limits(intensity, per_km):
    assert road(3, {"intensity": intensity}).network().hazard.safety == pytest.approx([per_km**3])


def test_a_link_has_as_many_segments_as_km_rounded_up():
    assert fragility.segment_counts(np.array([0, 0.2, 1, 0.1 * 30, 3.01])).tolist() == [1, 1, 1, 3, 4]


def test_a_small_zone_with_its_own_rate_counts_for_its_length():
    hazard = road(zones=(Zone(box(2.1, 2.3), closures_per_km=2.0),)).network().hazard
    assert hazard.safety == pytest.approx([math.exp(-0.4)])


def test_a_rate_replaces_only_the_closures_of_an_intensity():
    hazard = road(1, zones=(Zone(box(-1, 2), intensity=6.0, closures_per_km=0.0),)).network().hazard
    assert hazard.chances[0] == pytest.approx([0.5 / 0.89, 0, 0.29 / 0.89, 0])


def test_a_hole_and_a_self_crossing_outline():
    holed = Zone(box(-1, 11, -2, 2), (box(2, 9),), intensity=5.0)
    assert road(zones=(holed,)).network().hazard.safety == pytest.approx([0.92**3])
    bow = Zone(((0, -1), (0, 1), (10, -1), (10, 1)), intensity=5.0)
    assert road(zones=(bow,)).network().hazard.safety == pytest.approx([0.92**10])


def test_intensity_from_velocity():
    found = fragility.intensity_from_velocity(np.array([0, 10, 100, 1e9, np.nan]), DamageModel())
    assert found == pytest.approx([0, 4.392, 6.356, 7.5, np.nan], nan_ok=True)


def test_a_bridge_in_a_zone_takes_its_acceleration_from_the_intensity():
    hazard = road(1, {"intensity": 6.356}, bridges=(Bridge("1", 0.5, "HWB2"),)).network().hazard
    assert hazard.bridge_chances[0, 2] == pytest.approx(0.4735, abs=1e-3)  # 100 cm/s is 1.057 g, against 1.1 g
    assert any("estimated from the intensity" in line for line in hazard.assumptions())


def test_bridge_classes_as_people_write_them():
    names = ["HWB5", " hwb 05", "HWB.GS.5", "5", "ＨＷＢ５", "HWB29", "", "steel"]
    assert fragility.class_numbers(names, DamageModel()).tolist() == [4] * 5 + [-1] * 3


def test_bridge_curves_are_those_published(data):
    with (data / "hazard" / "hazus_fragility.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["ID"].startswith("HWB.GS.")]
    published = [tuple(float(row[f"LS{state}-Theta_0"]) for state in (1, 2, 3, 4)) for row in rows]
    assert [known.medians for known in DamageModel().bridge_classes] == published


def test_sampled_closures_agree_with_the_safeties():
    network = next(n for seed in range(9) if len((n := random_hazard(seed).network()).hazard.bridges.segment))
    closed = np.zeros(network.link_count)
    for damage in sample_damages(network, 1, 4000):
        closed[np.unique(damage.link[damage.clear_days > 0])] += 1
        assert len(set(zip(damage.link, damage.segment, strict=True))) == len(damage.link)
    assert 1 - closed / 4000 == pytest.approx(network.hazard.safety, abs=0.03)


def test_sampled_kinds_and_work_follow_the_table():
    damage = sample_damage(road(40_000, {"intensity": 6.0}).network(), 3)
    clear, repair = damage.clear_days, damage.repair_days
    kinds = [(clear == 0) & (repair <= 1), (clear > 0) & (repair > 0), (clear == 0) & (repair > 1), repair == 0]
    assert [kind.sum() / 40_000 for kind in kinds] == pytest.approx([0.50, 0.09, 0.29, 0.02], abs=0.008)
    assert [clear[kind].mean() for kind in kinds] == pytest.approx([0, 2.5, 0, 12.5], rel=0.04)
    assert [repair[kind].mean() for kind in kinds] == pytest.approx([0.5, 2.5, 3, 0], rel=0.04)


@pytest.mark.parametrize(("source", "days"), [("IN-CORE", 230), ("SimCenter", 365)])
def test_a_collapsed_bridge_closes_its_segment(source, days):
    model = DamageModel(bridge_days=BRIDGE_DAYS[source])
    project = road(shaking=even_shaking(1.0, 900.0), bridges=(Bridge("1", 1.0, "HWB15"),), model=model)
    damage = sample_damage(project.network(), 1)
    assert (damage.segment.tolist(), damage.clear_days.tolist(), damage.repair_days.tolist()) == ([10], [days], [0])


def test_hardening_a_link_leaves_the_rest_of_the_earthquake_as_it_was():
    project = project_of([(1, 2, {"intensity": 6.0, "length_km": 9.0}), (2, 3, {"intensity": 6.0, "length_km": 9.0})])
    hardened = replace(project, links=project.links.updated([replace(project.links["1"], hardened=True)]))
    before, after = (scenario_of(p, sample_damage(p.network(), 5)).sites for p in (project, hardened))
    assert after == tuple(site for site in before if site.link == "2") != before
    assert scenario_of(project, sample_damage(project.network(), 6)).sites != before


def test_sampling_without_a_hazard_says_how_to_add_one():
    with pytest.raises(InputError, match="Draw intensity zones"):
        sample_damage(road().network(), 1)


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (road(zones=(Zone(box(20, 30), intensity=6.0),)), "covers none"),
        (road(zones=(Zone(box(-1, 4), intensity=6.0),)), "for 6.0 km"),
        (road(bridges=(Bridge("1", 0.5),)), "until there is shaking"),
        (road(shaking=even_shaking(9.0, 0.1), bridges=(Bridge("1", 0.5),)), "taken as HWB28"),
        (road(shaking=even_shaking(None, None)), "covers none"),
        (project_of([(1, 2, {"intensity": 5.0}), (2, 3)]), "1 of 2 links"),
        (project_of([(1, 2)], hazard=Hazard((Zone(box(-1, 1), intensity=6.0),))), "covers none"),
    ],
)
def test_warnings(project, words):
    (warning,) = project.network().hazard.warnings()
    assert words in warning


def test_a_hazard_with_no_links():
    hazard = Hazard((Zone(box(0, 1), intensity=5.0, closures_per_km=1.0),), even_shaking(9.0, 0.1))
    assert project_of([], [Node("A")], hazard=hazard).network().hazard.warnings() == []


def test_the_table_says_where_it_comes_from_until_it_is_edited(tmp_path):
    assert "Izu" in road(1, {"intensity": 5.0}).network().hazard.assumptions()[0]
    model = DamageModel(rows=(IZU_ROWS[0], DamageRow(4.0, (0.0, 0.5, 0.0, 0.5))))
    save(road(1, {"intensity": 5.0}, model=model), tmp_path / "own.qroad")
    hazard = load(tmp_path / "own.qroad").network().hazard
    assert hazard.safety == [0]
    assert "own damage table" in hazard.assumptions()[0]


@pytest.mark.parametrize(
    "make",
    [
        lambda: DamageRow(5.0, (0.5, 0.5, 0.1, 0.0)),
        lambda: Work((3.0, 1.0)),
        lambda: BridgeClass("X", (0.5, 0.4, 0.6, 0.7)),
        lambda: DamageModel(rows=IZU_ROWS[1:]),
        lambda: DamageModel(rows=(*IZU_ROWS, IZU_ROWS[1])),
        lambda: DamageModel(work=IZU_WORK[::-1]),
        lambda: DamageModel(unknown_bridge="HWB99"),
        lambda: Zone(((0, 0), (1, 1))),
        lambda: Shaking("ragged", 0, 0, 1, ((1.0, 2.0), (1.0,))),
    ],
)
def test_an_impossible_hazard_is_refused(make):
    with pytest.raises(InputError):
        make()


def test_a_project_with_no_zones_loads_no_heavy_library():
    script = (
        "import sys; from projects import Items, Link, Node, Project;"
        "Project(nodes=Items([Node('A')]), links=Items([Link('1', 'A', 'A', length_km=2, intensity=6)])).network();"
        "sys.exit(any(name in sys.modules for name in ('numba', 'shapely')))"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=SAMPLES.parents[1]).returncode == 0
