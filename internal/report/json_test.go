package report_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/fitness"
	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/problem"
)

func decoded(t *testing.T, doc *report.Document) map[string]json.RawMessage {
	t.Helper()
	text := written(t, report.JSON, doc)
	assert.NotContains(t, text, "null")
	var object map[string]json.RawMessage
	require.NoError(t, json.Unmarshal([]byte(text), &object))
	return object
}

func TestJSONOfACheckHasEmptyListsAndNoRun(t *testing.T) {
	object := decoded(t, faculty())
	for key, want := range map[string]string{
		"hard": "0", "soft": "[0]", "kfo": "0", "kfk": "130000",
		"violations": "[]", "unplaced": "[]", "warnings": "[]", "reasons": "[]", "negotiations": "[]", "changes": "[]",
	} {
		assert.JSONEq(t, want, string(object[key]), key)
	}
	assert.NotContains(t, object, "seed")
	assert.NotContains(t, object, "history")
}

func TestJSONOfARunHasItsFiguresAndWhatWasLeftOut(t *testing.T) {
	doc := troubled(t)
	doc.Run.Bound, doc.Run.Free = &fitness.Score{Soft: []int{1}}, []report.FreeSlots{{"R1", problem.Tue, 5}}
	object := decoded(t, doc)
	for key, want := range map[string]string{
		"generations": "2", "seconds": "0.5", "seed": "7", "stop": `"generations"`,
		"bound": `{"hard":0,"soft":[1]}`, "free": `[{"room":"R1","day":"Tue","periods":5}]`,
		"unplaced": `[{"course":"ALG","section":"","part":"","name":"Algebra","day":"","start":"","end":"","room":"",
			"lecturers":["Lecturer A"],"groups":["Year 1"]}]`,
	} {
		assert.JSONEq(t, want, string(object[key]), key)
	}
	assert.Contains(t, string(object["history"]), `"kfo": 9000`)
}

func TestKFKIsNeverNegativeAndFollowsTheRunsCeiling(t *testing.T) {
	doc := faculty()
	doc.Report.Hard = 200
	assert.JSONEq(t, "0", string(decoded(t, doc)["kfk"]))
	doc.Run = &report.Run{Ceiling: 250_000}
	assert.JSONEq(t, "50000", string(decoded(t, doc)["kfk"]))
}
