package pairing

import "hydroeval/internal/series"

// calendar cuts the times of a series into the intervals of resampling.
type calendar struct {
	interval series.Interval
	zone     series.Zone // of the series
	clock    series.Zone // on which the intervals begin
}

// newCalendar returns intervals that follow the local clock through summer time.
// Hours and their parts are the same on any clock, and the hour that comes twice in autumn stays two hours.
func newCalendar(interval series.Interval, zone series.Zone) calendar {
	c := calendar{interval: interval, zone: zone}
	if interval.Length() > series.Hour {
		c.clock = zone
	}
	return c
}

// bin is one interval with the rows in it.
type bin struct {
	stamp      int64 // the time of the resampled row
	start, end int64 // as times of the series; the end is exclusive
	firstRow   int
	endRow     int // exclusive
}

// bins returns the intervals that hold any of some ascending times.
func (c calendar) bins(times []int64) []bin {
	spans := c.interval.SpansOn(c.clock, times)
	bins := make([]bin, len(spans))
	for i, span := range spans {
		bins[i] = bin{
			stamp:    c.stampAt(span.Start),
			start:    c.clock.FromWall(span.Start),
			end:      c.clock.FromWall(c.interval.Next(span.Start)),
			firstRow: span.First,
			endRow:   span.End,
		}
	}
	return bins
}

// stampsDates reports whether the resampled rows are dates on the wall clock. Shorter intervals start at instants.
func (c calendar) stampsDates() bool { return c.interval.Length() >= series.Day }

// stampOf returns the time of the resampled row that a time falls into.
func (c calendar) stampOf(t int64) int64 { return c.stampAt(c.interval.FloorOn(c.clock, t)) }

// stampAt returns the time of the resampled row whose interval starts at a time on the wall clock.
func (c calendar) stampAt(wallStart int64) int64 {
	if c.stampsDates() {
		return wallStart
	}
	return c.clock.FromWall(wallStart)
}

// zoneOfStamps returns the zone of the resampled rows.
func (c calendar) zoneOfStamps() series.Zone {
	zone := c.zone
	zone.AsWritten = zone.AsWritten || c.stampsDates()
	return zone
}
