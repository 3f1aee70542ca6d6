package apply

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/schema"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// joiner fills in rows from the sheets that their keys point at.
type joiner struct {
	log     *table.Log
	mapping *mapping.Mapping
	rows    map[*mapping.Sheet][]*table.Row
	begun   map[*mapping.Sheet]bool
	used    map[*table.Row]bool
}

func joinAll(log *table.Log, m *mapping.Mapping, rows map[*mapping.Sheet][]*table.Row) {
	j := joiner{log, m, rows, map[*mapping.Sheet]bool{}, map[*table.Row]bool{}}
	for i := range m.Sheets {
		j.join(&m.Sheets[i])
	}
	for i := range m.Sheets {
		for _, row := range rows[&m.Sheets[i]] {
			if row.Table == mapping.Lookup && !j.used[row] && row.Has(col.Lengths()...) {
				log.Warn(row.Place(), "no class refers to this course, so it is left out")
			}
		}
	}
}

// join first completes the sheets that this one draws on.
func (j joiner) join(entry *mapping.Sheet) {
	if j.begun[entry] {
		return
	}
	j.begun[entry] = true
	for _, c := range entry.Columns {
		if c.Join == nil {
			continue
		}
		targets := j.index(c.Join)
		for _, row := range j.rows[entry] {
			j.fill(row, c, targets)
		}
	}
}

func (j joiner) index(join *mapping.Join) map[string]*table.Row {
	targets := map[string]*table.Row{}
	for i := range j.mapping.Sheets {
		entry := &j.mapping.Sheets[i]
		key := slices.IndexFunc(entry.Columns, func(c mapping.Column) bool {
			return cell.Fold(c.Header) == cell.Fold(join.Key) || "#"+strconv.Itoa(c.Number) == join.Key
		})
		if entry.File != join.File || entry.Name != join.Sheet || key < 0 {
			continue
		}
		j.join(entry)
		for _, row := range slices.Backward(j.rows[entry]) {
			targets[cell.Key(row.Typed.At(entry.Columns[key].Number-1).Text)] = row
		}
	}
	return targets
}

// fill replaces a row's keys with the names that they stand for, and gives it the cells
// that it lacks.
func (j joiner) fill(row *table.Row, c mapping.Column, targets map[string]*table.Row) {
	own := slices.IndexFunc(row.Cells, func(own table.Cell) bool {
		return own.From != nil &&
			own.From.Column == c.Number && own.Row == 0
	})
	text := cell.Tidy(row.Typed.At(c.Number - 1).Text)
	if own >= 0 {
		text = cell.Tidy(row.Cells[own].Text)
	}
	var names []string
	for _, key := range cell.List(text, ";") {
		target := targets[cell.Key(key)]
		if target == nil {
			if names = append(names, key); !cell.IsNobody(key) {
				at := mapping.Place{File: row.File, Sheet: row.Name, Row: row.Number, Column: c.Number,
					Header: c.Header}
				j.log.Warn(at, "%q is not in %s, so nothing is taken from there", key,
					mapping.Place{File: c.Join.File, Sheet: c.Join.Sheet})
			}
			continue
		}
		j.used[target] = true
		named := nameOf(target, c.Means)
		if target.Filled(named) {
			key = target.Text(named)
		}
		names = append(names, key)
		draw(row, target, named, c.Means)
	}
	if own >= 0 {
		row.Cells[own].Text, row.Cells[own].Stored = strings.Join(names, "; "), ""
	}
}

// nameOf is the target's column that a key with this meaning stands for.
func nameOf(target *table.Row, means mapping.Meaning) mapping.Meaning {
	switch means {
	case col.Lecturers:
		return target.First(col.Lecturers, col.Lecturer, col.Name)
	case col.Room, col.Rooms:
		return target.First(col.Room, col.Code, col.Name)
	case col.Groups, col.Section:
		return target.First(means, col.Group, col.Section, col.Name)
	case col.Name, col.Period, "":
		return means
	}
	return target.First(means, col.Name)
}

func draw(row, target *table.Row, named, means mapping.Meaning) {
	takes := schema.OfSheet(row.Table).Takes
	lacking := map[mapping.Meaning]bool{}
	for _, c := range target.Cells {
		lacking[c.Means] = !row.Filled(c.Means)
	}
	for _, c := range target.Cells {
		isTitle := c.Means == col.Name || c.Means == col.Course
		if c.Means == named || !takes(c.Means) || !lacking[c.Means] ||
			isTitle && means != col.Course && means != col.Name && !target.Has(col.Course) {
			continue
		}
		if c.Row == 0 {
			c.Row = int32(target.Number)
		}
		if i := slices.IndexFunc(row.Cells, func(own table.Cell) bool {
			return own.Means == c.Means &&
				cell.IsBlank(own.Text)
		}); i >= 0 {
			row.Cells[i] = c
		} else {
			row.Cells = append(row.Cells, c)
		}
	}
	if row.Under == (table.Headings{}) {
		row.Under = target.Under
	}
}
