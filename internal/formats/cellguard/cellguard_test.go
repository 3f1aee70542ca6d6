package cellguard_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"github.com/jadual-go/jadual/internal/formats/cellguard"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
)

func TestOnlyFormulasAreGuarded(t *testing.T) {
	for text, want := range map[string]string{
		"=1+1": "'=1+1", "+1": "'+1", "-": "'-", "@x": "'@x", "\t=1": "'\t=1", "\n=1": "'\n=1", "'=1": "''=1",
		"": "", "2+1": "2+1", "'Aisyah": "'Aisyah",
	} {
		assert.Equal(t, want, cellguard.Guard(text))
	}
}

func TestUnguardUndoesGuard(t *testing.T) {
	problemtest.Seeded(t, func(t *rapid.T) {
		text := rapid.StringOf(rapid.SampledFrom([]rune("'=+-@ \t\r\na1"))).Draw(t, "text")
		assert.Equal(t, text, cellguard.Unguard(cellguard.Guard(text)))
	})
}
