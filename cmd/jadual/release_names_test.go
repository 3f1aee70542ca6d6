package main

import (
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/testkit/problemtest"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
	"github.com/jadual-go/jadual/problem"
	"github.com/jadual-go/jadual/sweep"
)

func listed(t *testing.T, path string) []string {
	lines := strings.Split(strings.TrimSpace(string(contentOf(t, path))), "\n")
	return slices.DeleteFunc(lines, func(line string) bool { return strings.HasPrefix(line, "#") })
}

func TestReleaseFlagsStillParse(t *testing.T) {
	for _, line := range listed(t, "testdata/release/flags.txt") {
		args := strings.Fields(line)
		parser, err := newParser(&console{}, wanted(args))
		require.NoError(t, err)
		_, err = parser.Parse(args)
		require.NoError(t, err, line)
	}
}

// keysOf lists a JSON text's keys with their types, as in "violations[].rule:string".
func keysOf(t *testing.T, text []byte) (keys []string) {
	var walk func(path string, value any)
	walk = func(path string, value any) {
		switch value := value.(type) {
		case map[string]any:
			for key, inner := range value {
				walk(path+"."+key, inner)
			}
		case []any:
			keys = append(keys, path[1:]+":list")
			for _, inner := range value {
				walk(path+"[]", inner)
			}
		case float64:
			keys = append(keys, path[1:]+":number")
		default:
			keys = append(keys, fmt.Sprintf("%s:%T", path[1:], value))
		}
	}
	var whole any
	require.NoError(t, json.Unmarshal(text, &whole))
	walk("", whole)
	return keys
}

// listedKeys reads headings, each with its keys indented below it.
func listedKeys(t *testing.T, path string) map[string][]string {
	keys, heading := map[string][]string{}, ""
	for _, line := range listed(t, path) {
		if strings.HasPrefix(line, " ") {
			keys[heading] = append(keys[heading], strings.Fields(line)...)
		} else {
			heading = line
		}
	}
	require.NotEmpty(t, keys)
	return keys
}

func TestReleaseKeysAreStillPrinted(t *testing.T) {
	inRelease(t)
	for line, keys := range listedKeys(t, "printed-keys.txt") {
		t.Run(line, func(t *testing.T) {
			if strings.Contains(line, "exact") {
				testenv.Program(t, "cbc")
			}
			require.Subset(t, keysOf(t, answer(t, line+" --json")), keys)
		})
	}
}

// The comparison of exported names in .ci/api does not see struct tags.
func TestReleaseKeysAreStillMarshalled(t *testing.T) {
	keys := listedKeys(t, "testdata/release/marshalled-keys.txt")
	for _, value := range marshalled() {
		name := reflect.TypeOf(value).Elem().String()
		require.NotEmpty(t, keys[name], name)
		require.Subset(t, keysOf(t, filledJSON(t, value)), keys[name], name)
	}
}

// marshalled has the types that hold all the other exported data.
func marshalled() []any {
	return []any{&jadual.Result{}, &advice.Explanation{}, &advice.RoomStudy{}, &sweep.Summary{}, &sweep.Results{}}
}

func filledJSON(t *testing.T, pointer any) []byte {
	fill(reflect.ValueOf(pointer).Elem())
	if r, ok := pointer.(*jadual.Result); ok {
		r.Problem.Rules = []problem.Rule{} // the release could marshal none
	}
	text, err := json.Marshal(pointer)
	require.NoError(t, err)
	return text
}

// fill leaves no field so empty that its key is omitted.
func fill(v reflect.Value) {
	switch {
	case v.Kind() == reflect.Struct:
		for _, field := range v.Fields() {
			fill(field)
		}
	case !v.CanSet():
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem())
	case v.Kind() == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		fill(v.Index(0))
	case v.Kind() == reflect.String:
		v.SetString("text")
	case v.Kind() == reflect.Bool:
		v.SetBool(true)
	case v.CanInt(), v.CanUint(), v.CanFloat():
		v.Set(reflect.ValueOf(1).Convert(v.Type()))
	}
}

func TestAResultAndItsProblemComeBackWholeFromJSON(t *testing.T) {
	var result, back jadual.Result
	fill(reflect.ValueOf(&result).Elem())
	text, err := json.Marshal(result)
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(text, &back))
	require.Equal(t, result, back)
}

func TestARuleOfOnesOwnIsMarshalledButNotMistakenForAnother(t *testing.T) {
	p, back := problemtest.Small(), &problem.Problem{}
	p.Rules = []problem.Rule{{Kind: "mine", Count: func([]problem.Meeting) int { return 0 }}}
	text, err := json.Marshal(p)
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(text, back))
	require.ErrorContains(t, back.Validate(), `"mine"`)
	back.Rules[0].Count = p.Rules[0].Count
	require.NoError(t, back.Validate())
}
