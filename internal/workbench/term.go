package workbench

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// The files of a term's folder. docs/workbench.md describes them.
const (
	inputFolder   = "input"
	tablesFolder  = "tables" // follows from the others, and has no history
	mappingFile   = "mapping.json"
	additionsFile = "additions.json"
	settingsFile  = "settings.json"
	locksFile     = "locks.csv"
	othersFile    = "others.csv"
	timetableFile = "timetable.csv"
	publishedFile = "published.csv"
	previousFile  = "previous.csv" // published before that
)

func tracked(name string) bool {
	if folder, file := path.Split(name); folder != "" {
		return folder == inputFolder+"/" && isInput(file)
	}
	return slices.Contains([]string{
		mappingFile, additionsFile, settingsFile, locksFile, othersFile,
		timetableFile, publishedFile, previousFile,
	}, name)
}

// term is one term's work. Its methods need the lock that Server.with takes.
type term struct {
	id     string
	mu     sync.Mutex
	store  *store.Store
	search *search      // the latest, if any
	newer  *differences // that the latest files made, if any

	// What was last worked out from the files.
	reading *reading
	plan    *plan
}

func (t *term) with(use func(*term) error) error {
	t.mu.Lock()
	defer t.mu.Unlock()
	unlock, err := t.store.Lock()
	if err != nil {
		return err
	}
	defer unlock()
	return use(t)
}

// fingerprint changes whenever one of the files whose name starts so does.
func (t *term) fingerprint(prefixes ...string) string {
	var parts []string
	for _, name := range t.filesUnder(prefixes...) {
		parts = append(parts, name, string(t.store.Files()[name]))
	}
	return strings.Join(parts, "\n")
}

func (t *term) filesUnder(prefixes ...string) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(t.store.Files())), func(name string) bool {
		return !slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
	})
}

// readJSON gives the zero value for a file that the term lacks.
func readJSON[T any](t *term, name string) (value T, err error) {
	data, err := t.store.Read(name)
	if err == nil && data != nil {
		if err = json.Unmarshal(data, &value); err != nil {
			err = fmt.Errorf("%s: %w; undo the change to it", t.store.Path(name), err)
		}
	}
	return value, err
}

func asJSON[T settings | additions | mapping.Mapping](value T) []byte {
	data, _ := json.MarshalIndent(value, "", "  ") // these are plain data
	return append(data, '\n')
}

// settings are a term's name, and the choices of its Publish step.
type settings struct {
	Name     string `json:"name"`
	Private  bool   `json:"private,omitempty"` // outputs hold violations and wishes too
	Language string `json:"language,omitempty"`
	First    string `json:"first,omitempty"`
	Last     string `json:"last,omitempty"`
	Holidays string `json:"holidays,omitempty"`
	Timezone string `json:"timezone,omitempty"`

	Accepted []string `json:"accepted,omitempty"` // warnings that the user has found to be right

	Formulation     string            `json:"formulation,omitempty"`
	SkipUnsupported bool              `json:"skip_unsupported,omitempty"`
	Columns         map[string]string `json:"columns,omitempty"`

	// The INPUT of "jadual serve" that the term was copied from, and its content then.
	Source       string       `json:"source,omitempty"`
	SourceDigest store.Digest `json:"source_digest,omitempty"`
	GivenDigest  store.Digest `json:"given_digest,omitempty"` // of the mapping that its flags gave
}

func (t *term) setSettings(_ context.Context, s settings) error {
	if s.Name = strings.TrimSpace(s.Name); s.Name == "" {
		s.Name = t.id
	}
	return t.store.Commit("settings", store.Changes{settingsFile: asJSON(s)})
}

// state is what every step of the page shows.
type state struct {
	ID         string    `json:"id"`
	Revision   int       `json:"revision"`
	Folder     string    `json:"folder"`
	Settings   settings  `json:"settings"`
	Undo       string    `json:"undo"`
	Redo       string    `json:"redo"`
	Errors     int       `json:"errors"`
	Warnings   int       `json:"warnings"`
	Doubts     []remark  `json:"doubts"` // the warnings that something which could clash was not read
	MoreDoubts int       `json:"moreDoubts"`
	Searching  bool      `json:"searching"`
	Published  bool      `json:"published"`
	Current    bool      `json:"current"`   // nothing has changed since it was published
	Counts     *counts   `json:"counts"`    // nil while the data has errors
	Score      *standing `json:"score"`     // nil with no timetable
	Unusable   string    `json:"unusable"`  // why the timetable's file cannot be read
	Others     *others   `json:"others"`    // nil with no other department
	Adoptable  bool      `json:"adoptable"` // the data is itself a timetable
}

type counts struct {
	Classes   int `json:"classes"`
	Meetings  int `json:"meetings"`
	Rooms     int `json:"rooms"`
	Lecturers int `json:"lecturers"`
	Groups    int `json:"groups"`
	Students  int `json:"students"`
	Periods   int `json:"periods"`
	Rules     int `json:"rules"`
	Wishes    int `json:"wishes"` // soft rules, preferred times among them
}

type standing struct {
	fitness.Score
	Unplaced  int      `json:"unplaced"`
	Locked    int      `json:"locked"`
	Lost      int      `json:"lost"`      // rows that have not fitted since the data changed
	LostNames []string `json:"lostNames"` // the first of their classes
}

func (t *term) state(ctx context.Context, q query) (state, error) {
	const mostDoubts = 6
	r, err := t.read(ctx)
	if err != nil {
		return state{}, err
	}
	remarks := t.remarks(r)
	s := state{
		ID: t.id, Revision: t.store.Revision(), Folder: t.store.Path(""), Searching: t.search.running(),
		Errors: countOf(remarks, mapping.Fault), Warnings: countOf(remarks, mapping.Warning),
	}
	s.Published = len(t.filesUnder(publishedFile)) > 0
	doubts := slices.DeleteFunc(remarks, func(m mapping.Message) bool { return !m.HidesClashes })
	// Those about no one row are the broadest.
	slices.SortStableFunc(doubts, func(a, b mapping.Message) int { return min(a.Row, 1) - min(b.Row, 1) })
	s.Doubts, s.MoreDoubts = q.worded(first(doubts, mostDoubts)), max(0, len(doubts)-mostDoubts)
	s.Undo, s.Redo = t.store.Undoable()
	s.Settings, _ = readJSON[settings](t, settingsFile) // reading has reported any fault in it
	if r.Problem == nil {
		return s, nil
	}
	s.Counts, s.Adoptable = &r.counts, slices.ContainsFunc(r.Timetable, problem.Meeting.Placed)
	if s.Others = r.others; len(t.filesUnder(timetableFile)) == 0 {
		return s, nil
	}
	p, err := t.planned(ctx)
	if err != nil {
		return s, err
	}
	s.Score, s.Unusable = &p.standing, q.translator()(p.unusable)
	s.Current = s.Published && t.store.Files()[publishedFile] == p.digest()
	return s, nil
}

func (t *term) undo(_ context.Context, request struct{ Redo bool }) error {
	if request.Redo {
		return t.store.Move(1)
	}
	return t.store.Move(-1)
}
