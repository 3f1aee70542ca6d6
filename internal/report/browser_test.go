package report_test

import (
	"context"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/internal/testkit/generate"
	"github.com/jadual-go/jadual/problem"
)

func TestInABrowser(t *testing.T) {
	ctx := startChromium(t)
	for name, test := range map[string]func(context.Context, *testing.T){
		"links lead between views":       linksLeadBetweenViews,
		"a meeting sits at its time":     aMeetingSitsAtItsTime,
		"violations are marked":          violationsAreMarked,
		"the keyboard is enough":         theKeyboardIsEnough,
		"a phone needs no side scroll":   aPhoneNeedsNoSideScroll,
		"a timetable prints on one page": aTimetablePrintsOnOnePage,
		"names stay text":                namesStayText,
		"a university shows one part":    aUniversityShowsOnePart,
	} {
		t.Run(name, func(t *testing.T) { test(ctx, t) })
	}
}

func linksLeadBetweenViews(ctx context.Context, t *testing.T) {
	open(ctx, t, faculty(), "no-such-view").shows("1A")
	b := open(ctx, t, faculty(), "lecturer-lecturer-b-m-sc")
	b.shows("Lecturer B, M.Sc.")
	b.click(`.current a[href="#group-1a"]`)
	b.shows("1A")
	assert.Equal(t, []string{"Algebra", "Biology", "Algebra"}, b.visible("h4"))
	evaluate[bool](b, "history.back(), true")
	b.shows("Lecturer B, M.Sc.")
}

func aMeetingSitsAtItsTime(ctx context.Context, t *testing.T) {
	b := open(ctx, t, faculty(), "room-r1")
	edge := func(selector string, n int, side string) float64 {
		return evaluate[float64](b, "document.querySelectorAll('.current "+selector+"')["+strconv.Itoa(n)+"].getBoundingClientRect()."+side)
	}
	assert.InDelta(t, edge(".band", 0, "top"), edge(".cell", 0, "top"), 1)
	assert.InDelta(t, edge(".band", 1, "bottom"), edge(".cell", 0, "bottom"), 1)
	assert.InDelta(t, edge(".band", 4, "top"), edge(".cell", 1, "top"), 1)
	assert.InDelta(t, edge("h3", 2, "left"), edge(".cell", 1, "left"), 1)
}

func violationsAreMarked(ctx context.Context, t *testing.T) {
	b := open(ctx, t, troubled(t), "lecturer-lecturer-a")
	assert.Equal(t, []string{"Algebra", "Biology"}, b.visible(".broken h4"))
	assert.Equal(t, []string{"Meetings left out: ALG Algebra"}, b.visible(".notice"))
	b.click(".current .card .flag")
	b.shows("Violations")
	assert.Contains(t, b.visible(":target")[0], "Room R1 holds 2 meetings at once")
}

func theKeyboardIsEnough(ctx context.Context, t *testing.T) {
	b := open(ctx, t, faculty(), "")
	b.press(kb.Tab + kb.Enter)
	assert.Equal(t, "group-1a", evaluate[string](b, "document.activeElement.id"))
	b.press(kb.ArrowRight)
	b.shows("1B")
	b.press("/BIO tues")
	b.shows("Meetings found")
	assert.Equal(t, []string{"BIO/A (lab)"}, b.visible("#meetings td b"))
	b.press("zz")
	assert.Equal(t, []string{"Nothing matches."}, b.visible("[role=status]"))
	b.press(kb.Escape)
	b.shows("1B")
	b.press("m.sc")
	assert.Equal(t, []string{"Lecturer B, M.Sc."}, b.visible("nav a"))
	b.press(kb.Enter)
	b.shows("Lecturer B, M.Sc.")
}

func aPhoneNeedsNoSideScroll(ctx context.Context, t *testing.T) {
	doc := troubled(t)
	doc.Problem.Classes[0].Name = strings.Repeat("Unbroken", 12)
	b := open(ctx, t, doc, "")
	b.do(chromedp.EmulateViewport(360, 740, chromedp.EmulateMobile))
	assert.Equal(t, []string{"Monday"}, b.visible("h3"), "only the days with teaching")
	for id, heading := range map[string]string{
		"group-1b": "1B", "summary": "Summary", "meetings": "All meetings", "violations": "Violations",
		"negotiations": "Negotiation list", "changes": "Changes", "usage": "Room use",
	} {
		b.click("#browse")
		b.click(`#menu a[href="#` + id + `"]`)
		b.shows(heading)
		assert.Equal(t, 360, evaluate[int](b, "document.documentElement.scrollWidth"), id)
	}
}

func aTimetablePrintsOnOnePage(ctx context.Context, t *testing.T) {
	assert.Equal(t, 8, open(ctx, t, faculty(), "").printedPages(), "three groups, three lecturers and two rooms")
	b := open(ctx, t, troubled(t), "lecturer-lecturer-a")
	assert.Equal(t, 1, b.printedPages())
	b.emulateMedia("print")
	assert.Empty(t, b.visible("button, input, nav"))
	b.emulateMedia("")
	evaluate[bool](b, "window.print = () => {}, true")
	b.click(".tools [value=kind]")
	assert.Equal(t, 3, b.printedPages(), "every lecturer")
	assert.Equal(t, 3, open(ctx, t, crowded(), "").printedPages())
}

// crowded fills six days of fourteen periods with long names.
func crowded() *report.Document {
	days := problem.Hours{Days: problem.Days(problem.Mon, problem.Sat), Start: problem.At(7, 0), End: problem.At(21, 0), Minutes: 60}
	doc := &report.Document{Problem: &problem.Problem{Week: problem.NewWeek(days), Rooms: []problem.Room{{Name: "Main Lecture Theatre"}}}}
	for _, day := range days.Days {
		for hour := 7; hour < 21; hour++ {
			class := problem.Class{
				Course: string(day) + strconv.Itoa(hour), Name: "ADVANCED NUMERICAL METHODS AND MODELLING WORKSHOP", Meetings: []int{1},
				Lecturers: []string{"Assoc. Prof. Dr. Lecturer A, M.Sc., Ph.D."}, Groups: []string{"Mathematics, Semester 3"},
			}
			doc.Problem.Classes = append(doc.Problem.Classes, class)
			doc.Timetable = append(doc.Timetable, at(class.Key(), day, hour, hour+1, doc.Problem.Rooms[0].Name))
		}
	}
	return doc
}

func namesStayText(ctx context.Context, t *testing.T) {
	const name = `</title></script>"'><script>window.ran = 1</script><img src=x> 数 %zz`
	b := open(ctx, t, named(name), "")
	assert.Equal(t, 1, evaluate[int](b, "document.querySelectorAll('script, img').length"))
	b.press("/<img" + kb.Enter)
	b.shows(name)
	assert.Equal(t, []string{name}, b.visible("h4"))
	assert.Equal(t, name+" – "+name, evaluate[string](b, "document.title"))
}

// The page is quick because the browser lays out little of it, whatever its size.
func aUniversityShowsOnePart(ctx context.Context, t *testing.T) {
	p, timetable, err := generate.University(2, 1)
	require.NoError(t, err)
	b := open(ctx, t, &report.Document{Problem: p, Timetable: timetable}, "")
	assert.Len(t, b.visible(".page"), 1)
	b.press("/0")
	assert.Len(t, b.visible("#meetings tbody tr"), 200)
	assert.Regexp(t, `^200 / \d+$`, b.visible("[role=status]")[0])
}
