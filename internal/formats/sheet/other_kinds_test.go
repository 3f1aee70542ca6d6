package sheet_test

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"math"
	"slices"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/formats/sheet"
)

// textsOf reads a workbook's only sheet.
func textsOf(t *testing.T, data []byte) (texts [][]string) {
	sources, err := sheet.OpenWorkbook("x", data)
	require.NoError(t, err)
	require.Len(t, sources, 1)
	grid, err := sources[0].Read(t.Context())
	require.NoError(t, err)
	for _, row := range grid.Rows {
		var line []string
		for _, c := range row.Cells {
			line = append(line, c.Text)
		}
		texts = append(texts, line)
	}
	return texts
}

var mergedDown = [][]string{{"Dosen", "SKS"}, {"Ani", "2"}, {"Ani", "1.5"}}

func TestAWebPageNamedAsAWorkbook(t *testing.T) {
	page := `<html><style>td {}</style><table><tr><th>Dosen<th>SKS
		<tr><td rowspan="2"><b>A</b>ni</td><td>2</td></tr><tr><td>1.5</td></tr></table>`
	assert.Equal(t, mergedDown, textsOf(t, []byte(page)))
}

func TestAnOpenDocumentSpreadsheet(t *testing.T) {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	content, err := archive.Create("content.xml")
	require.NoError(t, err)
	_, err = content.Write([]byte(`<document-content><table name="A">
		<table-row><table-cell><p>Dosen</p></table-cell><table-cell><p>SKS</p></table-cell>
			<table-cell number-columns-repeated="16000"/></table-row>
		<table-row><table-cell number-rows-spanned="2"><annotation><p>a remark</p></annotation><p>Ani</p></table-cell>
			<table-cell value-type="float" value="2"><p>2</p></table-cell></table-row>
		<table-row><covered-table-cell/><table-cell value-type="float" value="1.5"><p>1.5</p></table-cell></table-row>
		<table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="16000"/></table-row>
	</table></document-content>`))
	require.NoError(t, err)
	require.NoError(t, archive.Close())
	assert.Equal(t, mergedDown, textsOf(t, data.Bytes()))
}

func packed(fields ...any) (data []byte) {
	for _, field := range fields {
		data, _ = binary.Append(data, binary.LittleEndian, field)
	}
	return data
}

func padded(data []byte, size int, with byte) []byte {
	return slices.Concat(data, bytes.Repeat([]byte{with}, size-len(data)))
}

// compoundFile holds one stream, named Workbook, in sectors 2 to 9.
func compoundFile(stream []byte) []byte {
	const none, end, size = uint32(0xFFFFFFFF), uint32(0xFFFFFFFE), 4096
	entry := func(name string, kind uint8, child, start, size uint32) []byte {
		return packed(padded(packed(utf16.Encode([]rune(name))), 64, 0), uint16(2*len(name)+2), kind, uint8(1),
			none, none, child, [36]byte{}, start, uint64(size))
	}
	header := packed([]byte("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"), [16]byte{}, []uint16{0x3E, 3, 0xFFFE, 9, 6, 0, 0, 0},
		[]uint32{0, 1, 1, 0, size, end, 0, end, 0, 0})
	chains := packed([]uint32{0xFFFFFFFD, end, 3, 4, 5, 6, 7, 8, 9, end})
	names := slices.Concat(entry("Root Entry", 5, 1, end, 0), entry("Workbook", 2, none, 2, size))
	return slices.Concat(padded(header, 512, 0xFF), padded(chains, 512, 0xFF), padded(names, 512, 0),
		padded(stream, size, 0))
}

func excel97() []byte {
	record := func(kind uint16, fields ...any) []byte {
		return packed(kind, uint16(len(packed(fields...))), packed(fields...))
	}
	text := func(s string) []byte { return packed(uint16(len(s)), uint8(0), []byte(s)) }
	begin, end := record(0x809, []uint16{0x600, 5, 0, 0}), record(0x0A)
	globals := func(sheetAt int) []byte {
		return slices.Concat(begin, record(0x85, uint32(sheetAt), []byte{0, 0, 1, 0, 'A'}),
			record(0xFC, []uint32{3, 3}, text("Dosen"), text("SKS"), uint16(3), []byte{0, 'A'}),
			record(0x3C, uint8(1), []uint16{'n', 'i'}), end) // a text goes on in the next record, in wide letters
	}
	return slices.Concat(globals(len(globals(0))), begin,
		record(0xFD, []uint16{0, 0, 0}, uint32(0)), record(0xFD, []uint16{0, 1, 0}, uint32(1)),
		record(0xFD, []uint16{1, 0, 0}, uint32(2)), record(0x27E, []uint16{1, 1, 0}, uint32(2<<2|2)),
		record(0x203, []uint16{2, 1, 0}, math.Float64bits(1.5)), record(0xE5, []uint16{1, 1, 2, 0, 0}), end)
}

func TestAnExcel97Workbook(t *testing.T) {
	assert.Equal(t, mergedDown, textsOf(t, compoundFile(excel97())))
}

func TestAnExcel97WorkbookCutShortDoesNotPanic(t *testing.T) {
	stream := excel97()
	for n := range stream {
		sources, _ := sheet.OpenWorkbook("x", compoundFile(stream[:n]))
		for _, source := range sources {
			assert.NotPanics(t, func() { _, _ = source.Read(t.Context()) }, n)
		}
	}
}
