package explain

import (
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// timeFacts describes the times of a file.
type timeFacts struct {
	Start      string `json:"start"`
	End        string `json:"end"`
	Step       string `json:"step"`
	Zone       string `json:"zone,omitempty"`
	DateOrder  string `json:"date_order,omitempty"`
	Gaps       int    `json:"gaps"`
	LongestGap string `json:"longest_gap,omitempty"`
	Repeated   int    `json:"repeated"` // rows that have the time of the row before
}

// describeTimes gives the period and the gaps of all stations. The zone is that of the first station,
// and the step that of the first station that has one.
func describeTimes(frame *table.Frame) *timeFacts {
	lists := timeLists(frame)
	facts := &timeFacts{DateOrder: frame.DateOrder}
	period := span{start: lists[0][0], end: lists[0][0]}
	var gaps gapTally
	for _, times := range lists {
		step := series.StepOf(times)
		if facts.Step == "" && step.Median > 0 {
			facts.Step = step.String()
		}
		period.start = min(period.start, times[0])
		period.end = max(period.end, times[len(times)-1])
		gaps.add(times, step)
	}

	zone := frame.Stations[0].Zone
	clock := series.ClockFor(zone, lists...)
	facts.Zone = zone.String()
	facts.Start = clock.Format(period.start)
	facts.End = clock.Format(period.end)
	facts.Repeated = gaps.repeated
	facts.Gaps = gaps.count
	if gaps.count > 0 {
		facts.LongestGap = clock.Format(gaps.longest.start) + " to " + clock.Format(gaps.longest.end)
	}
	return facts
}

// timeLists returns the times of each station. If the stations share their times, it returns those only once,
// so that a gap is not counted a million times.
func timeLists(frame *table.Frame) [][]int64 {
	var lists [][]int64
	for _, station := range frame.Stations {
		times := frame.Times(station)
		isShared := len(lists) > 0 && &times[0] == &lists[0][0]
		if isShared {
			break
		}
		lists = append(lists, times)
	}
	return lists
}

// span is the time between two rows, in seconds.
type span struct{ start, end int64 }

func (s span) length() int64 { return s.end - s.start }

// gapTally counts the places where the times do not advance by their step.
type gapTally struct {
	count    int
	longest  span
	repeated int
}

func (t *gapTally) add(times []int64, step series.Step) {
	for i := 1; i < len(times); i++ {
		between := span{start: times[i-1], end: times[i]}
		switch {
		case between.length() == 0:
			t.repeated++
		case step.IsGap(between.length()):
			t.count++
			if between.length() > t.longest.length() {
				t.longest = between
			}
		}
	}
}
