package main

import (
	"os"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/require"
)

func TestOnlyWhatNothingUsesIsFound(t *testing.T) {
	module := t.TempDir()
	require.NoError(t, os.CopyFS(module, fstest.MapFS{
		"go.mod": {Data: []byte("module m\ngo 1.24\n")},
		"m.go": {Data: []byte(`package m
			import "m/internal/a"
			var _ interface{ Called() } = a.Used()`)},
		"internal/a/a.go": {Data: []byte(`package a
			const Spare = 1
			type T struct{ Field int }
			func Used() T { return T{} }
			func (T) Called() {}
			func (T) Price() {}`)},
	}))
	dead, err := find(module)
	require.NoError(t, err)
	require.Len(t, dead, 2)
	require.Contains(t, dead[0], "Spare is unused")
	require.Contains(t, dead[1], "Price is unused")
}
