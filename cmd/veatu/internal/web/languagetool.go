package web

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"veatu/cmd/veatu/internal/languagetool"
)

// languageToolPath starts the routes of LanguageTool's API. Only they can be opened
// to another origin.
const languageToolPath = "/v2/"

// AllowOrigin lets the pages or the browser add-on of an origin use LanguageTool's
// API. It must be called before Serve.
func (s *Server) AllowOrigin(origin string) error {
	origin = strings.TrimSuffix(origin, "/")
	u, err := url.Parse(origin)
	if err != nil || u.Host == "" || strings.Contains(origin, "*") || !strings.EqualFold(origin, u.Scheme+"://"+u.Host) {
		return fmt.Errorf("an origin is a scheme and a host, as in https://example.org:8000, and not %q", origin)
	}
	s.origins = append(s.origins, strings.ToLower(origin))
	return nil
}

// languageTool serves LanguageTool's API, whose errors are plain text.
func (s *Server) languageTool() http.Handler {
	service := languagetool.New(s.checker, s.Version, maxFindings)
	check := func(w http.ResponseWriter, r *http.Request) {
		answer, err := s.askLanguageTool(service, w, r)
		if refused, ok := errors.AsType[refusal](err); ok {
			refusePlainly(w, refused.status, refused.Message)
		} else if err != nil {
			refusePlainly(w, http.StatusBadRequest, err.Error())
		} else {
			reply(w, http.StatusOK, answer)
		}
	}
	timed := http.TimeoutHandler(http.HandlerFunc(check), s.timeout, fmt.Sprintf("Error: no answer within %v; try again, or with less text\n", s.timeout))

	mux := http.NewServeMux()
	mux.HandleFunc("GET /v2/languages", func(w http.ResponseWriter, _ *http.Request) { reply(w, http.StatusOK, service.Languages()) })
	mux.Handle("POST /v2/check", timed)
	mux.Handle("GET /v2/check", timed) // not published, but some clients rely on it
	return s.admitOrigins(mux)
}

func (s *Server) askLanguageTool(service *languagetool.Service, w http.ResponseWriter, r *http.Request) (*languagetool.Answer, error) {
	body, err := readBody(http.MaxBytesReader(w, r.Body, maxBody))
	if err != nil {
		return nil, err
	}
	request, err := languagetool.Parse(r.URL.RawQuery, string(body))
	if err != nil {
		return nil, err
	}
	// Matches without replacements are better than no answer at all.
	ctx, cancel := context.WithTimeout(r.Context(), s.timeout/2)
	defer cancel()
	if err := s.turns.Acquire(r.Context(), 1); err != nil {
		return nil, refusal{http.StatusServiceUnavailable, "the server is busy"}
	}
	defer s.turns.Release(1)
	return service.Check(ctx, request)
}

func refusePlainly(w http.ResponseWriter, status int, message string) {
	http.Error(w, "Error: "+message, status)
}

// admitOrigins passes on the requests of programs, of our own page and of the
// allowed origins, and answers a browser's preflight for the last.
func (s *Server) admitOrigins(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		origin, header := r.Header.Get("Origin"), w.Header()
		header.Set("Vary", "Origin")
		switch {
		case !isForeign(r):
			next.ServeHTTP(w, r)
		case !slices.Contains(s.origins, strings.ToLower(origin)):
			refusePlainly(w, http.StatusForbidden, fmt.Sprintf("the origin %.200q may not use this server; start it with --allow-origin to add one", origin))
		case r.Method == http.MethodOptions:
			header.Set("Access-Control-Allow-Origin", origin)
			header.Set("Access-Control-Allow-Methods", "GET, POST")
			header.Set("Access-Control-Allow-Headers", r.Header.Get("Access-Control-Request-Headers"))
			header.Set("Access-Control-Allow-Private-Network", "true")
			w.WriteHeader(http.StatusNoContent)
		default:
			header.Set("Access-Control-Allow-Origin", origin)
			next.ServeHTTP(w, r)
		}
	})
}

// isForeign reports whether a browser has sent a request for another origin. Unlike
// [http.CrossOriginProtection], it makes no exception for GET, nor for an add-on.
func isForeign(r *http.Request) bool {
	site, origin := r.Header.Get("Sec-Fetch-Site"), r.Header.Get("Origin")
	if site == "same-origin" {
		return false
	}
	if origin == "" {
		return site != "" && site != "none"
	}
	_, host, _ := strings.Cut(origin, "://")
	return site != "" || host != r.Host
}
