// This program writes long.parquet from flows.csv. Run it in its folder: go run make_parquet.go
//
// The file is laid out as DuckDB writes it. It has dates, decimals and nulls, a dictionary for the stations, and
// pages of version 1 that are compressed with Zstandard. Its texts and dates are marked only as converted types.
package main

import (
	"bytes"
	"encoding/binary"
	"encoding/csv"
	"log"
	"math"
	"os"
	"strconv"
	"time"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"
)

const secondsPerDay = 24 * 60 * 60

type row struct {
	Station string   `parquet:"station,optional,dict"`
	Date    int32    `parquet:"date,optional,date"`
	Sim     int32    `parquet:"sim,optional,decimal(3:9)"` // in thousandths
	Obs     *float64 `parquet:"obs,optional"`
}

func main() {
	var file bytes.Buffer
	check(parquet.Write(&file, readRows(), parquet.Compression(&parquet.Zstd), parquet.DataPageVersion(1)))
	check(os.WriteFile("long.parquet", withOlderTypes(file.Bytes()), 0o644))
}

func readRows() []row {
	text, err := os.ReadFile("flows.csv")
	check(err)
	records, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	check(err)
	var rows []row
	for _, cells := range records[1:] {
		date, err := time.Parse(time.DateOnly, cells[1])
		check(err)
		rows = append(rows, row{
			Station: cells[0],
			Date:    int32(date.Unix() / secondsPerDay),
			Sim:     int32(math.Round(1000 * *parseNumber(cells[2]))),
			Obs:     parseNumber(cells[3]),
		})
	}
	return rows
}

// parseNumber returns nil for an empty cell.
func parseNumber(cell string) *float64 {
	if cell == "" {
		return nil
	}
	number, err := strconv.ParseFloat(cell, 64)
	check(err)
	return &number
}

// withOlderTypes takes the logical types of the text and the date out of the footer. Their converted types stay.
// A file ends with its footer, the length of the footer in 4 bytes, and the letters PAR1.
func withOlderTypes(file []byte) []byte {
	footerEnd := len(file) - 8
	footerStart := footerEnd - int(binary.LittleEndian.Uint32(file[footerEnd:]))
	protocol := &thrift.CompactProtocol{}
	var metadata format.FileMetaData
	check(thrift.Unmarshal(protocol, file[footerStart:footerEnd], &metadata))
	for i, column := range metadata.Schema {
		if column.Name == "station" || column.Name == "date" {
			metadata.Schema[i].LogicalType = format.LogicalType{}
		}
	}
	footer, err := thrift.Marshal(protocol, &metadata)
	check(err)
	file = append(file[:footerStart], footer...)
	file = binary.LittleEndian.AppendUint32(file, uint32(len(footer)))
	return append(file, "PAR1"...)
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
