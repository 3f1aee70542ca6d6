// Package store keeps a folder of plain files together with its history, so that
// any change can be undone and a killed process loses nothing.
//
// A change is made when the journal is renamed into place. The plain files are
// then brought up to it, or are by the next Lock if the process dies first. If one
// of them cannot be written, the change is taken back.
package store

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/gofrs/flock"

	"github.com/jadual-go/jadual/internal/base/atomicfile"
)

const (
	history   = ".history"
	mostSteps = 200
)

// Outside names the step that takes in what another program did to the files.
const Outside = "outside"

// Changes gives files their new content, by slash-separated name. Nil removes one.
type Changes map[string][]byte

type step struct {
	What  string            `json:"what"`
	Files map[string]Digest `json:"files"`
}

type journal struct {
	Revision int    `json:"revision"` // grows with every change, undoing included
	At       int    `json:"at"`       // the present step; those after it can be redone
	Steps    []step `json:"steps"`
}

// Store is for one goroutine at a time. Several processes may share its folder.
type Store struct {
	dir     string
	tracks  func(name string) bool
	journal journal
	seen    map[string]sighting
	kept    int // steps
}

// New makes a store of the files in dir, and one folder down, that it tracks.
// It reads nothing before Lock.
func New(dir string, tracks func(name string) bool) *Store {
	return &Store{
		dir: dir, tracks: tracks, journal: journal{Steps: []step{{}}}, seen: map[string]sighting{}, kept: mostSteps,
	}
}

// Changed is when the store in a folder last changed, and false if it holds none.
func Changed(dir string) (time.Time, bool) {
	info, err := os.Stat(filepath.Join(dir, history, "journal.json"))
	if err != nil {
		return time.Time{}, false
	}
	return info.ModTime(), true
}

// Path is where a plain file is.
func (s *Store) Path(name string) string { return filepath.Join(s.dir, filepath.FromSlash(name)) }

func (s *Store) private(name string) string { return filepath.Join(s.dir, history, name) }

// Lock keeps other processes out until unlock, and catches up with all that they
// did. Commit, Amend and Move need it.
func (s *Store) Lock() (unlock func(), err error) {
	if err := os.MkdirAll(s.private("blobs"), 0o700); err != nil {
		return nil, err
	}
	lock := flock.New(s.private("lock"))
	if err := lock.Lock(); err != nil {
		return nil, err
	}
	unlock = func() { _ = lock.Unlock() } // closing the file frees it in any case
	if err := s.catchUp(); err != nil {
		unlock()
		return nil, err
	}
	return unlock, nil
}

func (s *Store) catchUp() error {
	if data, err := os.ReadFile(s.private("journal.json")); err == nil {
		var read journal
		if err := json.Unmarshal(data, &read); err != nil || read.At < 0 || read.At >= len(read.Steps) {
			return fmt.Errorf("the history is damaged; remove the folder %s to go on without it", s.private(""))
		}
		s.journal = read
	} else if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	_, err := os.Stat(s.private("pending"))
	interrupted := err == nil
	changes, err := s.outsideChanges(interrupted)
	switch {
	case err != nil:
		return err
	case len(changes) > 0:
		return s.Commit(Outside, changes)
	case interrupted:
		return s.checkOut()
	}
	return nil
}

// Revision tells any two states of the store apart.
func (s *Store) Revision() int { return s.journal.Revision }

// Files lists the present files. The caller must not change the map.
func (s *Store) Files() map[string]Digest { return s.journal.Steps[s.journal.At].Files }

// Read gives nil for a file that the store lacks.
func (s *Store) Read(name string) ([]byte, error) {
	if digest, ok := s.Files()[name]; ok {
		return s.blob(digest)
	}
	return nil, nil
}

// Undoable names the steps that Move would undo and redo, if any. The first step
// makes the files, and stays.
func (s *Store) Undoable() (undo, redo string) {
	j := &s.journal
	if j.At > 0 {
		undo = j.Steps[j.At].What
	}
	if j.At+1 < len(j.Steps) {
		redo = j.Steps[j.At+1].What
	}
	return undo, redo
}

// Move undoes a step with -1, and redoes one with 1.
func (s *Store) Move(by int) error {
	next := s.journal
	next.Revision++
	if next.At += by; next.At < 0 || next.At >= len(next.Steps) {
		return nil
	}
	return s.saveOrGoBack(next)
}

// Commit makes the changes as one step. Changes that change nothing make none.
func (s *Store) Commit(what string, changes Changes) error {
	if s.journal.Revision == 0 {
		return s.Amend(what, changes)
	}
	return s.record(s.journal.At+1, what, changes)
}

// Amend is Commit, but joins the changes to the present step.
func (s *Store) Amend(what string, changes Changes) error {
	return s.record(s.journal.At, what, changes)
}

func (s *Store) record(at int, what string, changes Changes) error {
	files := map[string]Digest{}
	maps.Copy(files, s.Files())
	for name, content := range changes {
		if !fs.ValidPath(name) || !filepath.IsLocal(filepath.FromSlash(name)) || !s.tracks(name) {
			return fmt.Errorf("%q is no name for a file of the working folder", name)
		}
		if delete(files, name); content != nil {
			delete(files, s.twin(name))
			digest, err := s.putBlob(content)
			if err != nil {
				return err
			}
			files[name] = digest
		}
	}
	if maps.Equal(files, s.Files()) {
		return nil
	}
	steps := append(slices.Clone(s.journal.Steps[:at]), step{what, files})
	steps = steps[max(0, len(steps)-s.kept):]
	save := s.saveOrGoBack
	if what == Outside { // going back would overwrite the other program's work
		save = s.save
	}
	if err := save(journal{s.journal.Revision + 1, len(steps) - 1, steps}); err != nil {
		return err
	}
	s.dropUnusedBlobs()
	return nil
}

// saveOrGoBack leaves no step that the plain files cannot reach, as when Excel
// holds one of them. Every later Lock would fail on it.
func (s *Store) saveOrGoBack(next journal) error {
	before := s.journal
	err := s.save(next)
	if err != nil && s.journal.Revision != before.Revision {
		_ = s.save(before) // the next Lock reports what is still wrong
	}
	return err
}

func (s *Store) save(next journal) error {
	if err := os.WriteFile(s.private("pending"), nil, 0o600); err != nil {
		return err
	}
	err := atomicfile.Write(s.private("journal.json"), func(w io.Writer) error { return json.NewEncoder(w).Encode(next) })
	if err != nil {
		return err
	}
	s.journal = next
	return s.checkOut()
}
