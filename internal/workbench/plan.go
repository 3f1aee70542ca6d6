package workbench

import (
	"bytes"
	"context"
	"errors"
	"io"
	"slices"
	"sync"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/methods/keep"
	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/problem"
)

// plan is the timetable, fitted to the data as it is now.
type plan struct {
	*reading
	fingerprint string
	saved       problem.Timetable // as in its file
	unusable    string            // why that cannot be read
	rows        problem.Timetable // by MeetingID
	pinned      *index.Index      // of the problem with the locks as pins
	report      fitness.Report
	standing    standing
	boards      map[string]*report.Board // by language
	digest      func() store.Digest      // of its file, which also names the lecturers and groups
	editor      func() (*advice.Editor, error)
}

func (t *term) planned(ctx context.Context) (*plan, error) {
	r, err := t.ready(ctx)
	if err != nil {
		return nil, err
	}
	fingerprint := t.fingerprint(timetableFile, locksFile)
	if t.plan != nil && t.plan.reading == r && t.plan.fingerprint == fingerprint {
		return t.plan, nil
	}
	p := &plan{reading: r, fingerprint: fingerprint, boards: map[string]*report.Board{}}
	saved, errSaved := t.rowsIn(ctx, r, timetableFile)
	locks, errLocks := t.rowsIn(ctx, r, locksFile)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	} else if err := errors.Join(errSaved, errLocks); err != nil {
		p.unusable = err.Error()
	}
	p.saved = saved
	if err := p.fit(locks); err != nil {
		return nil, err
	}
	p.digest = sync.OnceValue(func() store.Digest {
		changes, _ := p.asFile(timetableFile, p.rows) // nothing then equals it
		return store.DigestOf(changes[timetableFile])
	})
	t.plan = p
	return p, nil
}

// rowsIn gives nil for a file that the term lacks.
func (t *term) rowsIn(ctx context.Context, r *reading, name string) (problem.Timetable, error) {
	switch digest, there := t.store.Files()[name]; {
	case !there:
		return nil, nil
	case digest == r.lastSaved.digest:
		return r.lastSaved.rows, nil
	}
	return r.loadRows(ctx, t.store.Path(name))
}

// fit leaves unplaced each meeting whose row no longer suits the week. A lock
// holds only while its row is in the timetable.
func (p *plan) fit(locks problem.Timetable) (err error) {
	p.pinned = p.ix
	p.editor = sync.OnceValues(func() (*advice.Editor, error) { return advice.NewEditor(p.pinned.Problem, p.rows) })
	isLocked := map[problem.Meeting]bool{}
	for _, row := range locks {
		isLocked[keep.Spot(row)] = true
	}
	locks = slices.DeleteFunc(slices.Clone(p.saved), func(row problem.Meeting) bool {
		_, own := p.ix.ClassID(row.ClassKey)
		return !own || !isLocked[keep.Spot(row)]
	})
	if len(locks) > 0 {
		kept, err := keep.Rows(p.Problem, locks)
		if err != nil {
			return err
		}
		if p.pinned, err = index.New(kept.Problem); err != nil {
			return err
		}
	}
	for m, at := range p.pinned.Places(p.saved) {
		p.rows = append(p.rows, p.pinned.Row(problem.MeetingID(m), at))
	}
	p.rows = p.rows.WithSeats(p.saved.Seats())
	if p.report, err = p.scorer.Check(p.rows); err != nil {
		return err
	}
	p.standing = standing{
		Score: p.report.Score, Unplaced: len(p.rows) - placed(p.rows), Locked: len(p.locks()),
		Lost: placed(p.saved) - placed(p.rows),
	}
	if p.standing.Lost > 0 {
		p.standing.LostNames = p.lostNames()
	}
	return nil
}

func (p *plan) lostNames() (names []string) {
	kept := map[problem.Meeting]bool{}
	for _, row := range p.rows {
		kept[keep.Spot(row)] = true
	}
	for _, row := range p.saved {
		name := row.ClassKey.String()
		if row.Placed() && !kept[keep.Spot(row)] && len(names) < mostListed/10 && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

func placed(rows problem.Timetable) (n int) {
	for _, row := range rows {
		if row.Placed() {
			n++
		}
	}
	return n
}

// fixed is true of a meeting that the data pins, and locked of one that the page does.
func (p *plan) fixed(m int) bool  { return p.ix.Meetings[m].Start != index.Nowhere }
func (p *plan) locked(m int) bool { return !p.fixed(m) && p.pinned.Meetings[m].Start != index.Nowhere }

func (p *plan) locks() (rows problem.Timetable) {
	for m, row := range p.rows {
		if p.locked(m) {
			rows = append(rows, row)
		}
	}
	return rows
}

func (p *plan) board(language string) (board *report.Board, err error) {
	if board = p.boards[language]; board == nil {
		doc := &report.Document{Problem: p.Problem, Index: p.ix, Timetable: p.rows, Report: p.report}
		doc.Language = language
		if board, err = report.NewBoard(doc); err == nil {
			p.boards[language] = board
		}
	}
	return board, err
}

// asFile gives the change that saves rows under a name.
func (r *reading) asFile(name string, rows problem.Timetable) (store.Changes, error) {
	doc := &report.Document{Problem: r.Problem, Index: r.ix, Timetable: rows}
	content, err := written(func(w io.Writer) error { return report.CSV(w, doc) })
	return store.Changes{name: content}, err
}

// listOf is a CSV file of some rows alone, as --keep reads it. No rows are no file.
func listOf(rows problem.Timetable) ([]byte, error) {
	if len(rows) == 0 {
		return nil, nil
	}
	headers := []string{"course", "section", "part", "day", "start", "end", "room", "lecturers"}
	return written(func(w io.Writer) error {
		return sheet.WriteCSV(w, sheet.Table{
			Columns: each(headers, func(header string) sheet.Column { return sheet.Column{Header: header} }),
			Rows: each(rows, func(m problem.Meeting) []string {
				return []string{m.Course, m.Section, m.Part, string(m.Day), m.Start.String(), m.End.String(), m.Room, m.Lecturer}
			}),
		})
	})
}

func written(write func(io.Writer) error) ([]byte, error) {
	var content bytes.Buffer
	err := write(&content)
	return content.Bytes(), err
}

func (t *term) saveTimetable(what string, r *reading, rows problem.Timetable) error {
	changes, err := r.asFile(timetableFile, rows)
	if err != nil {
		return err
	}
	return t.store.Commit(what, changes)
}

// saveRows is saveTimetable for a change to a plan's rows. Those need not be read
// back, which would take as long as all else in a move.
func (t *term) saveRows(what string, p *plan, rows problem.Timetable) error {
	err := t.saveTimetable(what, p.reading, rows)
	if err == nil {
		p.lastSaved.digest, p.lastSaved.rows = t.store.Files()[timetableFile], rows
	}
	return err
}
