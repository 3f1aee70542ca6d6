package sheet

import (
	"iter"
	"unicode/utf16"
)

// record is what is left to read of an .xls record, and of those that continue it.
type record struct{ parts [][]byte }

// records lists those from an offset to the end of the sheet, without the charts within it.
func (b *oldBook) records(offset int) iter.Seq2[int, *record] {
	const recBOF = 0x0809
	return func(yield func(int, *record) bool) {
		for at, depth := offset, 0; at+4 <= len(b.stream); {
			kind, r := u16(b.stream, at), &record{}
			for r.parts == nil || at+4 <= len(b.stream) && u16(b.stream, at) == recContinue {
				end := at + 4 + u16(b.stream, at+2)
				r.parts, at = append(r.parts, b.stream[at+4:end:end]), end
			}
			switch kind {
			case recBOF:
				depth++
			case recEOF:
				depth--
			}
			if depth < 1 || depth == 1 && !yield(kind, r) {
				return
			}
		}
	}
}

func (r *record) done() bool {
	for len(r.parts) > 0 && len(r.parts[0]) == 0 {
		r.parts = r.parts[1:]
	}
	return len(r.parts) == 0
}

func (r *record) take(n int) []byte {
	r.done()
	taken := r.parts[0][:n]
	r.parts[0] = r.parts[0][n:]
	return taken
}

func (r *record) skip(n int) {
	for n > 0 && !r.done() {
		n -= len(r.take(min(n, len(r.parts[0]))))
	}
}

// text reads so many characters after their flags. Where they run on into the next
// part, a byte says anew whether they are wide.
func (r *record) text(length int, rich bool) string {
	flags, trailing := r.take(1)[0], 0
	if rich && flags&8 != 0 {
		trailing += 4 * u16(r.take(2), 0)
	}
	if rich && flags&4 != 0 {
		trailing += int(u32(r.take(4), 0))
	}
	var units []uint16
	for range length {
		if len(r.parts[0]) == 0 {
			flags = r.take(1)[0]
		}
		if flags&1 != 0 {
			units = append(units, uint16(u16(r.take(2), 0)))
		} else {
			units = append(units, uint16(r.take(1)[0]))
		}
	}
	r.skip(trailing)
	return string(utf16.Decode(units))
}
