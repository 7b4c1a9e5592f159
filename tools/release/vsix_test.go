package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"testing"
)

func TestVSIXForAnotherSystem(t *testing.T) {
	manifest := []byte(`{"name": "veatu", "version": "0.1.0", "description": "a < b"}`)
	for version, preRelease := range map[string]string{"1.2.0": "false", "1.2.0+3.gabc": "true"} {
		b := &builder{source: &source{version: version}, extension: func() (*extension, error) { return &extension{manifest: manifest}, nil }}
		windows := target{"windows", "arm64"}
		vsix, err := b.vsix(build{target: windows, program: file{windows.program(), []byte("MZ"), true}})
		if err != nil || vsix.name != "veatu-"+version+"-win32-arm64.vsix" {
			t.Fatalf("got %s, %v", vsix.name, err)
		}
		archive, err := zip.NewReader(bytes.NewReader(vsix.data), int64(len(vsix.data)))
		if err != nil {
			t.Fatal(err)
		}
		for name, parts := range map[string][]string{
			"extension.vsixmanifest":  {`Version="1.2.0" TargetPlatform="win32-arm64"`, "a &lt; b", `PreRelease" Value="` + preRelease},
			"[Content_Types].xml":     {`"/extension/bin/veatu.exe"`},
			"extension/package.json":  {`"version": "1.2.0"`},
			"extension/bin/veatu.exe": {"MZ"},
		} {
			text, _ := fs.ReadFile(archive, name) // a missing file holds none of them
			contains(t, string(text), parts...)
		}
	}
}
