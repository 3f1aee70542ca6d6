package fingerprint

import (
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestALaterFieldChangesTheFingerprintOnlyWhereItIsSet(t *testing.T) {
	type Pin struct {
		Day   string
		Weeks []int
		Start int
		Room  string
	}
	written := func(pin Pin) string {
		var text strings.Builder
		writeValue(&text, reflect.ValueOf(pin))
		return text.String()
	}
	require.Equal(t, `fingerprint.Pin{Day:"Mon", Start:0, Room:""}`, written(Pin{Day: "Mon", Weeks: []int{}}))
	require.Equal(t, `fingerprint.Pin{Day:"Mon", Weeks:[]int{1, 3}, Start:0, Room:""}`, written(Pin{Day: "Mon", Weeks: []int{1, 3}}))
}
