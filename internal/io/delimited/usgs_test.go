package delimited

import (
	"strings"
	"testing"
)

func TestLaterSitesMoveIntoTheColumnsOfTheFirst(t *testing.T) {
	// The tests write a tab as |.
	const firstSite = "# a\nagency_cd|site_no|1_00060|2_00060|3_00010\n5s|15s|14n|14n|14n\nUSGS|01|1|2|3\n"
	for _, test := range []struct{ name, header, row, want string }{
		{"other sensors", "7_00060|8_00060|9_00010", "4|5|6", "4|5|6"},
		{"another order", "9_00010|7_00060|8_00060", "6|4|5", "4|5|6"},
		{"fewer parameters", "7_00060", "4", "4||"},
		{"a further parameter", "5_00065|9_00010", "7|6", "||6"},
		{"a row that is cut short", "9_00010|7_00060", "6", "||6"},
	} {
		t.Run(test.name, func(t *testing.T) {
			secondSite := "agency_cd|site_no|" + test.header + "\n5s|15s|14n\nUSGS|02|" + test.row + "\n"
			want := firstSite + "#\n#\nUSGS|02|" + test.want + "\n"
			if got := joined(firstSite, secondSite); got != want {
				t.Errorf("got\n%s\nwant\n%s", got, want)
			}
		})
	}
}

func TestOtherFilesAreNotRewritten(t *testing.T) {
	const text = "a title\nagency_cd|site_no|1_00060\nagency_cd|site_no|2_00010\n5s|15s|14n\n"
	if got := joined(text); got != text {
		t.Errorf("got\n%s", got)
	}
}

// joined passes blocks through one joiner.
func joined(blocks ...string) string {
	var joiner usgsJoiner
	var buffer []byte
	for _, block := range blocks {
		start := len(buffer)
		buffer = append(buffer, strings.ReplaceAll(block, "|", "\t")...)
		buffer = joiner.rewrite(buffer, start)
	}
	return strings.ReplaceAll(string(buffer), "\t", "|")
}
