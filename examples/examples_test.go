package examples_test

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/examples"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
)

// The programs are run as a user runs them, which also spares their searches the
// race detector's tenfold cost.
func TestEachProgramReachesItsOptimum(t *testing.T) {
	want := map[string]string{
		"upm":       `jadual: hard 0, soft \[0\] at generation`,
		"ipb":       `jadual: hard 0, soft \[19\], so an objective of 86`,
		"iium":      `jadual: hard 0, soft \[0 0\]`,
		"maranatha": `(?s)5 rooms.*hard 0, soft \[1\]\n3 rooms.*hard 0, soft \[2\]\n2 rooms.*jadual: impossible`,
		"uin":       `(?s)sequential: (1\d\d|20\d) of 211 placed.*evolve: +211 of 211 placed, hard 0, soft \[0\]`,
		"rule":      `without the rule: hard 0, soft \[[1-9]\d*\]\n.*with the rule: +hard 0, soft \[0\]`,
		"operator":  `one that finds seats: hard 0,`,
	}
	sources, err := filepath.Glob("*/main.go")
	require.NoError(t, err)
	require.Len(t, sources, len(want))
	for name, pattern := range want {
		t.Run(name, func(t *testing.T) {
			require.FileExists(t, filepath.Join(name, "main.go"))
			run := exec.CommandContext(t.Context(), testenv.Program(t, "go"), "run", "./"+name)
			run.Stderr = os.Stderr
			output, err := run.Output()
			require.NoError(t, err)
			require.Regexp(t, pattern, string(output))
		})
	}
}

func Example() {
	files, _ := fs.Glob(examples.FS, "ipb/tables/*")
	fmt.Println(files)
	// Output: [ipb/tables/courses.csv ipb/tables/rooms.csv ipb/tables/rules.csv ipb/tables/week.csv]
}
