package workbench

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/methods/keep"
	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/problem"
)

// uploadedRows reads timetables in any format, which may name what the problem lacks.
func (t *term) uploadedRows(ctx context.Context, uploads files) (r *reading, rows problem.Timetable, err error) {
	if r, err = t.ready(ctx); err != nil {
		return nil, nil, err
	}
	folder, err := os.MkdirTemp(t.store.Path(""), ".upload")
	if err != nil {
		return nil, nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	for name, content := range uploads {
		path := filepath.Join(folder, name)
		if err := os.WriteFile(path, content, 0o600); err != nil {
			return nil, nil, err
		}
		read, err := r.loadRows(ctx, path)
		if err != nil {
			return nil, nil, errors.New(strings.ReplaceAll(err.Error(), path, name))
		}
		rows = append(rows, read...)
	}
	return r, rows, nil
}

// openTimetable starts from a timetable that was made elsewhere, or earlier.
func (t *term) openTimetable(ctx context.Context, uploads files) error {
	r, rows, err := t.uploadedRows(ctx, uploads)
	if err != nil {
		return err
	}
	return t.startFrom(r, rows)
}

// adopt starts from the timetable that the data was read from.
func (t *term) adopt(ctx context.Context, _ nothing) error {
	r, err := t.ready(ctx)
	if err != nil {
		return err
	}
	return t.startFrom(r, r.Timetable)
}

// startFrom saves the rows that fit nothing too, so that the page can count them.
func (t *term) startFrom(r *reading, rows problem.Timetable) error {
	fits := func(row problem.Meeting) bool { _, own := r.ix.ClassID(row.ClassKey); return own && row.Placed() }
	if !slices.ContainsFunc(rows, fits) {
		return fmt.Errorf("none of the timetable's %d rows places a class of this term", len(rows))
	}
	return t.saveTimetable("timetable", r, rows)
}

// keepOthers makes room for other departments' timetables, as --keep does.
func (t *term) keepOthers(ctx context.Context, uploads files) error {
	_, rows, err := t.uploadedRows(ctx, uploads)
	if err != nil {
		return err
	}
	content, err := listOf(slices.DeleteFunc(rows, func(row problem.Meeting) bool { return !row.Placed() }))
	if err != nil {
		return err
	} else if content == nil {
		return errors.New("the timetable places no meeting")
	}
	return t.store.Commit("others", store.Changes{othersFile: content})
}

// others is what other departments' timetables come to.
type others struct {
	Meetings int      `json:"meetings"` // that room is kept for
	Shared   []string `json:"shared"`   // the rooms and lecturers that they take
	Unknown  []string `json:"unknown"`  // their rooms that are none of ours, unless they are misspelt
}

func (r *reading) makeRoomForOthers(ctx context.Context, path string) error {
	rows, err := r.loadRows(ctx, path)
	if err != nil {
		return err
	}
	kept, err := keep.Rows(r.Problem, rows)
	if err != nil {
		return err
	}
	for _, row := range kept.Misfits {
		r.warn(fmt.Sprintf("%s: %s fits no meeting of its class, and is not kept", othersFile, row))
	}
	shared, unknown := map[string]bool{}, map[string]bool{}
	for _, rule := range kept.Problem.Rules[len(r.Problem.Rules):] {
		shared[rule.For[0].Name] = true
	}
	for _, row := range rows {
		for _, room := range r.Problem.RoomsIn(row.Room) {
			unknown[room] = true
		}
	}
	for _, room := range r.Problem.Rooms {
		delete(unknown, room.Name)
	}
	listed := func(names map[string]bool) []string { return first(slices.Sorted(maps.Keys(names)), mostListed/5) }
	r.Problem = kept.Problem
	r.others = &others{len(rows) - len(kept.Idle) - len(kept.Misfits), listed(shared), listed(unknown)}
	return nil
}

func (t *term) unkeep(context.Context, nothing) error {
	return t.store.Commit("others", store.Changes{othersFile: nil})
}
