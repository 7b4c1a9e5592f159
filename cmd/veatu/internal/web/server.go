// Package web serves one page for trying text, and the JSON API behind it,
// which docs/web.md describes.
//
// The server keeps no text, writes no file, and takes no path from a request.
// It has no accounts: whoever reaches its address may use it. What it guards
// against is a foreign page in the user's browser, which can neither post to
// the API nor read it through a name of its own that resolves to this machine.
//
// It also serves LanguageTool's API, within the same limits. That alone can be
// opened to other origins, one by one.
package web

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"runtime"
	"slices"
	"strings"
	"time"

	"golang.org/x/sync/semaphore"

	"veatu/internal/lint"
)

const (
	// maxBody holds some 120,000 words, a whole novel, which is more than a
	// browser's text area can edit without lag.
	maxBody = 1 << 20
	// maxHeader leaves room for the cookies of other programs on the same host.
	maxHeader = 64 << 10
	// readTimeout lets the largest body come at 35 KB a second.
	readTimeout = 30 * time.Second
	// answerTimeout, which includes the wait for a turn, is many times what the
	// largest text takes.
	answerTimeout = 10 * time.Second
	// shutdownGrace is how long an interrupted server waits for its clients.
	shutdownGrace = 3 * time.Second
)

// policy allows the page its own files and API, and no markup made from strings.
const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'"

//go:embed page
var files embed.FS

// A Server answers for the languages of one checker.
type Server struct {
	// Version is that of the program, which LanguageTool's API tells.
	Version string

	checker   *lint.Checker
	languages []*language
	hosts     []string
	origins   []string // that may use LanguageTool's API
	timeout   time.Duration

	// A request holds one of the turns while it uses a language. They bound the
	// memory in use, and show when the languages may be closed.
	turns    *semaphore.Weighted
	numTurns int64
}

// New returns a Server that answers to IP addresses, localhost and the given
// host names.
func New(checker *lint.Checker, hosts []string) *Server {
	s := &Server{checker: checker, languages: languagesOf(checker), hosts: append([]string{"localhost"}, hosts...), timeout: answerTimeout}
	s.numTurns = int64(2 * runtime.GOMAXPROCS(0)) // so that long texts do not hold up a click
	s.turns = semaphore.NewWeighted(s.numTurns)
	return s
}

// Serve answers on listener until ctx ends, and may be called once. When it
// returns, the listener is closed and the checker is no longer in use.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler:        s.handler(),
		MaxHeaderBytes: maxHeader,
		ReadTimeout:    readTimeout,
		WriteTimeout:   readTimeout + s.timeout,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	var err error
	select {
	case err = <-failed:
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.Background(), shutdownGrace)
	defer cancel()
	if server.Shutdown(grace) != nil {
		err = errors.Join(err, server.Close())
	}
	// Work goes on after its request has timed out or lost its client.
	return errors.Join(err, s.turns.Acquire(context.Background(), s.numTurns))
}

func (s *Server) handler() http.Handler {
	page, _ := fs.Sub(files, "page") // the name is valid
	mux := http.NewServeMux()
	mux.Handle("/", only(http.MethodGet, http.FileServerFS(page)))
	mux.Handle("/api/", refusal{http.StatusNotFound, "there is no such call"})
	mux.Handle("/api/v1/languages", only(http.MethodGet, http.HandlerFunc(s.listLanguages)))
	mux.Handle("/api/v1/check", call(s, s.check))
	mux.Handle("/api/v1/word", call(s, s.word))
	mux.Handle("/api/v1/paradigm", call(s, s.paradigm))
	mux.Handle("/api/v1/inflect", call(s, s.inflect))

	origins, languageTool := http.NewCrossOriginProtection(), s.languageTool()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", policy)
		w.Header().Set("Cross-Origin-Resource-Policy", "same-origin")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-store")
		switch host := (&url.URL{Host: r.Host}).Hostname(); {
		case !s.answersTo(host):
			refusal{http.StatusForbidden, fmt.Sprintf("this server does not answer to the name %q; start it with --allow-host to add one", host)}.ServeHTTP(w, r)
		case strings.HasPrefix(r.URL.Path, languageToolPath):
			languageTool.ServeHTTP(w, r)
		case origins.Check(r) != nil:
			refusal{http.StatusForbidden, "pages of other origins may not use this server"}.ServeHTTP(w, r)
		default:
			mux.ServeHTTP(w, r)
		}
	})
}

// answersTo stops DNS rebinding. That needs a name, so any address will do.
func (s *Server) answersTo(host string) bool {
	_, err := netip.ParseAddr(host)
	return err == nil || slices.ContainsFunc(s.hosts, func(h string) bool { return strings.EqualFold(h, host) })
}

// only refuses other methods, but takes HEAD for GET.
func only(method string, h http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method != method && (r.Method != http.MethodHead || method != http.MethodGet) {
			w.Header().Set("Allow", method)
			refusal{http.StatusMethodNotAllowed, "the method must be " + method}.ServeHTTP(w, r)
			return
		}
		h.ServeHTTP(w, r)
	})
}
