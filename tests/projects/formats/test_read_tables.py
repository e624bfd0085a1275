import openpyxl
import pytest

from analysis.errors import InputError
from projects import load
from projects.sources import read_source
from tests.projects.formats.samples import GMNS, GRAPHML, LINKS, NET, TRIPS, write


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (LINKS, "utf-8-sig"),
        (LINKS, "cp1252"),
        (LINKS.replace(",", "\t"), "utf-16"),
        (LINKS, "utf-16-le"),
        (LINKS.replace(",", ";").replace(".", ",").replace("1200", "1.200"), "utf-8"),
        ("Survey, 2026\n\n" + LINKS.replace("\n", "\r\n,,\r\n"), "utf-8"),
        (LINKS.replace("27.5", "２７．５").replace("0.9", "90 %").replace("1200", '"1,200"'), "utf-8"),
        ("番号,起点,終点,延長（m）,安全確率(%),容量\na,Köln,Bonn,27500,90,1200\nb,Bonn,Sinzig,2250,80,", "utf-8"),
        (LINKS + "Total,,,29.75,,\n", "utf-8"),
    ],
)
def test_a_table_as_people_save_it_reads_like_a_clean_one(tmp_path, text, encoding):
    assert load(write(tmp_path, "a.csv", text, encoding)).links == load(write(tmp_path, "b.csv", LINKS)).links


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (LINKS.replace("0.8", "1.2"), "row 3, column safety: “1.2”"),
        ("from;to;length\nA;B;1.234\n", "thousands or decimals"),
        ("from,to,length\nA,B,27,5\n", "has no heading"),
        ('from,to,length\n"A,B,1\nB,C,1\n', "never closed"),
        ("from,to,length (yd)\nA,B,1\n", "unit yd"),
        ("from,to,length\nÄÖÜ,äöü,1\n".encode() + b"A\xe9,B,1", "line 3: this is not utf-8"),
        ("from,to\nA,B\n", "needs a length"),
        (LINKS.replace("b,", "a,"), "row 2 has the same id"),
    ],
)
def test_what_is_wrong_or_ambiguous_is_named(tmp_path, text, words):
    with pytest.raises(InputError, match=words):
        load(write(tmp_path, "a.csv", text))


def test_the_users_choices_settle_it(tmp_path):
    path = write(tmp_path, "a.csv", "P;Q;length\nA;B;1.234\n")
    assert (
        load(path, decimal="comma", length_unit="m", columns={"from": "P", "links.to": "q"}).links["1"].length_km
        == 1.234
    )


def test_a_workbook_keeps_padded_ids_and_refuses_an_uncalculated_formula(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Roads"], [], ["from", "to", "length", "safety (%)"], [7, "B", 1.234, 0.9]):
        book.active.append(row)
    book.active["A4"].number_format, book.active["D4"].number_format = "000", "0%"
    book.save(tmp_path / "a.xlsx")
    link = load(tmp_path / "a.xlsx").links["1"]
    assert (link.start, link.length_km, link.safety) == ("007", 1.234, 0.9)
    book.active["D4"] = "=1-0.1"
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(InputError, match="row 4"):
        load(tmp_path / "a.xlsx")


def test_tntp_arcs_become_one_link_that_keeps_both_directions(tmp_path):
    write(tmp_path, "t_trips.tntp", TRIPS)
    project = load(write(tmp_path, "t_net.tntp", NET))
    road, single = project.links
    assert (road.one_way, road.minutes, road.back_minutes, road.back_capacity, single.one_way) == (
        False,
        5,
        6,
        700,
        True,
    )
    assert [node.through for node in project.nodes] == [False, True, True]
    assert project.demand == {"1": {"2": 10, "3": 20}}


def test_gmns_units_and_lanes(tmp_path):
    for name, text in GMNS.items():
        write(tmp_path, name, text)
    (link,) = load(tmp_path).links
    assert (link.length_km, link.capacity, link.back_capacity, link.speed) == pytest.approx(
        (1.609344, 1800, 900, 48.28032)
    )


def test_graphml_pairs_the_arcs_of_one_way_but_not_two_carriageways(tmp_path):
    links = load(write(tmp_path, "a.graphml", GRAPHML)).links
    assert [(link.length_km, link.one_way) for link in links] == [(1.5, False), (0.2, True), (0.2, True)]


def between(folder, a, b, encoding):
    return write(folder, "a.csv", f"from,to,length_km\n{a},{b},1\n", encoding)


@pytest.mark.parametrize(
    ("a", "b", "encoding"),
    [
        ("北京", "上海", "gbk"),
        ("台北", "高雄", "big5"),
        ("서울", "부산", "cp949"),
        ("Москва", "Тверь", "cp1251"),
        ("ОМСК", "ТОМСК", "cp1251"),
        ("金沢", "輪島", "euc_jp"),
        ("ｶﾅｻﾞﾜ", "ﾜｼﾞﾏ", "cp932"),
    ],
)
def test_a_doubtful_code_page_is_refused_with_its_readings(tmp_path, a, b, encoding):
    path = between(tmp_path, a, b, encoding)
    with pytest.raises(InputError, match=rf"{encoding} \([\w ]+\): {a}"):
        load(path)
    assert [node.id for node in load(path, encoding=encoding).nodes] == [a, b]


@pytest.mark.parametrize(
    ("a", "b", "encoding"),
    [
        ("金沢", "輪島ﾜｼﾞﾏ", "cp932"),
        ("かほく", "輪島", "euc_jp"),
        ("Zürich", "Genève", "cp1252"),
        ("O’Hare", "Å", "cp1252"),
    ],
)
def test_a_likely_code_page_is_shown_with_a_word(tmp_path, a, b, encoding):
    project, (note,) = read_source(between(tmp_path, a, b, encoding))
    assert [node.id for node in project.nodes] == [a, b]
    assert encoding in note and f"“{a}”" in note


@pytest.mark.parametrize(
    ("line", "ids", "words"),
    [
        ("Figures are from the 2020 census", "AB", "remarks, not as nodes: 4 “Figures"),
        (",*provisional", "AB", "remarks"),
        ("Total,30\n人口は令和2年の国勢調査による", "AB", "remarks"),
        ("C", "ABC", "no link and no position: C"),
    ],
)
def test_a_stray_line_under_the_nodes_never_becomes_one_unsaid(tmp_path, line, ids, words):
    write(tmp_path, "links.csv", "from,to,length\nA,B,1\n")
    write(tmp_path, "nodes.csv", f"id,population\nA,10\nB,20\n{line}\n")
    project, notes = read_source(tmp_path)
    assert [node.id for node in project.nodes] == list(ids)
    assert words in " ".join(notes)
