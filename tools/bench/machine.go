package main

import (
	"fmt"
	"os"
	"regexp"
	"runtime"
	"strings"
)

func init() { register("machine", describeMachine) }

func describeMachine(b *bench) (string, error) {
	processor := runtime.GOARCH
	info, _ := os.ReadFile("/proc/cpuinfo") // only Linux has it, and the architecture will do
	if m := regexp.MustCompile(`model name\s*: (.*)`).FindSubmatch(info); m != nil {
		processor = string(m[1])
	}
	versions := []string{"Go " + strings.TrimPrefix(runtime.Version(), "go")}
	for _, peer := range []string{"Hunspell", "Nuspell", "Aspell"} {
		if r, err := b.run(command{args: []string{strings.ToLower(peer), "--version"}}); err == nil {
			versions = append(versions, peer+" "+regexp.MustCompile(`(?i)` + peer + ` ([\d.]+)|$`).FindStringSubmatch(r.output)[1])
		}
	}
	return fmt.Sprintf("Measured on %s, %d cores, %s, with %s.\n", processor, runtime.NumCPU(), runtime.GOOS, strings.Join(versions, ", ")), nil
}
