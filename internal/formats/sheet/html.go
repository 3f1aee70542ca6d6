package sheet

import (
	"bytes"
	"errors"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"github.com/jadual-go/jadual/internal/base/limit"
)

// isMarkup knows the web page that many academic systems export under the name .xls.
func isMarkup(data []byte) bool {
	return bytes.HasPrefix(bytes.TrimLeft(data, "\ufeff \t\r\n"), []byte("<"))
}

// pageReader lays a page's tables, and the lines between them, down one sheet.
type pageReader struct {
	sparse
	row, column int
	busy        map[int]int // by column: the first row that no cell above reaches
	text        strings.Builder
	span        [2]int // the open cell's rows and columns; zero outside one
}

func openHTML(name string, data []byte) ([]Source, error) {
	text, _, err := Decode(data)
	if err != nil {
		return nil, err
	}
	r, tokens, hasTable := &pageReader{busy: map[int]int{}}, html.NewTokenizer(strings.NewReader(text)), false
	for last := ""; tokens.Next() != html.ErrorToken && r.cells <= limit.SheetCells; {
		token := tokens.Token()
		if token.Type != html.TextToken {
			r.tag(token)
			last, hasTable = token.String(), hasTable || token.Data == "td"
		} else if !strings.HasPrefix(last, "<style") && !strings.HasPrefix(last, "<script") && last != "<title>" {
			r.text.WriteString(strings.NewReplacer("\n", " ", "\r", " ").Replace(token.Data))
		}
	}
	if !hasTable {
		return nil, damaged(errors.New("it is markup with no table"))
	}
	return []Source{{File: name, Read: r.finish}}, nil
}

func (r *pageReader) tag(token html.Token) {
	const widest = 1000
	switch token.Data {
	case "br", "p", "div", "li", "h1", "h2", "h3", "h4":
		if r.text.WriteString("\n"); r.span[0] == 0 {
			r.flush()
		}
	case "tr", "table":
		if r.flush(); r.column > 0 {
			r.row, r.column = r.row+1, 0
		}
	case "td", "th":
		if r.flush(); token.Type == html.EndTagToken {
			return
		}
		r.span = [2]int{1, 1}
		for _, a := range token.Attr {
			if n, err := strconv.Atoi(a.Val); err == nil && a.Key == "rowspan" {
				r.span[0] = min(max(n, 1), widest)
			} else if err == nil && a.Key == "colspan" {
				r.span[1] = min(max(n, 1), widest)
			}
		}
	}
}

func (r *pageReader) flush() {
	text := strings.TrimSpace(r.text.String())
	if r.text.Reset(); r.span[0] == 0 {
		if r.column == 0 && text != "" {
			r.put(r.row, 0, Cell{Text: text})
			r.row++
		}
		return
	}
	for r.busy[r.column] > r.row {
		r.column++
	}
	r.put(r.row, r.column, Cell{Text: text})
	r.merge(r.row, r.column, r.span[0], r.span[1])
	for range r.span[1] {
		r.busy[r.column], r.column, r.cells = r.row+r.span[0], r.column+1, r.cells+1
	}
	r.span = [2]int{}
}
