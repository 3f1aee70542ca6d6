package store

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func open(t *testing.T, dir string) *Store {
	t.Helper()
	s := New(dir, func(name string) bool { return filepath.Ext(name) == ".csv" })
	unlock, err := s.Lock()
	require.NoError(t, err)
	unlock()
	return s
}

func commit(t *testing.T, s *Store, what, name, content string) {
	t.Helper()
	require.NoError(t, s.Commit(what, Changes{name: []byte(content)}))
}

func plain(t *testing.T, s *Store, name string) string {
	t.Helper()
	content, err := os.ReadFile(s.Path(name))
	require.NoError(t, err)
	return string(content)
}

func TestUndoAndRedoOutlastTheProcess(t *testing.T) {
	s := open(t, t.TempDir())
	commit(t, s, "open", "input/a.csv", "one")
	commit(t, s, "edit", "input/a.csv", "two")
	commit(t, s, "no change", "input/a.csv", "two")
	commit(t, s, "add", "b.csv", "new")

	s = open(t, s.dir)
	require.NoError(t, s.Move(-1))
	assert.NoFileExists(t, s.Path("b.csv"))
	undo, redo := s.Undoable()
	assert.Equal(t, []string{"edit", "add"}, []string{undo, redo})
	for range 3 {
		require.NoError(t, s.Move(-1))
	}
	assert.Equal(t, "one", plain(t, s, "input/a.csv"), "the first step stays")
	require.NoError(t, s.Move(1))
	assert.Equal(t, "two", plain(t, s, "input/a.csv"))
}

func TestAChangeCutShortIsFinished(t *testing.T) {
	s := open(t, t.TempDir())
	commit(t, s, "open", "a.csv", "old")
	require.NoError(t, s.Commit("both", Changes{"a.csv": []byte("new"), "b.csv": []byte("new too")}))
	// As if the process had died just after writing the journal.
	require.NoError(t, os.WriteFile(s.Path("a.csv"), []byte("old"), 0o600))
	require.NoError(t, os.Remove(s.Path("b.csv")))
	require.NoError(t, os.WriteFile(s.private("pending"), nil, 0o600))

	s = open(t, s.dir)
	assert.Equal(t, []string{"new", "new too"}, []string{plain(t, s, "a.csv"), plain(t, s, "b.csv")})
	undo, _ := s.Undoable()
	assert.Equal(t, "both", undo)
}

func TestAnotherProgramsEditBecomesAStep(t *testing.T) {
	s := open(t, t.TempDir())
	commit(t, s, "open", "a.csv", "ours")
	require.NoError(t, os.WriteFile(s.Path("a.csv"), []byte("hers"), 0o600))
	require.NoError(t, os.WriteFile(s.Path("notes.txt"), []byte("untracked"), 0o600))

	s = open(t, s.dir)
	undo, _ := s.Undoable()
	assert.Equal(t, Outside, undo)
	require.NoError(t, s.Move(-1))
	assert.Equal(t, "ours", plain(t, s, "a.csv"))
	require.NoError(t, s.Move(1))
	assert.Equal(t, []string{"hers", "untracked"}, []string{plain(t, s, "a.csv"), plain(t, s, "notes.txt")})
}

func TestAChangeThatCannotBeWrittenIsTakenBack(t *testing.T) {
	s := open(t, t.TempDir())
	commit(t, s, "open", "a.csv", "one")
	commit(t, s, "edit", "a.csv", "two")
	require.NoError(t, s.Move(-1))
	revision, tooLong := s.Revision(), strings.Repeat("b", 300)+".csv"
	require.Error(t, s.Commit("add", Changes{"a.csv": nil, "c.csv": []byte("new"), tooLong: []byte("new")}))

	s = open(t, s.dir)
	assert.Equal(t, revision, s.Revision())
	assert.Equal(t, "one", plain(t, s, "a.csv"))
	assert.NoFileExists(t, s.Path("c.csv"))
	require.NoError(t, s.Move(1))
	assert.Equal(t, "two", plain(t, s, "a.csv"))
}

func TestANameInAnotherCaseReplacesItsTwin(t *testing.T) {
	s := open(t, t.TempDir())
	commit(t, s, "open", "rooms.csv", "old")
	_ = os.Link(s.Path("rooms.csv"), s.Path("Rooms.csv")) // fails where case is ignored, and imitates that elsewhere
	commit(t, s, "add", "Rooms.csv", "new")

	s = open(t, s.dir)
	assert.Equal(t, map[string]Digest{"Rooms.csv": DigestOf([]byte("new"))}, s.Files())
	require.NoError(t, s.Move(-1))
	assert.Equal(t, map[string]Digest{"rooms.csv": DigestOf([]byte("old"))}, open(t, s.dir).Files())
}

func TestTwinsInOneChangeAreBothKeptOrRefused(t *testing.T) {
	s := open(t, t.TempDir())
	commit(t, s, "open", "a.csv", "old")
	if err := s.Commit("add", Changes{"b.csv": []byte("one"), "B.csv": []byte("two")}); err != nil {
		require.ErrorContains(t, err, "one name on this computer")
	}
	assert.Equal(t, s.Files(), open(t, s.dir).Files())
}

func TestTheHistoryIsBounded(t *testing.T) {
	s := open(t, t.TempDir())
	s.kept = 4
	for i := range s.kept + 5 {
		commit(t, s, "edit", "a.csv", strconv.Itoa(i))
	}
	blobs, err := os.ReadDir(s.private("blobs"))
	require.NoError(t, err)
	assert.Len(t, blobs, s.kept)
	require.NoError(t, s.Move(1-s.kept))
	assert.Equal(t, "5", plain(t, s, "a.csv"))
}

func TestNothingIsWrittenOutsideTheFolder(t *testing.T) {
	parent := t.TempDir()
	s := open(t, filepath.Join(parent, "term"))
	own := filepath.Join(parent, "own.csv")
	require.NoError(t, os.WriteFile(own, []byte("mine"), 0o600))
	require.Error(t, s.Commit("edit", Changes{"../own.csv": []byte("lost")}))
	if os.Symlink(own, s.Path("link.csv")) == nil && isLink(s.Path("link.csv")) { // Wine only says that it made one
		require.ErrorContains(t, s.Commit("edit", Changes{"link.csv": []byte("lost")}), "leads out")
	}
	assert.Equal(t, "mine", plain(t, s, "../own.csv"))
}
