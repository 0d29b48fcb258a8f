package pairing

import (
	"math"
	"math/rand/v2"

	"hydroeval/internal/formula"
	"hydroeval/internal/series"
	"hydroeval/internal/units"
)

// dice draws random cases and recipes. Two dice with the same seed draw equal cases that share no memory.
type dice struct{ *rand.Rand }

func newDice(seed uint64) dice { return dice{rand.New(rand.NewPCG(seed, 0))} }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func pick[T any](d dice, choices ...T) T { return choices[d.IntN(len(choices))] }

// sometimes returns one of the choices in one of n draws, and else the zero value.
func sometimes[T any](d dice, n int, choices ...T) T {
	if d.oneIn(n) {
		return pick(d, choices...)
	}
	var zero T
	return zero
}

// The random series start shortly before the clocks of Berlin go forward or back.
var randomStarts = []int64{series.Date(2021, 3, 27), series.Date(2021, 10, 30)}

var (
	randomUnits = []units.Unit{units.Of("m3/s"), units.Of("cfs"), units.Of("mm"), units.Of("mm/d"), units.Of("mm/mo")}
	randomZones = []SideOptions{berlin, zoneOf("America/Chicago"), zoneOf("+10:00")}
	randomSteps = []series.Interval{
		{Seconds: series.Hour}, {Seconds: 6 * series.Hour}, series.Daily, series.Monthly, series.Yearly(10),
	}
	randomSideConditions = [][]*formula.Formula{
		where("gate > 0"), where(`flag == "A"`), where("day != 28"), where("hour == 0"), where("hour == 12"),
	}
	randomPairConditions = [][]*formula.Formula{
		where("obs > 2"), where("hour < 12"), where("day != 28", "sim < quantile(sim, 0.9)"), where("gate > 0"),
		where("hour in [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22]"),
	}
	randomTransforms = []*Transform{must(ParseTransform("log")), must(ParseTransform("x+1"))}
)

// times returns ascending times with some gaps and a few repeats.
func (d dice) times(start int64, step series.Interval) []int64 {
	offset := sometimes[int64](d, 4, 30*series.Minute, 9*series.Hour, 23*series.Hour)
	isRegular := d.oneIn(2)
	times := []int64{}
	t := step.Floor(start)
	for range 1 + d.IntN(60) {
		times = append(times, t+offset)
		if isRegular || !d.oneIn(20) {
			t = step.Next(t)
		}
		if !isRegular && d.oneIn(6) {
			t = step.Next(t)
		}
	}
	return times
}

// file returns the part of a series that the columns of one table share.
func (d dice) file(start int64, step series.Interval) series.Series {
	s := series.Series{Source: "file", Time: d.times(start, step), Bounded: d.oneIn(10)}
	s.Step = series.StepOf(s.Time)
	s.Zone = sometimes(d, 2,
		series.Zone{Known: true},
		series.Zone{Known: true, Offset: -6 * series.Hour},
		zoneOver(berlin.Zone, s.Time))
	s.DoubtfulZone = sometimes(d, 10, "CST")
	gate := make([]float64, len(s.Time))
	for row := range gate {
		gate[row] = float64(d.IntN(5))
	}
	s.Numbers = map[string][]float64{"gate": gate}
	s.Texts = map[string]func(int) string{"flag": func(origin int) string { return []string{"A", "A", "E"}[origin%3] }}
	s.Line = func(origin int) int { return origin + 2 }
	return s
}

// column returns a series on the rows of a file. Some have missing, infinite, negative and zero values.
func (d dice) column(file series.Series) series.Series {
	isClean := d.oneIn(3)
	size := pick(d, 1.0, 1, 1, 35)
	file.Unit = sometimes(d, 3, randomUnits...)
	file.Values = make([]float64, len(file.Time))
	for row := range file.Values {
		file.Values[row] = size * (float64(row%7) + d.Float64())
		if !isClean && d.oneIn(6) {
			file.Values[row] = pick(d, nan, nan, math.Inf(1), -1, 0)
		}
	}
	return file
}

// drawCase returns one table or two files, sometimes with a baseline, and sometimes without times.
func (d dice) drawCase() *series.Case {
	start := pick(d, randomStarts...)
	step := pick(d, randomSteps...)
	simFile := d.file(start, step)
	obsFile := simFile
	sharesRows := d.oneIn(2)
	if !sharesRows {
		obsFile = d.file(start, pick(d, step, pick(d, randomSteps...)))
	}
	run := series.Run{Series: d.column(simFile), InOneTable: sharesRows}
	if d.oneIn(4) {
		run.Baseline = new(d.column(simFile))
	}
	c := &series.Case{Obs: d.column(obsFile), Runs: []series.Run{run}}
	if d.oneIn(20) {
		c.Obs.Time = nil
		c.Runs[0].Time = nil
		c.Obs.Step = series.Step{}
		c.Runs[0].Step = series.Step{}
	}
	return c
}

func (d dice) drawSide() SideOptions {
	return SideOptions{
		Where:  sometimes(d, 8, randomSideConditions...),
		Zone:   sometimes(d, 8, randomZones...).Zone,
		Stamp:  sometimes(d, 6, AtStart, AtEnd, AtInstant),
		Offset: sometimes(d, 8, new(1.5)),
		Scale:  sometimes(d, 8, new(2.0)),
		Unit:   sometimes(d, 12, randomUnits...),
	}
}

// drawRecipe returns a recipe that is valid for a case: one without times gets no option that needs them.
func (d dice) drawRecipe(c *series.Case) Recipe {
	for {
		recipe := d.drawAnyRecipe()
		if c.Obs.Time != nil || recipe.NeedsTime() == nil {
			return recipe
		}
	}
}

func (d dice) drawAnyRecipe() Recipe {
	recipe := Recipe{
		Sim:         d.drawSide(),
		Obs:         d.drawSide(),
		Unit:        sometimes(d, 20, randomUnits...),
		Area:        sometimes(d, 2, 250e6),
		Shift:       sometimes[int64](d, 8, series.Hour, -series.Day),
		From:        sometimes(d, 6, bound("2021-03-28"), bound("2021-03-28T06:00+01:00")),
		To:          sometimes(d, 6, bound("2021-11-01"), bound("2022-06-01T00:00Z")),
		Interpolate: d.oneIn(8),
		MaxGap:      sometimes[int64](d, 8, 3*series.Hour),
		Resample:    sometimes(d, 2, randomSteps[1:]...),
		Aggregate:   sometimes(d, 2, Mean, Weighted, Sum, Min, Max),
		Coverage:    sometimes(d, 4, new(0.5)),
		Where:       sometimes(d, 3, randomPairConditions...),
		Cleaning: Cleaning{
			ReplaceNaN: sometimes(d, 6, new(1.0)),
			ReplaceInf: sometimes(d, 6, new(9.0)),
			RemoveNeg:  d.oneIn(6),
			RemoveZero: d.oneIn(6),
			Epsilon:    sometimes(d, 4, &Epsilon{Factor: 0.01}),
			Transform:  sometimes(d, 3, randomTransforms...),
			Demean:     d.oneIn(6),
		},
	}
	recipe.Persistence = d.oneIn(6)
	if d.oneIn(2) {
		recipe.Obs.Zone = recipe.Sim.Zone
		recipe.Obs.Stamp = recipe.Sim.Stamp
	}
	return recipe
}

// columnsOf lists every column of a case that a step could change.
func columnsOf(c *series.Case) (times [][]int64, numbers [][]float64) {
	run := c.Runs[0]
	times = [][]int64{run.Time, c.Obs.Time}
	numbers = [][]float64{run.Values, c.Obs.Values, run.Numbers["gate"], c.Obs.Numbers["gate"]}
	if run.Baseline != nil {
		numbers = append(numbers, run.Baseline.Values)
	}
	return times, numbers
}
