package workbench

import (
	"context"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"path"
	"strconv"

	"github.com/jadual-go/jadual/internal/report"
	"github.com/jadual-go/jadual/internal/report/words"
)

//go:embed page/*.html page/*.css page/*.js page/*.svg
var pageFiles embed.FS

func (s *Server) newRoutes() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", servePage)
	mux.HandleFunc("GET /{file}", servePage)
	mux.HandleFunc("GET /api/template.xlsx", serveTemplate)
	mux.Handle("GET /api/phrases", answer(s.phrases))
	mux.Handle("POST /api/language", answer(s.setLanguage))
	mux.Handle("POST /api/quit", answer(s.stop))
	mux.Handle("GET /api/terms", answer(s.shelf))
	mux.Handle("POST /api/upload", answer(s.upload))
	mux.Handle("POST /api/example", answer(s.example))

	get := func(name string, h http.Handler) { mux.Handle("GET /api/terms/{term}/"+name, h) }
	post := func(name string, h http.Handler) { mux.Handle("POST /api/terms/{term}/"+name, h) }
	get("state", look(s, (*term).state))
	post("undo", change(s, (*term).undo))
	post("settings", change(s, (*term).setSettings))

	get("data", look(s, (*term).data))
	get("sheet", look(s, (*term).sheet))
	get("names", look(s, (*term).names))
	get("times", look(s, (*term).times))
	get("rules", look(s, (*term).rules))
	post("files", changeFiles(s, (*term).addFiles))
	post("replace", changeFiles(s, (*term).replaceFiles))
	post("table", change(s, (*term).addTable))
	post("tidy", change(s, (*term).tidy))
	post("cells", change(s, (*term).editCells))
	post("row", change(s, (*term).insertRow))
	post("mapping", change(s, (*term).correct))
	post("accept", change(s, (*term).accept))
	post("fix", change(s, (*term).applyFix))
	post("times", change(s, (*term).paint))
	post("rule", change(s, (*term).addRule))
	post("remove-rule", change(s, (*term).removeRule))

	get("search", look(s, (*term).progress))
	get("reasons", answer(s.reasons))
	post("search", change(s, (*term).startSearch))
	post("stop", answer(s.stopSearch))
	post("timetable", changeFiles(s, (*term).openTimetable))
	post("adopt", change(s, (*term).adopt))
	post("keep", changeFiles(s, (*term).keepOthers))
	post("unkeep", change(s, (*term).unkeep))

	get("subjects", look(s, (*term).subjects))
	get("week", look(s, (*term).week))
	get("aside", look(s, (*term).aside))
	get("prices", look(s, (*term).prices))
	get("price", look(s, (*term).price))
	get("class", look(s, (*term).class))
	post("appoint", change(s, (*term).appoint))
	post("elect", change(s, (*term).elect))
	post("seat", change(s, (*term).seat))
	post("move", change(s, (*term).move))
	post("unplace", change(s, (*term).unplace))
	post("lock", change(s, (*term).lock))

	get("changes", look(s, (*term).changes))
	get("download", http.HandlerFunc(s.download))
	post("publish", change(s, (*term).publish))
	return mux
}

func servePage(w http.ResponseWriter, r *http.Request) {
	// Not the system's table of types, in which Windows may have .js as plain text.
	types := map[string]string{".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
	name := r.PathValue("file")
	if name == "" {
		name = "index.html"
	}
	content, err := pageFiles.ReadFile("page/" + name)
	if name == "theme.css" {
		content, err = []byte(report.Theme), nil
	}
	if err != nil {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", types[path.Ext(name)]+"; charset=utf-8")
	_, _ = w.Write(content) // the page has gone
}

// refusal is an error that the page knows by its status, and can translate.
type refusal struct {
	status int
	text   string
}

func (r refusal) Error() string { return r.text }

var (
	errNoTerm = refusal{http.StatusNotFound, "There is no such term in the working folder."}
	errStale  = refusal{
		http.StatusConflict, "The work was changed in another tab. This is the latest; please try again.",
	}
	errSearching = refusal{http.StatusConflict, "A search is running. Stop it first, or wait for it to end."}
	errPinned    = refusal{http.StatusConflict, "This class is locked. Unlock it to move it."}
	errEnrolled  = refusal{http.StatusConflict, "Your sheets give this student's section. Change it under Data."}
	errReadOnly  = refusal{http.StatusConflict,
		"This kind of file cannot be edited here. Save it as .xlsx, and choose Add or replace."}
	errNotReady = refusal{http.StatusConflict, "The data has errors. Mend them first."}
)

func fail(w http.ResponseWriter, r *http.Request, err error) {
	status := http.StatusUnprocessableEntity
	if refused, ok := errors.AsType[refusal](err); ok {
		status = refused.status
	} else if over, ok := errors.AsType[*http.MaxBytesError](err); ok {
		status, err = http.StatusRequestEntityTooLarge, fmt.Errorf("the upload is over the limit of %d MiB", over.Limit>>20)
	}
	reply(w, status, map[string]string{"error": query{r.URL.Query()}.translator()(err.Error())})
}

func reply[T any](w http.ResponseWriter, status int, value T) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value) // the page has gone
}

func answer[T any](handle func(*http.Request) (T, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if value, err := handle(r); err != nil {
			fail(w, r, err)
		} else {
			reply(w, http.StatusOK, value)
		}
	})
}

// query is a request's parameters.
type query struct{ url.Values }

func (q query) number(name string) int {
	n, _ := strconv.Atoi(q.Get(name)) // what is missing is 0
	return n
}

// translator puts the library's messages in the page's language, where it can.
func (q query) translator() func(string) string {
	language, _ := words.New(q.Get("lang")) // any other is English
	return language.Translate
}

// look answers a question about a term.
func look[T any](s *Server, ask func(*term, context.Context, query) (T, error)) http.Handler {
	return answer(func(r *http.Request) (value T, err error) {
		err = s.with(r.PathValue("term"), func(t *term) (err error) {
			value, err = ask(t, r.Context(), query{r.URL.Query()})
			return err
		})
		return value, err
	})
}

// change makes a change that comes as JSON, and answers with the new state.
func change[T any](s *Server, apply func(*term, context.Context, T) error) http.Handler {
	return changeBy(s, decode[T], apply)
}

func changeFiles(s *Server, apply func(*term, context.Context, files) error) http.Handler {
	return changeBy(s, uploaded, apply)
}

// changeBy refuses a change from a page that has not seen the latest revision.
func changeBy[T any](
	s *Server, read func(*http.Request) (T, error), apply func(*term, context.Context, T) error,
) http.Handler {
	return answer(func(r *http.Request) (after state, err error) {
		request, err := read(r)
		if err != nil {
			return after, err
		}
		ctx := context.WithoutCancel(r.Context()) // a reload must not leave a change half made
		err = s.with(r.PathValue("term"), func(t *term) (err error) {
			switch {
			case t.search.running():
				return errSearching
			case r.Header.Get("Revision") != strconv.Itoa(t.store.Revision()):
				return errStale
			}
			if err = apply(t, ctx, request); err == nil {
				after, err = t.state(ctx, query{r.URL.Query()})
			}
			return err
		})
		return after, err
	})
}

func decode[T any](r *http.Request) (value T, err error) {
	if err = json.NewDecoder(r.Body).Decode(&value); errors.Is(err, io.EOF) {
		err = nil
	}
	return value, err
}

// nothing is a request or an answer with no content.
type nothing struct{}

func (s *Server) stop(*http.Request) (nothing, error) {
	select {
	case s.quit <- struct{}{}:
	default:
	}
	return nothing{}, nil
}
