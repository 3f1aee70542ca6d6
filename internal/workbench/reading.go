package workbench

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/search/index"
	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// reading is what a term's data comes to. Its Problem has the additions, and is
// nil while there are errors.
type reading struct {
	jadual.Input
	fingerprint string
	ix          *index.Index
	scorer      *fitness.Scorer
	counts      counts
	ownRules    []problem.Rule // those of the sheets
	additions   additions
	others      *others
	ruleFaults  map[int]string    // why an added rule is left out, by its position
	sheets      []tables.RawSheet // read when first needed
	lastSaved   struct {
		digest store.Digest
		rows   problem.Timetable
	}
}

func (t *term) read(ctx context.Context) (*reading, error) {
	s, errSettings := readJSON[settings](t, settingsFile)
	fingerprint := t.fingerprint(inputFolder+"/", mappingFile, additionsFile, othersFile) +
		fmt.Sprint(s.Name, s.Formulation, s.SkipUnsupported, s.Columns, errSettings)
	if t.reading != nil && t.reading.fingerprint == fingerprint {
		return t.reading, nil
	}
	corrections, errMapping := readJSON[mapping.Mapping](t, mappingFile)
	added, errAdded := readJSON[additions](t, additionsFile)
	options := jadual.LoadOptions{Formulation: s.Formulation, SkipUnsupported: s.SkipUnsupported, Columns: s.Columns}
	if t.wholeProblem() == "" {
		options.Mapping = &corrections
	}
	in, err := jadual.Load(ctx, t.store.Path(path.Join(inputFolder, t.wholeProblem())), options)
	r := &reading{Input: *in, fingerprint: fingerprint, additions: added}
	if t.wholeProblem() != "" {
		r.Messages = slices.Concat(messagesOf(mapping.Warning, in.Warnings), messagesOf(mapping.Note, in.Notes))
	}
	t.warnOfLostTyping(ctx, r)
	if err = errors.Join(errSettings, errMapping, errAdded, err); err == nil {
		r.Problem.Name = s.Name
		err = t.complete(ctx, r)
	}
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err != nil {
		if r.Problem = nil; countOf(r.Messages, mapping.Fault) == 0 {
			text := strings.ReplaceAll(err.Error(), t.store.Path(inputFolder)+string(os.PathSeparator), "")
			r.Messages = append(r.Messages, mapping.Message{Level: mapping.Fault, Text: text})
		}
	}
	for i, m := range r.Messages {
		if m.File == t.store.Path(inputFolder) { // it is about all the files, in a folder that the user never chose
			r.Messages[i].File = ""
		}
	}
	r.Warnings = each(r.Warnings, strings.NewReplacer(t.store.Path(inputFolder)+": ", "").Replace)
	t.writeTables(r)
	t.reading = r
	return r, nil
}

// ready is read for the steps that need a problem.
func (t *term) ready(ctx context.Context) (*reading, error) {
	r, err := t.read(ctx)
	if err == nil && r.Problem == nil {
		err = errNotReady
	}
	return r, err
}

// wholeProblem names the input's one file, where that is not tables.
func (t *term) wholeProblem() string {
	for _, name := range t.filesUnder(inputFolder + "/") {
		if isWholeProblem(name) {
			return path.Base(name)
		}
	}
	return ""
}

// complete adds to the sheets' problem all that was said in the page.
func (t *term) complete(ctx context.Context, r *reading) (err error) {
	r.ownRules = slices.Clip(r.Problem.Rules)
	r.addTimes()
	r.addRules()
	r.addElectives()
	r.askAboutRoomTypes()
	if len(t.filesUnder(othersFile)) > 0 {
		if err := r.makeRoomForOthers(ctx, t.store.Path(othersFile)); err != nil {
			return err
		}
	}
	if r.ix, err = index.New(r.Problem); err != nil {
		return err
	}
	if r.scorer, err = fitness.NewScorer(r.Problem); err != nil {
		return err
	}
	n := &r.counts
	n.Classes = len(r.ix.Classes)
	n.Meetings = len(r.ix.Meetings)
	n.Periods = len(r.ix.Periods)
	n.Rooms = len(r.Problem.Rooms)
	for i := range r.ix.Rules {
		if !r.ix.Rules[i].Hard {
			n.Wishes++
		}
	}
	n.Lecturers, n.Groups = len(r.namesOf(problem.ForLecturer)), len(r.namesOf(problem.ForGroup))
	n.Students, n.Rules = len(r.namesOf(problem.ForStudent)), len(r.ownRules)+len(r.additions.Rules)
	return nil
}

// loadRows reads a timetable that may be older than the data.
func (r *reading) loadRows(ctx context.Context, path string) (problem.Timetable, error) {
	in := r.Input // loading adds notes, which are not about the data
	in.Notes, in.Warnings, in.Messages = nil, nil, nil
	return in.LoadEarlier(ctx, path)
}

// writeTables leaves the problem where the command can read it. Tables that are
// out of date would mislead, so there are none while it has errors.
func (t *term) writeTables(r *reading) {
	folder := t.store.Path(tablesFolder)
	err := os.RemoveAll(folder)
	if err == nil && r.Problem != nil {
		err = (&jadual.Input{Problem: r.Problem}).SaveTables(folder)
	}
	if err != nil {
		r.Messages = append(r.Messages, mapping.Message{Level: mapping.Note, Text: err.Error()})
	}
}

func (r *reading) warn(text string) {
	r.Warnings = append(r.Warnings, text)
	r.Messages = append(r.Messages, mapping.Message{Level: mapping.Warning, Text: text})
}

func messagesOf(level mapping.Level, texts []string) []mapping.Message {
	return each(texts, func(text string) mapping.Message { return mapping.Message{Level: level, Text: text} })
}

// each converts every item. The result is never nil, which JSON would give as null.
func each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

// first is the start of a list that may be too long to show. It is never nil.
func first[T any](items []T, most int) []T { return append([]T{}, items[:min(len(items), most)]...) }

func holds(text, wanted string) bool {
	return strings.Contains(strings.ToLower(text), strings.ToLower(strings.TrimSpace(wanted)))
}
