package main

import (
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// desktop is a home folder whose browser only records what it is asked to open.
type desktop struct {
	*testing.T
	home, program string
}

func newDesktop(t *testing.T) desktop {
	program, err := exec.LookPath("jadual")
	require.NoError(t, err)
	home := t.TempDir()
	opener := "#!/bin/sh\necho \"$1\" >~/opening && mv ~/opening ~/opened\n"
	require.NoError(t, os.WriteFile(filepath.Join(home, "xdg-open"), []byte(opener), 0o700))
	require.NoError(t, os.Symlink("/bin/sh", filepath.Join(home, "Thunar")))
	return desktop{t, home, program}
}

// shell runs a script in which $0 is the program.
func (d desktop) shell(script string, args ...string) *exec.Cmd {
	cmd := exec.Command("sh", append([]string{"-c", script, d.program}, args...)...)
	cmd.Env = append(os.Environ(), "HOME="+d.home, "TMPDIR="+d.home, "PATH="+d.home+":"+os.Getenv("PATH"),
		"DISPLAY=none", "WAYLAND_DISPLAY=")
	return cmd
}

func (d desktop) click(dropped ...string) *exec.Cmd {
	cmd := d.shell(`GIO_LAUNCHED_DESKTOP_FILE_PID=$$ exec "$0" "$@"`, dropped...)
	require.NoError(d, cmd.Start())
	d.Cleanup(func() { _, _ = cmd.Process.Kill(), cmd.Wait() })
	return cmd
}

func (d desktop) opened() string {
	path := filepath.Join(d.home, "opened")
	require.Eventually(d, func() bool { _, err := os.Stat(path); return err == nil }, time.Minute, 10*time.Millisecond)
	defer func() { require.NoError(d, os.Remove(path)) }()
	return strings.TrimSpace(string(contentOf(d.T, path)))
}

func TestAClickIsToldFromACommand(t *testing.T) {
	for _, c := range []struct {
		name, script      string
		ownSession, click bool
	}{
		{"a file manager's child", `Thunar -c '"$0" /a /b; true' "$0"`, false, true},
		{"started by GLib", `GIO_LAUNCHED_DESKTOP_FILE_PID=$$ exec "$0" /a /b`, false, true},
		{"in a session of its own", `exec "$0" /a /b`, true, true},
		{"from a shell that GLib started", `GIO_LAUNCHED_DESKTOP_FILE_PID=$$ "$0" /a /b; true`, true, false},
		{"by its name alone", `exec jadual /a /b`, true, false},
		{"with no display", `DISPLAY= exec "$0" /a /b`, true, false},
		{"with a command", `exec "$0" check /a /b`, true, false},
	} {
		t.Run(c.name, func(t *testing.T) {
			cmd := newDesktop(t).shell(c.script)
			cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: c.ownSession}
			said, _ := cmd.CombinedOutput()
			assert.Equal(t, c.click, strings.Contains(string(said), "drop one file"), "%s", said)
		})
	}
}

func TestAnotherClickLeadsToTheRunningWorkbench(t *testing.T) {
	d := newDesktop(t)
	first := d.click()
	address := d.opened()
	require.NoError(t, d.click().Wait())
	assert.Equal(t, address, d.opened())
	require.NoError(t, d.click(untidyWorkbook(t)).Wait())
	assert.Equal(t, address+"#/informatika", d.opened())

	_, _ = first.Process.Kill(), first.Wait()
	next := d.click()
	fresh := d.opened()
	require.NotEqual(t, address, fresh)
	response, err := http.Post(fresh+"api/quit", "", nil)
	require.NoError(t, err)
	response.Body.Close()
	require.NoError(t, next.Wait())
}

func TestAFailedClickIsShownWithNoTerminal(t *testing.T) {
	d := newDesktop(t)
	require.Error(t, d.click(filepath.Join(d.home, "lost.xlsx")).Wait())
	assert.Contains(t, string(contentOf(t, strings.TrimPrefix(d.opened(), "file://"))), "cannot read "+d.home)
}
