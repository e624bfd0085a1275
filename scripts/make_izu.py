"""Write the `izu` example: `scripts/with-python scripts/make_izu.py`. docs/izu.md says where its figures come from.

Positions are (longitude - 138, latitude - 34) in thousandths of a degree.
"""

import sys
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from pyproj import Transformer

from analysis.hazard.sampling import sample_damage
from projects import Depot, Items, Link, Node, Project, save
from projects.demand import with_generated_demand
from projects.exposure import scenario_of
from projects.hazard import Hazard, Zone
from projects.model import Outline
from projects.records import Point

CRS = "+proj=tmerc +lat_0=34.87 +lon_0=138.93 +datum=WGS84 +units=km"
SEED = 1978
# The paper scaled its trips to traffic counts, which are lost. These two shares stand in for that step.
TRIPS_LEAVING_TOWN = 0.15
GATEWAYS = {"Mishima": 0.25, "Numazu": 0.25}  # most of their traffic uses the Tokaido roads, beyond this network

# Name, position, people, hospital beds.
TOWNS = (
    ("Irozaki", "845,614", 1200, 0),
    ("Koura", "795,668", 1500, 0),
    ("Shimogamo", "859,651", 5800, 0),
    ("Shimoda", "945,679", 19900, 150),
    ("Matsuzaki", "781,753", 11400, 80),
    ("Mitsukuri", "930,728", 3000, 0),
    ("Kawazu", "990,753", 5300, 160),
    ("Yugano", "955,782", 2000, 0),
    ("Inatori", "1037,776", 12600, 0),
    ("Ugusu", "779,850", 3600, 0),
    ("Toi", "794,910", 3700, 0),
    ("Amagi-Yugashima", "928,915", 6100, 0),
    ("Heda", "782,971", 2800, 0),
    ("Shuzenji", "947,977", 24300, 90),
    ("Hiekawa", "1022,945", 4100, 0),
    ("Izu-Kogen", "1103,880", 17000, 0),
    ("Kameishi Pass", "1043,1013", 0, 0),
    ("Izu-Nagaoka", "940,1033", 41200, 580),
    ("Mito", "901,1018", 8000, 0),
    ("Usami", "1080,1005", 10000, 0),
    ("Ito", "1099,966", 41300, 250),
    ("Atami", "1071,1096", 37500, 270),
    ("Atami Pass", "1033,1117", 0, 0),
    ("Mishima", "919,1119", 147700, 180),
    ("Numazu", "864,1096", 184800, 390),
)

MAIN_ROADS = ("Route 135", "Route 136", "Izu Skyline")
# Name, from, to, km, bends.
ROADS = (
    ("Route 135", "Atami", "Usami", 17, "1074,1078 1065,1058 1070,1044 1093,1042 1093,1020"),
    ("Route 135", "Usami", "Ito", 5, "1082,992 1089,977"),
    ("Route 135", "Ito", "Izu-Kogen", 13, "1113,955 1114,935 1124,912 1118,892"),
    ("Route 135", "Izu-Kogen", "Inatori", 17, "1088,864 1074,848 1071,822 1057,803 1052,787"),
    ("Route 135", "Inatori", "Kawazu", 7, "1022,770 1014,757 1002,756"),
    ("Route 135", "Kawazu", "Shimoda", 14, "993,740 985,720 971,702 970,682 958,682"),
    ("Route 136", "Shimoda", "Shimogamo", 11, "930,668 912,660 898,650 878,654"),
    ("Route 136", "Shimogamo", "Koura", 11, "842,648 824,638 803,643 800,655"),
    ("Route 136", "Koura", "Matsuzaki", 19, "786,678 768,694 750,702 748,722 763,735 767,746"),
    ("Route 136", "Matsuzaki", "Ugusu", 14, "781,770 771,788 768,806 772,828"),
    ("Route 136", "Ugusu", "Toi", 10, "768,866 767,885 781,894"),
    ("Route 136", "Toi", "Amagi-Yugashima", 19, "815,906 838,899 851,913 872,912 895,922 914,922"),
    ("Route 136", "Amagi-Yugashima", "Shuzenji", 8, "935,935 937,955 946,964"),
    ("Route 136", "Shuzenji", "Izu-Nagaoka", 8, "936,990 945,1008"),
    ("Route 136", "Izu-Nagaoka", "Mishima", 11, "943,1055 935,1080 922,1098"),
    ("Izu Skyline", "Atami Pass", "Kameishi Pass", 16, "1038,1098 1029,1078 1037,1058 1033,1034"),
    ("Izu Skyline", "Kameishi Pass", "Hiekawa", 12, "1036,995 1046,978 1038,958"),
    ("Izu Skyline", "Hiekawa", "Izu-Kogen", 18, "1036,930 1032,910 1048,893 1072,903 1090,897"),
    ("Shuzenji–Shimoda road", "Amagi-Yugashima", "Yugano", 25, "931,892 924,868 912,848 930,832 921,812 938,794"),
    ("Shuzenji–Shimoda road", "Yugano", "Mitsukuri", 8, "949,768 938,757 939,741"),
    ("Shuzenji–Shimoda road", "Mitsukuri", "Shimoda", 7, "940,713 938,697"),
    ("Yugano–Yatsu road", "Yugano", "Kawazu", 6, "968,775 976,761"),
    ("Shimoda–Matsuzaki road", "Mitsukuri", "Matsuzaki", 20, "905,726 880,741 858,738 838,757 808,752"),
    ("Irozaki road", "Shimogamo", "Irozaki", 11, "878,643 882,631 866,622"),
    ("Irozaki road", "Irozaki", "Koura", 13, "830,617 812,632 792,636 785,652"),
    ("Jaishi Pass road", "Shimogamo", "Matsuzaki", 21, "843,668 826,690 812,700 809,718 791,735"),
    ("Numazu–Toi road", "Toi", "Heda", 12, "786,925 775,945 773,962"),
    ("Numazu–Toi road", "Heda", "Mito", 23, "783,995 789,1017 820,1014 848,1009 878,1014"),
    ("Heda Pass road", "Heda", "Shuzenji", 23, "805,964 822,975 840,964 868,976 895,967 925,971"),
    ("Mito road", "Mito", "Izu-Nagaoka", 5, "914,1021 925,1032"),
    ("Numazu coast road", "Mito", "Numazu", 12, "904,1035 907,1053 888,1059 877,1078"),
    ("Route 1", "Numazu", "Mishima", 6, "882,1103 900,1107"),
    ("Atami–Kannami road", "Mishima", "Atami Pass", 17, "938,1103 958,1092 985,1097 1003,1112 1020,1108"),
    ("Atami–Kannami road", "Atami Pass", "Atami", 7, "1044,1106 1056,1107"),
    ("Ito–Shuzenji road", "Shuzenji", "Hiekawa", 11, "965,968 985,950 1004,943"),
    ("Ito–Shuzenji road", "Hiekawa", "Ito", 10, "1045,944 1065,953 1084,950"),
    ("Usami–Ohito road", "Izu-Nagaoka", "Kameishi Pass", 13, "962,1021 988,1024 1012,1014 1028,1019"),
    ("Usami–Ohito road", "Kameishi Pass", "Usami", 6, "1054,1019 1061,1009 1070,1011"),
)

# A freehand sketch, from west to east. Far from the roads it is only a backdrop.
COAST = """
    -1000,580 -700,655 -400,678 -210,645
    -100,662 60,660 160,622 232,592 196,650 215,712 295,762 338,835 325,875 365,920 450,952 515,985 535,1018
    498,1005 505,1040 548,1066 562,1103 640,1112 715,1139
    765,1130 805,1117 838,1099 850,1080 858,1070 870,1072 879,1056 886,1046 899,1052 901,1043 893,1030
    897,1021 886,1018 878,1026 862,1020 848,1015 832,1023 812,1022 797,1022 785,1030 778,1012 774,995 768,982
    778,974 774,969 761,974 762,955 771,938 779,924 790,912 784,902 768,897 757,886 755,866 763,859 775,855
    770,846 758,841 764,830 749,822 756,812 764,810 751,800 761,790 762,773 774,770 776,755 764,752 754,746
    758,738 745,733 738,722 742,708 738,692 748,687 760,690 767,681 778,675 779,666 791,666 790,660 775,657
    771,647 781,639 792,630 794,621 808,627 815,614 825,612 831,603 846,599 852,611 866,614 875,621 888,625
    892,636 906,628 914,641 920,654 934,658 939,668 948,667 951,676 963,675 956,663 956,652 978,652 988,662
    984,671 975,675 981,682 974,695 981,709 995,718 992,728 1001,732 999,746 1012,751 1022,755 1027,767
    1041,765 1052,768 1043,775 1058,785 1063,804 1075,819 1078,836 1081,853 1098,857 1104,870 1126,873 1141,888
    1132,899 1140,915 1148,935 1147,956 1134,951 1127,961 1128,970 1112,973 1100,971 1089,986 1083,1002
    1091,1009 1100,1009 1097,1028 1102,1046 1091,1051 1082,1044 1069,1051 1078,1066 1082,1082 1075,1094
    1086,1106 1098,1119 1110,1140 1135,1150 1158,1138 1165,1146 1146,1162 1138,1190 1150,1236
    1210,1278 1330,1308 1470,1316 1550,1304 1590,1250 1625,1205 1610,1138 1682,1138 1660,1188 1748,1250 1650,1295
    1645,1390 1690,1420 1640,1460 1800,1530 1790,1640 1980,1670 2100,1560 1910,1410 1790,1315 1860,1240 1820,1130
    1865,1000 1750,970 1880,895 2000,1010 2130,1110 2330,1145 2410,1270 2400,1400 2600,1660
"""
INLAND = "2600,1660 2600,2000 -1000,2000 -1000,580"
ISLANDS = {
    "Hatsushima": "1163,1043 1171,1045 1178,1039 1170,1035 1163,1037",
    "Izu Oshima": "1358,802 1395,790 1440,765 1448,725 1455,682 1425,676 1385,692 1352,712 1350,760",
}

ZONES = (
    ("IV", 4.0, "720,600 850,570 1030,620 1190,880 1170,1080 1090,1160 880,1165 740,1080 700,830"),
    (
        "V",
        5.0,
        "735,745 800,735 880,712 945,716 1020,728 1085,780 1100,845 1040,860 965,868 935,925 860,942 770,925 735,850",
    ),
    ("VI", 6.0, "903,820 930,783 975,746 1025,745 1068,772 1080,812 1045,818 995,805 945,835 912,842"),
)

_to_plane = Transformer.from_crs("EPSG:4326", CRS, always_xy=True)


def points(text: str) -> list[Point]:
    pairs = (map(int, pair.split(",")) for pair in text.split())
    return [_to_plane.transform(138 + east / 1000, 34 + north / 1000) for east, north in pairs]


def smooth(corners: list[Point], rounds: int = 2, closed: bool = False) -> tuple[Point, ...]:
    """Cut the corners (Chaikin's method). An open line keeps its ends."""
    for _ in range(rounds):
        edges = pairwise([*corners, corners[0]] if closed else corners)
        cut = [(a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t) for a, b in edges for t in (0.25, 0.75)]
        corners = cut if closed else [corners[0], *cut[1:-1], corners[-1]]
    return tuple((round(x, 2), round(y, 2)) for x, y in corners)


def roads() -> Project:
    nodes = {
        name: Node(str(number), name, *smooth(points(at), 0)[0], float(people), float(beds))
        for number, (name, at, people, beds) in enumerate(TOWNS, 1)
    }
    position = {name: at for name, at, *_ in TOWNS}
    links = [
        Link(
            str(number),
            nodes[start].id,
            nodes[end].id,
            name,
            float(km),
            capacity=1200.0 if name in MAIN_ROADS else 1000.0,
            speed=60.0 if name in MAIN_ROADS else 50.0,
            bends=smooth(points(f"{position[start]} {bends} {position[end]}"))[1:-1],
        )
        for number, (name, start, end, km, bends) in enumerate(ROADS, 1)
    ]
    islands = {name: smooth(points(at), closed=True) for name, at in ISLANDS.items()}
    return Project(
        "Izu Peninsula",
        "The roads of Izu under a repeat of the 1978 earthquake, with towns, traffic, hospitals and repair crews."
        " A reconstruction of the case of Yamada, Noda and Igarashi, for learning and not for planning.",
        crs=CRS,
        nodes=Items(nodes.values()),
        links=Items(links),
        depots=(Depot(nodes["Ito"].id, 3), Depot(nodes["Shimoda"].id, 3)),
        hazard=Hazard(tuple(Zone(smooth(points(at), closed=True), (), name, value) for name, value, at in ZONES)),
        outlines=(
            Outline(smooth(points(COAST)) + smooth(points(INLAND), 0)[1:], "Honshu"),
            *(Outline((*shore, shore[0]), name) for name, shore in islands.items()),
        ),
    )


def izu() -> Project:
    project = roads()
    travellers = [
        replace(node, population=node.population * TRIPS_LEAVING_TOWN * GATEWAYS.get(node.name, 1.0))
        for node in project.nodes
    ]
    demand = with_generated_demand(replace(project, nodes=Items(travellers)))[0].demand
    scenario = scenario_of(project, sample_damage(project.network(), SEED))
    return replace(project, demand=demand, scenarios=(scenario,))


if __name__ == "__main__":
    save(izu(), Path(__file__).resolve().parents[1] / "projects" / "examples" / "izu.qroad")
