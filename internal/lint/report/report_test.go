package report

import (
	"bufio"
	"encoding/json"
	"strings"
	"testing"

	"veatu/internal/document"
	"veatu/internal/lint"
)

func render(format, name string, problems int) string {
	p := &lint.Problem{
		Finding:     lint.Finding{Word: "terre", Start: 100, End: 105},
		Position:    document.Position{Line: 2, Column: 7},
		Suggestions: []string{"tere\n::stop-commands::x", "[a](b)"},
		Excerpt:     "\x1b[2J漢 terre", Offset: 8,
	}
	var b strings.Builder
	out := bufio.NewWriter(&b)
	r := New(format, out, false)
	for range problems {
		r.Problem(name, p)
	}
	r.Close()
	_ = out.Flush()
	return b.String()
}

func TestTextStaysText(t *testing.T) {
	const name = "a,b:%\n::error::\x1b.md"
	for format, lines := range map[string]int{"plain": 1, "github": 1, "json": 1, "pretty": 3} {
		if got := render(format, name, 1); strings.Count(got, "\n") != lines || strings.Contains(got, "\x1b") {
			t.Errorf("%s: %q", format, got)
		}
	}
	if got := render("github", name, 1); !strings.HasPrefix(got, "::error file=a%2Cb%3A%25%0A%3A%3Aerror%3A%3A") {
		t.Errorf("github: %q", got)
	}
	if got := render("plain", "::error::a", 1); strings.HasPrefix(got, "::") {
		t.Errorf("a file name issues a workflow command: %q", got)
	}
	if got := render("pretty", "a", 1); !strings.Contains(got, "│        ^^^^^ ") {
		t.Errorf("the carets miss the word:\n%s", got)
	}
}

func TestSARIFHasWhatGitHubRequires(t *testing.T) {
	var log struct {
		Runs []struct {
			Tool struct {
				Driver struct {
					Rules []struct{ FullDescription, Help struct{ Text string } }
				}
			}
			Results []struct {
				PartialFingerprints struct{ PrimaryLocationLineHash string }
				Locations           []struct {
					PhysicalLocation struct{ Region struct{ EndLine int } }
				}
			}
			Invocations []any
		}
	}
	if err := json.Unmarshal([]byte(render("sarif", "a", 25_001)), &log); err != nil {
		t.Fatal(err)
	}
	run := log.Runs[0]
	for _, rule := range run.Tool.Driver.Rules {
		if rule.FullDescription.Text == "" || rule.Help.Text == "" {
			t.Errorf("a rule is %+v", rule)
		}
	}
	first, second := run.Results[0], run.Results[1]
	if first.PartialFingerprints == second.PartialFingerprints || first.Locations[0].PhysicalLocation.Region.EndLine != 2 {
		t.Errorf("the results begin with %+v and %+v", first, second)
	}
	if len(run.Results) != 25_000 || len(run.Invocations) != 1 {
		t.Errorf("%d results, and %d notes of those left out", len(run.Results), len(run.Invocations))
	}
}

func TestSARIF(t *testing.T) {
	for problems := range 3 {
		var log struct {
			Version string
			Runs    []struct {
				Results []struct {
					RuleID    string
					Locations []struct {
						PhysicalLocation struct{ ArtifactLocation struct{ URI string } }
					}
				}
			}
		}
		if err := json.Unmarshal([]byte(render("sarif", "./õ #1.md", problems)), &log); err != nil || log.Version != "2.1.0" || len(log.Runs[0].Results) != problems {
			t.Fatalf("%d problems: %+v, %v", problems, log, err)
		}
		for _, r := range log.Runs[0].Results {
			if uri := r.Locations[0].PhysicalLocation.ArtifactLocation.URI; r.RuleID != "unknown" || uri != "%C3%B5%20%231.md" {
				t.Errorf("got %s in %s", r.RuleID, uri)
			}
		}
	}
}
