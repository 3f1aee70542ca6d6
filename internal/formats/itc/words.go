package itc

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	textunicode "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const (
	mostBytes  = 64 << 20
	mostErrors = 100
)

// words reads a file word by word. After a fault in the layout nothing further
// can be trusted, so it is then lost, and reads as empty.
type words struct {
	rest   string
	line   int // of the last word read
	lost   bool
	faults []error
}

func readWords(r io.Reader) (*words, error) {
	decoded := transform.NewReader(r, textunicode.BOMOverride(transform.Nop))
	text, err := io.ReadAll(io.LimitReader(decoded, mostBytes+1))
	if err != nil {
		return nil, err
	}
	if len(text) > mostBytes {
		return nil, fmt.Errorf("the file is over the limit of %d MiB", mostBytes>>20)
	}
	lines := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(text))
	return &words{rest: lines, line: 1}, nil
}

// peek is empty at the end of the file.
func (w *words) peek() string {
	text := strings.TrimLeftFunc(w.rest, unicode.IsSpace)
	if end := strings.IndexFunc(text, unicode.IsSpace); end >= 0 {
		return text[:end]
	}
	return text
}

func (w *words) next(what string) string {
	if w.lost {
		return ""
	}
	word := w.peek()
	if word == "" {
		w.stop("the file ends where %s should be", what)
		return ""
	}
	space, rest, _ := strings.Cut(w.rest, word)
	w.line, w.rest = w.line+strings.Count(space, "\n"), rest
	return word
}

func (w *words) expect(keyword, hint string) {
	if word := w.next(keyword); !strings.EqualFold(word, keyword) {
		w.stop("expected %s but found %.40q%s", keyword, word, hint)
	}
}

// number reads a number from least to most. For any other it gives least.
func (w *words) number(what string, least, most int) int {
	word := w.next(what)
	n, err := strconv.Atoi(word)
	switch {
	case errors.Is(err, strconv.ErrSyntax):
		w.stop("expected a whole number for %s but found %.40q", what, word)
	case n > most:
		w.fail("%s is %.40s, over the limit of %d", what, word, most)
	case n < least:
		w.fail("%s is %.40s, but must be at least %d", what, word, least)
	default:
		return n
	}
	return least
}

func (w *words) fail(format string, args ...any) {
	if w.lost {
		return
	}
	w.faults = append(w.faults, fmt.Errorf("line %d: %s", w.line, fmt.Sprintf(format, args...)))
	if len(w.faults) == mostErrors {
		w.faults, w.lost = append(w.faults, fmt.Errorf("stopped after %d errors", mostErrors)), true
	}
}

func (w *words) stop(format string, args ...any) {
	w.fail(format, args...)
	w.lost = true
}

func (w *words) err() error { return errors.Join(w.faults...) }
