package store

import (
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/jadual-go/jadual/internal/base/atomicfile"
)

// Digest stands for a file's content.
type Digest string

// DigestOf is the same for equal contents only.
func DigestOf(content []byte) Digest {
	sum := sha256.Sum256(content)
	return Digest(fmt.Sprintf("%x", sum[:16]))
}

func (s *Store) blobPath(d Digest) string {
	return s.private(filepath.Join("blobs", filepath.Base(string(d))))
}

func (s *Store) hasBlob(d Digest) bool {
	_, err := os.Stat(s.blobPath(d))
	return err == nil
}

func (s *Store) putBlob(content []byte) (Digest, error) {
	d := DigestOf(content)
	if s.hasBlob(d) {
		return d, nil
	}
	return d, atomicfile.Write(s.blobPath(d), func(w io.Writer) error {
		packed, _ := gzip.NewWriterLevel(w, gzip.BestSpeed) // only a wrong level fails
		if _, err := packed.Write(content); err != nil {
			return err
		}
		return packed.Close()
	})
}

func (s *Store) blob(d Digest) ([]byte, error) {
	file, err := os.Open(s.blobPath(d))
	if err != nil {
		return nil, err
	}
	defer file.Close()
	packed, err := gzip.NewReader(file)
	if err != nil {
		return nil, err
	}
	return io.ReadAll(packed)
}

// dropUnusedBlobs only saves space, so a failure does not matter.
func (s *Store) dropUnusedBlobs() {
	used := map[Digest]bool{}
	for _, step := range s.journal.Steps {
		for _, d := range step.Files {
			used[d] = true
		}
	}
	entries, _ := os.ReadDir(s.private("blobs"))
	for _, e := range entries {
		if !used[Digest(e.Name())] {
			_ = os.Remove(s.blobPath(Digest(e.Name())))
		}
	}
}

// sighting saves reading a file again while its size and time stay the same.
type sighting struct {
	size    int64
	changed time.Time
	digest  Digest
}

// onDisk finds the tracked files. It follows no link.
func (s *Store) onDisk() (map[string]Digest, error) {
	// A file may change again within the tick of a coarse clock.
	const settled = 2 * time.Second
	files := map[string]Digest{}
	err := fs.WalkDir(os.DirFS(s.dir), ".", func(name string, e fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case e.IsDir() && (name == history || strings.Contains(name, "/")):
			return fs.SkipDir
		case !e.Type().IsRegular() || !s.tracks(name):
			return nil
		}
		info, err := e.Info()
		if err != nil {
			return err
		}
		last := s.seen[name]
		if last.size != info.Size() || !last.changed.Equal(info.ModTime()) || time.Since(last.changed) < settled {
			content, err := os.ReadFile(s.Path(name))
			if err != nil {
				return err
			}
			last = sighting{info.Size(), info.ModTime(), DigestOf(content)}
		}
		s.seen[name], files[name] = last, last.digest
		return nil
	})
	return files, err
}

// outsideChanges is how the plain files differ from the present step. After an
// interrupted change, files that are missing or of another step are merely behind.
func (s *Store) outsideChanges(interrupted bool) (Changes, error) {
	found, err := s.onDisk()
	if err != nil {
		return nil, err
	}
	changes := Changes{}
	for name, d := range found {
		if d != s.Files()[name] && (!interrupted || !s.hasBlob(d)) {
			if changes[name], err = os.ReadFile(s.Path(name)); err != nil {
				return nil, err
			}
		}
	}
	for name := range s.Files() {
		if _, there := found[name]; !there && !interrupted {
			changes[name] = nil
		}
	}
	return changes, nil
}

func (s *Store) checkOut() error {
	found, err := s.onDisk()
	if err != nil {
		return err
	}
	for name := range found {
		if _, kept := s.Files()[name]; !kept {
			if err := os.Remove(s.Path(name)); err != nil {
				return err
			}
		}
	}
	for name, d := range s.Files() {
		if found[name] != d {
			if err := s.restore(name, d); err != nil {
				return err
			}
		}
	}
	return os.Remove(s.private("pending"))
}

// twin is the present file, if any, whose name differs only in case and which the
// system takes for the same, as Windows and macOS do.
func (s *Store) twin(name string) string {
	for other := range s.Files() {
		if other != name && strings.EqualFold(other, name) && atomicfile.SameFile(s.Path(other), s.Path(name)) {
			return other
		}
	}
	return ""
}

// restore never writes through a link, which may lead to the user's own file.
func (s *Store) restore(name string, d Digest) error {
	content, err := s.blob(d)
	if err != nil {
		return err
	}
	path := s.Path(name)
	if !filepath.IsLocal(filepath.FromSlash(name)) || isLink(path) ||
		strings.Contains(name, "/") && isLink(filepath.Dir(path)) {
		return fmt.Errorf("cannot write %s: it leads out of the working folder", path)
	}
	if twin := s.twin(name); twin != "" {
		return fmt.Errorf("%s and %s are one name on this computer; rename one", twin, name)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return atomicfile.Write(path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}

func isLink(path string) bool {
	info, err := os.Lstat(path)
	return err == nil && info.Mode()&fs.ModeSymlink != 0
}
