package parquet

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/big"
	"strconv"
	"time"

	pq "github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/format"

	"hydroeval/internal/io/source"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// column is what the types of a column say of its raw values.
type column struct {
	leaf       *pq.Column
	kind       table.Kind
	isUnsigned bool
	isDecimal  bool
	isHalf     bool
	divisor    float64 // of a decimal
	perSecond  int64   // the ticks of a timestamp or a time of day; 0 for a date
	isUTC      bool
	zone       string // in which times in UTC were meant
}

func columnOf(leaf *pq.Column) column {
	c := column{leaf: leaf, kind: table.Number, divisor: 1}
	switch leaf.Type().Kind() {
	case pq.Int96:
		c.kind, c.perSecond = table.Date, 1
	case pq.Boolean, pq.ByteArray, pq.FixedLenByteArray:
		c.kind = table.Text
	}
	logical := leaf.Type().LogicalType()
	if logical == nil {
		return c
	}
	switch t := logical.Value.(type) {
	case *format.DateType:
		c.kind = table.Date
	case *format.TimestampType:
		c.kind, c.perSecond, c.isUTC = table.Date, int64(time.Second/t.Unit.Value.Duration()), t.IsAdjustedToUTC
	case *format.TimeType:
		c.kind, c.perSecond = table.Clock, int64(time.Second/t.Unit.Value.Duration())
	case *format.DecimalType:
		c.kind, c.isDecimal, c.divisor = table.Number, true, math.Pow10(int(t.Scale))
	case *format.IntType:
		c.isUnsigned = !t.IsSigned
	case *format.Float16Type:
		c.kind, c.isHalf = table.Number, true
	}
	return c
}

func (c column) hasFractions() bool {
	physical := c.leaf.Type().Kind()
	return physical == pq.Float || physical == pq.Double || c.isHalf || c.divisor != 1
}

// whole returns a value of one of the two integer types.
func (c column) whole(v pq.Value) int64 {
	switch {
	case v.Kind() == pq.Int64:
		return v.Int64()
	case c.isUnsigned:
		return int64(v.Uint32())
	}
	return int64(v.Int32())
}

// number returns a value that is not null. Text that is no number is missing.
func (c column) number(v pq.Value) float64 {
	switch kind := v.Kind(); {
	case kind == pq.Double:
		return v.Double()
	case kind == pq.Float:
		return float64(v.Float())
	case kind == pq.Int64 && c.isUnsigned:
		return float64(v.Uint64())
	case kind == pq.Int32, kind == pq.Int64:
		return float64(c.whole(v)) / c.divisor
	case c.isHalf:
		return fromHalf(binary.LittleEndian.Uint16(v.ByteArray()))
	case c.isDecimal: // big-endian, in two's complement
		digits := v.ByteArray()
		unscaled := new(big.Int).SetBytes(digits)
		if len(digits) > 0 && digits[0] >= 0x80 {
			unscaled.Sub(unscaled, new(big.Int).Lsh(big.NewInt(1), uint(8*len(digits))))
		}
		value, _ := unscaled.Float64()
		return value / c.divisor
	case kind == pq.Boolean && v.Boolean():
		return 1
	case kind == pq.Boolean:
		return 0
	}
	if value, err := strconv.ParseFloat(c.text(v), 64); err == nil {
		return value
	}
	return math.NaN()
}

func fromHalf(bits uint16) float64 {
	sign, exponent, fraction := 1-2*float64(bits>>15), int(bits>>10&0x1F), float64(bits&0x3FF)
	switch exponent {
	case 0:
		return sign * math.Ldexp(fraction, -24)
	case 0x1F:
		return math.NaN()
	}
	return sign * math.Ldexp(1024+fraction, exponent-25)
}

// seconds returns a date, a timestamp or a time of day, rounded to the second.
func (c column) seconds(v pq.Value) int64 {
	const julianDayOf1970 = 2440588
	switch {
	case v.Kind() == pq.Int96: // nanoseconds of the day, and its Julian number
		parts := v.Int96()
		return (int64(parts[2])-julianDayOf1970)*series.Day + (int64(parts[1])<<32+int64(parts[0])+5e8)/1e9
	case c.perSecond == 0:
		return c.whole(v) * series.Day
	}
	ticks := c.whole(v) + c.perSecond/2
	return (ticks - (ticks%c.perSecond+c.perSecond)%c.perSecond) / c.perSecond
}

// text spells a value that is not null.
func (c column) text(v pq.Value) string {
	switch kind := v.Kind(); {
	case c.kind == table.Date:
		return series.Clock{Zone: series.Zone{Known: c.isUTC}, DateOnly: c.perSecond == 0}.Format(c.seconds(v))
	case c.kind == table.Clock:
		return time.Unix(c.seconds(v), 0).UTC().Format(time.TimeOnly)
	case kind == pq.Boolean:
		return strconv.FormatBool(v.Boolean())
	case c.kind == table.Text:
		return source.DecodeText(bytes.TrimSpace(v.ByteArray()))
	case kind == pq.Int64 && c.isUnsigned:
		return strconv.FormatUint(v.Uint64(), 10)
	case !c.hasFractions() && (kind == pq.Int32 || kind == pq.Int64):
		return strconv.FormatInt(c.whole(v), 10)
	}
	return strconv.FormatFloat(c.number(v), 'f', -1, 64)
}
