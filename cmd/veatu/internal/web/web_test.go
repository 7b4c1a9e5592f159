package web

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"veatu/internal/lint"
	"veatu/languages"
)

// newServer serves the embedded languages, for a project with a word list.
func newServer(t testing.TB, hosts ...string) *Server {
	t.Helper()
	t.Setenv("VEATU_HOME", t.TempDir())
	t.Setenv("VEATU_LEVEL", "all")
	project := t.TempDir()
	if err := os.WriteFile(filepath.Join(project, ".veatu-words.txt"), []byte("zorkmid\n!meil\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	linter, err := lint.New(lint.Options{Detectable: languages.Embedded})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { linter.Close() })
	checker, err := linter.Checker(filepath.Join(project, lint.Stdin))
	if err != nil {
		t.Fatal(err)
	}
	return New(checker, hosts)
}

func TestLanguagesOfOneTag(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{"et.aff": "", "et.dic": "1\nqzxwv\n"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("VEATU_LANGUAGES", "et,"+filepath.Join(dir, "et.dic"))
	h := newServer(t).handler()
	if got := send(h, "GET", "/api/v1/languages", "").Body.String(); strings.Count(got, `"tag"`) != 1 {
		t.Errorf("the languages are %s", got)
	}
	if got := send(h, "POST", "/api/v1/check", `{"text":"raamat qzxwv","language":"et"}`).Body.String(); !strings.Contains(got, `"total":0`) {
		t.Errorf("the answer is %s", got)
	}
}

// send makes a request in memory. The headers are pairs of name and value.
func send(h http.Handler, method, path, body string, headers ...string) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, "http://localhost:8642"+path, strings.NewReader(body))
	for pair := range slices.Chunk(headers, 2) {
		if r.Header.Set(pair[0], pair[1]); pair[0] == "Host" {
			r.Host = pair[1]
		}
	}
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	return w
}

func TestCalls(t *testing.T) {
	h := newServer(t).handler()
	for _, c := range []struct {
		call, request string
		status        int
		want          string // a part of the answer
	}{
		{"check", `{"text":"😀 See raamatt on hea"}`, 200,
			`{"languages":["et"],"findings":[{"word":"raamatt","start":7,"end":14,"kind":"unknown"}],"total":1,"notices":[]}`},
		{"check", `{"text":"\ud83d söödakse","language":"et"}`, 200, `"start":2,"end":10,"kind":"nonstandard"`},
		{"check", `{"text":"Šī grāmata ir laba"}`, 200, `"languages":["lv"],"findings":[]`},
		{"check", `{"text":"raamatukogu","language":"lv"}`, 200, `"total":1`},
		{"check", `{"text":"zorkmid","language":"et"}`, 200, `"total":0`},
		{"check", `{"text":"<p class='raamatt'>tere</p>","syntax":"html"}`, 200, `"total":0`},
		{"check", `{"text":""}`, 200, `"findings":[]`},
		{"check", `{"language":"et","text":"` + strings.Repeat("raamatt ", maxFindings+1) + `"}`, 200,
			fmt.Sprintf(`"end":%d,"kind":"unknown"}],"total":%d`, 8*maxFindings-1, maxFindings+1)},
		{"check", `{"text":"` + strings.Repeat("qwfp zxcvb ", 20) + `"}`, 422, "choose one"},

		{"word", `{"text":"😀😀 Raamtukogu","offset":5,"language":"et"}`, 200,
			`"text":"Raamtukogu","start":5,"end":15,"language":"et","verdict":"unknown","suggestions":["Raamatukogu"`},
		{"word", `{"text":"söödakse","language":"et"}`, 200, `"verdict":"nonstandard","suggestions":["süüakse"`},
		{"word", `{"text":"taimesid"}`, 200, `"verdict":"rare","suggestions":[]`},
		{"word", `{"text":"kotiga"}`, 200, `{"text":"ga","kind":"ending"}],"paradigm":"kott+N"}`},
		{"word", `{"text":"raudtee"}`, 200, `"hyphenation":[{"text":"raud","break":"joint"},{"text":"tee"}]`},
		{"word", `{"text":"zorkmid"}`, 200, `"verdict":"accepted","suggestions":[],"analyses":[]`},
		{"word", `{"text":"tere  tere","offset":5}`, 200, `{"word":null}`},
		{"word", `{"text":"tere","offset":5}`, 400, "outside the text"},
		{"word", `{"text":"tere","offset":-1}`, 400, "outside the text"},

		{"paradigm", `{"lemma":"taim+N","language":"et"}`, 200, `[{"text":"taimi","usage":"common"},{"text":"taimesid","usage":"rare"},{"text":"taimesi","usage":"nonstandard"}]`},
		{"paradigm", `{"lemma":"raamatt","language":"et"}`, 200, `{"tables":[]}`},
		{"paradigm", `{"language":"et"}`, 400, `no \"lemma\"`},

		{"word", `{"text":"kotiga","locale":"et"}`, 200, `"paradigm":"kott+N","gloss":"kott: nimisõna, ainsus, kaasaütlev"}`},
		{"word", `{"text":"kotiga","locale":"fi"}`, 200, `"paradigm":"kott+N"}`},
		{"paradigm", `{"lemma":"taim+N+Pl+Par","language":"et"}`, 200, `"title":"taim+N","columns":["+Pl"],"rows":[{"label":"+Par"`},
		{"paradigm", `{"lemma":"taim+N+Pl+Par","language":"et","locale":"en"}`, 200, `"title":"taim: noun","columns":["plural"],"rows":[{"label":"partitive"`},

		{"check", `{"text":"plorks PLORKS söödakse","language":"et","words":["plorks","söödakse"]}`, 200, `"total":0`},
		{"check", `{"text":"plorksiga","language":"et","words":["plorks"]}`, 200, `"total":1`},
		{"check", `{"text":"plorksiga plorksimaja","language":"et","words":["plorks like et:tekst"]}`, 200, `"total":0`},
		{"check", `{"text":"plorks","language":"et","words":["plorks like et:qqq"]}`, 200, `"total":0`},
		{"check", `{"text":"meil","language":"et","words":["meil"]}`, 200, `"kind":"forbidden"`},
		{"check", `{"text":"Ma tean et ta tuleb.","language":"et","sentences":true,"words":["tean"]}`, 200, `"kind":"comma"`},
		{"word", `{"text":"plorks","language":"et","words":["plorks"]}`, 200, `"verdict":"accepted"`},
		{"word", `{"text":"plokrs","language":"et","words":["plorks"]}`, 200, `"suggestions":["plorks"`},
		{"check", `{"text":"a","words":["a","b like"]}`, 400, `words:2`},
		{"check", `{"text":"a","words":["!a"]}`, 400, `cannot forbid`},
		{"check", `{"text":"a","words":[` + strings.Repeat(`"a like b",`, maxInflected) + `"a like b"]}`, 400, `at most 500`},
		{"inflect", `{"word":"Docker","language":"et","model":"redel"}`, 200, `{"entry":"Docker like et:redel","model":"redel","forms":["Docker","Dockeri",`},
		{"inflect", `{"word":"plorks","language":"et"}`, 200, `"plorksuga"`},
		{"inflect", `{"word":"plorks","language":"et","model":"qqq"}`, 400, `qqq`},
		{"inflect", `{"word":"a\n!b","language":"et","model":"redel"}`, 400, `not a single word`},

		{"check", `{"text":"a","language":"../et.veatu"}`, 400, "must be one of et, lv"},
		{"check", `{"text":"a","syntax":"runes"}`, 400, "runes"},
		{"check", `{}`, 400, `no \"text\"`},
		{"check", `{"txet":"a"}`, 400, `unknown field \"txet\"`},
		{"word", `{"text":1}`, 400, `"\"text\" cannot be this number`},
		{"check", `text=a`, 400, "must be a JSON object"},
		{"check", `{"text":"a"`, 400, "cannot read"},
		{"check", `{"text":"a"}{}`, 400, "goes on"},
		{"check", "{\"text\":\"s\xf6\xf6k\"}", 400, "not UTF-8"},
		{"check", `{"text":"` + strings.Repeat(" ", maxBody-11) + `"}`, 200, `"total":0`},
		{"check", `{"text":"` + strings.Repeat(" ", maxBody-10) + `"}`, 413, "1 MiB"},
		{"languages", ``, 405, "must be GET"},
		{"spell", `{}`, 404, "no such call"},
	} {
		w := send(h, "POST", "/api/v1/"+c.call, c.request)
		if w.Code != c.status || !strings.Contains(w.Body.String(), c.want) || w.Header().Get("Content-Type") != jsonType {
			t.Errorf("%s %.80s:\ngot  %d %.600s\nwant %d %s", c.call, c.request, w.Code, w.Body, c.status, c.want)
		}
	}
}

func TestEachAnalysisLeadsToItsParadigm(t *testing.T) {
	s := newServer(t)
	for word, tag := range map[string]string{"laekaunistustega": "et", "lugejale": "et", "söödakse": "et", "ja": "et", "grāmatām": "lv"} {
		answer, err := s.word(wordRequest{textRequest: textRequest{Text: &word, Language: tag}})
		if err != nil || answer.Word == nil || len(answer.Word.Analyses) == 0 {
			t.Fatalf("%s: %+v, %v", word, answer.Word, err)
		}
		for _, a := range answer.Word.Analyses {
			tables, err := s.paradigm(paradigmRequest{Lemma: a.Paradigm, Language: answer.Word.Language})
			if err != nil || !strings.Contains(fmt.Sprint(tables), "{"+word+" ") {
				t.Errorf("%s is not in the paradigm %s: %v", a.Reading, a.Paradigm, err)
			}
		}
	}
}

func TestHostAndOrigin(t *testing.T) {
	h := newServer(t, "desk.test").handler()
	for _, c := range []struct {
		header, value string
		status        int
	}{
		{"Host", "LOCALHOST", 200},
		{"Host", "127.0.0.1:9000", 200},
		{"Host", "[::1]:8642", 200},
		{"Host", "desk.test:8642", 200},
		{"Host", "other.test:8642", 403},
		{"Host", "localhost.other.test", 403},
		{"Host", "127.0.0.1.other.test", 403},
		{"Host", "", 403},
		{"Origin", "http://localhost:8642", 200},
		{"Origin", "http://localhost:9000", 403},
		{"Origin", "null", 403},
		{"Sec-Fetch-Site", "cross-site", 403},
	} {
		w := send(h, "POST", "/api/v1/check", `{"text":"tere"}`, c.header, c.value)
		if w.Code != c.status || w.Header().Get("Content-Security-Policy") != policy {
			t.Errorf("%s: %s gives %d %v, want %d", c.header, c.value, w.Code, w.Header(), c.status)
		}
	}
	if w := send(h, "GET", "/", "", "Host", "other.test"); w.Code != 403 {
		t.Errorf("the page under a foreign name gives %d", w.Code)
	}
}

func TestTimeLimit(t *testing.T) {
	s := newServer(t)
	s.timeout = time.Millisecond
	s.turns.TryAcquire(s.numTurns)
	w := send(s.handler(), "POST", "/api/v1/check", `{"text":"tere"}`)
	var answer refusal
	if err := json.Unmarshal(w.Body.Bytes(), &answer); err != nil || w.Code != 503 || answer.Message == "" || w.Header().Get("Content-Type") != jsonType {
		t.Errorf("a busy server gives %d %s", w.Code, w.Body)
	}
}

// serve starts s on loopback. It returns the URL, and what stops s and waits.
func serve(t *testing.T, s *Server) (url string, stop func()) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(context.Background())
	done := make(chan struct{})
	go func() {
		defer close(done)
		if err := s.Serve(ctx, listener); err != nil {
			t.Error(err)
		}
	}()
	stop = func() { cancel(); <-done }
	t.Cleanup(stop)
	return "http://" + listener.Addr().String(), stop
}

func TestShutdownWaitsForWork(t *testing.T) {
	s := newServer(t)
	url, stop := serve(t, s)
	response, err := http.Get(url + "/api/v1/languages")
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	const want = `{"tag":"et","name":"Estonian","morphology":true,"hyphenation":true}`
	if body, _ := io.ReadAll(response.Body); !strings.Contains(string(body), want) {
		t.Errorf("got %s, want %s in it", body, want)
	}

	s.turns.TryAcquire(1)
	finished := make(chan struct{})
	time.AfterFunc(50*time.Millisecond, func() { close(finished); s.turns.Release(1) })
	stop()
	select {
	case <-finished:
	default:
		t.Error("Serve returned while a language was in use")
	}
}

func FuzzOffsets(f *testing.F) {
	f.Add("a😀õ\u0303 👩‍👧 €")
	f.Fuzz(func(t *testing.T, text string) {
		counter := unitCounter{text: text}
		for i := range text + " " {
			want := len(utf16.Encode([]rune(text[:i])))
			if got := counter.before(i); got != want {
				t.Fatalf("%d units before byte %d, want %d", got, i, want)
			}
			if back, ok := byteOffset(text, want); back != i || !ok {
				t.Fatalf("unit %d is at byte %d, want %d", want, back, i)
			}
		}
	})
}

// FuzzText checks that findings are in order and within the text, as the page
// expects, and that a click on one finds it.
func FuzzText(f *testing.F) {
	f.Add("😀 raamatt e-raamatt so\u0308o\u0308dakse\r\nraa\u00admatt", "text")
	f.Add("<b>raa</b>matt s&ouml;&ouml;dakse <p lang=lv>gramata", "html")
	f.Add("// loeRaamatt raamatt_kott\n", "go")
	s := newServer(f)
	f.Fuzz(func(t *testing.T, text, syntax string) {
		text = strings.ToValidUTF8(text, "\ufffd")
		request := textRequest{Text: &text, Language: "et", Syntax: syntax}
		answer, err := s.check(request)
		if err != nil {
			t.Skip(err)
		}
		end, length := 0, len(utf16.Encode([]rune(text)))
		for _, found := range answer.Findings {
			if found.Start < end || found.End <= found.Start || found.End > length {
				t.Fatalf("misplaced: %+v", answer.Findings)
			}
			end = found.End
			if at, err := s.word(wordRequest{textRequest: request, Offset: found.Start}); err != nil || at.Word == nil || at.Word.Start != found.Start || at.Word.Verdict != found.Kind {
				t.Fatalf("at %+v is %+v, %v", found, at.Word, err)
			}
		}
	})
}

func TestSentencesOnlyIfAsked(t *testing.T) {
	t.Setenv("VEATU_SENTENCES", "true")
	h := newServer(t).handler()
	const request = `{"text":"Saada oma telefoni number.","language":"et"`
	for _, c := range [][3]string{
		{"check", `}`, `"total":0`},
		{"check", `,"sentences":true}`, `"word":"telefoni number","start":10,"end":25,"kind":"spacing","messages":{"en":`},
		{"word", `,"sentences":true,"offset":20}`, `"verdict":"spacing","suggestions":["telefoninumber"]`},
	} {
		if got := send(h, "POST", "/api/v1/"+c[0], request+c[1]).Body.String(); !strings.Contains(got, c[2]) {
			t.Errorf("%s%s: got %s, want %s", request, c[1], got, c[2])
		}
	}
}
