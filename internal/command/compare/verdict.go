package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
)

const (
	maxComparisonsInWords = 12
	maxComparisonsInFull  = 3 // more comparisons get only one sentence each
	maxNamedMetrics       = 4
	maxNamedLosers        = 5
)

// verdict says for each run whether it is better than the reference, and then what limits that judgement.
func (c *Command) verdict(comparisons []runComparison, document *output.Document) []string {
	comparison := document.Comparison
	hasOneStation := comparison.Stations == 1
	var sentences []string
	isAnyUntested := false
	for _, m := range comparisons[:min(len(comparisons), maxComparisonsInWords)] {
		findings := m.findings(hasOneStation)
		said := m.describe(findings)
		if !hasOneStation {
			said = slices.Concat(said, m.describeLosses(), m.describeUnscored())
		}
		if len(comparisons) > maxComparisonsInFull {
			said = said[:1]
		}
		for _, sentence := range said {
			if m.group != "" {
				sentence = m.group + ": " + sentence
			}
			sentences = append(sentences, sentence)
		}
		isAnyUntested = isAnyUntested || slices.ContainsFunc(findings, func(f finding) bool {
			return f.isUntested && f.conclusion != same
		})
	}
	if more := len(comparisons) - maxComparisonsInWords; more > 0 {
		sentences = append(sentences, fmt.Sprintf("The table has %d more.", more))
	}
	switch {
	case isAnyUntested:
		sentences = append(sentences, c.explainNoIntervals(document.Results[0].Start != ""))
	case !hasOneStation && comparison.Stations < minStationsForTest:
		sentences = append(sentences, c.explainFewStations())
	}
	return sentences
}

func (c *Command) explainNoIntervals(hasDates bool) string {
	blocks := "years"
	if c.Bootstrap.Block != 0 {
		blocks = "blocks"
	}
	sentence := "The data cannot tell whether that is more than chance. That takes five " + blocks + " with dates"
	if c.Stats.By != "" {
		sentence += " in each group"
	}
	if c.Namer == nil || !hasDates || c.Bootstrap.Block != 0 {
		return sentence + "."
	}
	return sentence + ", or shorter blocks such as " + c.Namer.Name(option.Block.To("30d")) + "."
}

func (c *Command) explainFewStations() string {
	sentence := fmt.Sprintf("The test needs %d stations to show a difference.", minStationsForTest)
	if c.Namer == nil || c.Bootstrap.Resamples > 0 {
		return sentence
	}
	resamples := c.Namer.Name(option.Bootstrap.To(strconv.Itoa(DefaultResamples)))
	return sentence + " To judge each station by its years, add " + resamples + "."
}

// findings has one for each metric that has a gain.
func (m runComparison) findings(hasOneStation bool) []finding {
	var findings []finding
	for _, t := range m.byMetric {
		var found finding
		if hasOneStation {
			found = t.findAtOneStation()
		} else {
			found = t.findOverStations()
		}
		if found.conclusion != noGain {
			findings = append(findings, found)
		}
	}
	return findings
}

// describe gives at least one sentence. The first finding leads, and the others follow it.
func (m runComparison) describe(findings []finding) []string {
	both := m.run + " and " + m.reference
	if len(findings) == 0 {
		return []string{both + " cannot be compared, because no metric has a gain."}
	}
	if !slices.ContainsFunc(findings, func(f finding) bool { return f.conclusion != same }) {
		return []string{"The data cannot tell " + both + " apart: they score the same."}
	}
	lead, others := findings[0], findings[1:]
	switch lead.conclusion {
	case same:
		return append([]string{both + " score the same in " + lead.metric + "."}, m.describeOthers(others)...)
	case unclear:
		first := "The data cannot tell " + both + " apart in " + lead.metric + ": " + lead.evidence + "."
		return append([]string{first}, m.describeOthers(others)...)
	}
	return m.describeClearLead(lead, others)
}

// describeClearLead gives "new is better than old in NSE at 412 of 531 stations, but worse in peak flows (apfb)."
func (m runComparison) describeClearLead(lead finding, others []finding) []string {
	way, otherWay := "better", "worse"
	agreeing, opposing := metricsThatAre(better, others), metricsThatAre(worse, others)
	if lead.conclusion == worse {
		way, otherWay = otherWay, way
		agreeing, opposing = opposing, agreeing
	}
	first := fmt.Sprintf("%s is %s than %s in %s %s", m.run, way, m.reference, lead.metric, lead.evidence)
	if opposing != "" {
		first += ", but " + otherWay + " in " + opposing
	}
	if agreeing == "" {
		return []string{first + "."}
	}
	return []string{first + ".", "It is also " + way + " in " + agreeing + "."}
}

// describeOthers follows a first finding that shows no difference.
func (m runComparison) describeOthers(others []finding) []string {
	gains, losses := metricsThatAre(better, others), metricsThatAre(worse, others)
	switch {
	case len(others) == 0:
		return nil
	case gains != "" && losses != "":
		return []string{m.run + " is better in " + gains + ", but worse in " + losses + "."}
	case gains != "":
		return []string{m.run + " is better in " + gains + "."}
	case losses != "":
		return []string{m.run + " is worse in " + losses + "."}
	}
	return []string{"No other metric tells them apart."}
}

// metricsThatAre lists the metrics with one conclusion, as in "KGE, RMSE and r". It is "" if there are none.
func metricsThatAre(wanted conclusion, findings []finding) string {
	var metrics []string
	for _, found := range findings {
		if found.conclusion == wanted {
			metrics = append(metrics, found.metric)
		}
	}
	if len(metrics) > maxNamedMetrics {
		named := maxNamedMetrics - 1
		metrics = append(metrics[:named], phrase.Count(len(metrics)-named, "more metric"))
	}
	if len(metrics) < 2 {
		return strings.Join(metrics, "")
	}
	last := len(metrics) - 1
	return strings.Join(metrics[:last], ", ") + " and " + metrics[last]
}

// describeLosses names the stations that lost most in the first metric that has a gain. It gives a sentence or none.
func (m runComparison) describeLosses() []string {
	lead := slices.IndexFunc(m.byMetric, metricComparison.hasGains)
	if lead < 0 || m.byMetric[lead].Worse == 0 {
		return nil
	}
	t := m.byMetric[lead]
	byGain := func(a, b stationScores) int { return cmp.Compare(a.run.Gain, b.run.Gain) }
	var losers []string
	worstFirst := slices.SortedStableFunc(slices.Values(t.stations), byGain)
	for _, station := range worstFirst[:min(t.Worse, maxNamedLosers)] {
		before, after := showApart(t.Metric, station.reference, station.run.Number)
		losers = append(losers, fmt.Sprintf("%s (%s to %s)", station.id, before, after))
	}
	return []string{fmt.Sprintf("%s lost most in %s at %s.", m.run, t.Metric.Printed(), strings.Join(losers, ", "))}
}

// describeUnscored names the stations that do not count in the first metric, although the reference has a score there.
// It gives a sentence or none.
func (m runComparison) describeUnscored() []string {
	lead := m.byMetric[0]
	if lead.unscored == nil {
		return nil
	}
	return []string{fmt.Sprintf("%s has no %s at %s, where %s has one; that is not counted.",
		m.run, lead.Metric.Printed(), phrase.List(lead.unscored), m.reference)}
}
