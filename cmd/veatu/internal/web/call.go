package web

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"unicode/utf8"
)

const jsonType = "application/json; charset=utf-8"

// A refusal is the answer to a request that cannot be met.
type refusal struct {
	status  int
	Message string `json:"error"`
}

func (e refusal) Error() string { return e.Message }

func (e refusal) ServeHTTP(w http.ResponseWriter, _ *http.Request) { reply(w, e.status, e) }

// call makes a handler of a function from a request to its answer, within the
// limits on size and time. An error that is no refusal is the request's fault.
func call[Request, Answer any](s *Server, answer func(Request) (Answer, error)) http.Handler {
	work := func(w http.ResponseWriter, r *http.Request) (any, error) {
		var request Request
		if err := decode(http.MaxBytesReader(w, r.Body, maxBody), &request); err != nil {
			return nil, err
		}
		if err := s.turns.Acquire(r.Context(), 1); err != nil {
			return nil, refusal{http.StatusServiceUnavailable, "the server is busy"}
		}
		defer s.turns.Release(1)
		return answer(request)
	}
	timed := http.TimeoutHandler(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if result, err := work(w, r); err == nil {
			reply(w, http.StatusOK, result)
		} else if refused, ok := errors.AsType[refusal](err); ok {
			refused.ServeHTTP(w, r)
		} else {
			refusal{http.StatusBadRequest, err.Error()}.ServeHTTP(w, r)
		}
	}), s.timeout, fmt.Sprintf(`{"error":"no answer within %v; try again, or with less text"}`, s.timeout))
	return only(http.MethodPost, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", jsonType) // for the message of timed
		timed.ServeHTTP(w, r)
	}))
}

// readBody reads a body that is limited to maxBody.
func readBody(body io.Reader) ([]byte, error) {
	data, err := io.ReadAll(body)
	if _, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return nil, refusal{http.StatusRequestEntityTooLarge, fmt.Sprintf(`the request is larger than %d MiB; send the text in parts, or use "veatu check"`, maxBody>>20)}
	}
	return data, err
}

// decode reads one JSON object that has only the fields of request.
func decode(body io.Reader, request any) error {
	data, err := readBody(body)
	if err != nil {
		return err
	}
	if !utf8.Valid(data) {
		return errors.New("the request is not UTF-8")
	}
	if !bytes.HasPrefix(bytes.TrimSpace(data), []byte("{")) {
		return errors.New("the request must be a JSON object")
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	err = decoder.Decode(request)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("%q cannot be this %s", wrong.Field[strings.LastIndex(wrong.Field, ".")+1:], wrong.Value)
	} else if err != nil {
		return fmt.Errorf("cannot read the request: %s", strings.TrimPrefix(err.Error(), "json: "))
	}
	if len(bytes.TrimSpace(data[decoder.InputOffset():])) > 0 {
		return errors.New("the request goes on after its JSON object")
	}
	return nil
}

func reply(w http.ResponseWriter, status int, answer any) {
	w.Header().Set("Content-Type", jsonType)
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(answer) // it fails only if the client has gone
}

// each converts a list, and gives an empty one where JSON would have null.
func each[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}
