package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/inconshreveable/mousetrap"
	"github.com/pkg/browser"

	"github.com/jadual-go/jadual/internal/workbench"
)

func init() { register("serve", "Open the workbench in a browser.", &serveCmd{}) }

type serveCmd struct {
	Input     string `arg:"" optional:"" help:"A folder of tables, or an .xlsx, .csv, .ctt, .ectt or .fet file. A copy is worked on."`
	Port      uint16 `placeholder:"0" help:"The port on this computer; 0 is any that is free."`
	NoBrowser bool   `help:"Only print the address."`
	Folder    string `placeholder:"DIR" help:"Where work is saved; by default jadual-workbench in your home folder."`

	inputFlags `embed:""`
}

func (c *serveCmd) Run(ctx context.Context, con *console) error {
	if c.Folder == "" {
		home, err := os.UserHomeDir()
		if err != nil {
			return fmt.Errorf("%w; say where to save the work with --folder", err)
		}
		c.Folder = filepath.Join(home, "jadual-workbench")
	}
	server, err := workbench.Listen(ctx, c.Folder, int(c.Port))
	if err != nil {
		return err
	}
	address, err := c.open(server)
	if err != nil {
		return errors.Join(err, server.Close())
	}
	con.printf("%s", address)
	con.notef("The workbench is at the address above. Keep this window open while you use it; Ctrl-C ends it.\n"+
		"Work is saved as you go, in %s", server.Folder())
	if !c.NoBrowser {
		browser.Stdout = os.Stderr // the address is all that stdout holds
		go func() {                // some openers last as long as the browser
			if browser.OpenURL(address) != nil {
				fmt.Fprintln(os.Stderr, "No browser could be started. Copy the address into yours.")
			}
		}()
	}
	return server.Serve(ctx)
}

func (c *serveCmd) open(server *workbench.Server) (string, error) {
	options, err := c.loadOptions()
	switch {
	case err != nil:
		return "", err
	case c.SaveMapping != "":
		return "", errors.New("--save-mapping is not for serve, which keeps mapping.json in the term's folder")
	case c.Input != "":
		return server.Open(c.Input, options)
	case !reflect.ValueOf(c.inputFlags).IsZero():
		return "", errors.New("the flags for reading need an input: jadual serve INPUT")
	}
	return server.Address(), nil
}

// orWorkbench opens the workbench for a double click, or for a file dropped on the
// program. In a terminal, the arguments stay as they are.
func orWorkbench(args []string) []string {
	isFile := len(args) == 1 && filepath.IsAbs(args[0])
	if (len(args) == 0 || isFile) && startedByClick() {
		return append([]string{"serve"}, args...)
	}
	return args
}

func startedByClick() bool {
	switch runtime.GOOS {
	case "windows":
		return mousetrap.StartedByExplorer()
	case "darwin": // Finder opens a terminal in the home folder, and types the whole path
		home, _ := os.UserHomeDir()
		here, _ := os.Getwd()
		return filepath.IsAbs(os.Args[0]) && here == home && columns(os.Stdout) > 0
	}
	parent, _ := os.ReadFile("/proc/" + strconv.Itoa(os.Getppid()) + "/comm")
	fileManagers := []string{"nautilus", "dolphin", "thunar", "nemo", "caja", "pcmanfm", "pcmanfm-qt"}
	return slices.Contains(fileManagers, strings.ToLower(strings.TrimSpace(string(parent))))
}
