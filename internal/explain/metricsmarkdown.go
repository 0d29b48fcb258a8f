package explain

import (
	"bytes"
	"fmt"

	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
)

const markdownTitle = "# Metrics\n\n" + symbolKey + "\n"

// catalogueMarkdown writes the manual's page of metrics: the sets, and then a section for each family.
func catalogueMarkdown() []byte {
	out := bytes.NewBufferString(markdownTitle)
	out.WriteString("\nA list of metrics takes names, aliases and sets, with parameters after colons: " +
		"`nse,dmod:j=1.5,kge`.\n\n")
	output.WriteMarkdownTable(out, setTable()...)
	family := ""
	for _, metric := range metrics.All() {
		if metric.Family != family {
			family = metric.Family
			fmt.Fprintf(out, "\n## %s\n", family)
		}
		writeMarkdownSection(out, metric)
	}
	return out.Bytes()
}

func metricsMarkdown(chosen []*metrics.Metric) []byte {
	out := bytes.NewBufferString(markdownTitle)
	for _, metric := range chosen {
		writeMarkdownSection(out, metric)
	}
	return out.Bytes()
}

func writeMarkdownSection(out *bytes.Buffer, metric *metrics.Metric) {
	fmt.Fprintf(out, "\n### %s\n\n%s.\n\n", metric.Name, metric.Title)
	for _, fact := range factsOf(metric) {
		fmt.Fprintf(out, "- %s: %s\n", fact.Name, output.EscapeMarkdown(fact.Text))
	}
}
