// Package examples holds the faculties of the five papers behind jadual. Each
// folder has a faculty's tables, and a program that solves them and sets the
// result beside the paper's.
package examples

import "embed"

// FS holds NAME/tables/*.csv for upm, iium, ipb, uin and maranatha.
//
//go:embed */tables/*.csv
var FS embed.FS
