// Package cellguard keeps a spreadsheet from running a CSV cell as a formula.
package cellguard

import "strings"

// Guard puts an apostrophe before text that a spreadsheet would take for a
// formula. Text that only looks guarded gets one too, so that Unguard undoes
// Guard for every text.
func Guard(text string) string {
	if isFormula(text) {
		return "'" + text
	}
	return text
}

// Unguard removes the apostrophe that Guard added, and leaves any other.
func Unguard(cell string) string {
	if text, ok := strings.CutPrefix(cell, "'"); ok && isFormula(text) {
		return text
	}
	return cell
}

func isFormula(text string) bool {
	text = strings.TrimLeft(text, "' \n")
	return text != "" && strings.IndexByte("=+-@\t\r", text[0]) >= 0
}
