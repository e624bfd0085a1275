"""The fields of each kind of table, and the headings that people give them."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache

RESULT_PREFIX = "result_"  # starts the name of each exported table and column of results
KM_PER = {"km": 1.0, "m": 0.001, "mi": 1.609344, "ft": 0.0003048}
MINUTES_PER = {"min": 1.0, "h": 60.0, "s": 1 / 60}


def _spelt(*groups: tuple[float, str]) -> dict[str, float]:
    return {word: factor for factor, words in groups for word in words.split()}


LENGTH_UNITS = _spelt(
    (1.0, "km kms kilometre kilometres kilometer kilometers キロ キロメートル"),
    (KM_PER["m"], "m metre metres meter meters メートル"),
    (KM_PER["mi"], "mi mile miles"),
    (KM_PER["ft"], "ft foot feet"),
)
SPEED_UNITS = _spelt((1.0, "km/h kmh kph kmph km/hr km/時"), (KM_PER["mi"], "mph mi/h"), (3.6, "m/s"), (1.852, "knots"))
_TIME_UNITS = _spelt((1.0, "min mins minutes 分"), (60.0, "h hr hrs hour hours 時間"), (1 / 60, "s sec seconds 秒"))
_FLOW_UNITS = _spelt((1.0, "veh/h veh/hr vph pcu/h 台/時 台/h 台/時間 台"))
_DAY_UNITS = _spelt((1.0, "d day days crew-days 日"))
_PEOPLE = _spelt((1.0, "人 people persons"), (1000.0, "千人 thousands 1000s"), (10_000.0, "万人"))

# By field, the factor from each unit to the field's own.
UNITS: Mapping[str, Mapping[str, float]] = {
    **dict.fromkeys(("length_km", "back_length_km"), LENGTH_UNITS),
    **dict.fromkeys(("speed", "min_speed"), SPEED_UNITS),
    **dict.fromkeys(("minutes", "back_minutes"), _TIME_UNITS),
    **dict.fromkeys(("capacity", "back_capacity", "count", "trips"), _FLOW_UNITS),
    **dict.fromkeys(("clear_days", "repair_days", "from_day"), _DAY_UNITS),
    **dict.fromkeys(("x", "y"), LENGTH_UNITS),
    "safety": _spelt((0.01, "% percent pct")),
    "population": _PEOPLE,
}

_NAME = "name label title 名称 名前 名"
_NODE = "node nodeid nodeno ノード ノードid ノード番号 節点 節点番号 地点 地点番号"
_LINK = "link linkid linkno edgeid リンク リンクid リンク番号 区間番号 区間id"
_POPULATION = "population pop people inhabitants residents totalpopulation poptotal 人口 総人口 人口総数 居住人口"
_OPPORTUNITIES = "opportunities opportunity beds hospitalbeds facilities 機会 機会数 施設 施設数 病床数 病床 ベッド数"
_INTENSITY = "intensity jma jmaintensity seismicintensity shindo 震度 計測震度 震度階級 震度階"
_POSITION = {
    "x": "x xcoord xcoordinate easting east pointx x座標 座標x",
    "y": "y ycoord ycoordinate northing north pointy y座標 座標y",
    "longitude": "longitude lon lng long 経度 東経",
    "latitude": "latitude lat 緯度 北緯",
    "geometry": "geometry wkt geom thegeom wktgeom",
}
_PLACE = {"name": f"{_NAME} 施設名 市区町村名 市町村名 地域名 地名 city town", "node": f"{_NODE} id", **_POSITION}
_CODE = "code areacode 地域コード 市区町村コード 団体コード 行政区域コード コード"

# By table, then by field: its other headings, the likeliest first, in the form that `plain` gives.
FIELDS: Mapping[str, Mapping[str, str]] = {
    "links": {
        "from": "fromnode fromnodeid fromid start startnode startnodeid source origin u a anode nodea node1 fnode tail"
        " initnode 起点 始点 起点ノード 始点ノード 起点id 始点id 起点番号 始点番号 起点名 出発地 発ノード",
        "to": "tonode tonodeid toid end endnode endnodeid target destination v bnode nodeb node2 tnode head termnode"
        " 終点 終点ノード 終点id 終点番号 終点名 到着地 目的地 着ノード",
        "id": f"{_LINK} roadid no 番号",
        "name": f"{_NAME} roadname linkname road street streetname fullname 路線名 道路名 路線 路線名称 n10004",
        "length_km": "length len distance dist km linklength roadlength"
        " 延長 距離 長さ 道路延長 区間延長 区間長 リンク長",
        "safety": "reliability survival survivalprobability safetyprobability probability"
        " 安全確率 安全度 安全率 安全性 信頼度 信頼性 通行確率 通行可能確率",
        "hardened": "reinforced strengthened 耐震化 耐震化済 耐震化済み 耐震 補強済 補強済み 強化",
        "one_way": "一方通行 一通",
        "capacity": "cap 容量 交通容量",
        "speed": "freespeed freeflowspeed maxspeed speedlimit maxmph 速度 自由速度 制限速度 最高速度 規制速度",
        "min_speed": "minimumspeed lowestspeed 最低速度",
        "intensity": _INTENSITY,
        "cost": "費用 コスト 事業費",
        "count": "countedtraffic trafficcount observedcount volume 交通量 観測交通量",
        "minutes": "freetime freeflowtime traveltime time 所要時間 旅行時間",
        "b": "delayfactor",
        "power": "delaypower",
        "toll": "料金 通行料金",
        "back_capacity": "capacityback",
        "back_minutes": "freetimeback",
        "back_length_km": "backlength lengthback",
        "back_b": "delayfactorback",
        "back_power": "delaypowerback",
        "back_toll": "tollback",
        "geometry": _POSITION["geometry"],
    },
    "nodes": {
        "id": f"{_NODE} osmid no 番号",
        "name": f"{_NAME} nodename town place 地名 地点名 ノード名 市町村名",
        "population": _POPULATION,
        "opportunities": _OPPORTUNITIES,
        "through": "throughtraffic thru 通過 通過可 通過交通",
        **_POSITION,
    },
    "demand": {
        "origin": "from o orig origtaz ozoneid fromzone fromnode originnode source 出発地 起点 発地 発 発ゾーン",
        "destination": "to d dest desttaz dzoneid tozone tonode destinationnode target"
        " 目的地 到着地 終点 着地 着 着ゾーン",
        "trips": "demand volume flow total count vehicles トリップ トリップ数 交通量 od交通量 od量 台数 需要",
    },
    "depots": {
        "node": f"{_NODE} depot id 拠点 基地",
        "crews": "crew teams 班数 作業班 作業班数 復旧班数 班",
        "from_day": "day startday 開始日",
    },
    "damage": {
        "link": f"{_LINK} road id",
        "segment": "seg section 区間 セグメント",
        "clear_days": "clear clearing clearingdays 啓開日数 啓開",
        "repair_days": "repair 復旧日数 修復日数 補修日数 復旧",
        "scenario": "シナリオ",
    },
    "project": dict.fromkeys(
        ("name", "description", "km_per_unit", "crs", "schematic", "safety_rule", "safety_value"), ""
    ),
    "facilities": {"opportunities": f"{_OPPORTUNITIES} weight", **_PLACE, "code": _CODE},
    "population": {"population": _POPULATION, **_PLACE, "code": _CODE},
    "locations": _POSITION,
    "outlines": {"name": f"{_NAME} n03004", "geometry": _POSITION["geometry"]},
    "hazard": {
        "intensity": _INTENSITY,
        "closures_per_km": "closures closurerate damagerate 被害率 閉塞率",
        "name": _NAME,
        "geometry": _POSITION["geometry"],
    },
    "bridges": {
        "hazus_class": "hazus hwbclass hwb bridgeclass class 分類",
        "name": f"{_NAME} bridgename 橋梁名 橋名 facilitycarried structurenumber",
        "link": _LINK,
        "position": "",
        **_POSITION,
    },
}

# What the tables are called, as files, sheets or layers.
TABLE_NAMES = {
    "links": "links link edges edge roads リンク 道路 区間",
    "nodes": "nodes node ノード 節点 地点",
    "demand": "demand od trips odtable odmatrix od表 需要",
    "depots": "depots depot 拠点 基地",
    "damage": "damage 被害",
    "project": "project",
}

_BRACKETS = re.compile(r"[(\[【〔<]([^)\]】〕>]*)[)\]】〕>]")


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().strip()


@lru_cache(4096)
def plain(heading: str) -> str:
    """A heading without case, spaces, punctuation or what it has in brackets."""
    return re.sub(r"[\W_]+", "", _BRACKETS.sub("", folded(heading[:200])))


def bracketed(heading: str) -> str:
    found = _BRACKETS.search(folded(heading[:200]))
    return found[1].replace(" ", "") if found else ""


def table_kind(name: str) -> str | None:
    return next((kind for kind, names in TABLE_NAMES.items() if plain(name) in names.split()), None)


@cache
def spellings(kind: str, field: str) -> Mapping[str, tuple[int, str]]:
    """Each plain heading of a field, with its rank and the unit that ends it."""
    words = [plain(field), *FIELDS[kind][field].split()]
    found = {word: (rank, "") for rank, word in reversed(list(enumerate(words)))}
    for rank, word in enumerate(words):
        for unit in UNITS.get(field, ()) if len(word) > 1 else ():
            if plain(unit):
                found.setdefault(word + plain(unit), (rank, unit))
                found.setdefault(f"{word}in{plain(unit)}", (rank, unit))
    return found


def unit_of(kind: str, field: str, heading: str) -> str:
    """The unit that a heading gives its field, if any."""
    if field not in UNITS or field not in FIELDS[kind]:
        return ""
    units = UNITS[field]
    if bracketed(heading) in units:
        return bracketed(heading)
    if "%" in folded(heading) and "%" in units:
        return "%"
    ending = spellings(kind, field).get(plain(heading), (0, ""))[1]
    last_word = re.split(r"[\s_]", folded(heading))[-1]
    known = {"lengthkm": "km", "backlengthkm": "km", "maxmph": "mph", "backminutes": "min"}.get(plain(heading), "")
    return next((unit for unit in (ending, known, last_word) if unit in units), "")


@cache
def known_headings() -> frozenset[str]:
    return frozenset(word for kind, fields in FIELDS.items() for field in fields for word in spellings(kind, field))
