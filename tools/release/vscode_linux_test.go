package main

import (
	"encoding/xml"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"veatu/internal/testenv/browser"
)

const notebook = `{"nbformat": 4, "nbformat_minor": 2, "metadata": {"language_info": {"name": "python"}}, "cells": [
	{"cell_type": "code", "metadata": {}, "outputs": [], "execution_count": null, "source": ["qzxw = 1  # suur raamtukogu"]},
	{"cell_type": "markdown", "metadata": {}, "source": ["Täna [homikul](qzxw)."]}
]}`

// TestVSCode installs the built extension in the real editor, and uses it by mouse and keyboard.
func TestVSCode(t *testing.T) {
	code := findCodeServer(t)
	clone := publish(t)
	dist := releaseOf(t, clone("veatu"), "vsix")
	if first, second := read(t, dist, "SHA256SUMS"), read(t, releaseOf(t, clone("elsewhere"), "vsix"), "SHA256SUMS"); first != second {
		t.Errorf("two clones give\n%s\n%s", first, second)
	}
	vsix := filepath.Join(dist, "veatu-"+testVersion+"-"+target{runtime.GOOS, runtime.GOARCH}.platform()+".vsix")
	if out, err := code.command(t, "--install-extension", vsix).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	testInstalledExtension(t, filepath.Join(code.home, "extensions", "veatu.veatu-1.2.0"))

	// The settings are below the workspace, so a text gets them only by its own path.
	folder := t.TempDir()
	project := filepath.Join(folder, "projekt")
	for name, text := range map[string]string{
		".veatu.toml": "languages = 'et'\nlevel = 'all'", ".veatu-words.txt": "Vrumq\n",
		"lugu.md": "Zorkq ja Vrumq `qzxw` 😀 maailmm\n", "katse.ipynb": notebook,
	} {
		write(t, filepath.Join(project, name), text)
	}
	must(t, project, "git", "init")
	w := workbench{t, browser.Open(t)}
	w.do(chromedp.EmulateViewport(1200, 800), chromedp.Navigate(code.serve(t, folder)))
	w.click(".explorer-item", "projekt")

	const editor, cells, box = ".editor-instance", ".notebookOverlay", ".scm-editor"

	t.Log("a file")
	w.click(".explorer-item", "lugu.md")
	w.underlines(editor, 2)
	w.click(editor+" .view-line", "maailmm")
	w.press(kb.End)
	w.fix(`Replace "maailmm" with "maailm"`)
	w.underlines(editor, 1)
	w.press(kb.Home)
	w.fix(`Add "Zorkq" to the project word list`)
	w.underlines(editor, 0)
	contains(t, read(t, project, ".veatu-words.txt"), "Vrumq\nZorkq\n")

	t.Log("a notebook")
	w.click(".explorer-item", "katse.ipynb")
	w.underlines(cells, 1)
	w.click(cells+" .view-line", "raamtukogu")
	w.press(kb.End)
	w.fix(`Replace "raamtukogu" with "raamatukogu"`)
	w.see(cells+" .view-line", "qzxw = 1  # suur raamatukogu")
	w.underlines(cells, 0)
	w.press(kb.Escape + kb.ArrowDown + kb.Enter)
	w.see(cells+" .view-line", "homikul")
	w.underlines(cells, 1)

	t.Log("the commit box")
	w.click(".activitybar .codicon-source-control-view-icon", "")
	w.click(box, "")
	w.press("fix(qzxw): Vrumq ja tekkst")
	w.see(box+" .view-line", "tekkst")
	w.underlines(box, 1)
	w.fix(`Replace "tekkst" with "tekst"`)
	w.underlines(box, 0)

	t.Log("a change of the settings")
	w.press(kb.F1)
	w.press("Preferences: Open User Settings (JSON)")
	w.click(".quick-input-list .monaco-list-row", "Open User Settings (JSON)")
	w.click(editor+" .view-line", "telemetry")
	w.press(kb.Home)
	w.press(`"veatu.settings": {"languages": ["lv"]},`)
	w.press("s", chromedp.ModifierCtrl)
	w.underlines(box, 1)
}

func testInstalledExtension(t *testing.T, dir string) {
	testProgram(t, filepath.Join(dir, "bin", "veatu"))
	contains(t, read(t, dir, "NOTICES.txt"), "github.com/spf13/cobra")
	contains(t, read(t, dir, "out", "NOTICES.txt"), "--- vscode-languageclient\n")
	var manifest struct {
		Identity struct {
			TargetPlatform string `xml:",attr"`
		} `xml:"Metadata>Identity"`
	}
	if err := xml.Unmarshal([]byte(read(t, dir, ".vsixmanifest")), &manifest); err != nil {
		t.Fatal(err)
	}
	contains(t, manifest.Identity.TargetPlatform, "linux-")
}
