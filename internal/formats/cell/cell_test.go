package cell_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/formats/cell"
)

func TestClock(t *testing.T) {
	for text, want := range map[string]string{
		"07:30": "07:30", "7.30": "07:30", "7,30": "07:30", "7.3": "07:30", "0730": "07:30", "7": "07:00", "7:00:00": "07:00", "24:00": "24:00",
		"12:30PM": "12:30", "12:30 a.m.": "00:30", "2 pm": "14:00", "2.00 petang": "14:00", "11.00 siang": "11:00", "1.00 siang": "13:00",
		"8.00 malam": "20:00", "pukul 08.00 WIB": "08:00", "０８：００": "08:00", "1899-12-30 08:00:00": "08:00",
		"0.3333": "08:00", "0,375": "09:00", "3.125E-01": "07:30", "0.5": "12:00",
	} {
		got, err := cell.Clock(text)
		require.NoError(t, err)
		assert.Equal(t, want, got.String(), text)
	}
	for _, text := range []string{"", "7.5", "8.75", "25:00", "08:00:30", "0.33", "noon", "-1"} {
		_, err := cell.Clock(text)
		assert.ErrorContains(t, err, "is not a time", text)
	}
}

func TestTimes(t *testing.T) {
	for text, want := range map[string]string{
		"Jum'at": "Fri", "Jum’at": "Fri", "Sat-Mon": "Sat; Sun; Mon", "Isnin hingga Selasa": "Mon; Tue", "Sen, Rab dan Kam": "Mon; Wed; Thu",
		"Senin s/d Selasa 07:30 s/d 09:10": "Mon 07:30-09:10; Tue 07:30-09:10", "Hari Rabu, pukul 13.00 – 14.30": "Wed 13:00-14:30",
		"Mon (8-9)": "Mon 08:00-09:00", "2-4pm": "14:00-16:00", "11-1pm": "11:00-13:00", "setiap hari 18:00-00:00": "18:00-24:00",
		"7-9pm": "19:00-21:00", "8.00 - 9.30 malam": "20:00-21:30", "07.00-09.00 malam": "19:00-21:00", "8-5pm": "08:00-17:00",
		"07:00-9pm": "07:00-21:00", "7am-9pm": "07:00-21:00", "7.00-21.00 malam": "07:00-21:00",
		`"Day A" 8 to 9`: "Day A 08:00-09:00", "Day 2 8-9": "Day 2 08:00-09:00",
	} {
		got, err := cell.Times(text)
		require.NoError(t, err)
		assert.Equal(t, want, got.String())
	}
	for _, text := range []string{"Mon 08:00", "Senin pagi", "Mon-", "12:00-1:00", "not Mon", "8-9-10"} {
		_, err := cell.Times(text)
		assert.Error(t, err, text)
	}
}

func TestNumber(t *testing.T) {
	for _, text := range []string{"40", "040", "40.0", "40,00", "4.0E+01", "４０", "40 orang"} {
		got, err := cell.Number(text)
		require.NoError(t, err)
		assert.Equal(t, 40, got, text)
	}
	for _, text := range []string{"40.5", "1.000", "1,200", "-1", "NaN", "inf", "1e99", "30-40", "0x10"} {
		_, err := cell.Number(text)
		assert.ErrorContains(t, err, text)
	}
}

func TestMeetings(t *testing.T) {
	for text, want := range map[string][]int{"3": {3}, "2 + 1": {2, 1}, "3x2": {2, 2, 2}, "2×1+3": {1, 1, 3}, "2e+00": {2}} {
		got, err := cell.Meetings(text, 3)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
	for _, text := range []string{"0", "2+", "2,1", "4x1", "x2", "2-1"} {
		_, err := cell.Meetings(text, 3)
		assert.ErrorContains(t, err, text)
	}
}

func FuzzCell(f *testing.F) {
	for _, seed := range []string{"Senin s/d Rabu 07.30 – 9pm", `"a;b"; c`, "2x3+1", "0,375", "e\u0301  _x"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		entries := cell.List(cell.Tidy(cell.Quote(text)+"; x"), ";")
		require.Len(t, entries, 2)
		name, _ := cell.Literal(entries[0])
		require.Equal(t, text, name)
		times, _ := cell.Times(text)
		for _, span := range times {
			require.True(t, span.End == 0 || 0 <= span.Start && span.Start < span.End && span.End <= 24*60, span)
		}
		lengths, _ := cell.Meetings(text, 10)
		require.LessOrEqual(t, len(lengths), 10)
	})
}
