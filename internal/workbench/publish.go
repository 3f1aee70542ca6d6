package workbench

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"maps"
	"mime"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/ga"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/internal/report/words"
	"github.com/jadual-go/jadual/mapping"
)

// changeList is how the timetable differs from the last one published.
type changeList struct {
	Moves   []report.Move   `json:"moves"`
	Total   int             `json:"total"`
	Issued  bool            `json:"issued"` // it is published as it stands, and the moves led to it
	Tell    []string        `json:"tell"`
	Dated   bool            `json:"dated"`   // its days are dates, so a calendar needs no term
	Formats []jadual.Format `json:"formats"` // that this problem can be written in
	Titles  []string        `json:"titles"`  // the lines above the classes' headers
}

// titles gives what a sheet of classes says above its headers: mostly the faculty and the term.
func (r *reading) titles() (lines []string) {
	const mostLines, longest = 5, 120
	for i := range r.sheets {
		guess := r.guessFor(&r.sheets[i])[0]
		for _, row := range r.sheets[i].Rows {
			if guess.Table != mapping.Courses && guess.Table != mapping.Timetable || row.Number >= guess.Header {
				break
			}
			own := slices.DeleteFunc(slices.Clone(row.Cells), func(c sheet.Cell) bool { return c.Copied })
			for line := range strings.Lines(strings.Join(each(own, textOf), " ")) {
				line = strings.Join(strings.Fields(line), " ")
				if line != "" && len(line) <= longest && len(lines) < mostLines && !slices.Contains(lines, line) {
					lines = append(lines, line)
				}
			}
		}
	}
	return first(lines, mostLines)
}

func (t *term) changes(ctx context.Context, q query) (changeList, error) {
	p, board, err := t.board(ctx, q)
	if err != nil {
		return changeList{}, err
	}
	r, err := t.rawSheets(ctx)
	if err != nil {
		return changeList{}, err
	}
	changes, issued, err := t.news(ctx, p)
	moves, tell := each(changes, board.Move), map[string]bool{}
	for _, move := range moves {
		for _, name := range move.Tell {
			tell[name] = true
		}
	}
	list := changeList{
		Moves: first(moves, mostListed), Total: len(moves), Tell: first(slices.Sorted(maps.Keys(tell)), len(tell)),
		Titles: r.titles(), Issued: issued,
	}
	_, list.Dated = p.Problem.Week[0].Name.Date()
	list.Formats = []jadual.Format{jadual.HTML, jadual.XLSX, jadual.ICS, jadual.CSV, jadual.JSON, jadual.Text}
	switch jadual.FormatOf(t.wholeProblem()) {
	case jadual.FET:
		list.Formats = append(list.Formats, jadual.FET)
	case jadual.CTT, jadual.ECTT:
		list.Formats = append(list.Formats, jadual.SOL)
	}
	return list, err
}

// publish makes this the timetable that later changes are counted from.
func (t *term) publish(ctx context.Context, _ nothing) error {
	p, err := t.planned(ctx)
	if err != nil {
		return err
	}
	changes, err := p.asFile(publishedFile, p.rows)
	if err != nil {
		return err
	}
	changes[timetableFile] = changes[publishedFile] // without any rows that no longer fit
	if _, issued, err := t.news(ctx, p); err == nil && !issued {
		if changes[previousFile], err = t.store.Read(publishedFile); err != nil {
			return err
		}
	}
	return t.store.Commit("publish", changes)
}

// download writes outside the term's lock, since a large workbook takes seconds.
func (s *Server) download(w http.ResponseWriter, r *http.Request) {
	ctx, q := r.Context(), r.URL.Query()
	var p *plan
	var own settings
	var changes []advice.Change
	err := s.with(r.PathValue("term"), func(t *term) (err error) {
		if p, err = t.planned(ctx); err != nil {
			return err
		}
		if own, err = readJSON[settings](t, settingsFile); err == nil && own.Private {
			changes, _, err = t.news(ctx, p)
		}
		return err
	})
	if err != nil {
		fail(w, r, err)
		return
	}
	if q.Get("format") == tablesFolder {
		attach(w, r, own.Name+" (data).xlsx", func(w io.Writer) error { return jadual.WriteWorkbook(w, p.Problem) })
		return
	}
	format := jadual.Format(q.Get("format"))
	options := own.saveOptions(format, q.Get("lang"))
	options.For, options.Source = q.Get("for"), &p.Input
	_, who, _ := strings.Cut(options.For, ":")
	language, _ := words.New(options.Language) // writing refuses a wrong one
	options.Edition = language.Date(time.Now()) + time.Now().Format(", 15:04")
	// Never the term's name alone, which is that of the user's own file.
	name := fmt.Sprintf("%.80s - %.60s.%s", own.Name, cmp.Or(who, language.Say("Timetable")), format)
	attach(w, r, name, func(w io.Writer) (err error) {
		result := &jadual.Result{Problem: p.Problem, Result: ga.Result{Report: p.report, Timetable: p.rows}}
		if own.Private {
			if result, err = jadual.Check(ctx, p.Problem, p.rows); err != nil {
				return err
			}
			result.Changes = changes
		}
		return jadual.Write(w, format, result, options)
	})
}

func (s settings) saveOptions(format jadual.Format, pageLanguage string) jadual.SaveOptions {
	options := jadual.SaveOptions{Language: s.Language, Public: !s.Private && format != jadual.FET}
	if s.Language == "" {
		options.Language = pageLanguage
	}
	if s.First != "" && s.Last != "" {
		options.Term = s.First + ".." + s.Last
	}
	if format == jadual.ICS {
		options.Timezone, options.Holidays = s.Timezone, s.Holidays
	}
	return options
}

// attach sends a whole file or an error, and never a part of one.
func attach(w http.ResponseWriter, r *http.Request, name string, write func(io.Writer) error) {
	content, err := written(write)
	if err != nil {
		fail(w, r, err)
		return
	}
	w.Header().Set("Content-Type", "application/octet-stream")
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	_, _ = w.Write(content) // the page has gone
}
