"""Run the benchmarks: `python -m benchmarks [NAME]...`. Exits with 1 if a target is missed."""

import importlib
import sys
from pathlib import Path

from benchmarks.harness import DATA, Finding


def row(finding: Finding) -> str:
    limits = [
        f"{sign} {limit:g}" for sign, limit in (("≥", finding.at_least), ("≤", finding.at_most)) if limit is not None
    ]
    target = " ".join(limits) + ("" if finding.met else " MISSED")
    value = f"{finding.value:,.0f}" if finding.value >= 100 else f"{finding.value:.3g}"
    return f"| {finding.what} | {value} {finding.unit} | {target} | {finding.detail} |"


def main(names: list[str]) -> int:
    known = sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py"))
    if set(names) - set(known):
        sys.exit(f"Choose from: {', '.join(known)}")
    if not DATA.is_dir():
        sys.exit("Set QUAKEROAD_DATA to the folder of public data; docs/performance.md says what it holds.")
    print("| Figure | Measured | Target | Detail |\n|---|---|---|---|")
    missed = False
    for name in names or known:
        for finding in importlib.import_module(f"benchmarks.bench_{name}").measure():
            print(row(finding), flush=True)
            missed |= not finding.met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
