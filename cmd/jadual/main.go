// Jadual builds, checks and explains university timetables. Run "jadual --help"
// for its commands; docs/cli.md is the manual.
package main

import (
	"cmp"
	"context"
	"errors"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"syscall"
	"time"
	_ "time/tzdata" // for --timezone where the system has no zone files

	"github.com/alecthomas/kong"
)

// The exit statuses.
const (
	exitOK       = 0
	exitHard     = 1
	exitBadInput = 2
)

// errHard ends a command with status 1 and no further message: it did its job,
// and the answer is that hard rules are broken. Any other error is status 2.
var errHard = errors.New("hard rules are broken")

// command is a kong struct: its fields are the arguments and flags.
type command interface {
	Run(ctx context.Context, con *console) error
}

type registration struct {
	name, help string
	command    command
}

var commands []registration

// register adds a subcommand, from the init function of its file.
func register(name, help string, c command) {
	commands = append(commands, registration{name, help, c})
}

func main() {
	con, args := newConsole(), os.Args[1:]
	if isClick(args) {
		exit(con, runClicked(interruptible(), con, args))
	}
	exit(con, run(interruptible(), con, args))
}

func exit(con *console, err error) {
	if err == nil || errors.Is(err, errHard) {
		err = cmp.Or(con.unprinted(), err)
	}
	switch {
	case err == nil:
		os.Exit(exitOK)
	case errors.Is(err, errHard):
		os.Exit(exitHard)
	case errors.Is(err, context.Canceled):
		con.notef("jadual: interrupted")
	default:
		con.notef("jadual: %v", err)
	}
	os.Exit(exitBadInput)
}

// interruptible is cancelled by Ctrl-C or SIGTERM. Signals often come in pairs,
// so a further one kills the process only once it has had time to save.
func interruptible() context.Context {
	const grace = 2 * time.Second
	ctx, restore := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, func() { time.AfterFunc(grace, restore) })
	return ctx
}

func run(ctx context.Context, con *console, args []string) error {
	if len(args) > 0 && args[0] == "help" {
		args = append(args[1:], "--help")
	}
	parser, err := newParser(con, wanted(args))
	if err != nil {
		return err
	}
	if len(args) == 0 {
		parser.Stdout = con.stderr
		parser.Exit = func(int) { os.Exit(exitBadInput) }
		args = []string{"--help"}
	}
	parsed, err := parser.Parse(args)
	if err != nil {
		return errors.Join(err, errors.New(`run "jadual --help" or "jadual COMMAND --help" for usage`))
	}
	parsed.BindTo(ctx, (*context.Context)(nil))
	return parsed.Run(con)
}

// wanted is the command that the arguments name, or else all of them. Reflecting
// on the others would take a twentieth of a small run.
func wanted(args []string) []registration {
	for _, c := range commands {
		if len(args) > 0 && args[0] == c.name {
			return []registration{c}
		}
	}
	return slices.Clone(commands)
}

func newParser(con *console, commands []registration) (*kong.Kong, error) {
	options := []kong.Option{
		kong.Name("jadual"),
		kong.Description("Build, check and explain university timetables.\n\n" +
			"Exit status: 0 when no hard rule is broken, 1 when one is, 2 for bad input or usage."),
		kong.Writers(con.stdout, con.stderr),
		kong.Exit(func(int) { exit(con, nil) }), // after --help or --version
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, WrapUpperBound: 100}),
		kong.Vars{"version": "jadual " + version()},
	}
	// The help lists the everyday commands first.
	rank := func(r registration) int { return -slices.Index([]string{"check", "solve", "init", "serve"}, r.name) }
	slices.SortStableFunc(commands, func(a, b registration) int { return cmp.Compare(rank(a), rank(b)) })
	for _, c := range commands {
		options = append(options, kong.DynamicCommand(c.name, c.help, "", c.command))
	}
	var global struct {
		Version kong.VersionFlag `help:"Show the version."`
	}
	return kong.New(&global, options...)
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		return info.Main.Version
	}
	return "(unknown)"
}
