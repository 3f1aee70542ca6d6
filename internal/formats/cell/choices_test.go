package cell_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/jadual-go/jadual/internal/formats/cell"
)

func TestWeeksAsPeopleWriteThem(t *testing.T) {
	for text, want := range map[string]string{
		"1–7": "1-7", "Weeks 1 to 7": "1-7", "W1-W7": "1-7", "Minggu ke-8 s/d 14": "8-14", "M1 hingga M7": "1-7",
		"1, 3 and 8 - 10": "1; 3; 8-10", "ODD": "odd", "even weeks only": "even", "Minggu Ganjil": "odd", "genap": "even",
		"2-6 (even)": "2; 4; 6", "all": "", "-": "", "5": "5", "5.0": "5",
	} {
		weeks, err := cell.Weeks(text)
		assert.NoError(t, err, text)
		assert.Equal(t, want, weeks.String(), text)
	}
	for text, want := range map[string]string{
		"0-7": "no week 0", "weeks": "not weeks of term", "2027-01-07": "date", "46394": "date", "07-Jan": "date",
		"-3": "not weeks",
	} {
		_, err := cell.Weeks(text)
		assert.ErrorContains(t, err, want, text)
	}
}

func TestRoomCountsAsPeopleWriteThem(t *testing.T) {
	for text, want := range map[string]string{
		"2": "2", "2.0": "2", "2 rooms": "2", "1-3": "1-3", "1 – 3 ruang": "1-3", "up to 4": "1-4", "2 or 3": "2-3", "": "1",
	} {
		count, err := cell.RoomCount(text)
		assert.NoError(t, err, text)
		assert.Equal(t, want, count.String(), text)
	}
	for _, text := range []string{"0", "3-1", "many", "1.5", "-2", "2-", "2027-01-03"} {
		_, err := cell.RoomCount(text)
		assert.Error(t, err, text)
	}
}
