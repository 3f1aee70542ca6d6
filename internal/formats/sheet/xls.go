package sheet

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"strconv"

	"github.com/richardlehane/mscfb"
	"github.com/xuri/excelize/v2"
)

// The records of BIFF8, the format of Excel 97 to 2003, as [MS-XLS] numbers them.
const (
	recFormula   = 0x0006
	recEOF       = 0x000A
	recFilePass  = 0x002F
	recFont      = 0x0031
	recContinue  = 0x003C
	recColInfo   = 0x007D
	recSheet     = 0x0085
	recMulRK     = 0x00BD
	recXF        = 0x00E0
	recMerges    = 0x00E5
	recStrings   = 0x00FC
	recLabelSST  = 0x00FD
	recNumber    = 0x0203
	recLabel     = 0x0204
	recBoolError = 0x0205
	recString    = 0x0207
	recRow       = 0x0208
	recRK        = 0x027E
	recFormat    = 0x041E
)

// oldBook is an .xls workbook. A record that is cut short panics, which survive reports.
type oldBook struct {
	stream  []byte
	strings []string
	formats map[int]string
	struck  []bool // by font
	styles  []oldStyle
	shower  *excelize.File // shows a number under a format
	shown   map[int]int    // its style for each format
}

type oldStyle struct{ font, format int }

func u16(b []byte, at int) int { return int(binary.LittleEndian.Uint16(b[at:])) }

func u32(b []byte, at int) uint32 { return binary.LittleEndian.Uint32(b[at:]) }

func openXLS(name string, data []byte) ([]Source, error) {
	unreadable := errors.New("this workbook has a password, or is older than Excel 97; " +
		"save it as .xlsx with no password")
	container, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return nil, damaged(err)
	}
	book := &oldBook{formats: map[int]string{}, shown: map[int]int{}}
	for _, part := range container.File {
		if part.Name == "Workbook" && book.stream == nil {
			if book.stream, err = io.ReadAll(io.LimitReader(part, int64(len(data)))); err != nil {
				return nil, damaged(err)
			}
		}
	}
	const biff8 = 0x0600
	if len(book.stream) < 8 || u16(book.stream, 4) != biff8 {
		return nil, unreadable
	}
	var sources []Source
	for kind, r := range book.records(0) {
		switch body := r.parts[0]; kind {
		case recFilePass:
			return nil, unreadable
		case recSheet:
			r.skip(7)
			if offset, isSheet := int(u32(body, 0)), body[5] == 0; isSheet {
				sources = append(sources, Source{File: name, Sheet: r.text(int(body[6]), false),
					Hidden: body[4]&3 != 0,
					Read:   func(ctx context.Context) (*Grid, error) { return book.read(ctx, offset) }})
			}
		default:
			book.takeShared(kind, r)
		}
	}
	return sources, nil
}

func (b *oldBook) takeShared(kind int, r *record) {
	switch body := r.parts[0]; kind {
	case recFont:
		if b.struck = append(b.struck, u16(body, 2)&8 != 0); len(b.struck) == 4 {
			b.struck = append(b.struck, false) // there is no font 4
		}
	case recFormat:
		r.skip(4)
		b.formats[u16(body, 0)] = r.text(u16(body, 2), false)
	case recXF:
		b.styles = append(b.styles, oldStyle{u16(body, 0), u16(body, 2)})
	case recStrings:
		for r.skip(8); !r.done() && len(b.strings) < int(u32(body, 4)); {
			b.strings = append(b.strings, r.text(u16(r.take(2), 0), true))
		}
	}
}

func (b *oldBook) read(ctx context.Context, offset int) (grid *Grid, err error) {
	defer survive(&err)
	var s sparse
	var formula []byte // whose text is in the next record
	for kind, r := range b.records(offset) {
		body := r.parts[0]
		put := func(at []byte, c Cell) { s.put(u16(at, 0), u16(at, 2), b.styled(c, u16(at, 4))) }
		switch kind {
		case recLabelSST:
			put(body, Cell{Text: b.strings[u32(body, 6)]})
		case recLabel:
			r.skip(8)
			put(body, Cell{Text: r.text(u16(body, 6), false)})
		case recString:
			r.skip(2)
			if formula != nil {
				put(formula, Cell{Text: r.text(u16(body, 0), false)})
			}
		case recNumber, recFormula:
			if formula = body; kind == recNumber || u16(body, 12) != 0xFFFF {
				put(body, numberCell(math.Float64frombits(binary.LittleEndian.Uint64(body[6:]))))
			} else if body[6] == 1 || body[6] == 2 {
				put(body, truthCell(body[8], body[6] == 2))
			}
		case recBoolError:
			put(body, truthCell(body[6], body[7] != 0))
		case recRK:
			put(body, numberCell(rk(u32(body, 6))))
		case recMulRK:
			for i := 0; 4+6*i+6 < len(body); i++ {
				s.put(u16(body, 0), u16(body, 2)+i, b.styled(numberCell(rk(u32(body, 6+6*i))), u16(body, 4+6*i)))
			}
		default:
			s.takeLayout(kind, body)
		}
	}
	return s.finish(ctx)
}

func (s *sparse) takeLayout(kind int, body []byte) {
	switch kind {
	case recRow:
		s.at(u16(body, 0)).Hidden = body[12]&0x20 != 0
	case recColInfo:
		if body[8]&1 != 0 {
			s.grid.HiddenColumns = append(s.grid.HiddenColumns, [2]int{u16(body, 0) + 1, u16(body, 2) + 1})
		}
	case recMerges:
		for at := 2; at+8 <= len(body); at += 8 {
			top, left := u16(body, at), u16(body, at+4)
			s.merge(top, left, u16(body, at+2)-top+1, u16(body, at+6)-left+1)
		}
	}
}

// rk unpacks a number: a whole one or the top of a float, perhaps in hundredths.
func rk(bits uint32) float64 {
	value := math.Float64frombits(uint64(bits&^3) << 32)
	if bits&2 != 0 {
		value = float64(int32(bits) >> 2)
	}
	if bits&1 != 0 {
		value /= 100
	}
	return value
}

func numberCell(value float64) Cell {
	text := strconv.FormatFloat(value, 'f', -1, 64)
	return Cell{Text: text, Number: text}
}

func truthCell(value byte, isError bool) Cell {
	if isError {
		return Cell{Text: "#VALUE!"}
	}
	return Cell{Text: strconv.FormatBool(value != 0)}
}

// styled shows a number under its format, by way of a workbook with one cell.
func (b *oldBook) styled(c Cell, style int) Cell {
	if style >= len(b.styles) {
		return c
	}
	font, format := b.styles[style].font, b.styles[style].format
	if c.Struck = font < len(b.struck) && b.struck[font]; c.Number == "" || format == 0 {
		return c
	}
	shown := &excelize.Style{NumFmt: format}
	if code, ok := b.formats[format]; ok {
		shown = &excelize.Style{CustomNumFmt: &code}
	}
	if b.shower == nil {
		b.shower = excelize.NewFile()
	}
	if _, ok := b.shown[format]; !ok {
		b.shown[format], _ = b.shower.NewStyle(shown) // one that it refuses shows the plain number
	}
	const sheet, at = "Sheet1", "A1"
	value, _ := strconv.ParseFloat(c.Number, 64)
	if errors.Join(b.shower.SetCellFloat(sheet, at, value, -1, 64),
		b.shower.SetCellStyle(sheet, at, at, b.shown[format])) == nil {
		c.Text, _ = b.shower.GetCellValue(sheet, at)
	}
	c.Date = showsDate(shown)
	return c
}
