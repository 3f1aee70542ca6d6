package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func text(s string) func(io.Writer) error {
	return func(w io.Writer) error { _, err := io.WriteString(w, s); return err }
}

func assertFolder(t *testing.T, dir string, want map[string]string) {
	t.Helper()
	entries, err := os.ReadDir(dir)
	require.NoError(t, err)
	got := map[string]string{}
	for _, entry := range entries {
		content, err := os.ReadFile(filepath.Join(dir, entry.Name()))
		require.NoError(t, err)
		got[entry.Name()] = string(content)
	}
	assert.Equal(t, want, got)
}

func TestAFailedWriteKeepsTheOldFileAndLeavesNothing(t *testing.T) {
	dir, broken := t.TempDir(), errors.New("broken")
	path := filepath.Join(dir, "out.csv")
	require.NoError(t, Write(path, text("old")))
	err := Write(path, func(w io.Writer) error { return errors.Join(text(strings.Repeat("new", 1<<16))(w), broken) })
	require.ErrorIs(t, err, broken)
	assertFolder(t, dir, map[string]string{"out.csv": "old"})
}

func TestABriefReaderIsOutwaited(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "out.csv")
	require.NoError(t, Write(path, text("old")))
	reader, err := os.Open(path)
	require.NoError(t, err)
	time.AfterFunc(200*time.Millisecond, func() { reader.Close() })
	require.NoError(t, Write(path, text("new")))
	assertFolder(t, dir, map[string]string{"out.csv": "new"})
}

func TestPermissionsAndLinksSurvive(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs Unix permissions and links")
	}
	dir := t.TempDir()
	path, link := filepath.Join(dir, "out.csv"), filepath.Join(dir, "link.csv")
	require.NoError(t, os.Symlink("out.csv", link))
	require.NoError(t, Write(link, text("old")))
	require.NoError(t, os.Chmod(path, 0o640))
	require.NoError(t, Write(link, text("new")))
	assertFolder(t, dir, map[string]string{"out.csv": "new", "link.csv": "new"})
	info, err := os.Stat(path)
	require.NoError(t, err)
	assert.Equal(t, os.FileMode(0o640), info.Mode())
}

func TestCheckWritableNamesTheCauseAndCreatesNothing(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, CheckWritable(filepath.Join(dir, "out.csv")))
	require.ErrorContains(t, CheckWritable(dir), "it is a folder")
	require.ErrorContains(t, CheckWritable(filepath.Join(dir, "none", "out.csv")), "there is no folder")
	require.ErrorContains(t, CheckWritable(""), "no name")
	assertFolder(t, dir, map[string]string{})
}
