package sheet

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/jadual-go/jadual/internal/formats/pattern"
)

const (
	zipMark = "PK\x03\x04"
	oleMark = "\xd0\xcf\x11\xe0" // an .xls file, or a workbook with a password
)

// Decode gives a file's text, with a note when its encoding had to be assumed.
func Decode(data []byte) (text, note string, err error) {
	if bytes.HasPrefix(data, []byte(zipMark)) || bytes.HasPrefix(data, []byte(oleMark)) {
		return "", "", errors.New("this is a workbook, not text; save it as .xlsx, or as CSV")
	}
	if wide := wideEncoding(data); wide != nil {
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return "", "", fmt.Errorf("the text is damaged (%w); save it again as CSV UTF-8", err)
		}
	}
	text = strings.TrimPrefix(string(data), "\ufeff")
	if utf8.ValidString(text) {
		return text, "", nil
	}
	return decodeWindows1252(text)
}

// wideEncoding knows UTF-16 and UTF-32 by their marks, or by the zero bytes of Latin text.
func wideEncoding(data []byte) encoding.Encoding {
	has := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case has("\xff\xfe\x00\x00"), has("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case has("\xff\xfe"), len(data) > 3 && data[1] == 0 && data[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case has("\xfe\xff"), len(data) > 3 && data[0] == 0 && data[2] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// decodeWindows1252 converts the bytes that are not UTF-8.
func decodeWindows1252(raw string) (text, note string, err error) {
	var out strings.Builder
	number := 0
	for line := range strings.Lines(raw) {
		number++
		if utf8.ValidString(line) {
			out.WriteString(line)
			continue
		}
		latin, first := decodeLine(line)
		if otherScript().MatchString(latin) {
			return "", "", fmt.Errorf("line %d is not in UTF-8, UTF-16 or Windows-1252 encoding; "+
				"save the file as CSV UTF-8", number)
		}
		if out.WriteString(latin); note == "" {
			note = fmt.Sprintf("not UTF-8, so read as Windows-1252 (%q on line %d); if names look wrong, "+
				"save it as CSV UTF-8", first, number)
		}
	}
	return out.String(), note, nil
}

// otherScript is what another script's code page turns into, and Latin text does not.
var otherScript = pattern.Lazy(`[¡-ÿ]{4}|[ƒ\x{80}-\x{9f}\x{fffd}]`)

func decodeLine(line string) (text string, first rune) {
	var out strings.Builder
	for i, r := range line {
		if r == utf8.RuneError && !strings.HasPrefix(line[i:], string(utf8.RuneError)) {
			r = charmap.Windows1252.DecodeByte(line[i])
			first = cmp.Or(first, r)
		}
		out.WriteRune(r)
	}
	return out.String(), first
}
