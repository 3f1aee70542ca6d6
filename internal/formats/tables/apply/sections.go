package apply

import (
	"slices"
	"strings"

	"github.com/jadual-go/jadual/internal/formats/cell"
	"github.com/jadual-go/jadual/internal/formats/pattern"
	"github.com/jadual-go/jadual/internal/formats/tables/col"
	"github.com/jadual-go/jadual/internal/formats/tables/table"
	"github.com/jadual-go/jadual/mapping"
)

const sectionLetters = "abcdefghij"

// sectionKey is the same for all spellings of one section of one semester.
type sectionKey struct{ semester, section string }

var (
	everyone = pattern.Lazy(`(?i)^(?:all|semua|seluruh|gabungan)(?: (?:kelas|kumpulan|seksyen|sections|` +
		`groups|prodi|program|programmes))?$`)
	sectionWord = pattern.Lazy(`(?i)^(?:kelas|kls|kumpulan|seksyen|section|sec|group|class)[ .:]+(\S.*)`)
	letterRange = pattern.Lazy(`^([A-Z]) ?(?:[-–]|s/d|s\.d\.?) ?([A-Z])$`)
	subsection  = pattern.Lazy(`^([a-z])\d$`)
)

// bareSection is "a" for each of A, Kelas A, 3A and TI-3A, and "1" for 01.
func bareSection(programme, semester, section string) string {
	key := table.NameKey(sectionWord().ReplaceAllString(section, "$1"))
	if semester == "" || key == "" {
		return cell.Fold(section)
	}
	if rest, ok := strings.CutPrefix(key, cell.Key(programme)); ok && len(programme) > 1 && rest != "" {
		key = rest
	}
	if rest, ok := strings.CutPrefix(key, semester); ok && rest != "" && rest[0] >= 'a' {
		key = rest
	}
	return strings.TrimLeft(key, "0")
}

func sectionName(semester, section string) string {
	isDigit := func(b byte) bool { return '0' <= b && b <= '9' }
	if semester != "" {
		section = sectionWord().ReplaceAllString(section, "$1")
	}
	rest, repeats := strings.CutPrefix(section, semester)
	switch {
	case semester == "", repeats && rest != "" && !isDigit(rest[0]):
		return section
	case isDigit(section[0]) || !isDigit(semester[len(semester)-1]):
		return semester + "-" + section
	}
	return semester + section
}

// jointSections reads "A, B", "A+B" or "A-C" as those sections together.
func (c *cohorts) jointSections(row *table.Row, section string) []string {
	pieces := jointLetter().Split(section, -1)
	if ends := letterRange().FindStringSubmatch(section); ends != nil && ends[1] < ends[2] && (ends[1] == "A" ||
		c.sectionNames.Knows(ends[1:]...)) {
		pieces = nil
		for letter := ends[1][0]; letter <= ends[2][0]; letter++ {
			pieces = append(pieces, string(rune(letter)))
		}
	}
	if len(pieces) == 1 || slices.ContainsFunc(pieces, func(piece string) bool {
		_, known := c.sectionNames.Find(piece)
		return piece == "" || !known && len(piece) > 1 && !cell.IsCohort(piece)
	}) {
		return []string{section}
	}
	c.log.Warn(row.Place(), "several sections in one row are read as one class that they attend together; "+
		"if they meet apart, give each a row")
	return c.sectionNames.List(pieces)
}

// warnOfNestedSections finds A1 beside A, and AB beside A and B, which may share students.
func (c *cohorts) warnOfNestedSections() {
	if c.tables.Of(mapping.Groups).Has(col.PartOf) {
		return
	}
	for _, s := range c.sections {
		letters := strings.Split(subsection().ReplaceAllString(s.section, "$1"), "")
		isOwn := func(letter string) bool { return letter < "a" || c.spelt[sectionKey{s.semester, letter}] == "" }
		inOrder := strings.Contains(sectionLetters, s.section)
		if len(s.section) > 1 && (!slices.ContainsFunc(letters, isOwn) || inOrder && !isOwn(letters[0])) {
			c.log.Warn(s.row.Where(col.Section),
				"the groups %q and %q are read as different students, whose classes may overlap; "+
					"write sections that attend together as A+B, and give a subgroup its whole under \"part of\" in "+
					"a groups table",
				s.name, c.spelt[sectionKey{s.semester, letters[0]}])
		}
	}
}
