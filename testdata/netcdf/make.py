"""Writes the files beside it with the C libraries of NetCDF and HDF5.

Needs Debian's python3-netcdf4 and python3-h5py. The tests know the values by their formula: see flows().
"""

from collections.abc import Iterable
from pathlib import Path

import h5py
import netCDF4
import numpy as np

HERE = Path(__file__).parent
STEPS, STATIONS = 6, 3


def flows(steps: int = STEPS) -> np.ndarray:
    """Returns 10 * step + station + 0.5, both counted from 0."""
    return 10.0 * np.arange(steps)[:, None] + np.arange(STATIONS) + 0.5


def start(
    name: str,
    kind: str = "NETCDF4",
    units: str = "days since 2001-01-01",
    times: Iterable[float] = range(STEPS),
    **attributes: str,
) -> netCDF4.Dataset:
    """Opens a file with an unlimited time and three stations."""
    file = netCDF4.Dataset(HERE / name, "w", format=kind)
    file.createDimension("time", None)
    file.createDimension("station", STATIONS)
    time = file.createVariable("time", "f8", ("time",))
    time.setncatts({"units": units, **attributes})
    time[:] = list(times)
    return file


def add(
    file: netCDF4.Dataset, name: str, kind: str = "f4", values: np.ndarray | None = None, **options: object
) -> netCDF4.Variable:
    """Adds a variable along time and stations."""
    variable = file.createVariable(name, kind, ("time", "station"), **options)
    written: np.ndarray = flows() if values is None else values
    variable[: len(written)] = written
    return variable


def storage() -> None:
    with start("storage.nc") as file:
        add(file, "big", ">f8", endian="big")
        add(file, "checked", fletcher32=True, zlib=True, shuffle=True, chunksizes=(4, 2))
        add(file, "short", values=flows(2), chunksizes=(4, 3))
        file.createVariable("unwritten", "f4", ("time", "station"), fill_value=False)
        add(file.createGroup("inner"), "q")
        many = add(file, "annotated")
        many.setncatts({f"note_{i}": i for i in range(60)} | {"history": "x" * 5000, "scale_factor": 2.0})


def conventions() -> None:
    with start("conventions.nc", "NETCDF3_CLASSIC") as file:
        file.createDimension("letters", 4)
        file.createDimension("member", 2)
        file.createVariable("member", "i4", ("member",))[:] = [31, 32]
        file.createVariable("lat", "f4", ("station",))[:] = [47.0, 47.5, 48.0]
        file.createVariable("lon", "f4", ("station",))[:] = [8.0, 9.0, 8.2]
        file.createVariable("reachID", "i4", ("station",))[:] = [70, 80, 90]
        names = netCDF4.stringtochar(np.array(["Au  ", "Ems", "Inn"], "S4"))
        file.createVariable("station_name", "S1", ("station", "letters"))[:] = names
        add(file, "q_sim").units = "l/s"
        add(file, "q_obs").setncatts(
            {"units": "l s-1", "missing_value": 0.5, "valid_max": np.float32(50), "ancillary_variables": "quality"}
        )
        add(file, "quality", "i1", flows() // 10 % 2)
        add(file, "grade", "S1", np.array([[grade] * STATIONS for grade in "AABAAE"], "S1"))
        quarters = (flows() * 4).astype("u1").view("i1")
        add(file, "unsigned", "i1", quarters).setncatts({"_Unsigned": "true", "scale_factor": 0.25})
        members = np.stack([flows() + 100, flows()], axis=1)
        file.createVariable("ensemble", "f4", ("time", "member", "station"))[:] = members


def calendars() -> None:
    with start("360_day.nc", "NETCDF3_CLASSIC", "days since 2001-02-27", calendar="360_day") as file:
        add(file, "q")
    dates = netCDF4.num2date(np.arange(STEPS), "days since 2001-01-01")
    since_year_one = netCDF4.date2num(dates, "hours since 1-1-1 00:00:0.0")
    with start("year_one.nc", "NETCDF3_CLASSIC", "hours since 1-1-1 00:00:0.0", since_year_one) as file:
        add(file, "q")


def single_steps() -> None:
    for step in range(2):
        with start(f"step_{step}.nc", "NETCDF3_CLASSIC", times=[step]) as file:
            file.createVariable("q_sim", "f4", ("station",))[:] = flows()[step]
            file.createVariable("q_obs", "f4", ("station",))[:] = flows()[step] + 1


def plain_hdf5() -> None:
    """NetCDF's library writes neither the oldest structures nor the newest."""
    versions = {"oldest.h5": {"libver": "earliest", "userblock_size": 512}, "newest.h5": {"libver": "latest"}}
    for name, options in versions.items():
        with h5py.File(HERE / name, "w", **options) as file:
            file.create_dataset("time", data=np.arange(STEPS)).attrs["units"] = "days since 2001-01-01"
            file.create_dataset("q", data=flows())
            file.create_dataset("chunked", data=flows(), chunks=(2, 2))
            file.create_dataset("packed", data=flows(), compression="lzf")
            in_header = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
            in_header.set_layout(h5py.h5d.COMPACT)
            file.create_dataset("compact", data=flows(), dcpl=in_header)
            # A zstd frame with one raw block, as Debian's HDF5 has no plug-in to write one.
            raw = flows().tobytes()
            frame = b"\x28\xb5\x2f\xfd\x20" + bytes([len(raw)]) + (len(raw) << 3 | 1).to_bytes(3, "little") + raw
            shape = flows().shape
            zstd = file.create_dataset("zstd", shape, "f8", chunks=shape, compression=32015, allow_unknown_filter=True)
            zstd.id.write_direct_chunk((0, 0), frame)


def rare_structures() -> None:
    """Writes the parts of HDF5 that the other files lack: rare types and links, and trees of more than one level."""
    with h5py.File(HERE / "rare.h5", "w", libver=("v108", "v108")) as file:
        file["named_type"] = np.dtype(">i2")
        shared = file.create_dataset("shared_type", data=[1, 2], dtype=file["named_type"])
        shared.attrs.create("of_shared_type", [7], dtype=file["named_type"])
        file.create_dataset("enumeration", data=[0, 1], dtype=h5py.enum_dtype({"bad": 0, "good": 1}, basetype="u1"))
        file.create_dataset("compound", (1,), dtype=[("a", "i4"), ("b", "f4")])
        file.create_dataset("null", data=h5py.Empty("f4"))
        file.create_dataset("strings", data=["Au", "", "Inn"], dtype=h5py.string_dtype())
        file.create_dataset("external", (2,), "f4", external=[("elsewhere.bin", 0, 8)])
        file.create_dataset("unwritten", (4,), "f4", chunks=(2,))
        file.create_dataset("shuffled", data=flows(), chunks=flows().shape, shuffle=True, compression="gzip")
        file.create_dataset("many_chunks", data=np.arange(100, dtype="u1"), chunks=(1,))
        file["soft_link"] = h5py.SoftLink("/null")
        links = file.create_group("many_links", track_order=True)
        for number in reversed(range(100)):
            links[f"link_{number:03}"] = shared


if __name__ == "__main__":
    for write in (storage, conventions, calendars, single_steps, plain_hdf5, rare_structures):
        write()
