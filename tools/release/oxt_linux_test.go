package main

import (
	"archive/zip"
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// testOXT checks what a release adds to the extension, which editors/libreoffice
// tests in the office.
func testOXT(t *testing.T, dist string) {
	archive, err := zip.OpenReader(filepath.Join(dist, "veatu-"+testVersion+"-linux-"+runtime.GOARCH+".oxt"))
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	dir := t.TempDir()
	if err := os.CopyFS(dir, archive); err != nil {
		t.Fatal(err)
	}
	contains(t, read(t, dir, "NOTICES.txt"), "The Veatu authors", "\nGo: LICENSE\n")
	contains(t, read(t, dir, "description.xml"), `<version value="`+testVersion+`"/>`)
	contains(t, read(t, dir, "contents.json"), "et-EE", "lv-LV")
	program := filepath.Join(dir, "veatu")
	if err := os.Chmod(program, 0o755); err != nil {
		t.Fatal(err)
	}
	testProgram(t, program)
}
