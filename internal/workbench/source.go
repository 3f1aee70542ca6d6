package workbench

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/mapping"
)

// Open copies a file or a folder into a term, and gives the term's address. Work
// on the same input goes on where it was left. If the input has changed since,
// it is copied in again, as a step that can be undone.
func (s *Server) Open(ctx context.Context, input string, options jadual.LoadOptions) (string, error) {
	source, err := filepath.Abs(input)
	if err != nil {
		return "", err
	}
	found, title, err := copyOf(source)
	if err != nil {
		return "", err
	}
	changes, err := found.asInput()
	if err != nil {
		return "", err
	}
	given := *cmp.Or(options.Mapping, &mapping.Mapping{})
	if len(options.Week) > 0 {
		given.Week = options.Week
	}
	if !reflect.ValueOf(given).IsZero() {
		changes[mappingFile] = asJSON(given)
	}
	whole, _ := json.Marshal(found) // plain data
	update := func(own settings) settings {
		own.Source, own.SourceDigest, own.GivenDigest = source, store.DigestOf(whole), store.DigestOf(asJSON(given))
		own.Formulation = cmp.Or(options.Formulation, own.Formulation)
		own.SkipUnsupported = own.SkipUnsupported || options.SkipUnsupported
		if len(options.Columns) > 0 {
			own.Columns = options.Columns
		}
		return own
	}
	saved, err := s.saved()
	if err != nil {
		return "", err
	}
	i := slices.IndexFunc(saved, func(t shelved) bool {
		return t.source == source || atomicfile.SameFile(t.source, source)
	})
	if i < 0 {
		id, err := s.create(update(settings{Name: title}), changes)
		return s.Address() + "#/" + id, err
	}
	return s.Address() + "#/" + saved[i].ID, s.with(saved[i].ID, func(t *term) error {
		own, err := readJSON[settings](t, settingsFile)
		if err != nil {
			return err
		}
		updated := update(own)
		sameInput := own.SourceDigest == updated.SourceDigest
		if changes = t.inPlaceOfInput(changes); sameInput {
			maps.DeleteFunc(changes, func(name string, _ []byte) bool { return name != mappingFile })
		}
		if own.GivenDigest == updated.GivenDigest { // the same flags again leave later corrections alone
			delete(changes, mappingFile)
		}
		changes[settingsFile] = asJSON(updated)
		if sameInput {
			return t.store.Commit("files", changes)
		}
		return t.commitFiles(ctx, changes)
	})
}

// copyOf reads a file, or the tables at the top of a folder.
func copyOf(source string) (found files, title string, err error) {
	paths, title := []string{source}, filepath.Base(source)
	if entries, err := os.ReadDir(source); err == nil {
		paths = nil
		for _, e := range entries {
			if !e.IsDir() && isInput(e.Name()) && !isWholeProblem(e.Name()) {
				paths = append(paths, filepath.Join(source, e.Name()))
			}
		}
	} else {
		title = strings.TrimSuffix(title, filepath.Ext(title))
	}
	if len(paths) == 0 {
		return nil, "", fmt.Errorf("%s holds no .csv or .xlsx file", source)
	}
	found = files{}
	for _, name := range paths {
		file, err := os.Open(name)
		if err == nil {
			found[filepath.Base(name)], err = sheet.ReadAll(file)
			file.Close()
		}
		if err != nil {
			return nil, "", fmt.Errorf("cannot read %s: %w", name, cmp.Or(errors.Unwrap(err), err))
		}
	}
	return found, title, nil
}
