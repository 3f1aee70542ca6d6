package report

import (
	"bytes"
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/problem"
)

const (
	defaultWidth = 100
	leastWidth   = 40
	mostListed   = 30 // violations listed on a terminal; the files have them all
)

// Text writes week grids, and then the Summary. The grids are the subject's alone,
// or else those of the rooms, or of the groups or lecturers where no room is used.
func Text(w io.Writer, doc *Document) error {
	return writeText(w, doc, func(t *textWriter) {
		t.weeks()
		if t.Public {
			t.table(t.unplacedTable())
		} else {
			t.summary()
		}
	})
}

// Summary writes the lists that have anything in them, and last the score.
func Summary(w io.Writer, doc *Document) error { return writeText(w, doc, (*textWriter).summary) }

type textWriter struct {
	*edition
	out   bytes.Buffer
	width int
}

func writeText(w io.Writer, doc *Document, write func(*textWriter)) error {
	e, err := newEdition(doc)
	if err != nil {
		return err
	}
	t := &textWriter{edition: e, width: max(leastWidth, cmp.Or(e.Width, defaultWidth))}
	write(t)
	_, err = t.out.WriteTo(w)
	return err
}

func (t *textWriter) summary() {
	t.table(t.freeTable())
	t.table(t.topOf(t.loadTable()))
	t.violations()
	t.table(t.topOf(t.clashTable()))
	t.negotiationList()
	t.table(t.changeTable())
	t.table(t.topOf(t.transferTable()))
	t.table(t.unplacedTable())
	t.table(t.ruleTable())
	for _, facts := range [][]fact{t.runFacts(), t.scoreFacts()} {
		if len(facts) > 0 {
			t.line(strings.Join(each(facts, func(f fact) string { return f.Name + ": " + f.Value }), "   "))
		}
	}
}

// violations leaves sentences whole, so that they can be searched for.
func (t *textWriter) violations() {
	var lines []string
	for _, v := range ranked(t.Report.Violations) {
		if v.Rule != problem.Unplaced {
			lines = append(lines, "  ["+t.weight(v)+"] "+t.plainWords(v))
		}
	}
	if len(lines) > mostListed {
		lines = append(lines[:mostListed], "  "+t.Count("and %d more, which --json and the reports list",
			len(lines)-mostListed))
	}
	t.section(t.Say("Violations"), lines)
}

// topOf shortens a list for a terminal, and says so in its title.
func (t *textWriter) topOf(tb table) table {
	if more := len(tb.Rows) - mostListed; more > 0 {
		tb.Rows = tb.Rows[:mostListed]
		tb.Title = tb.Title + " (" + t.Count("and %d more, which --json and the reports list", more) + ")"
	}
	return tb
}

func (t *textWriter) negotiationList() {
	var lines []string
	for _, n := range t.negotiations() {
		lines = append(lines, "  "+n.Lecturer+" ("+t.Say("cost")+" "+strconv.Itoa(n.Cost)+")")
		for _, r := range n.Requests {
			lines = append(lines, "    "+r.Meeting, "      "+t.Say("Asked to accept")+": "+r.Hours)
			for _, alternative := range r.Alternatives {
				lines = append(lines, "      "+t.Say("Alternative")+": "+alternative)
			}
		}
	}
	t.section(t.Say("Negotiation list"), lines)
}

// table aligns columns that have anything in them. A very long cell pushes its
// own row out of line, and no other.
func (t *textWriter) table(tb table) {
	if len(tb.Rows) == 0 {
		return
	}
	rows := slices.Concat([][]string{each(tb.Columns, func(c column) string { return c.Name })}, tb.Rows)
	lines := make([]string, len(rows))
	for c, col := range tb.Columns {
		if !slices.ContainsFunc(tb.Rows, func(row []string) bool { return row[c] != "" }) {
			continue
		}
		cells := each(rows, func(row []string) string { return Harmless(row[c]) })
		width := min(slices.Max(each(cells, textWidth)), t.width/2)
		for r, cell := range cells {
			if col.Number {
				lines[r] += "  " + padding(cell, width) + cell
			} else {
				lines[r] += "  " + cell + padding(cell, width)
			}
		}
	}
	t.section(tb.Title, lines)
}

func (t *textWriter) section(title string, lines []string) {
	if len(lines) == 0 {
		return
	}
	for _, line := range slices.Concat([]string{title}, lines, []string{""}) {
		t.line(line)
	}
}

// line is the only way out, so nothing reaches the terminal unchecked.
func (t *textWriter) line(text string) {
	t.out.WriteString(strings.TrimRight(Harmless(text), " "))
	t.out.WriteByte('\n')
}
