"""Writes the NetCDF files beside it with the C library of NetCDF. Needs Debian's python3-netcdf4.

Most files hold the three stations of flows.csv, each in another layout, so they all give the same scores.
"""

import csv
from pathlib import Path

import netCDF4
import numpy as np

HERE = Path(__file__).parent
STATIONS = ["01013500", "01022500", "Köln"]
DAYS = 120
ID_LENGTH = 12
FILL = -9999


def read_flows(column: str) -> np.ma.MaskedArray:
    """Returns a column of flows.csv with a row for each day and a column for each station."""
    with open(HERE / "flows.csv", encoding="utf-8") as file:
        values = np.array([float(row[column] or FILL) for row in csv.DictReader(file)])
    return np.ma.masked_equal(values.reshape(len(STATIONS), DAYS).T, FILL)


FLOWS = {"q_sim": read_flows("sim"), "q_obs": read_flows("obs")}


def create(name: str, file_format: str = "NETCDF4", unlimited: bool = False) -> netCDF4.Dataset:
    """Opens a new file with the dimensions time and station."""
    file = netCDF4.Dataset(HERE / name, "w", format=file_format)
    file.createDimension("time", None if unlimited else DAYS)
    file.createDimension("station", len(STATIONS))
    return file


def add_time(
    file: netCDF4.Dataset, kind: str = "f8", units: str = "days since 2003-10-01", units_per_day: int = 1
) -> netCDF4.Variable:
    time = file.createVariable("time", kind, ("time",))
    time.units = units
    time[:] = np.arange(DAYS) * units_per_day
    return time


def add_ids(file: netCDF4.Dataset) -> None:
    """Names the stations. The classic formats have no strings, so they get characters, padded with blanks."""
    if file.data_model == "NETCDF4":
        ids = file.createVariable("station_id", str, ("station",))
        ids[:] = np.array(STATIONS, dtype=object)
    else:
        file.createDimension("length", ID_LENGTH)
        ids = file.createVariable("station_id", "S1", ("station", "length"))
        padded = b"".join(station.encode().ljust(ID_LENGTH) for station in STATIONS)
        ids[:] = np.frombuffer(padded, "S1").reshape(len(STATIONS), ID_LENGTH)
    ids.cf_role = "timeseries_id"


def create_flow(
    file: netCDF4.Dataset, name: str, kind: str, dimensions: tuple[str, ...] = ("time", "station"), **storage: object
) -> netCDF4.Variable:
    variable = file.createVariable(name, kind, dimensions, fill_value=FILL, **storage)
    variable.units = "m3 s-1"
    return variable


def add_flows(file: netCDF4.Dataset, kind: str = "f8", **storage: object) -> None:
    for name, values in FLOWS.items():
        create_flow(file, name, kind, ("time", "station"), **storage)[:] = values


def cdf1() -> None:
    """The first classic format, with single precision."""
    with create("cdf1.nc", "NETCDF3_CLASSIC") as file:
        add_time(file)
        add_ids(file)
        add_flows(file, "f4")


def cdf2_records() -> None:
    """Time is the record dimension, and the values are packed into short integers."""
    with create("cdf2_records.nc", "NETCDF3_64BIT_OFFSET", unlimited=True) as file:
        add_time(file)
        add_ids(file)
        for name, values in FLOWS.items():
            variable = create_flow(file, name, "i2")
            variable.setncatts({"scale_factor": 0.01, "add_offset": 200.0})
            variable[:] = values


def cdf5() -> None:
    """The classic format with 64-bit counts, and times that are 64-bit integers."""
    with create("cdf5.nc", "NETCDF3_64BIT_DATA") as file:
        add_time(file, "i8", "seconds since 2003-10-01T00:00:00Z", 86400)
        add_ids(file)
        add_flows(file)


def nc4_by_station() -> None:
    """The stations come first, and the unit of time has a short date and an offset."""
    with create("nc4_by_station.nc") as file:
        add_time(file, "i4", "hours since 2003-10-1 0:0:0.0 -0:00", 24)
        add_ids(file)
        for name, values in FLOWS.items():
            create_flow(file, name, "f8", ("station", "time"))[:] = values.T


def nc4_deflated() -> None:
    """The chunks are shuffled, deflated and have checksums. Those at the edges reach past the data."""
    with create("nc4_deflated.nc") as file:
        add_time(file)
        add_ids(file)
        add_flows(file, "f4", zlib=True, shuffle=True, fletcher32=True, chunksizes=(50, 2))


def nc4_half_written() -> None:
    """The model stopped after 55 days, so the later chunks were never written."""
    with create("nc4_half_written.nc", unlimited=True) as file:
        add_time(file)
        add_ids(file)
        for name, values in FLOWS.items():
            create_flow(file, name, "f8", chunksizes=(10, 3))[:55] = values[:55]


def nc4_many_names() -> None:
    """With so many variables and attributes, HDF5 keeps their names in heaps and B-trees."""
    count = 40
    with create("nc4_many_names.nc") as file:
        add_time(file)
        add_ids(file)
        for name, values in FLOWS.items():
            variable = create_flow(file, name, "f8")
            for i in range(count):
                variable.setncattr(f"note_{i}", f"text {i}")
            variable[:] = values
        for i in range(count):
            file.createVariable(f"parameter_{i}", "f4", ("station",))[:] = i


def noleap() -> None:
    """The days pass the end of February 2004 in a calendar without leap days."""
    with create("noleap.nc") as file:
        add_time(file, units="days since 2004-01-01").calendar = "noleap"
        add_ids(file)
        add_flows(file)


def members() -> None:
    """An ensemble from 2001 on, whose members hold the flows of the three stations."""
    with netCDF4.Dataset(HERE / "members.nc", "w", format="NETCDF3_CLASSIC") as file:
        file.createDimension("time", DAYS)
        file.createDimension("realization", len(STATIONS))
        add_time(file, units="days since 2001-01-01")
        file.createVariable("realization", "i4", ("realization",))[:] = [1, 2, 3]
        for name, values in FLOWS.items():
            create_flow(file, name, "f4", ("time", "realization"))[:] = values


def stamped_at_the_end() -> None:
    """Each monthly mean has the time of its month's end. Only the bounds tell which month is meant."""
    runoff = [9.389, 4.316, 23.843, 22.157, 20.138, 15.637, 11.819, 14.64, 13.3, 8.926, 14.005, 14.484, 13.024]
    months = np.datetime64("2003-10") + np.arange(len(runoff) + 1)
    edges = (months.astype("datetime64[D]") - np.datetime64("2000-01-01")).astype("i8")
    with netCDF4.Dataset(HERE / "stamped_at_the_end.nc", "w") as file:
        file.createDimension("time", len(runoff))
        file.createDimension("two", 2)
        file.createVariable("runoff", "f8", ("time",), fill_value=np.nan)[:] = runoff
        file.createVariable("time_bounds", "i8", ("time", "two"))[:] = np.column_stack([edges[:-1], edges[1:]])
        time = file.createVariable("time", "i8", ("time",))
        time.setncatts({"bounds": "time_bounds", "units": "days since 2000-01-01", "calendar": "proleptic_gregorian"})
        time[:] = edges[1:]


def cut_short(name: str) -> None:
    """Writes a copy of a file that lacks its last fifth, as after a broken download."""
    whole = (HERE / f"{name}.nc").read_bytes()
    (HERE / f"{name}_cut.nc").write_bytes(whole[: len(whole) * 4 // 5])


if __name__ == "__main__":
    cdf1()
    cdf2_records()
    cdf5()
    nc4_by_station()
    nc4_deflated()
    nc4_half_written()
    nc4_many_names()
    noleap()
    members()
    stamped_at_the_end()
    cut_short("cdf1")
    cut_short("nc4_deflated")
