package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
)

// outcome is a match's result from our side.
type outcome string

const (
	win     outcome = "win"
	draw    outcome = "draw"
	loss    outcome = "loss"
	neither outcome = "neither"
	refused outcome = "refused"
)

// outcome goes by the runs solved, then by the median of broken soft constraints.
func (m *match) outcome() outcome {
	switch {
	case m.refusal != nil:
		return refused
	case len(m.ours.broken)+len(m.theirs.broken) == 0:
		return neither
	}
	order := cmp.Compare(len(m.theirs.broken), len(m.ours.broken))
	if order == 0 {
		order = cmp.Compare(median(m.ours.broken), median(m.theirs.broken))
	}
	return [...]outcome{win, draw, loss}[order+1]
}

func median[T cmp.Ordered](values []T) T { return slices.Sorted(slices.Values(values))[len(values)/2] }

func (m *match) row() string {
	if m.refusal != nil {
		reason, _, _ := strings.Cut(strings.ReplaceAll(m.refusal.Error(), "\n", ";"), ";")
		return fmt.Sprintf("| %s | %s |", m.name, reason)
	}
	return fmt.Sprintf("| %s | %d | %s | %s | %s |", m.name, m.activities, m.theirs.cells(m.seeds), m.ours.cells(m.seeds), m.outcome())
}

func (s *side) cells(seeds int) string {
	if len(s.broken) == 0 {
		return fmt.Sprintf("0/%d | |", seeds)
	}
	broken := fmt.Sprint(slices.Min(s.broken))
	if worst := slices.Max(s.broken); worst > slices.Min(s.broken) {
		broken += fmt.Sprint(" to ", worst)
	}
	return fmt.Sprintf("%d/%d | %.2f | %s", len(s.broken), seeds, median(s.firstValid).Seconds(), broken)
}

func printTable(out io.Writer, matches []match) {
	fmt.Fprintln(out, "| file | activities | FET solved | seconds | broken | we solved | seconds | broken | result |")
	fmt.Fprintln(out, "|---|--:|--:|--:|--:|--:|--:|--:|---|")
	var refusals []string
	var ours, theirs, both, sooner int
	outcomes := map[outcome]int{}
	for _, m := range matches {
		if outcomes[m.outcome()]++; m.refusal != nil {
			refusals = append(refusals, m.row())
			continue
		}
		fmt.Fprintln(out, m.row())
		ours, theirs = ours+min(1, len(m.ours.broken)), theirs+min(1, len(m.theirs.broken))
		if len(m.ours.broken) > 0 && len(m.theirs.broken) > 0 {
			if both++; median(m.ours.firstValid) < median(m.theirs.firstValid) {
				sooner++
			}
		}
	}
	fmt.Fprintf(out, "\nOf %d files read, FET solved %d and we solved %d: %d wins, %d draws, %d losses and %d solved by neither.\n",
		len(matches)-len(refusals), theirs, ours, outcomes[win], outcomes[draw], outcomes[loss], outcomes[neither])
	fmt.Fprintf(out, "Our first valid timetable came sooner on %d of the %d that both solved.\n", sooner, both)
	if len(refusals) > 0 {
		fmt.Fprintf(out, "\n| refused | reason |\n|---|---|\n%s\n", strings.Join(refusals, "\n"))
	}
}
