package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/gofrs/flock"
	"github.com/inconshreveable/mousetrap"
	"github.com/pkg/browser"
)

// isClick is true of a double click, and of files dropped on the program.
func isClick(args []string) bool {
	if slices.ContainsFunc(args, func(arg string) bool { return !filepath.IsAbs(arg) }) {
		return false
	}
	switch runtime.GOOS {
	case "windows":
		return mousetrap.StartedByExplorer()
	case "darwin": // Finder opens a terminal in the home folder, and types the whole path
		home, _ := os.UserHomeDir()
		here, _ := os.Getwd()
		return filepath.IsAbs(os.Args[0]) && here == home && columns(os.Stdout) > 0
	}
	return startedByDesktop()
}

// startedByDesktop knows three ways in which a Linux desktop starts a program.
func startedByDesktop() bool {
	if os.Getenv("DISPLAY")+os.Getenv("WAYLAND_DISPLAY") == "" {
		return false
	}
	proc := func(pid int, name string) string {
		text, _ := os.ReadFile(fmt.Sprintf("/proc/%d/%s", pid, name))
		return strings.TrimSpace(string(text))
	}
	pid := os.Getpid()
	fileManagers := []string{"nautilus", "dolphin", "thunar", "nemo", "caja", "pcmanfm", "pcmanfm-qt"}
	return slices.Contains(fileManagers, strings.ToLower(proc(os.Getppid(), "comm"))) ||
		os.Getenv("GIO_LAUNCHED_DESKTOP_FILE_PID") == strconv.Itoa(pid) || // by GLib, which may leave it no parent
		// By its whole path in a session of its own, which a typed command never has.
		filepath.IsAbs(proc(pid, "cmdline")) && strings.Contains(proc(pid, "status"), fmt.Sprintf("NSsid:\t%d\n", pid))
}

// runClicked opens the workbench for someone who has no terminal to read a failure in.
func runClicked(ctx context.Context, con *console, dropped []string) error {
	err := serveClicked(ctx, con, dropped)
	switch {
	case err == nil:
	case con.terminal == nil:
		showText("jadual: " + err.Error())
	default: // the window closes with the program
		con.notef("jadual: %v\nPress Enter to close this window.", err)
		context.AfterFunc(ctx, func() { os.Exit(exitBadInput) })
		_, _ = fmt.Scanln()
		os.Exit(exitBadInput)
	}
	return err
}

// serveClicked leads back to the workbench of an earlier click, if that still
// runs. With no window, there is no other way to find it and quit.
func serveClicked(ctx context.Context, con *console, dropped []string) error {
	var serve serveCmd
	if len(dropped) > 1 {
		return errors.New("drop one file or folder on the program, or open the workbench and drop several there")
	} else if len(dropped) == 1 {
		serve.Input = dropped[0]
	}
	server, address, err := serve.listen(ctx)
	if err != nil {
		return err
	}
	earlier, release := claim(server.Folder(), server.Address())
	defer release()
	if earlier != "" {
		return errors.Join(server.Close(), browse(earlier+strings.TrimPrefix(address, server.Address())))
	}
	announce(con, address, server.Folder())
	go func() { // some openers last as long as the browser
		if err := browse(address); err != nil && con.terminal == nil {
			showText("jadual: " + err.Error())
		} else if err != nil {
			fmt.Fprintln(os.Stderr, "jadual:", err)
		}
	}()
	return server.Serve(ctx)
}

func browse(address string) error {
	if browser.OpenURL(address) != nil {
		return fmt.Errorf("no browser could be started; copy this address into yours:\n%s", address)
	}
	return nil
}

// claim gives the address of the workbench that an earlier click is running on the
// folder, or else leaves its own for later clicks. Where it can do neither, each
// click has a server to itself. The system frees a killed server's lock.
func claim(folder, own string) (earlier string, release func()) {
	host, _ := os.Hostname() // computers may share a home folder
	stem := filepath.Join(folder, ".running", host)
	turn, running, note := flock.New(stem+".turn"), flock.New(stem+".lock"), stem+".address"
	if os.MkdirAll(filepath.Dir(note), 0o700) != nil || turn.Lock() != nil {
		return "", func() {}
	}
	defer func() { _ = turn.Unlock() }() // by then, the note is that of the lock's holder
	first, err := running.TryLock()
	if err == nil && !first {
		address, _ := os.ReadFile(note)
		return string(address), func() {}
	}
	if first && os.WriteFile(note, []byte(own), 0o600) != nil {
		_ = running.Unlock()
	}
	return "", func() { _ = running.Unlock() }
}

// showText opens a message in the desktop's viewer of text. The file stays, since
// the viewer may read it after this program has ended.
func showText(message string) {
	if file, err := os.CreateTemp("", "jadual-*.txt"); err == nil {
		fmt.Fprintln(file, message)
		file.Close()
		_ = browser.OpenFile(file.Name()) // there is no other way left to say it
	}
}
