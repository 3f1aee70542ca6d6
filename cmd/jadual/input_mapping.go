package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/internal/base/atomicfile"
	"github.com/jadual-go/jadual/mapping"
)

func (f *inputFlags) readMapping(m *mapping.Mapping) error {
	if f.Mapping == "" {
		return nil
	}
	data, err := os.ReadFile(f.Mapping)
	if err != nil {
		return fmt.Errorf("cannot read the mapping: %w", err)
	}
	if err := decodeMapping(data, m); err != nil {
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			line := 1 + bytes.Count(data[:min(int(syntax.Offset), len(data))], []byte("\n"))
			return fmt.Errorf("%s line %d is not valid JSON: %w", f.Mapping, line, err)
		}
		return fmt.Errorf("%s is not a mapping as --save-mapping writes it: %w", f.Mapping, err)
	}
	return nil
}

func decodeMapping(data []byte, m *mapping.Mapping) error {
	decoder := json.NewDecoder(bytes.NewReader(bytes.TrimPrefix(data, []byte("\ufeff"))))
	decoder.DisallowUnknownFields()
	return decoder.Decode(m)
}

// saveMapping saves it beside an error too, since that is when it needs correcting.
func (f *inputFlags) saveMapping(con *console, in *jadual.Input) error {
	if f.Mapping != "" {
		in.Files = append(in.Files, f.Mapping)
	}
	if f.SaveMapping == "" {
		return nil
	}
	in.Files = append(in.Files, f.SaveMapping)
	old, _ := os.ReadFile(f.SaveMapping) // the writing reports what is wrong with the path
	if len(old) > 0 && decodeMapping(old, new(mapping.Mapping)) != nil {
		return fmt.Errorf("--save-mapping %s: the file holds something other than a mapping; name another", f.SaveMapping)
	}
	if in.Mapping == nil || len(in.Mapping.Sheets) == 0 {
		return errors.New("--save-mapping: no sheets were read, so there is no mapping")
	}
	if jadual.FormatOf(f.SaveMapping) != jadual.JSON {
		return fmt.Errorf("--save-mapping %s: name a .json file", f.SaveMapping)
	}
	text, err := json.MarshalIndent(in.Mapping, "", "  ")
	if err != nil {
		return err
	}
	// A column to a line is easier to read down and to correct.
	text = regexp.MustCompile(`(?s)\{\n {10}"number".*?\n {8}\}`).ReplaceAllFunc(text, func(column []byte) []byte {
		return regexp.MustCompile(`\n *`).ReplaceAll(column, []byte(" "))
	})
	err = atomicfile.Write(f.SaveMapping, func(w io.Writer) error { _, err := w.Write(append(text, '\n')); return err })
	if err == nil {
		con.notef("wrote %s", f.SaveMapping)
	}
	return err
}

// asFlag is a fix as it is typed.
func asFlag(fix mapping.Fix) string {
	switch {
	case fix.Week != nil:
		return "--week " + quoted(strings.Join(fix.Week, "; "))
	case fix.Names != nil:
		var flags []string
		for _, name := range slices.Sorted(maps.Keys(fix.Names)) {
			flags = append(flags, "--name "+quoted(name+"="+fix.Names[name]))
		}
		return strings.Join(flags, " ")
	case fix.Only != "":
		return "--only " + quoted(fix.Header+"="+fix.Only)
	case fix.Default != "":
		return "--default " + quoted(string(fix.Means)+"="+fix.Default)
	case fix.Sheet != "":
		return "--sheet " + quoted(fix.Sheet+"="+string(fix.Table))
	case fix.Means == mapping.Ignore || strings.HasPrefix(fix.Header, "#"):
		fix.Header = string(fix.Table) + ":" + fix.Header // another table may need its column of that name
	}
	return "--column " + quoted(fix.Header+"="+string(fix.Means))
}

// quoted is safe to paste into a shell.
func quoted(text string) string {
	if strings.ContainsAny(text, "\"$`\\!") {
		return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
	}
	return `"` + text + `"`
}

// withFlags gives the faults of tables the flags that would settle them.
func withFlags(err error) error {
	faults, ok := errors.AsType[mapping.Errors](err)
	if !ok || !slices.ContainsFunc(faults, func(m mapping.Message) bool { return m.Fixes != nil }) {
		return err
	}
	worded := make(mapping.Errors, len(faults))
	for i, m := range faults {
		worded[i] = mapping.Message{Text: m.Worded(asFlag)}
	}
	return worded
}
