package workbench

import (
	_ "embed"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/internal/report/words"
	"github.com/jadual-go/jadual/problem"
)

// phraseTable has the page's own words, known by their English as the reports' are.
// sentenceTable has a row for each kind of rule, in all three languages.
var (
	//go:embed phrases.tsv
	phraseTable string
	//go:embed sentences.tsv
	sentenceTable string
)

// The browser's own storage would forget the language, since the port changes.
const languageFile = ".language"

type phrasebook struct {
	Language  string                  `json:"language"`
	Phrases   map[string]string       `json:"phrases"`
	Sentences map[problem.Kind]string `json:"sentences"`
}

// column gives a table's cells under one header, by their rows' first cells.
func column[Key ~string](table, header string) map[Key]string {
	headers, rows, _ := strings.Cut(table, "\n")
	i, cells := slices.Index(strings.Fields(headers), header), map[Key]string{}
	for row := range strings.Lines(rows) {
		if fields := strings.Split(strings.TrimSpace(row), "\t"); i > 0 && i < len(fields) {
			cells[Key(fields[0])] = fields[i]
		}
	}
	return cells
}

// phrases are in the language last chosen, or else the browser's, or else English.
func (s *Server) phrases(r *http.Request) (phrasebook, error) {
	code := r.URL.Query().Get("browser")
	if chosen, err := os.ReadFile(filepath.Join(s.folder, languageFile)); err == nil {
		code = string(chosen)
	}
	language, _ := words.New(code) // any other is English
	book := phrasebook{
		language.Code(), column[string](phraseTable, language.Code()), column[problem.Kind](sentenceTable, language.Code()),
	}
	for _, day := range problem.Days(problem.Mon, problem.Sun) {
		book.Phrases[string(day)] = language.Day(day)
	}
	for _, entry := range problem.Catalogue() {
		if _, worded := book.Sentences[entry.Kind]; !worded {
			book.Sentences[entry.Kind] = plainSentence(language, entry)
		}
	}
	return book, nil
}

// plainSentence serves a rule that has no sentence of its own.
func plainSentence(language words.Language, entry problem.Entry) string {
	name, ok := language.Lookup("rule " + string(entry.Kind))
	if !ok {
		name = string(entry.Kind)
	}
	sentence := "{for}: " + name
	if entry.Value != problem.Unused {
		sentence += " {value}"
	}
	if entry.Rooms != problem.Unused {
		sentence += " {rooms}"
	}
	if entry.When == problem.Required {
		sentence += " {when}"
	}
	return sentence
}

func (s *Server) setLanguage(r *http.Request) (nothing, error) {
	code, err := decode[string](r)
	if err == nil {
		_, err = words.New(code)
	}
	if err != nil {
		return nothing{}, err
	}
	return nothing{}, atomicfile.Write(filepath.Join(s.folder, languageFile), func(w io.Writer) error {
		_, err := io.WriteString(w, code)
		return err
	})
}
