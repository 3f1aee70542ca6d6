// Package xmlsize measures XML before it is parsed. A parser takes some forty
// times the bytes of a tiny element, so a limit on bytes does not bound its memory.
package xmlsize

import (
	"bufio"
	"errors"
	"fmt"
	"io"
)

// Deepest is far beyond the dozen levels of a workbook and the six of a FET file.
const Deepest = 100

// ErrLimit is wrapped by the errors for XML that is too large or too deep.
var ErrLimit = errors.New("over the limit")

// Check refuses XML that nests deeper than Deepest, or that has more than some
// number of elements, attributes and comments. It leaves syntax to the parser.
func Check(source io.Reader, most int) error {
	s := scanner{Reader: bufio.NewReader(source)}
	for s.skipPast("<") {
		s.markup()
		if s.depth > Deepest {
			return fmt.Errorf("its XML nests %w of %d levels", ErrLimit, Deepest)
		}
		if s.nodes > most {
			return fmt.Errorf("its XML is %w of %d elements and attributes", ErrLimit, most)
		}
	}
	if errors.Is(s.err, io.EOF) {
		return nil
	}
	return s.err
}

type scanner struct {
	*bufio.Reader
	depth, nodes int
	err          error
}

// markup reads what follows a "<".
func (s *scanner) markup() {
	switch {
	case s.starts("/"):
		s.depth = max(s.depth-1, 0)
		return
	case s.starts("!--"):
		s.skipPast("-->")
	case s.starts("![CDATA["):
		s.skipPast("]]>")
	case s.starts("?"):
		s.skipPast("?>")
	case s.starts("!"):
	default:
		s.startTag()
	}
	s.nodes++
}

func (s *scanner) startTag() {
	for last, b := byte(0), s.next(); s.err == nil; last, b = b, s.next() {
		switch b {
		case '"', '\'':
			s.skipPast(string(b))
		case '=':
			s.nodes++
		case '>':
			if last != '/' {
				s.depth++
			}
			return
		}
	}
}

func (s *scanner) next() (b byte) {
	if s.err == nil {
		b, s.err = s.ReadByte()
	}
	return b
}

// starts consumes the text if it comes next.
func (s *scanner) starts(text string) bool {
	if ahead, _ := s.Peek(len(text)); string(ahead) != text {
		return false
	}
	_, s.err = s.Discard(len(text))
	return true
}

func (s *scanner) skipPast(end string) bool {
	for b := s.next(); s.err == nil; b = s.next() {
		if b == end[0] && (len(end) == 1 || s.starts(end[1:])) {
			return true
		}
	}
	return false
}
