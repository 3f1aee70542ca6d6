package main

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

const columns = "file activities seed fet_seconds fet_broken our_seconds our_broken our_hard result"

// outcome is a match's result from our side.
type outcome string

const (
	win     outcome = "win"
	draw    outcome = "draw"
	loss    outcome = "loss"
	neither outcome = "neither"
	refused outcome = "refused"
)

// outcome goes by who solved the file, then by the broken soft constraints.
func (m *match) outcome() outcome {
	switch {
	case m.refusal != nil:
		return refused
	case m.oursOnly:
		return ""
	case m.ours.solved && m.theirs.solved:
		return [...]outcome{win, draw, loss}[cmp.Compare(m.ours.broken, m.theirs.broken)+1]
	case m.ours.solved:
		return win
	case m.theirs.solved:
		return loss
	}
	return neither
}

// cells are blank for a run that ended with no valid timetable.
func (r run) cells() []string {
	if !r.solved {
		return []string{"", ""}
	}
	return []string{fmt.Sprintf("%.2f", r.firstValid.Seconds()), strconv.Itoa(r.broken)}
}

func writeRows(out io.Writer, matches []match, header bool) error {
	var rows [][]string
	if header {
		rows = append(rows, strings.Fields(columns))
	}
	for _, m := range matches {
		row := slices.Concat([]string{m.name, strconv.Itoa(m.activities), fmt.Sprint(m.seed)},
			m.theirs.cells(), m.ours.cells(), []string{strconv.Itoa(m.hardLeft), string(m.outcome())})
		if m.refusal != nil {
			reason, _, _ := strings.Cut(m.refusal.Error(), "\n")
			row = []string{m.name, "", "", "", "", "", "", "", "refused: " + reason}
		}
		rows = append(rows, row)
	}
	return csv.NewWriter(out).WriteAll(rows)
}

func printTotals(out io.Writer, matches []match, oursOnly bool) {
	var ours, theirs, both, sooner int
	outcomes := map[outcome]int{}
	for _, m := range matches {
		outcomes[m.outcome()]++
		ours, theirs = ours+oneIf(m.ours.solved), theirs+oneIf(m.theirs.solved)
		if m.ours.solved && m.theirs.solved {
			both, sooner = both+1, sooner+oneIf(m.ours.firstValid < m.theirs.firstValid)
		}
	}
	fmt.Fprintf(out, "\nWe refused %d files, and solved %d of %d runs.\n",
		outcomes[refused], ours, len(matches)-outcomes[refused])
	if !oursOnly {
		fmt.Fprintf(out, "FET solved %d: %d wins, %d draws, %d losses and %d solved by neither.\n",
			theirs, outcomes[win], outcomes[draw], outcomes[loss], outcomes[neither])
		fmt.Fprintf(out, "Our first valid timetable came sooner on %d of the %d that both solved.\n", sooner, both)
	}
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
