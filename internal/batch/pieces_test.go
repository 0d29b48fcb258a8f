package batch_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"hydroeval/internal/batch"
	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/series"
)

// randomTable is the lines of a table, and what reading it needs.
type randomTable struct {
	header string
	rows   []string
	zone   *time.Location // of its wall clock; nil for daily and monthly rows
	hasIDs bool
}

// minPiece is more rows than the repeated hour has. The times cannot place a file that lies within that hour.
const minPiece = 9

func oneOf[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

// randomTimes returns half hours through the end of summer time, or days, or months.
func randomTimes(random *rand.Rand, berlin *time.Location) (stamps []string, zone *time.Location) {
	kind := random.IntN(3)
	dateFormat := oneOf(random, "2006-01-02", "02.01.2006", "01/02/2006")
	monthFormat := oneOf(random, dateFormat, "2006-01")
	hourFormat := dateFormat + oneOf(random, " 15:04", " 15:04 -07:00")
	start := time.Date(2001, time.October, 27, 18, 0, 0, 0, time.UTC)
	for row := range 30 + random.IntN(20) {
		switch kind {
		case 0:
			zone = berlin
			stamps = append(stamps, start.Add(time.Duration(row)*30*time.Minute).In(berlin).Format(hourFormat))
		case 1:
			stamps = append(stamps, start.AddDate(0, 0, row).Format(dateFormat))
		default:
			stamps = append(stamps, start.AddDate(0, row, 1-start.Day()).Format(monthFormat))
		}
	}
	return stamps, zone
}

func newRandomTable(random *rand.Rand, berlin *time.Location) randomTable {
	stamps, zone := randomTimes(random, berlin)
	ids := oneOf(random, []string{"A"}, []string{"A", "B"})
	table := randomTable{header: "time,site,obs,sim,unit,note", zone: zone, hasIDs: len(ids) > 1}
	oddValues := oneOf(random, []string{"-1", ""}, []string{"-999", "-0.5"}, []string{"9999", "Ice"})
	firstWithUnit := random.IntN(len(stamps))
	unitOf := map[string]string{"A": "cfs", "B": oneOf(random, "cfs", "m3/s")}
	for row, stamp := range stamps {
		for _, id := range ids {
			obs := fmt.Sprintf("%.2f", 1+10*random.Float64())
			if random.IntN(10) == 0 {
				obs = oneOf(random, oddValues...)
			}
			unit := ""
			if row >= firstWithUnit {
				unit = unitOf[id]
			}
			line := fmt.Sprintf("%s,%s,%s,%.2f,%s,row %d", stamp, id, obs, 1+10*random.Float64(), unit, row)
			table.rows = append(table.rows, line)
		}
	}
	if random.IntN(3) == 0 {
		slices.Reverse(table.rows)
	}
	return table
}

func (r randomTable) text(rows []string) string {
	return r.header + "\n" + strings.Join(rows, "\n") + "\n"
}

// pieces cuts the table at random rows, and shuffles the pieces.
func (r randomTable) pieces(random *rand.Rand) []string {
	var texts []string
	rest := r.rows
	for len(rest) > 3*minPiece {
		length := minPiece + random.IntN(minPiece)
		texts = append(texts, r.text(rest[:length]))
		rest = rest[length:]
	}
	texts = append(texts, r.text(rest))
	random.Shuffle(len(texts), func(i, j int) { texts[i], texts[j] = texts[j], texts[i] })
	return texts
}

// describe reads some files as one record, and lists all that its series and pairs hold.
func (r randomTable) describe(t *testing.T, texts ...string) []string {
	t.Helper()
	plan := batchtest.Plan(t, texts...)
	plan.Concat = true
	plan.Recipe.Sim.Zone = r.zone
	plan.Recipe.Obs.Zone = r.zone
	if r.hasIDs {
		plan.Sim.ID = "site"
	}
	outcomes, err := batch.EachRun(t.Context(), plan, describeRun)
	if err != nil || outcomes[0].Err != nil {
		t.Fatal(err, outcomes[0].Err)
	}
	return slices.Sorted(slices.Values(outcomes[0].Results))
}

func describeRun(run *batch.Run) ([]string, error) {
	pair, err := run.Pair()
	if err != nil {
		return nil, err
	}
	id := run.Station.ID
	sim, obs := batch.SeriesOf(run)
	facts := []string{
		fmt.Sprintln(id, "series", obs.Step, obs.Meaning, obs.Unit.Text, obs.Zone.Offset),
		fmt.Sprintln(id, "pair", pair.Time, pair.Sim, pair.Obs),
	}
	for _, warning := range pair.Warnings {
		count, _, _ := strings.Cut(warning.Text, " ")
		facts = append(facts, fmt.Sprintln(id, "warning", warning.Code, count))
	}
	for row := range obs.Values {
		line, err := lineOf(obs, row)
		if err != nil {
			return nil, err
		}
		facts = append(facts, fmt.Sprintln(line, obs.Time[row], obs.Values[row], sim.Values[row], obs.RowUnits.At(row)))
	}
	return facts, nil
}

// lineOf returns the text at the place that a series gives for a row.
func lineOf(s series.Series, row int) (string, error) {
	text, err := os.ReadFile(s.SourceOf(row))
	if err != nil {
		return "", err
	}
	return strings.Split(string(text), "\n")[s.LineOf(row)-1], nil
}

func TestATableInPiecesGivesTheSameSeries(t *testing.T) {
	berlin, err := time.LoadLocation("Europe/Berlin")
	if err != nil {
		t.Fatal(err)
	}
	for seed := range uint64(150) {
		random := rand.New(rand.NewPCG(seed, 1))
		table := newRandomTable(random, berlin)
		whole := table.describe(t, table.text(table.rows))
		if diff := cmp.Diff(whole, table.describe(t, table.pieces(random)...)); diff != "" {
			t.Fatalf("seed %d (-whole +pieces)\n%s", seed, diff)
		}
	}
}
