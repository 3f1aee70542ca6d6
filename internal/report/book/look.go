package book

import "github.com/xuri/excelize/v2"

// Look is a cell's style.
type Look int

// The looks. Those of a grid's cells, from Free on, grow in urgency.
const (
	Plain  Look = iota
	Number      // stored as a number when the text is a whole one
	Linked
	Title
	Header
	NumberHeader
	DayHeader
	Time
	Free
	Closed
	Held
	Soft
	Hard
	looks
)

const (
	textFormat = 49 // "@": what is typed over it stays text too
	typeface   = "Arial"
	ink        = "1C2B33"
	accent     = "0F5C63"
	white      = "FFFFFF"
)

func (l Look) style() *excelize.Style {
	s := &excelize.Style{
		NumFmt:    textFormat,
		Font:      &excelize.Font{Family: typeface, Size: 10, Color: ink},
		Alignment: &excelize.Alignment{Vertical: "center", WrapText: true},
		Border:    borders("D9DFE2", "bottom"),
	}
	if l >= DayHeader {
		// Excel shows a long cell of the text format as ####, and nobody types here.
		s.NumFmt, s.Alignment.Horizontal, s.Border = 0, "center", borders("B4BFC4", "left", "right", "top", "bottom")
	}
	switch l {
	case Number:
		s.NumFmt, s.Alignment.Horizontal, s.Alignment.Indent = 0, "right", 2
	case Linked:
		s.Font.Color, s.Font.Underline = accent, "single"
	case Title:
		s.Font.Size, s.Font.Bold, s.Font.Color, s.Border = 15, true, accent, nil
	case Header, DayHeader:
		s.Font.Bold, s.Font.Color = true, white
	case NumberHeader:
		s.Font.Bold, s.Font.Color, s.Alignment.Horizontal, s.Alignment.Indent = true, white, "right", 2
	default:
	}
	fills := map[Look]string{
		Header: accent, NumberHeader: accent, DayHeader: accent,
		Time: "F4F6F7", Closed: "E4E8EA", Held: "DFF0F0", Soft: "FFF1CC", Hard: "FBD9D6",
	}
	if colour, ok := fills[l]; ok {
		s.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
	}
	return s
}

func borders(colour string, sides ...string) []excelize.Border {
	lines := make([]excelize.Border, len(sides))
	for i, side := range sides {
		lines[i] = excelize.Border{Type: side, Color: colour, Style: 1}
	}
	return lines
}
