package cell

import (
	"strconv"
	"strings"
)

// Literal returns what stands between double quotes, when they enclose the whole
// text. Such a name is taken exactly, with the escapes of strconv.Quote.
func Literal(text string) (string, bool) {
	if !strings.HasPrefix(text, `"`) {
		return text, false
	}
	name, err := strconv.Unquote(text)
	if err != nil {
		return text, false
	}
	return name, true
}

// Quote is the inverse of Literal. Its result passes through Tidy unchanged.
func Quote(name string) string {
	quoted := strconv.Quote(name)
	if Tidy(quoted) != quoted {
		quoted = strings.ReplaceAll(strconv.QuoteToASCII(name), "  ", ` \x20`)
	}
	return strings.ReplaceAll(quoted, "_x", `\x5fx`) // a workbook reads _x0041_ as an escape
}

// Split cuts text at each separator that is outside double quotes, and keeps
// blank entries.
func Split(text, separators string) []string {
	var entries []string
	start := 0
	for i := 0; i < len(text); i++ {
		if strings.IndexByte(separators, text[i]) >= 0 {
			entries, start = append(entries, strings.TrimSpace(text[start:i])), i+1
		} else if text[i] == '"' && (i == start || strings.IndexByte(" :/", text[i-1]) >= 0) {
			if quoted, err := strconv.QuotedPrefix(text[i:]); err == nil {
				i += len(quoted) - 1
			}
		}
	}
	return append(entries, strings.TrimSpace(text[start:]))
}

// List is Split without the blank entries.
func List(text, separators string) []string {
	if IsBlank(text) {
		return nil
	}
	var entries []string
	for _, entry := range Split(text, separators) {
		if !IsBlank(entry) {
			entries = append(entries, entry)
		}
	}
	return entries
}
