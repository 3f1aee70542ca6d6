package main

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/ga"
)

const hostile = "é\x1b[2J\r\u009b\x7f"

func TestControlCharactersAreSpeltOutHoweverTheWritesAreCut(t *testing.T) {
	var shown strings.Builder
	w := &harmless{w: &shown}
	for _, b := range []byte(hostile + "\x9b\t\n") {
		_, err := w.Write([]byte{b})
		require.NoError(t, err)
	}
	assert.Equal(t, `é\u001b[2J\u000d\u009b\u007f`+"\ufffd\t\n", shown.String())
}

func TestJSONKeepsItsMeaningOnTheConsole(t *testing.T) {
	var shown strings.Builder
	con := console{stdout: &harmless{w: &shown}}
	require.NoError(t, con.printJSON(hostile))
	assert.NotContains(t, shown.String(), "\u009b")
	var text string
	require.NoError(t, json.Unmarshal([]byte(shown.String()), &text))
	assert.Equal(t, hostile, text)
}

func TestProgressShowsTheBestCostAndTheTimeLeft(t *testing.T) {
	latest := ga.Generation{Number: 12, Best: fitness.Score{Hard: 1, Soft: []int{30, 4}}}
	assert.Equal(t, "generation 12   best: hard 1, cost 30, 4   1m30s left", statusLine(latest, time.Second, 90*time.Second))
	assert.Equal(t, "searching   3s so far", statusLine(ga.Generation{}, 3*time.Second, -1))
}
