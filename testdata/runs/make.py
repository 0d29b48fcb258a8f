"""Writes two made-up runs of a model at twelve made-up gauges: python3 make.py

The new run has less noise than the old one, but it damps the floods. It is worse at two gauges, and lacks its
first week at one.
"""

import math
import random
from datetime import date, timedelta
from pathlib import Path

DAYS = 730
PLACES = [
    (50.9, 6.9), (50.1, 8.7), (49.4, 7.0), (48.6, 9.2), (48.2, 11.5), (49.5, 11.1),
    (51.1, 10.4), (52.1, 9.4), (52.2, 11.7), (51.0, 13.7), (52.6, 13.9), (53.2, 8.3),
]
IDS = [f"G{number:02}" for number in range(1, len(PLACES) + 1)]
WORSE = {"G04", "G09"}
LATE = "G07"


def observe(draws: random.Random) -> list[float]:
    size = draws.uniform(3, 40)
    level = 0.0
    flows: list[float] = []
    for day in range(DAYS):
        level = 0.9 * level + draws.gauss(0, 0.22)
        flows.append(size * math.exp(level + 0.5 * math.cos(2 * math.pi * day / 365)))
    return flows


def simulate(draws: random.Random, flows: list[float], noise: float, damping: float) -> list[float]:
    mean = sum(flows) / len(flows)
    bias = draws.gauss(1, 0.06)
    return [bias * mean * (flow / mean) ** damping * math.exp(draws.gauss(0, noise)) for flow in flows]


def write(name: str, columns: list[list[float]]) -> None:
    lines = ["date," + ",".join(IDS)]
    for day, flows in enumerate(zip(*columns)):
        cells = ["" if math.isnan(flow) else f"{flow:.3g}" for flow in flows]
        lines.append(f"{date(2019, 1, 1) + timedelta(day)}," + ",".join(cells))
    Path(__file__).with_name(name).write_text("\n".join(lines) + "\n")


def main() -> None:
    draws = random.Random(3)
    observed = [observe(draws) for _ in IDS]
    old = [simulate(draws, flows, draws.uniform(0.24, 0.34), 0.9) for flows in observed]
    new = [
        simulate(draws, flows, 0.34 if gauge in WORSE else draws.uniform(0.06, 0.14), 0.72)
        for gauge, flows in zip(IDS, observed)
    ]
    new[IDS.index(LATE)][:7] = [math.nan] * 7
    write("gauges.csv", observed)
    write("old.csv", old)
    write("new.csv", new)
    rows = [f"{gauge},{lat},{lon}\n" for gauge, (lat, lon) in zip(IDS, PLACES)]
    Path(__file__).with_name("stations.csv").write_text("id,lat,lon\n" + "".join(rows))


if __name__ == "__main__":
    main()
