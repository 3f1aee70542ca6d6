package words

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/jadual-go/jadual/internal/base/phrase"
	"github.com/jadual-go/jadual/internal/testkit/testenv"
)

// literal is a constant string of the source, with its + worked out.
type literal struct {
	text  string
	at    token.Position
	taker string // the function whose argument it is, without its package or receiver
}

// literalsIn reads the files that the patterns match, tests aside.
func literalsIn(t *testing.T, patterns ...string) (literals []literal) {
	t.Helper()
	for _, pattern := range patterns {
		paths, err := filepath.Glob(testenv.Root(t, pattern))
		require.NoError(t, err)
		require.NotEmpty(t, paths, pattern)
		for _, path := range slices.DeleteFunc(paths, func(p string) bool { return strings.HasSuffix(p, "_test.go") }) {
			files := token.NewFileSet()
			file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
			require.NoError(t, err)
			ast.PreorderStack(file, nil, func(n ast.Node, stack []ast.Node) bool {
				text, ok := constantText(n)
				if ok {
					literals = append(literals, literal{text, files.Position(n.Pos()), taker(stack[len(stack)-1])})
				}
				return !ok
			})
		}
	}
	return literals
}

func constantText(n ast.Node) (string, bool) {
	switch n := n.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(n.Value)
		return text, err == nil && n.Kind == token.STRING
	case *ast.BinaryExpr:
		x, xOK := constantText(n.X)
		y, yOK := constantText(n.Y)
		return x + y, xOK && yOK && n.Op == token.ADD
	}
	return "", false
}

func taker(parent ast.Node) string {
	switch parent := parent.(type) {
	case *ast.ValueSpec:
		return "const"
	case *ast.CallExpr:
		if function, ok := parent.Fun.(*ast.SelectorExpr); ok {
			return function.Sel.Name
		}
	}
	return ""
}

type row struct {
	kind  kind
	cells []string
}

func rows() (rows []row) {
	var section kind
	for line := range strings.Lines(messages) {
		if line = strings.TrimRight(line, "\r\n"); strings.HasPrefix(line, "{") {
			section = kind(strings.Trim(line, "{}"))
		} else if line != "" && line[0] != '#' {
			rows = append(rows, row{section, strings.Split(line, "\t")})
		}
	}
	return rows
}

var (
	verb = regexp.MustCompile(`%(?:\[\d\])?[+]?[a-z%]`)
	word = regexp.MustCompile(`\pL[\pL']*`)
)

// stretches gives the words between a format's verbs, in lower case, each followed by a space.
func stretches(format string) (stretches []string) {
	for _, piece := range verb.Split(asVerbs(format), -1) {
		if words := word.FindAllString(strings.ToLower(piece), -1); words != nil {
			stretches = append(stretches, strings.Join(words, " ")+" ")
		}
	}
	return stretches
}

func TestEveryFormatOfTheReadersAndTheWorkbenchHasARow(t *testing.T) {
	plain := strings.NewReplacer("%v", "%s", "%w", "%s", "%[1]", "%")
	known := map[string]bool{}
	for _, r := range rows() {
		known[asVerbs(r.cells[0])] = true
	}
	pagePhrases, err := os.ReadFile(testenv.Root(t, "internal", "workbench", "phrases.tsv"))
	require.NoError(t, err)
	starting := regexp.MustCompile(`^cannot (make the working folder|listen)`) // said on a terminal, before any page
	for _, l := range literalsIn(t, "internal/formats/tables/*/*.go", "internal/formats/cell/*.go", "problem/*.go",
		"internal/formats/sheet/[^w]*.go", "internal/formats/sheet/work*.go", "internal/workbench/*.go") {
		isFormat := slices.Contains([]string{"Note", "Warn", "Fail", "fail", "Errorf", "New"}, l.taker)
		format := plain.Replace(l.text)
		if !isFormat || len(word.FindAllString(format, -1)) < 3 || starting.MatchString(format) ||
			strings.Contains(string(pagePhrases), "\n"+format+"\t") {
			continue
		}
		assert.True(t, known[format], "%s: add this row to messages.tsv, under {message}, with tabs between cells. "+
			"Write %%{kind} for a %%s that the program words:\n%s\tINDONESIAN\tMALAY", l.at, format)
	}
}

// The proofs build their sentences from parts, so each part must be within a row.
func TestEverySentenceOfTheProofsIsInARow(t *testing.T) {
	var all strings.Builder
	for _, r := range rows() {
		all.WriteString("| " + strings.Join(stretches(r.cells[0]), "| "))
	}
	for _, l := range literalsIn(t, "internal/proof/*.go", "internal/proof/remedy/*.go", "advice/notfound.go") {
		if l.taker == "const" || !strings.Contains(l.text, " ") {
			continue
		}
		for _, stretch := range stretches(l.text) {
			assert.True(t, strings.Contains(all.String(), " "+stretch),
				"%s: add a row to messages.tsv for the whole sentence that has %q", l.at, l.text)
		}
	}
}

// A row's English must be a chain of the source's whole strings, or of their stretches between verbs.
func TestNoRowIsDead(t *testing.T) {
	pieces := map[string]bool{}
	for _, l := range literalsIn(t, "*.go", "advice/*.go", "mapping/*.go", "problem/*.go", "internal/base/*/*.go",
		"internal/formats/*/*.go", "internal/formats/tables/*/*.go", "internal/proof/*.go", "internal/proof/*/*.go",
		"internal/workbench/*.go", "internal/workbench/store/*.go") {
		for _, stretch := range stretches(l.text) {
			pieces[stretch] = true
			if l.taker == "Count" {
				pieces[phrase.Count(2, l.text)[len("2 "):]+" "] = true
			}
		}
	}
	var spelled func(text string) bool
	spelled = func(text string) bool {
		for end := len(text); end > 0; end-- {
			if pieces[text[:end]] && spelled(text[end:]) {
				return true
			}
		}
		return text == ""
	}
	for _, r := range rows() {
		fromElsewhere := r.kind == "system" || r.kind == "weekday"
		assert.True(t, fromElsewhere || !slices.ContainsFunc(stretches(r.cells[0]), func(s string) bool {
			return !spelled(s)
		}), "the source no longer says this; reword or remove the row of messages.tsv:\n%s", r.cells[0])
	}
}

// probe prints the verb that it is given, and which value it is.
type probe int

func (n probe) Format(w fmt.State, verb rune) { fmt.Fprintf(w, "\x00%d%c\x00", int(n), verb) }

func TestEveryTranslationUsesEachValueOnceUnderItsVerb(t *testing.T) {
	formats, used := formatsIn(0), map[kind]bool{wholeMessage: true}
	printed := regexp.MustCompile("\x00.*?\x00|%!")
	for _, r := range rows() {
		english := r.cells[0]
		if stretches(english) != nil || len(r.cells) > 1 {
			assert.Len(t, r.cells, 3, "a row has en, id and ms: %s", english)
		}
		var values []any
		for i, h := range newFormat(english, "").holes {
			values, used[h.kind] = append(values, probe(i)), true
			assert.Contains(t, "sqd", string(h.verb), english)
			assert.True(t, h.kind == "" || formats[h.kind] != nil, "there is no {%s}: %s", h.kind, english)
		}
		want := printed.FindAllString(fmt.Sprintf(asVerbs(english), values...), -1)
		for _, translation := range r.cells[1:] {
			assert.ElementsMatch(t, want, printed.FindAllString(fmt.Sprintf(translation, values...), -1), translation)
		}
	}
	for section := range formats {
		assert.True(t, used[section], "no row uses {%s}", section)
	}
}
