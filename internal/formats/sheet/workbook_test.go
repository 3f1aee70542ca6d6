package sheet_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/jadual-go/jadual/internal/formats/sheet"
)

func TestDeeplyNestedXMLIsRefusedBeforeItIsParsed(t *testing.T) {
	nest := "<worksheet>" + strings.Repeat("<a>", 200) + strings.Repeat("</a>", 200) + "</worksheet>"
	_, err := sheet.OpenWorkbook("x.xlsx", workbookWith(t, nest))
	assert.ErrorContains(t, err, "sheet1.xml in the workbook: its XML nests over the limit of 100 levels")
}
