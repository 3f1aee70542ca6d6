package main

import (
	"errors"
	"os"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/jadual-go/jadual/internal/testkit/testenv"
)

func TestMain(m *testing.M) {
	// The race detector otherwise sleeps a second as each child process exits.
	if err := os.Setenv("GORACE", "atexit_sleep_ms=0"); err != nil {
		panic(err)
	}
	testscript.Main(m, map[string]func(){"jadual": main})
}

// TestScripts runs testdata/script. Besides testscript's own commands there are
//
//	exits N jadual ARGS...   runs a program, which must end with status N
//	needs PROGRAM            skips the script without it, or fails under CI
//
// and $EXAMPLES is the examples folder, as in $EXAMPLES/upm/tables.
func TestScripts(t *testing.T) {
	examples := testenv.Root(t, "examples")
	testscript.Run(t, testscript.Params{
		Dir: "testdata/script",
		Setup: func(env *testscript.Env) error {
			env.Setenv("EXAMPLES", examples)
			env.Values[scriptT{}] = env.T()
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "needs": needs},
	})
}

type scriptT struct{}

func exits(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: exits STATUS PROGRAM ARGS...")
	}
	status, err := 0, ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		status, err = exit.ExitCode(), nil
	}
	ts.Check(err)
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}

func needs(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) != 1 {
		ts.Fatalf("usage: needs PROGRAM")
	}
	testenv.Program(ts.Value(scriptT{}).(testing.TB), args[0])
}
