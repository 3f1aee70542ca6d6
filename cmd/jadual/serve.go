package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"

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
	server, address, err := c.listen(ctx)
	if err != nil {
		return err
	}
	announce(con, address, server.Folder())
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

func announce(con *console, address, folder string) {
	con.printf("%s", address)
	con.notef("The workbench is at the address above.\nKeep this window open while you use it; Ctrl-C ends it.\n"+
		"Work is saved as you go, in %s", folder)
}

// listen gives a server that does not yet answer, and the address of its first page.
func (c *serveCmd) listen(ctx context.Context) (*workbench.Server, string, error) {
	if c.Folder == "" {
		home, err := os.UserHomeDir()
		if err != nil {
			return nil, "", fmt.Errorf("%w; say where to save the work with --folder", err)
		}
		c.Folder = filepath.Join(home, "jadual-workbench")
	}
	server, err := workbench.Listen(ctx, c.Folder, int(c.Port))
	if err != nil {
		return nil, "", err
	}
	address, err := c.open(ctx, server)
	if err != nil {
		return nil, "", errors.Join(err, server.Close())
	}
	return server, address, nil
}

func (c *serveCmd) open(ctx context.Context, server *workbench.Server) (string, error) {
	options, err := c.loadOptions()
	switch {
	case err != nil:
		return "", err
	case c.SaveMapping != "":
		return "", errors.New("--save-mapping is not for serve, which keeps mapping.json in the term's folder")
	case c.Input != "":
		return server.Open(ctx, c.Input, options)
	case !reflect.ValueOf(c.inputFlags).IsZero():
		return "", errors.New("the flags for reading need an input: jadual serve INPUT")
	}
	return server.Address(), nil
}
