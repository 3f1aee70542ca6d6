package fet

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/xmlsize"
)

const (
	largestFile = 64 << 20
	mostNodes   = 1_000_000 // about five times the largest of FET's examples
	mostFaults  = 100
)

func parse(source io.Reader) (*etree.Document, error) {
	decoded := transform.NewReader(source, unicode.BOMOverride(transform.Nop))
	data, err := io.ReadAll(io.LimitReader(decoded, largestFile+1))
	if err != nil {
		return nil, err
	}
	if len(data) > largestFile {
		return nil, fmt.Errorf("the file is over the limit of %d MB", largestFile>>20)
	}
	if err := xmlsize.Check(bytes.NewReader(data), mostNodes); err != nil {
		return nil, err
	}
	document := etree.NewDocument()
	document.ReadSettings.CharsetReader = decodeCharset
	if err := document.ReadFromBytes(bytes.TrimSpace(data)); err != nil {
		return nil, fmt.Errorf("the file is not well-formed XML; it may be cut short, or not saved as UTF-8: %w", err)
	}
	if document.Root() == nil {
		return nil, errors.New("the file holds no XML")
	}
	return document, nil
}

func decodeCharset(name string, input io.Reader) (io.Reader, error) {
	if strings.HasPrefix(strings.ToLower(name), "utf-16") {
		return input, nil // its byte order mark has had it decoded
	}
	encoding, err := htmlindex.Get(name)
	if err != nil {
		return nil, err
	}
	return encoding.NewDecoder().Reader(input), nil
}

// children finds elements by any of the tags that FET's versions have given them.
func children(parent *etree.Element, tags ...string) []*etree.Element {
	var found []*etree.Element
	for _, token := range parent.Child {
		if child, ok := token.(*etree.Element); ok && slices.Contains(tags, child.Tag) {
			found = append(found, child)
		}
	}
	return found
}

// child finds an element, or adds an empty one.
func child(parent *etree.Element, tag string) *etree.Element {
	if found := parent.SelectElement(tag); found != nil {
		return found
	}
	return parent.CreateElement(tag)
}

// text is not trimmed, because FET tells names apart by their spaces.
func text(parent *etree.Element, tags ...string) string {
	if found := children(parent, tags...); len(found) > 0 {
		return found[0].Text()
	}
	return ""
}

func isTrue(value string) bool { return slices.Contains([]string{"true", "yes", "1"}, tidy(value)) }

func isActive(element *etree.Element) bool {
	value := text(element, "Active")
	return value == "" || isTrue(value)
}

// faults collects what is wrong with a file.
type faults []error

func (f *faults) fail(where, format string, args ...any) {
	*f = append(*f, fmt.Errorf("%s: %s", where, fmt.Sprintf(format, args...)))
}

func (f faults) err() error {
	if len(f) > mostFaults {
		return errors.Join(errors.Join(f[:mostFaults]...), fmt.Errorf("and %d more faults", len(f)-mostFaults))
	}
	return errors.Join(f...)
}

// number reads a count, which is 0 after a fault.
func (f *faults) number(where, tag, value string) int {
	n, err := strconv.Atoi(tidy(value))
	if err != nil || n < 0 || n > limit.Count {
		f.fail(where, "%s %q is not a number from 0 to %d", tag, value, limit.Count)
		return 0
	}
	return n
}

func (f *faults) activityID(where, value string) (int, bool) {
	id, err := strconv.Atoi(tidy(value))
	if err != nil {
		f.fail(where, "%q is not an activity's id", value)
	}
	return id, err == nil
}
