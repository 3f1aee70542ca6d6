package report

import (
	"bufio"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"io"
	"strings"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/internal/report/chart"
	"github.com/jadual-go/jadual/internal/report/words"
	"github.com/jadual-go/jadual/problem"
)

var (
	//go:embed page/*.html page/*.css
	pageFiles embed.FS
	//go:embed page/page.js
	pageScript string
)

// page is what the templates see. All of it is in the file as HTML, so the page
// is whole without its script, which only shows one part at a time.
type page struct {
	words.Language
	Title, Term, Verdict string
	Valid, Public        bool
	Shelves              []shelf
	Meetings             []meetingRow
	Violations           []violationRow
	Negotiations         []negotiationRow
	Warnings             []string
	Reasons              []advice.Reason
	Counts, Run          []fact
	Rules, Unplaced      table
	Changes, Free, Loads table
	Students             []table
	Days                 []string
	RoomUse              []roomUseRow
	Plot                 *chart.Chart
	Script               template.JS
	ScriptHash           string
}

// shelf is the timetables of one kind.
type shelf struct {
	Kind      problem.TargetKind
	One, Many string
	Weeks     []weekPage
}

// HTML writes one page that needs no other file and no network.
func HTML(w io.Writer, doc *Document) error {
	e, err := newEdition(doc)
	if err != nil {
		return err
	}
	// Parsed on each call, so that a run that writes no page does not pay for it.
	templates, err := template.New("page.html").Funcs(template.FuncMap{"say": e.Say}).ParseFS(pageFiles, "page/*")
	if err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	if err := templates.Execute(out, newPageBuilder(e).page()); err != nil {
		return err
	}
	return out.Flush()
}

type pageBuilder struct {
	*edition
	marked  marks
	viewsOf map[problem.TargetKind][]view
	ids     anchors
	colours map[string]int // by course
	loadOf  map[problem.Target]int
}

func newPageBuilder(e *edition) *pageBuilder {
	b := &pageBuilder{edition: e, marked: e.marks(), viewsOf: map[problem.TargetKind][]view{}, colours: map[string]int{}}
	var all []view
	for _, kind := range subjectKinds() {
		b.viewsOf[kind] = e.views(kind)
		all = append(all, b.viewsOf[kind]...)
	}
	b.ids, b.loadOf = newAnchors(all), map[problem.Target]int{}
	for _, l := range e.loads() {
		b.loadOf[problem.Target{Kind: problem.ForLecturer, Name: l.Lecturer}] = l.Load
	}
	for _, class := range e.Problem.Classes {
		if _, seen := b.colours[class.Course]; !seen {
			b.colours[class.Course] = len(b.colours) % cardColours
		}
	}
	return b
}

func (b *pageBuilder) page() *page {
	script := strings.ReplaceAll(pageScript, "\r\n", "\n") // as a browser will before it hashes
	hash := sha256.Sum256([]byte(script))
	p := &page{
		Language: b.Language, Title: b.title(), Term: dotted(b.dates(), b.Edition),
		Verdict: b.verdict(), Valid: b.Report.Hard == 0,
		Meetings: each(b.entries, b.meetingRow), Violations: b.violationRows(), Negotiations: b.negotiationRows(),
		Warnings: b.Warnings, Reasons: b.Reasons, Counts: b.counts(), Run: b.runFacts(),
		Rules: b.ruleTable(), Unplaced: b.unplacedTable(), Changes: b.changeTable(), Free: b.freeTable(),
		Students: b.studentTables(), Loads: b.loadTable(),
		Days: each(b.Problem.Week, func(d problem.Day) string { return b.Day(d.Name) }), RoomUse: b.roomUseRows(),
		Plot:       b.plot(),
		Script:     template.JS(script),
		ScriptHash: base64.StdEncoding.EncodeToString(hash[:]),
	}
	if p.Public = b.Public; p.Public {
		p.RoomUse = nil // it tells when each room is unavailable
	}
	for _, kind := range subjectKinds() {
		if one, many := b.kindNames(kind); len(b.viewsOf[kind]) > 0 {
			p.Shelves = append(p.Shelves, shelf{kind, one, many, each(b.viewsOf[kind], b.weekPage)})
		}
	}
	return p
}
