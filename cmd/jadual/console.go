package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/term"
)

// console is where a command speaks: results on stdout, all else on stderr.
// Both spell out control characters, so users' text cannot steer a terminal.
type console struct {
	stdout, stderr io.Writer
	started        time.Time

	terminal   io.Writer // unfiltered stderr, or nil when that is no terminal
	statusSize int       // columns of the status line now shown
}

func newConsole() *console {
	con := &console{stdout: &harmless{w: os.Stdout}, stderr: &harmless{w: os.Stderr}, started: time.Now()}
	if columns(os.Stderr) > 0 {
		con.terminal = os.Stderr
	}
	return con
}

// unprinted is the error, if any, that kept a part of the result from its reader.
func (c *console) unprinted() error {
	if h, ok := c.stdout.(*harmless); ok {
		return h.err
	}
	return nil
}

// columns is the width of a terminal, or 0 for anything else.
func columns(file *os.File) int {
	width, _, err := term.GetSize(int(file.Fd()))
	if err == nil && width == 0 {
		return 80
	}
	return max(width, 0)
}

// printf writes a line of the result.
func (c *console) printf(format string, args ...any) {
	c.status("")
	fmt.Fprintf(c.stdout, format+"\n", args...)
}

// notef writes a line that is not part of the result.
func (c *console) notef(format string, args ...any) {
	c.status("")
	fmt.Fprintf(c.stderr, format+"\n", args...)
}

// printJSON writes the one object of --json.
func (c *console) printJSON(value any) error {
	c.status("")
	encoder := json.NewEncoder(c.stdout)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// status replaces the line of progress on a terminal, and does nothing
// elsewhere. An empty line clears it. It uses no escape codes, which older
// Windows consoles lack.
func (c *console) status(line string) {
	if c.terminal == nil || line == "" && c.statusSize == 0 {
		return
	}
	line = fmt.Sprintf("%.*s", max(columns(os.Stderr)-1, 0), line)
	fmt.Fprint(c.terminal, "\r")
	fmt.Fprintf(c.stderr, "%-*s", c.statusSize, line)
	fmt.Fprint(c.terminal, "\r")
	c.statusSize = utf8.RuneCountInString(line)
}

// harmless writes control characters as \u001b, which inside a JSON string is
// still the same text.
type harmless struct {
	w       io.Writer
	partial []byte // the start of a character that the last write cut
	err     error  // of the first write that failed
}

func (h *harmless) Write(p []byte) (int, error) {
	text := append(h.partial, p...) //nolint:gocritic // h.partial is replaced below
	safe := make([]byte, 0, len(text))
	for utf8.FullRune(text) {
		r, size := utf8.DecodeRune(text)
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			safe = fmt.Appendf(safe, `\u%04x`, r)
		} else {
			safe = utf8.AppendRune(safe, r)
		}
		text = text[size:]
	}
	h.partial = text
	if _, err := h.w.Write(safe); err != nil {
		h.err = cmp.Or(h.err, err)
		return 0, err
	}
	return len(p), nil
}
