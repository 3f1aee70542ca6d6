package sheet

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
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

// decodeWindows1252 converts the bytes that are not UTF-8. Latin text has them
// one or two at a time; a longer run is another script's code page.
func decodeWindows1252(raw string) (text, note string, err error) {
	const longestRun = 3
	var out strings.Builder
	line, run := 1, 0
	for i := 0; i < len(raw); {
		r, size := utf8.DecodeRuneInString(raw[i:])
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(raw[i])
			if note == "" {
				note = fmt.Sprintf("not UTF-8, so read as Windows-1252 (%q on line %d); if names look wrong, save it as CSV UTF-8", r, line)
			}
		}
		switch {
		case r == '\n':
			line, run = line+1, 0
		case r < utf8.RuneSelf || r == '\u00a0':
			run = 0
		case size == 1:
			run++
		}
		if run > longestRun {
			return "", "", fmt.Errorf("line %d is not in UTF-8, UTF-16 or Windows-1252 encoding; save the file as CSV UTF-8", line)
		}
		out.WriteRune(r)
		i += size
	}
	return out.String(), note, nil
}
