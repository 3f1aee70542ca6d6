package sweep

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
)

// WriteText writes a table of the settings, and the verdict.
func (s Summary) WriteText(w io.Writer) error {
	var text strings.Builder
	for _, row := range s.table() {
		text.WriteString(strings.Join(row, "\t") + "\n")
	}
	text.WriteString("\nBrackets hold 95% confidence intervals. Success is a timetable with no hard violation.\n" +
		s.Verdict + "\n")
	out := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	if _, err := io.WriteString(out, text.String()); err != nil {
		return err
	}
	return out.Flush()
}

// table is a header and a row for each setting.
func (s Summary) table() [][]string {
	percent := func(share float64) string { return fmt.Sprintf("%.0f%%", 100*share) }
	rows := [][]string{{
		"crossover", "mutation", "selection", "population", "runs", "success", "median KFO", "median generations",
		"beaten by",
	}}
	for _, f := range s.Settings {
		beatenBy := strconv.Itoa(f.BeatenBy)
		if s.Missing > 0 {
			beatenBy = "-"
		}
		rows = append(rows, []string{
			f.crossing(), f.mutating(), f.Selection, strconv.Itoa(f.Population), strconv.Itoa(f.Runs),
			f.Success.format(percent), f.KFO.format(formatNumber), f.Generations.format(formatNumber), beatenBy,
		})
	}
	for i := 0; len(s.Plan.Selections) == 0 && i < len(rows); i++ {
		rows[i] = slices.Delete(rows[i], 2, 3)
	}
	return rows
}

func (e Estimate) format(number func(float64) string) string {
	if e.Interval == nil {
		return number(e.Value)
	}
	return fmt.Sprintf("%s [%s, %s]", number(e.Value), number(e.Interval.Low), number(e.Interval.High))
}
