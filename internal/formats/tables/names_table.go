package tables

import (
	"fmt"
	"path/filepath"

	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/mapping"
)

// CheckNoTable refuses an output that, by its name, would later be read as one of
// the tables in a folder.
func CheckNoTable(output, folder string) error {
	file := filepath.Base(output)
	named := namesTable(file)
	if named && (source.IsText(file) || source.IsWorkbook(file)) && atomicfile.SameFile(filepath.Dir(output), folder) {
		return fmt.Errorf("cannot write %s: it would be read as one of the input's tables; choose another name",
			output)
	}
	return nil
}

func namesTable(file string) bool {
	named := source.TableNamed(source.Stem(file))
	return named != "" && named != mapping.Timetable
}
