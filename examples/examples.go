// Package examples holds the faculties of the five papers behind jadual. Each
// folder has a faculty's tables, and a program that solves them and sets the
// result beside the paper's. The folder exams has the tables of an invented exam period.
package examples

import "embed"

// FS holds NAME/tables/*.csv for upm, iium, ipb, uin, maranatha and exams.
//
//go:embed */tables/*.csv
var FS embed.FS
