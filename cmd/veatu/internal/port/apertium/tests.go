package apertium

import (
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"path"
	"slices"
	"strings"

	"veatu/cmd/veatu/internal/lazy"
	"veatu/cmd/veatu/internal/port"
)

// addTests takes what apertium-regtest has recorded of the generator or, in a
// package without that, the older tests in YAML.
func (im *importer) addTests() error {
	var text strings.Builder
	for _, name := range im.Glob("test/*" + recordSuffix) {
		cases, err := im.recordedCases(name)
		if err != nil {
			return err
		}
		if cases != nil {
			fmt.Fprintf(&text, "  %s:\n%s", port.Quote(strings.TrimSuffix(path.Base(name), recordSuffix)), strings.Join(cases, ""))
		}
	}
	if text.Len() > 0 {
		name := im.Make("generator.yaml", "Tests:\n"+text.String())
		im.AddTest(name)
		im.Notef("%s has the forms that test/*%s record. Import again when those have changed.", name, recordSuffix)
		return nil
	}
	for _, pattern := range []string{"test*/*.yaml", "test*/*/*.yaml"} {
		for _, name := range im.Glob(pattern) {
			im.AddTest(name)
		}
	}
	return nil
}

const recordSuffix = "-generator-expected.txt"

var (
	// record is the output for the input that has the hash.
	record = lazy.Regexp(`(?m)^\[([\w-]{12})(?:#\d+)?\][ \n](.*)\n\[/`)
	// oneReading is an input of the generator.
	oneReading = lazy.Regexp(`^\^([^$]+)\$$`)
)

// recordedCases returns a line of YAML for each reading whose forms are recorded.
func (im *importer) recordedCases(name string) (cases []string, err error) {
	src, err := im.Read(name)
	if err != nil {
		return nil, err
	}
	outputs := map[string]string{}
	for _, m := range record().FindAllStringSubmatch(src.Text, -1) {
		outputs[m[1]] = m[2]
	}
	inputs, err := im.ReadIfThere(strings.TrimSuffix(name, recordSuffix) + "-input.txt")
	for line := range strings.Lines(inputs) {
		line = strings.TrimSpace(line)
		sum := sha256.Sum256([]byte(line))
		hash := base64.URLEncoding.EncodeToString(sum[:])[:12]
		reading, output := oneReading().FindStringSubmatch(line), strings.TrimSpace(outputs[hash])
		delete(outputs, hash)
		if reading == nil || output == "" || strings.ContainsAny(output[:1], "#@*") { // the signs of a failure
			continue
		}
		var forms []string
		for form := range strings.SplitSeq(output, "/") {
			forms = append(forms, port.Quote(strings.ReplaceAll(form, "~", "")))
		}
		cases = append(cases, fmt.Sprintf("    %s: [%s]\n", port.Quote(reading[1]), strings.Join(slices.Compact(forms), ", ")))
	}
	return cases, err
}
