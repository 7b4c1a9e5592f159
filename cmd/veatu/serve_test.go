//go:build unix

package main

import (
	"bufio"
	"io"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestServeUntilInterrupted(t *testing.T) {
	t.Setenv("VEATU_HOME", t.TempDir())
	t.Chdir(t.TempDir())
	if err := os.WriteFile(".veatu-words.txt", []byte("zorkmid\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	server := exec.CommandContext(t.Context(), "veatu", "serve", "-l", "et", "--rare", "--listen", "127.0.0.1:0")
	out, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	line, _ := bufio.NewReader(out).ReadString('\n')
	url, ok := strings.CutPrefix(strings.TrimSpace(line), "Serving on ")
	if !ok {
		t.Fatalf("the server says %q", line)
	}

	response, err := http.Post(url+"api/v1/check", "application/json", strings.NewReader(`{"text": "zorkmid taimesid"}`))
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	const want = `"findings":[{"word":"taimesid","start":8,"end":16,"kind":"rare"}]`
	if body, _ := io.ReadAll(response.Body); !strings.Contains(string(body), want) {
		t.Errorf("got %s, want %s in it", body, want)
	}

	address := strings.Trim(strings.TrimPrefix(url, "http:"), "/")
	if said, err := exec.CommandContext(t.Context(), "veatu", "serve", "--listen", address).CombinedOutput(); err == nil || !strings.Contains(string(said), "choose another address") {
		t.Errorf("a second server on the address: %v, %s", err, said)
	}

	if err := server.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	if err := server.Wait(); err != nil {
		t.Errorf("after an interrupt: %v", err)
	}
}
