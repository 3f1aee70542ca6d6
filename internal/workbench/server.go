// Package workbench is the server behind "jadual serve": a page for making a
// term's timetable, and the few requests that the page makes of the library.
package workbench

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"path"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/jadual-go/jadual/internal/base/limit"
)

// policy lets the page load only its own files, and never turn text into markup.
const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"

// Server keeps each term in a folder of its own, within one working folder.
type Server struct {
	folder    string
	key       string
	listener  net.Listener
	routes    http.Handler
	quit      chan struct{}
	mostBytes int64 // of a request, and so of all the files of one upload

	mu    sync.Mutex
	terms map[string]*term
}

// Listen opens a port on loopback. Port 0 is any that is free.
func Listen(ctx context.Context, folder string, port int) (*Server, error) {
	folder, err := filepath.Abs(folder)
	if err == nil {
		err = os.MkdirAll(folder, 0o700)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot make the working folder: %w", err)
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:"+strconv.Itoa(port))
	if err != nil {
		return nil, fmt.Errorf("cannot listen on port %d: %w", port, err)
	}
	s := &Server{
		folder: folder, key: rand.Text(), listener: listener, quit: make(chan struct{}, 1), terms: map[string]*term{},
	}
	s.mostBytes = limit.TableBytes
	s.routes = http.StripPrefix("/"+s.key, s.newRoutes())
	return s, nil
}

// Address is the page's, with the key that every request must hold.
func (s *Server) Address() string { return "http://" + s.listener.Addr().String() + "/" + s.key + "/" }

// Folder is the working folder.
func (s *Server) Folder() string { return s.folder }

// Serve answers until the context ends or the user quits. It then stops any
// search, and saves its best.
func (s *Server) Serve(ctx context.Context) error {
	const grace = time.Second
	server := &http.Server{Handler: http.HandlerFunc(s.guard), ReadHeaderTimeout: 10 * time.Second}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(s.listener) }()
	var err error
	select {
	case err = <-failed:
	case <-ctx.Done():
	case <-s.quit:
	}
	s.stopSearches()
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), grace)
	defer cancel()
	if server.Shutdown(ctx) != nil {
		err = errors.Join(err, server.Close())
	}
	return err
}

// Close frees the port of a server that will not Serve.
func (s *Server) Close() error { return s.listener.Close() }

func (s *Server) stopSearches() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, t := range s.terms {
		t.stopSearch()
	}
}

// guard lets in only the page that the user opened. A foreign Host is a name that
// was pointed at loopback, and a foreign Origin is another site's script or form.
func (s *Server) guard(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Security-Policy", policy)
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Referrer-Policy", "same-origin")
	w.Header().Set("Cache-Control", "no-store")
	own := s.listener.Addr().String()
	key, rest, slash := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
	switch origin := r.Header.Get("Origin"); {
	case r.Host != own && r.Host != strings.Replace(own, "127.0.0.1", "localhost", 1),
		origin != "" && origin != "http://"+r.Host,
		subtle.ConstantTimeCompare([]byte(key), []byte(s.key)) != 1:
		http.Error(w, "Open the whole address that jadual printed when it started.", http.StatusForbidden)
	case !slash:
		http.Redirect(w, r, "/"+s.key+"/", http.StatusFound)
	case path.Clean("/"+rest) != "/"+rest || strings.Contains(rest, `\`):
		http.Error(w, "The path leads out of the workbench.", http.StatusBadRequest)
	case r.ContentLength > s.mostBytes:
		fail(w, r, &http.MaxBytesError{Limit: s.mostBytes})
	default:
		r.Body = http.MaxBytesReader(w, r.Body, s.mostBytes)
		s.routes.ServeHTTP(w, r)
	}
}
