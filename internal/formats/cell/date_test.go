package cell_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/formats/cell"
)

func TestDates(t *testing.T) {
	for want, texts := range map[string][]string{
		"[2027-05-13]": {
			"2027-05-13", "2027/5/13", "13 May 2027", "13-Mei-2027", "Thursday 2027-05-13", "Kamis, 13 Mei 2027",
			"2027-05-13 00:00:00",
		},
		"[2027-05-31 2027-06-01 2027-06-02]": {
			"2027-05-31..2027-06-02", "2027-05-31 - 2027-06-02", "2027-05-31–2027-06-02", "2027-05-31 to 2027-06-02",
			"31 Mei 2027 s/d 2 Juni 2027", "2027-05-31/2027-06-02",
		},
		"[2027-05-13 2027-05-17]": {"2027-05-13, 2027-05-17", "2027-05-13 and 2027-05-17"},
	} {
		for _, text := range texts {
			days, err := cell.Days(text)
			require.NoError(t, err, text)
			assert.Equal(t, want, fmt.Sprint(days), text)
		}
	}
}

func TestFaultyDates(t *testing.T) {
	for text, want := range map[string]string{
		"05/06/2027":             "day or its month first",
		"2027-02-30":             "there is no date",
		"13 Foo 2027":            "there is no date",
		"Mon 2027-05-13":         "is a Thursday",
		"2027-05-13..2027-05-01": "must run forwards",
		"2027-05-13..2028-05-13": "up to 64 days",
		"2027-05-13..":           "is not a date or a range",
	} {
		_, err := cell.Days(text)
		assert.ErrorContains(t, err, want, text)
	}
}

func TestDatesInTimes(t *testing.T) {
	for text, want := range map[string]string{
		"2027-05-13":                         "2027-05-13",
		"2027-05-13 09:00-12:00":             "2027-05-13 09:00-12:00",
		"2027-05-13 00:00-12:00":             "2027-05-13 00:00-12:00",
		"2027-05-13..2027-05-14 09:00-12:00": "2027-05-13 09:00-12:00; 2027-05-14 09:00-12:00",
	} {
		times, err := cell.Times(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, times.String())
	}
}
