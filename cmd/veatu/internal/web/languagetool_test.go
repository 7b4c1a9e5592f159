package web

import (
	"io"
	"net/http"
	"strings"
	"testing"
	"time"
)

func TestLanguageToolGoesOnAfterBadRequests(t *testing.T) {
	url, _ := serve(t, newServer(t))
	const good = "language=et&text=raamatt"
	padded := func(size int) string { return good + strings.Repeat("+", size-len(good)) }
	for _, c := range []struct {
		method, path, body string
		status             int
		want               string // a part of the answer
	}{
		{"POST", "check", "language=et", 400, `Error: the request has neither "text" nor "data"`},
		{"POST", "check", "language=xx&text=a", 400, "must be one of auto, et-EE, lv-LV"},
		{"POST", "check", "language=et&data=%7B", 400, "not JSON"},
		{"POST", "check", padded(maxBody + 1), 413, "1 MiB"},
		{"GET", "check?language=et&text=" + strings.Repeat("a", 2*maxHeader), "", 431, "Too Large"},
		{"PUT", "check", good, 405, "Not Allowed"},
		{"POST", "languages", "", 405, "Not Allowed"},
		{"GET", "words", "", 404, "not found"},

		{"POST", "check", padded(maxBody), 200, `"offset":0,"length":7,"replacements":[{"value":"raamat"}`},
		{"POST", "check", good + strings.Repeat("+raamatt", maxFindings), 200, "only the first 2000 findings"},
		{"GET", "check?" + good, "", 200, `"offset":0,"length":7`},
		{"GET", "languages", "", 200, `[{"name":"Estonian","code":"et","longCode":"et-EE"},{"name":"Latvian",`},
	} {
		request, err := http.NewRequestWithContext(t.Context(), c.method, url+"/v2/"+c.path, strings.NewReader(c.body))
		if err != nil {
			t.Fatal(err)
		}
		response, err := http.DefaultClient.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		body, _ := io.ReadAll(response.Body)
		response.Body.Close()
		if response.StatusCode != c.status || !strings.Contains(string(body), c.want) {
			t.Errorf("%s %.40s %.40s:\ngot  %d %.400s\nwant %d %s", c.method, c.path, c.body, response.StatusCode, body, c.status, c.want)
		}
	}
}

func TestLanguageToolOrigins(t *testing.T) {
	const addOn, form = "moz-extension://1234", "language=et&text=tere"
	s := newServer(t)
	if err := s.AllowOrigin(addOn + "/"); err != nil {
		t.Fatal(err)
	}
	h := s.handler()
	for _, c := range []struct {
		method, path string
		headers      []string
		status       int
		admitted     string
	}{
		{"POST", "/v2/check", nil, 200, ""},
		{"POST", "/v2/check", []string{"Origin", "http://localhost:8642"}, 200, ""},
		{"POST", "/v2/check", []string{"Origin", "https://desk.test", "Sec-Fetch-Site", "same-origin"}, 200, ""},
		{"POST", "/v2/check", []string{"Origin", addOn, "Sec-Fetch-Site", "cross-site"}, 200, addOn},
		{"OPTIONS", "/v2/check", []string{"Origin", addOn}, 204, addOn},
		{"PUT", "/v2/check", []string{"Origin", addOn}, 405, addOn},

		{"POST", "/v2/check", []string{"Origin", addOn + "5"}, 403, ""},
		{"POST", "/v2/check", []string{"Origin", "moz-extension://9", "Sec-Fetch-Site", "none"}, 403, ""},
		{"POST", "/v2/check", []string{"Origin", "null"}, 403, ""},
		{"OPTIONS", "/v2/check", []string{"Origin", "https://other.test"}, 403, ""},
		{"GET", "/v2/check?" + form, []string{"Sec-Fetch-Site", "cross-site"}, 403, ""},
		{"POST", "/v2/check", []string{"Origin", addOn, "Host", "other.test"}, 403, ""},
		{"POST", "/api/v1/check", []string{"Origin", addOn}, 403, ""},
	} {
		w := send(h, c.method, c.path, form, c.headers...)
		if w.Code != c.status || w.Header().Get("Access-Control-Allow-Origin") != c.admitted {
			t.Errorf("%s %s %v gives %d %v, want %d", c.method, c.path, c.headers, w.Code, w.Header(), c.status)
		}
	}
	for _, origin := range []string{"", "*", "null", "desk.test", "https://*.test", "https://desk.test/page", "https://me@desk.test"} {
		if s.AllowOrigin(origin) == nil {
			t.Errorf("%q is taken for an origin", origin)
		}
	}
}

func TestLanguageToolTimeLimit(t *testing.T) {
	s := newServer(t)
	s.timeout = time.Millisecond
	s.turns.TryAcquire(s.numTurns)
	if w := send(s.handler(), "POST", "/v2/check", "language=et&text=tere"); w.Code != 503 || !strings.HasPrefix(w.Body.String(), "Error: ") {
		t.Errorf("a busy server gives %d %s", w.Code, w.Body)
	}
}
