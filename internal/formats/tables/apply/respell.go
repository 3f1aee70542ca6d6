package apply

import (
	"maps"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

// respelling is an entry of Mapping.Names.
type respelling struct {
	spelling, name string
	apart          bool // the name is not to be taken for one that looks like it
	used           bool
}

// keepApart is the fix which says that these are different names.
func keepApart(a, b string) mapping.Fix { return mapping.Fix{Names: map[string]string{a: a, b: b}} }

// readNames follows each spelling to its last name, since A may be read as B, and B later as C.
func (a *applier) readNames() {
	given := map[string]string{}
	spellings := slices.Sorted(maps.Keys(a.mapping.Names))
	for _, spelling := range spellings {
		given[cell.Fold(spelling)] = cell.Tidy(a.mapping.Names[spelling])
	}
	a.names = map[string]*respelling{}
	for _, spelling := range spellings {
		r := &respelling{spelling: spelling, name: spelling}
		for steps := 0; !r.apart && steps <= len(given); steps++ {
			next, goesOn := given[cell.Fold(r.name)]
			if !goesOn {
				break
			}
			r.name, r.apart = next, cell.Fold(next) == cell.Fold(r.name)
		}
		if _, circles := given[cell.Fold(r.name)]; circles && !r.apart || r.name == "" {
			a.log.Fail(a.input, "the mapping gives no name for %q to be read as; give one that is not itself replaced",
				spelling)
			continue
		}
		a.names[cell.Fold(spelling)] = r
	}
}

// respell applies Mapping.Names. It runs again after each step that finds names within cells.
func (a *applier) respell() {
	if len(a.names) == 0 {
		return
	}
	meanings := []mapping.Meaning{
		col.Lecturer, col.Lecturers, col.LecturerChoices, col.Group, col.Groups, col.PartOf, col.Room, col.Rooms,
		col.Course, col.For,
	}
	for _, name := range slices.Sorted(maps.Keys(a.tables)) {
		for _, row := range a.tables[name].Rows {
			for i, c := range row.Cells {
				if slices.Contains(meanings, c.Means) {
					a.respellCell(row, &row.Cells[i])
				}
			}
		}
	}
}

func (a *applier) respellCell(row *table.Row, c *table.Cell) {
	entries := cell.List(cell.Tidy(c.Text), ";")
	for i, entry := range entries {
		kind := ""
		if c.Means == col.For {
			cut := strings.Index(entry, ":") + 1
			kind, entry = entry[:cut], strings.TrimSpace(entry[cut:])
		}
		spelling, _ := cell.Literal(entry)
		r := a.names[cell.Fold(spelling)]
		if r == nil {
			continue
		}
		if entries[i] = kind + table.Entry(r.name); r.apart {
			entries[i] = kind + cell.Quote(r.name)
		}
		c.Text, c.Stored, r.used = strings.Join(entries, "; "), "", true
		if cell.Fold(r.name) != cell.Fold(r.spelling) {
			a.log.Note(row.Place(), "%q is read as %q", r.spelling, r.name).Try(keepApart(r.spelling, r.name))
		}
	}
}

func (a *applier) noteUnusedNames() {
	for _, key := range slices.Sorted(maps.Keys(a.names)) {
		if r := a.names[key]; !r.used && !a.courses().Broken {
			a.log.Note(a.input, "no sheet has the name %q, so how it is read changes nothing", r.spelling)
		}
	}
}
