package main

import (
	_ "embed"
	"encoding/json"
	"slices"
)

// The package "veatu" holds a script that runs the program. It depends on a
// package for each system, and npm installs only the one that fits.
var (
	//go:embed npm/veatu.js
	npmScript []byte
	//go:embed npm/README.md
	npmReadme []byte
)

type object = map[string]any

// node returns the target's system and processor as Node.js names them.
func (t target) node() (system, cpu string) {
	system, cpu = t.os, t.arch
	if system == "windows" {
		system = "win32"
	}
	if cpu == "amd64" {
		cpu = "x64"
	}
	return system, cpu
}

// platform names the target for npm and for Visual Studio Code: "win32-x64".
func (t target) platform() string {
	system, cpu := t.node()
	return system + "-" + cpu
}

// npmProgram returns the package with the program for one system.
func (b *builder) npmProgram(p build) (file, error) {
	system, cpu := p.node()
	return b.npmPackage("veatu-"+p.platform(), object{
		"description":     "The program of the spell-checker Veatu for " + p.platform(),
		"os":              []string{system},
		"cpu":             []string{cpu},
		"preferUnplugged": true, // Yarn would keep it in a zip file, where it cannot run
	}, append(under("bin", p.program), p.legal()...))
}

// npmLauncher returns the package that users ask for. It names all targets, so
// it is the same whichever of them are built.
func (b *builder) npmLauncher() (file, error) {
	targets, err := parseTargets(allTargets)
	if err != nil {
		return file{}, err
	}
	programs := object{}
	for _, t := range targets {
		programs["veatu-"+t.platform()] = b.version
	}
	files := []file{{"bin/veatu.js", npmScript, true}, {name: "README.md", data: npmReadme}, {name: "LICENSE", data: b.licence}}
	return b.npmPackage("veatu", object{
		"description":          "Spell-checker and hyphenator for Estonian and Latvian",
		"bin":                  object{"veatu": "bin/veatu.js"},
		"engines":              object{"node": ">=18"},
		"optionalDependencies": programs,
	}, slices.Concat(files, under("manual", b.docs...)))
}

// npmPackage returns a package under the name that "npm pack" would give it.
func (b *builder) npmPackage(name string, manifest object, files []file) (file, error) {
	manifest["name"], manifest["version"], manifest["license"] = name, b.version, "MIT"
	description, err := json.MarshalIndent(manifest, "", "  ")
	if err != nil {
		return file{}, err
	}
	files = append(files, file{name: "package.json", data: description})
	data, err := tarGz(under("package", files...), b.time)
	return file{name: name + "-" + b.version + ".tgz", data: data}, err
}
