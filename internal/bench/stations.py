"""A NetCDF file of stations, with xarray.

stations.py write FILE STATIONS plain|deflated    obs and sim
stations.py write FILE STATIONS obs|old|new    one series
stations.py score FILE    NSE, KGE and RMSE: a line per station
"""

import sys

import numpy as np
import xarray as xr

DAYS = 12_510


def write(path: str, stations: int, kind: str) -> None:
    random = np.random.default_rng(1)
    level = random.normal(0, 0.3, (DAYS, stations)).astype("float32")
    for day in range(1, DAYS):
        level[day] += 0.95 * level[day - 1]
    obs = 5 * np.exp(level)
    sim = 1.05 * obs * np.exp(0.2 * random.standard_normal(obs.shape, dtype="float32"))
    flows = {
        "obs": (("time", "station"), obs, {"units": "m3/s"}),
        "sim": (("time", "station"), sim, {"units": "m3/s"}),
    }
    if kind == "obs":
        del flows["sim"]
    if kind == "new":
        sim *= np.exp(0.05 * random.standard_normal(obs.shape, dtype="float32"))
    if kind in ("old", "new"):
        del flows["obs"]
    places = {
        "time": ("time", np.arange(DAYS), {"units": "days since 1980-10-01"}),
        "station": np.arange(1, stations + 1),
    }
    encoding = {name: {"dtype": "float32", "zlib": kind == "deflated"} for name in flows}
    xr.Dataset(flows, places).to_netcdf(path, engine="netcdf4", encoding=encoding)


def score(path: str) -> None:
    with xr.open_dataset(path, engine="netcdf4") as run:
        sim, obs = run["sim"].values.astype("float64"), run["obs"].values.astype("float64")
    mse = ((sim - obs) ** 2).mean(0)
    sim_mean, obs_mean = sim.mean(0), obs.mean(0)
    sim -= sim_mean
    obs -= obs_mean
    sim_squares = np.einsum("ij,ij->j", sim, sim)
    obs_squares = np.einsum("ij,ij->j", obs, obs)
    products = np.einsum("ij,ij->j", sim, obs)
    r = products / np.sqrt(sim_squares * obs_squares)
    alpha = np.sqrt(sim_squares / obs_squares)
    beta = sim_mean / obs_mean
    nse = 1 - mse * len(obs) / obs_squares
    kge = 1 - np.linalg.norm(np.array([r, alpha, beta]) - 1, axis=0)
    for row in zip(nse, kge, np.sqrt(mse)):
        print(*row)


if __name__ == "__main__":
    if sys.argv[1] == "write":
        write(sys.argv[2], int(sys.argv[3]), sys.argv[4])
    else:
        score(sys.argv[2])
