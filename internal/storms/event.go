package storms

import (
	"math"

	"hydroeval/internal/series"
)

// Status says which series had a storm.
type Status string

// The statuses.
const (
	Hit        Status = "hit"         // both series
	Miss       Status = "miss"        // only obs
	FalseAlarm Status = "false_alarm" // only sim
)

// Event is a storm in one series or in both. With MatchWindow, a miss has both peaks too.
type Event struct {
	Status   Status
	Obs, Sim *Peak
}

// Compared reports whether the event has both peaks. The methods below need that.
func (e Event) Compared() bool { return e.Obs != nil && e.Sim != nil }

// signedError returns s − o.
func (e Event) signedError() float64 { return e.Sim.Value - e.Obs.Value }

// AbsError returns |s − o|.
func (e Event) AbsError() float64 { return math.Abs(e.signedError()) }

// NormError returns |s − o|/|o|.
func (e Event) NormError() float64 { return e.AbsError() / math.Abs(e.Obs.Value) }

// LagHours returns how much later the simulated peak came than the observed one.
func (e Event) LagHours() float64 { return float64(e.Sim.Time-e.Obs.Time) / series.Hour }

func (e Event) absLagHours() float64 { return math.Abs(e.LagHours()) }
