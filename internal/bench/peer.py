"""NSE, KGE and RMSE of each file with pandas: a line per file."""

import sys

import numpy as np
import pandas as pd


def score(path: str) -> tuple[float, float, float]:
    frame = pd.read_csv(path, usecols=["obs", "sim"]).dropna()
    sim, obs = frame["sim"].to_numpy(), frame["obs"].to_numpy()
    mse = np.mean((sim - obs) ** 2)
    terms = np.array([np.corrcoef(sim, obs)[0, 1], sim.std() / obs.std(), sim.mean() / obs.mean()])
    return 1 - mse / obs.var(), 1 - np.linalg.norm(terms - 1), np.sqrt(mse)


if __name__ == "__main__":
    for name in sys.argv[1:]:
        print(*score(name))
