package tables

import (
	"fmt"
	"path/filepath"
	"slices"

	"github.com/jadual-go/jadual/internal/base/atomicfile"
)

// CheckNoTable refuses an output that, by its name, would later be read as one of
// the tables in a folder.
func CheckNoTable(output, folder string) error {
	file := filepath.Base(output)
	named := slices.ContainsFunc(problemSchemas(), func(s *schema) bool { return s.isTitle(stem(file), false) })
	if named && (isText(file) || isWorkbook(file)) && atomicfile.SameFile(filepath.Dir(output), folder) {
		return fmt.Errorf("cannot write %s: it would be read as one of the input's tables; choose another name", output)
	}
	return nil
}
