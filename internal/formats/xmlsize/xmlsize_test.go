package xmlsize_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/jadual-go/jadual/internal/formats/xmlsize"
)

func TestEveryWayToFillMemoryCounts(t *testing.T) {
	for text, want := range map[string]string{
		"<a/>":              "limit of 300 elements",
		"<a></a>":           "limit of 300 elements",
		"<!-- -->":          "limit of 300 elements",
		"<a>":               "limit of 100 levels",
		"<a b='/>'>":        "limit of 100 levels",
		"<a><!-- </a> -->":  "limit of 100 levels",
		"<a><![CDATA[</]]>": "limit of 100 levels",
	} {
		assert.ErrorContains(t, xmlsize.Check(strings.NewReader(strings.Repeat(text, 301)), 300), want, text)
		assert.NoError(t, xmlsize.Check(strings.NewReader(strings.Repeat(text, 100)), 300), text)
	}
	attributes := "<a" + strings.Repeat(` b=""`, 300) + "/>"
	assert.ErrorIs(t, xmlsize.Check(strings.NewReader(attributes), 300), xmlsize.ErrLimit)
}
