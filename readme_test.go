package jadual_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/testkit/testenv"
)

func TestTheReadmesFirstProgramRunsInAnotherModule(t *testing.T) {
	const module = "github.com/jadual-go/jadual"
	read := func(name string) string {
		content, err := os.ReadFile(name)
		require.NoError(t, err)
		return strings.ReplaceAll(string(content), "\r\n", "\n")
	}
	_, rest, found := strings.Cut(read("README.md"), "```go\n")
	require.True(t, found, "the README has no Go block")
	program, _, _ := strings.Cut(rest, "```")

	// Our own requirements and sums keep the build off the network.
	dir := t.TempDir()
	goMod := strings.Replace(read("go.mod"), module, "reader", 1) +
		"\nrequire " + module + " v0.0.0\nreplace " + module + " => " + strconv.Quote(testenv.Root(t)) + "\n"
	for name, content := range map[string]string{"main.go": program, "go.mod": goMod, "go.sum": read("go.sum")} {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
	}
	run := exec.CommandContext(t.Context(), testenv.Program(t, "go"), "run", ".")
	run.Dir, run.Env = dir, append(os.Environ(), "GOWORK=off")
	output, err := run.CombinedOutput()
	require.NoError(t, err, "%s", output)
	assert.Regexp(t, `\d\d:\d\d`, string(output), "it prints a timetable")
}
