package sheet_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"github.com/jadual-go/jadual/internal/base/limit"
	"github.com/jadual-go/jadual/internal/formats/sheet"
)

func isHeader(text string) bool { return text == "a" || text == "b" }

func shown(grid *sheet.Grid) string {
	var out strings.Builder
	for _, row := range grid.Rows {
		fmt.Fprint(&out, row.Number)
		for _, c := range row.Cells {
			out.WriteString("|" + c.Text)
		}
		out.WriteString(" ")
	}
	return strings.TrimSpace(out.String())
}

func TestEncodingsAndSeparatorsGiveOneGrid(t *testing.T) {
	wide := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		text, err := unicode.UTF16(order, mark).NewEncoder().String("a\tb\r\né\t1,2,3\r\n")
		require.NoError(t, err)
		return text
	}
	for name, text := range map[string]string{
		"UTF-8 with a mark":      "\ufeffa,b\né,\"1,2,3\"",
		"UTF-16":                 wide(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16 with no mark":    wide(unicode.BigEndian, unicode.IgnoreBOM),
		"Windows-1252":           "a;b\n\xe9;1,2,3",
		"old Mac line ends":      "a;b\ré;1,2,3\r;;\r",
		"spaces after the comma": "a, b,\né, \"1,2,3\",",
	} {
		grid, err := sheet.ParseCSV(t.Context(), []byte(text), isHeader)
		require.NoError(t, err, name)
		assert.Equal(t, "1|a|b 2|é|1,2,3", shown(grid), name)
	}
}

func TestAnotherScriptsCodePageIsRefused(t *testing.T) {
	for _, text := range []string{"a\n\xc4\xe0\xe2\xe0", "a\n\x83A\x83Q"} {
		_, err := sheet.ParseCSV(t.Context(), []byte(text), isHeader)
		assert.ErrorContains(t, err, "line 2 is not in UTF-8")
	}
}

// workbookWith swaps the XML of a sound workbook's first sheet.
func workbookWith(t testing.TB, worksheet string) []byte {
	var sound, out bytes.Buffer
	require.NoError(t, sheet.WriteWorkbook(&sound, []sheet.Table{{Name: "s"}}))
	archive, err := zip.NewReader(bytes.NewReader(sound.Bytes()), int64(sound.Len()))
	require.NoError(t, err)
	w := zip.NewWriter(&out)
	for _, file := range archive.File {
		if file.Name != "xl/worksheets/sheet1.xml" {
			require.NoError(t, w.Copy(file))
			continue
		}
		part, err := w.Create(file.Name)
		require.NoError(t, err)
		_, err = io.WriteString(part, worksheet)
		require.NoError(t, err)
	}
	require.NoError(t, w.Close())
	return out.Bytes()
}

func readWorksheet(t *testing.T, worksheet string) (*sheet.Grid, error) {
	sources, err := sheet.OpenWorkbook("x.xlsx", workbookWith(t, worksheet))
	if err != nil {
		return nil, err
	}
	return sources[0].Read(t.Context())
}

const twoRows = `<worksheet><sheetData><row r="1"><c r="A1"><f>1+1</f><v>2</v></c></row><row r="3"><c r="B3" t="inlineStr"><is><t>x</t></is></c></row></sheetData>` +
	`<mergeCells><mergeCell ref="A1:A1048576"/></mergeCells></worksheet>`

func TestAMergeFillsOnlyTheRowsThatAreThere(t *testing.T) {
	grid, err := readWorksheet(t, twoRows)
	require.NoError(t, err)
	assert.Equal(t, "1|2 3|2|x", shown(grid))
}

func TestASheetThatIsCutShortIsRefused(t *testing.T) {
	firstRow, _, _ := strings.Cut(twoRows, `<row r="3"`)
	_, err := readWorksheet(t, firstRow)
	assert.ErrorContains(t, err, "not a sound .xlsx workbook")
}

func TestLimits(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "large.csv"))
	require.NoError(t, err)
	defer file.Close()
	require.NoError(t, file.Truncate(limit.TableBytes+1))
	_, err = sheet.ReadAll(file)
	require.ErrorContains(t, err, "over the limit of 64 MiB")

	_, err = sheet.ParseCSV(t.Context(), bytes.Repeat([]byte(","), limit.SheetCells+1), isHeader)
	require.ErrorContains(t, err, "over the limit of 10000000 cells")

	_, err = readWorksheet(t, "<worksheet><sheetData>"+strings.Repeat(`<row><c r="XFD1"><v>1</v></c></row>`, 1000)+"</sheetData></worksheet>")
	require.ErrorContains(t, err, "over the limit of 10000000 cells")

	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	_, err = w.CreateRaw(&zip.FileHeader{Name: "part", Method: zip.Deflate, UncompressedSize64: limit.UnpackedBytes + 1})
	require.NoError(t, err)
	require.NoError(t, w.Close())
	_, err = sheet.OpenWorkbook("x.xlsx", packed.Bytes())
	assert.ErrorContains(t, err, "over the limit of 256 MiB")
}

func requireRowsInOrder(t *testing.T, grid *sheet.Grid) {
	last := 0
	for _, row := range grid.Rows {
		require.Greater(t, row.Number, last)
		require.NotEmpty(t, row.Cells)
		last = row.Number
	}
}

func FuzzCSV(f *testing.F) {
	f.Add([]byte("sep=;\r\na;b\n\"x\ny\";'=1\n\xe9"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if grid, err := sheet.ParseCSV(t.Context(), data, isHeader); err == nil {
			requireRowsInOrder(t, grid)
		}
	})
}

func FuzzWorksheet(f *testing.F) {
	f.Add(twoRows)
	f.Add(strings.Replace(twoRows, "<v>2</v>", "", 1))
	f.Fuzz(func(t *testing.T, worksheet string) {
		if grid, err := readWorksheet(t, worksheet); err == nil {
			requireRowsInOrder(t, grid)
		}
	})
}
