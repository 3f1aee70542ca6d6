package workbench

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"mime"
	"net/http"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/jadual-go/jadual"
	"github.com/jadual-go/jadual/examples"
	"github.com/jadual-go/jadual/internal/formats/sheet"
	"github.com/jadual-go/jadual/internal/formats/tables"
	"github.com/jadual-go/jadual/internal/formats/tables/source"
	"github.com/jadual-go/jadual/internal/workbench/store"
	"github.com/jadual-go/jadual/mapping"
	"github.com/jadual-go/jadual/problem"
)

const mostFiles = 200

// files is some files' content, by their names without a folder.
type files map[string][]byte

func isWholeProblem(name string) bool {
	return slices.Contains([]jadual.Format{jadual.CTT, jadual.ECTT, jadual.FET}, jadual.FormatOf(name))
}

// isInput passes over hidden files, and those by which Excel marks a workbook as open.
func isInput(name string) bool {
	return (source.IsText(name) || source.IsWorkbook(name) || isWholeProblem(name)) && name[0] != '.' &&
		!strings.HasPrefix(name, "~$")
}

// uploaded refuses a name with a folder in it, which no browser sends.
func uploaded(r *http.Request) (files, error) {
	parts, err := r.MultipartReader()
	if err != nil {
		return nil, err
	}
	found := files{}
	for {
		part, err := parts.NextPart()
		if errors.Is(err, io.EOF) && len(found) > 0 {
			return found, nil
		} else if err != nil {
			return nil, fmt.Errorf("no file arrived: %w", err)
		}
		_, parameters, _ := mime.ParseMediaType(part.Header.Get("Content-Disposition")) // a fault leaves no name
		switch name := parameters["filename"]; {
		case !filepath.IsLocal(name) || strings.ContainsAny(name, "/\\\x00"):
			return nil, refusal{http.StatusBadRequest, fmt.Sprintf("%q is not a plain file name", name)}
		case found[name] != nil:
			return nil, fmt.Errorf("two files are named %q; rename one", name)
		case len(found) == mostFiles:
			return nil, fmt.Errorf("there are more files than the limit of %d", mostFiles)
		default:
			if found[name], err = io.ReadAll(part); err != nil {
				return nil, err
			}
		}
	}
}

// asInput gives the changes that put the files in the input folder.
func (f files) asInput() (store.Changes, error) {
	changes := store.Changes{}
	for _, name := range slices.Sorted(maps.Keys(f)) {
		switch {
		case !isInput(name):
			return nil, fmt.Errorf("%s cannot be read; save it as an Excel workbook (.xlsx) or as CSV, and try again", name)
		case isWholeProblem(name) && len(f) > 1:
			return nil, fmt.Errorf("%s holds a whole term; open it alone", name)
		}
		changes[path.Join(inputFolder, name)] = f[name]
	}
	return changes, nil
}

// title is the stem of the one file, or of the one workbook.
func (f files) title() string {
	names := slices.Collect(maps.Keys(f))
	if len(names) > 1 {
		names = slices.DeleteFunc(names, func(name string) bool { return !source.IsWorkbook(name) })
	}
	if len(names) != 1 {
		return ""
	}
	return strings.TrimSuffix(names[0], path.Ext(names[0]))
}

func (s *Server) upload(r *http.Request) (string, error) {
	found, err := uploaded(r)
	if err != nil {
		return "", err
	}
	changes, err := found.asInput()
	if err != nil {
		return "", err
	}
	return s.create(settings{Name: cmp.Or(found.title(), r.URL.Query().Get("name"), "Timetable")}, changes)
}

func (t *term) addFiles(ctx context.Context, added files) error {
	changes, err := added.asInput()
	if err != nil {
		return err
	} else if t.wholeProblem() != "" || slices.ContainsFunc(slices.Collect(maps.Keys(added)), isWholeProblem) {
		return errors.New("a .fet or .ctt file holds a whole term, and cannot be read with other files")
	}
	return t.commitFiles(ctx, changes)
}

func (t *term) inPlaceOfInput(changes store.Changes) store.Changes {
	for _, name := range t.filesUnder(inputFolder + "/") {
		if _, replaced := changes[name]; !replaced {
			changes[name] = nil
		}
	}
	return changes
}

func exampleNames() []string {
	names, _ := fs.Glob(examples.FS, "*") // the pattern is sound
	return names
}

// example starts a term from a paper's faculty, or from a class and a room to type over.
func (s *Server) example(r *http.Request) (string, error) {
	request, err := decode[struct{ Example, Name string }](r)
	if err != nil {
		return "", err
	}
	own := settings{Name: cmp.Or(request.Name, request.Example, "Timetable")}
	if request.Example == "" {
		return s.create(own, blankTerm(r.URL.Query().Get("lang")))
	} else if !slices.Contains(exampleNames(), request.Example) {
		return "", fmt.Errorf("there is no example %q", request.Example)
	}
	in, err := tables.ReadFS(r.Context(), examples.FS, path.Join(request.Example, "tables"), tables.Options{})
	if err != nil {
		return "", err
	}
	changes, err := cleanTables(in.Problem)
	if err != nil {
		return "", err
	}
	return s.create(own, changes)
}

// blankTerm has few columns, and no rule or limit that could be left behind unseen.
func blankTerm(language string) store.Changes {
	sheets := map[string]map[string]string{
		"en": {
			"courses": "Course code,Course title,Credits,Lecturers,Groups,Enrolment\nMA101,Algebra,3,Lecturer A,Year 1,40\n",
			"rooms":   "Room,Seats,Type\nRoom 1,50,\n",
		},
		"id": {
			"mata kuliah": "Kode MK,Mata Kuliah,SKS,Dosen,Kelompok,Peserta\nMA101,Aljabar,3,Dosen A,1A,40\n",
			"ruang":       "Ruang,Kapasitas,Jenis\nRuang 1,50,\n",
		},
		"ms": {
			"kursus": "Kod Kursus,Nama Kursus,Jam Kredit,Pensyarah,Kumpulan Pelajar,Bil. Pelajar\n" +
				"MA101,Algebra,3,Pensyarah A,Tahun 1,40\n",
			"bilik": "Bilik,Kapasiti,Jenis\nBilik 1,50,\n",
		},
	}
	if sheets[language] == nil {
		language = "en"
	}
	changes := store.Changes{}
	for name, content := range sheets[language] {
		changes[path.Join(inputFolder, name+".csv")] = []byte(content)
	}
	return changes
}

// cleanTables gives an input folder of CSV files, with every column.
func cleanTables(p *problem.Problem) (store.Changes, error) {
	formatted, err := tables.Format(p)
	if err != nil {
		return nil, err
	}
	changes := store.Changes{}
	for _, table := range formatted {
		if len(table.Rows) == 0 && table.Name != string(mapping.Rooms) {
			continue
		}
		var content bytes.Buffer
		if err := sheet.WriteCSV(&content, table); err != nil {
			return nil, err
		}
		changes[path.Join(inputFolder, table.Name+".csv")] = content.Bytes()
	}
	return changes, nil
}

func serveTemplate(w http.ResponseWriter, r *http.Request) {
	p, err := tables.Starter(r.Context())
	if err != nil {
		fail(w, r, err)
		return
	}
	attach(w, r, "template.xlsx", func(w io.Writer) error { return jadual.WriteWorkbook(w, p) })
}
