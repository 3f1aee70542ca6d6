package apply

import (
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

// shortWeeks is Monday to Sunday in English, Spanish, German, French, Italian and Dutch.
// They are not in the lexicon, as one alone says too little: Do is a Sunday or a Thursday.
const shortWeeks = "mo tu we th fr sa su,lu ma mi ju vi sa do,mo di mi do fr sa so," +
	"lu ma me je ve sa di,lu ma me gi ve sa do,ma di wo do vr za zo"

var (
	letters     = pattern.Lazy(`\pL+`)
	numericDate = pattern.Lazy(`\b(\d\d?)[-/.](\d\d?)[-/.](20\d\d)\b`)
)

// dayCell is a cell that may name days.
type dayCell struct {
	*table.Cell
	row *table.Row
}

// spellDays rewrites the days that only the input as a whole can settle.
func spellDays(log *table.Log, tables table.Set) {
	meanings := append(col.Limits(), col.Day, col.Time, col.Fixed, col.When)
	var cells []dayCell
	for _, name := range slices.Sorted(maps.Keys(tables)) {
		for _, row := range tables[name].Rows {
			for i, c := range row.Cells {
				if c.Text != "" && c.Stored == "" && slices.Contains(meanings, c.Means) &&
					!strings.Contains(c.Text, `"`) {
					cells = append(cells, dayCell{&row.Cells[i], row})
				}
			}
		}
	}
	spellShortDays(log, cells)
	spellDates(log, cells)
}

// shortDays lists a text's words of two letters, unless it names days in another way.
func shortDays(text string) []string {
	var keys []string
	for _, word := range letters().FindAllString(text, -1) {
		key := cell.Key(word)
		if _, isDay := cell.Weekday(word); isDay || len(word) == 1 && word != key {
			return nil
		}
		if len(key) == 2 && !slices.Contains([]string{"am", "pm", "to", "sd", "as", "hs", "no", "ya", "ok"}, key) {
			keys = append(keys, key)
		}
	}
	return keys
}

// spellShortDays needs two such days or more, on which all the languages that have them agree.
func spellShortDays(log *table.Log, cells []dayCell) {
	days, byText := map[string]problem.DayName{}, map[string][]string{}
	for _, c := range cells {
		if _, seen := byText[c.Text]; !seen {
			byText[c.Text] = shortDays(c.Text)
		}
	}
	keys := slices.Compact(slices.Sorted(slices.Values(slices.Concat(slices.Collect(maps.Values(byText))...))))
	english := false
	for i, names := range strings.Split(shortWeeks, ",") {
		week := strings.Fields(names)
		if slices.ContainsFunc(keys, func(key string) bool { return !slices.Contains(week, key) }) {
			continue
		}
		english = english || i == 0
		for _, key := range keys {
			day := problem.Days(problem.Mon, problem.Sun)[slices.Index(week, key)]
			if days[key] != "" && days[key] != day {
				return
			}
			days[key] = day
		}
	}
	for _, c := range cells {
		// An English timetable's Tu-Th is two days, which cell.DaysWithin knows.
		if len(days) < 2 || byText[c.Text] == nil ||
			english && c.row.Table == mapping.Timetable && len(cell.DaysWithin(firstWord(c.Text))) > 0 {
			continue
		}
		c.Text = letters().ReplaceAllStringFunc(c.Text, func(word string) string {
			day, ok := days[cell.Key(word)]
			if !ok {
				return word
			}
			log.Note(c.row.Place(), "%q is read as %s", word, day)
			return string(day)
		})
	}
}

func firstWord(text string) string { return letters().FindString(text) }

// spellDates reads 13/05/2027 in the order in which all such dates exist, or else lie closer together.
func spellDates(log *table.Log, cells []dayCell) {
	cells = slices.DeleteFunc(cells, func(c dayCell) bool { return !numericDate().MatchString(c.Text) })
	read := func(layout, text string) (time.Time, error) {
		return time.Parse(layout, numericDate().ReplaceAllString(text, "$1/$2/$3"))
	}
	spread := func(layout string) (length time.Duration, exist bool) {
		var dates []time.Time
		for _, c := range cells {
			for _, text := range numericDate().FindAllString(c.Text, -1) {
				date, err := read(layout, text)
				if err != nil {
					return 0, false
				}
				dates = append(dates, date)
			}
		}
		return slices.MaxFunc(dates, time.Time.Compare).Sub(slices.MinFunc(dates, time.Time.Compare)), true
	}
	if len(cells) == 0 {
		return
	}
	layout, first, say := "2/1/2006", "day", log.Note
	byDay, dayFits := spread(layout)
	byMonth, monthFits := spread("1/2/2006")
	if dayFits == monthFits {
		if say = log.Warn; byDay == byMonth {
			return
		}
	}
	if !dayFits || monthFits && byMonth < byDay {
		layout, first = "1/2/2006", "month"
	}
	for _, c := range cells {
		say(c.row.Place(), "dates are read with the %s first; to be sure of one, write it as 2027-05-13", first)
		c.Text = numericDate().ReplaceAllStringFunc(c.Text, func(text string) string {
			date, _ := read(layout, text) // spread has read each
			return date.Format(time.DateOnly)
		})
	}
}

// answerSlots is for rows that give a slot, and tick whether its limit holds. A slot that is
// not available is unavailable, so that someone with no tick at all keeps a limit.
func answerSlots(rows []*table.Row) {
	answers := map[*table.Origin]bool{} // the columns that hold nothing but ticks
	for _, row := range rows {
		for _, c := range row.Cells {
			if text := cell.Tidy(c.Text); !row.Clean && slices.Contains(col.Limits(), c.Means) && text != "" {
				only, seen := answers[c.From]
				_, isTick := cell.Tick(text)
				answers[c.From] = isTick && (only || !seen)
			}
		}
	}
	for _, row := range rows {
		at := slices.IndexFunc(row.Cells, func(c table.Cell) bool {
			ticks, filled := answers[c.From]
			isPersons := !filled && row.Shape == mapping.Ticks && c.From != nil && c.From == row.Cell(col.Lecturer).From
			return slices.Contains(col.Limits(), c.Means) && (ticks || isPersons)
		})
		if at < 0 {
			continue
		}
		answer := row.Cells[at]
		isSlot := func(c table.Cell) bool { return c.Means == answer.Means && c.From != answer.From }
		if !slices.ContainsFunc(row.Cells, isSlot) {
			continue
		}
		yes, _ := cell.Tick(cell.Tidy(answer.Text))
		row.Cells = slices.Delete(row.Cells, at, at+1)
		for i, c := range row.Cells {
			switch {
			case yes || !isSlot(c):
			case answer.Means == col.Available:
				row.Cells[i].Means = col.Unavailable
			default:
				row.Cells[i].Text = ""
			}
		}
	}
}
