package workbench

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/jadual-go/jadual/internal/workbench/store"
)

var (
	termID   = regexp.MustCompile(`^[\pL\pN][\pL\pN_ -]*$`)
	notForID = regexp.MustCompile(`[^a-z0-9]+`)
)

// with opens a term, and uses it under its lock.
func (s *Server) with(id string, use func(*term) error) error {
	t, err := s.term(id)
	if err != nil {
		return err
	}
	return t.with(use)
}

func (s *Server) term(id string) (*term, error) {
	if _, ok := s.changed(id); !ok {
		return nil, errNoTerm
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.terms[id] == nil {
		s.terms[id] = &term{id: id, store: store.New(filepath.Join(s.folder, id), tracked)}
	}
	return s.terms[id], nil
}

// changed is false for all but a term's own folder, directly in the working folder.
func (s *Server) changed(id string) (time.Time, bool) {
	if !termID.MatchString(id) || !filepath.IsLocal(id) {
		return time.Time{}, false
	}
	dir := filepath.Join(s.folder, id)
	if info, err := os.Lstat(dir); err != nil || !info.IsDir() {
		return time.Time{}, false
	}
	if when, ok := store.Changed(dir); ok {
		return when, true
	}
	info, err := os.Stat(filepath.Join(dir, settingsFile)) // a copy without its history
	if err != nil {
		return time.Time{}, false
	}
	return info.ModTime(), true
}

type shelved struct {
	ID      string    `json:"id"`
	Name    string    `json:"name"`
	Changed time.Time `json:"changed"`
	source  string
}

// saved lists the terms, the latest first.
func (s *Server) saved() ([]shelved, error) {
	entries, err := os.ReadDir(s.folder)
	terms := []shelved{}
	for _, e := range entries {
		if when, ok := s.changed(e.Name()); ok {
			var own settings
			if data, err := os.ReadFile(filepath.Join(s.folder, e.Name(), settingsFile)); err == nil {
				_ = json.Unmarshal(data, &own) // opening the term reports what is wrong
			}
			terms = append(terms, shelved{e.Name(), cmp.Or(own.Name, e.Name()), when, own.Source})
		}
	}
	slices.SortFunc(terms, func(a, b shelved) int { return b.Changed.Compare(a.Changed) })
	return terms, err
}

type shelf struct {
	Folder   string    `json:"folder"`
	Terms    []shelved `json:"terms"`
	Examples []string  `json:"examples"`
}

func (s *Server) shelf(*http.Request) (shelf, error) {
	terms, err := s.saved()
	return shelf{s.folder, terms, exampleNames()}, err
}

// create makes a term in a folder that nothing else has used.
func (s *Server) create(own settings, changes store.Changes) (string, error) {
	const longest = 40
	stem := strings.Trim(notForID.ReplaceAllString(strings.ToLower(own.Name), "-"), "-")
	if stem = stem[:min(len(stem), longest)]; !filepath.IsLocal(stem) { // empty, or a device's name on Windows
		stem = "term"
	}
	id := stem
	for n := 2; ; n++ {
		err := os.Mkdir(filepath.Join(s.folder, id), 0o777)
		if err == nil {
			break
		} else if !errors.Is(err, fs.ErrExist) {
			return "", fmt.Errorf("cannot save in the working folder: %w", err)
		}
		id = stem + "-" + strconv.Itoa(n)
	}
	changes[settingsFile] = asJSON(own)
	t := &term{store: store.New(filepath.Join(s.folder, id), tracked)}
	if err := t.with(func(t *term) error { return t.store.Commit("open", changes) }); err != nil {
		_ = os.RemoveAll(t.store.Path("")) // or an empty term would be listed
		return "", err
	}
	return id, nil
}
