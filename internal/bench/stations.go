//go:build linux

package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"time"

	"github.com/parquet-go/parquet-go"
)

// generated returns the path of a file, which it writes unless it exists.
func generated(name string, write func(path string) error) string {
	path := filepath.Join(*data, name)
	if _, err := os.Stat(path); err == nil {
		return path
	}
	err := os.MkdirAll(*data, 0o755)
	if err == nil {
		err = write(path + ".part")
	}
	if err == nil {
		err = os.Rename(path+".part", path)
	}
	if err != nil {
		log.Fatal(err)
	}
	return path
}

// netCDFFile has the C library write it, as it does for models.
func netCDFFile(stations int, packing string) string {
	return generated(fmt.Sprintf("%s%d.nc", packing, stations), func(path string) error {
		execute([]string{*python, filepath.Join(*scripts, "stations.py"), "write", path, fmt.Sprint(stations), packing})
		return nil
	})
}

// parquetFile stacks the stations, as TEEHR does.
func parquetFile(stations int) string {
	type row struct {
		Station string    `parquet:"station,dict"`
		Time    time.Time `parquet:"time,timestamp(microsecond)"`
		Obs     float32   `parquet:"obs"`
		Sim     float32   `parquet:"sim"`
	}
	return generated(fmt.Sprint("stacked", stations, ".parquet"), func(path string) error {
		file, err := os.Create(path)
		if err != nil {
			return err
		}
		out := parquet.NewGenericWriter[row](file, parquet.Compression(&parquet.Snappy), parquet.MaxRowsPerRowGroup(1<<20))
		rows := make([]row, days)
		for station := 0; station < stations && err == nil; station++ {
			flows, id := newRiver(station), fmt.Sprintf("%08d", station)
			for day := range rows {
				obs := flows.observe()
				rows[day] = row{id, firstDay.AddDate(0, 0, day), float32(obs), float32(flows.simulate(obs))}
			}
			_, err = out.Write(rows)
		}
		return errors.Join(err, out.Close(), file.Close())
	})
}
