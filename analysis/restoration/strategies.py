"""The strategies' names."""

from analysis.text import mark, tr

RULES = ("1", "2", "3", "4", "5", "6", "7")

LABELS = {
    "1": mark("1 Least work first"),
    "2": mark("2 Most work first"),
    "3": mark("3 Normal traffic"),
    "4": mark("4 Present traffic"),
    "5": mark("5 Traffic for the work"),
    "6": mark("6 Highest capacity"),
    "7": mark("7 Reconnect, then traffic"),
    "best": mark("Searched plan"),
}
OWN_ORDER = mark("Your order")


def label_of(strategy: str) -> str:
    return tr(LABELS.get(strategy, OWN_ORDER))
