//go:build linux

package main

import (
	"fmt"
	"io"
	"path/filepath"
	"strconv"
	"time"

	"github.com/parquet-go/parquet-go"
)

// netCDFFile is written by the C library, as the files of models are. stations.py lists the kinds.
func (b bench) netCDFFile(stations int, kind string) string {
	count := strconv.Itoa(b.shrunk(stations))
	path := filepath.Join(b.data, kind+count+".nc")
	check(generateOnce(path, func(partial string) error {
		execute([]string{b.python, filepath.Join(b.scripts, "stations.py"), "write", partial, count, kind})
		return nil
	}))
	return path
}

// parquetFile stacks the stations, as TEEHR does.
func (b bench) parquetFile(stations int) string {
	count := b.shrunk(stations)
	path := filepath.Join(b.data, fmt.Sprintf("stacked%d.parquet", count))
	check(generateOnce(path, toFile(func(out io.Writer) error { return writeParquet(out, count) })))
	return path
}

type parquetRow struct {
	Station string    `parquet:"station,dict"`
	Time    time.Time `parquet:"time,timestamp(microsecond)"`
	Obs     float32   `parquet:"obs"`
	Sim     float32   `parquet:"sim"`
}

func writeParquet(out io.Writer, stations int) error {
	const rowsPerGroup = 1 << 20 // the default of Arrow
	writer := parquet.NewGenericWriter[parquetRow](out,
		parquet.Compression(&parquet.Snappy), parquet.MaxRowsPerRowGroup(rowsPerGroup))
	rows := make([]parquetRow, days)
	for station := range stations {
		flows := newRiver(station)
		id := fmt.Sprintf("%08d", station)
		for day := range rows {
			obs := flows.observe()
			sim := flows.simulate(obs)
			rows[day] = parquetRow{Station: id, Time: firstDay.AddDate(0, 0, day), Obs: float32(obs), Sim: float32(sim)}
		}
		if _, err := writer.Write(rows); err != nil {
			return err
		}
	}
	return writer.Close()
}
