package main

import (
	"crypto/md5"
	"fmt"
	"slices"
	"strings"
	"time"
)

const control = `Package: veatu
Version: %s
Architecture: %s
Maintainer: The Veatu authors
Installed-Size: %d
Suggests: myspell-et, hunspell-lv
Section: text
Priority: optional
Description: spell-checker and hyphenator for Estonian and Latvian
 Veatu checks prose, markup and the comments of source code, suggests
 corrections and hyphenates. It has a language server, a local web page, and
 compilers for finite-state grammars. It also reads Hunspell dictionaries.
`

// deb returns a package as deb(5) describes it. Debian has Go's names for both
// of our architectures.
func (b *builder) deb(p build) (file, error) {
	man, err := gzipped(b.man)
	if err != nil {
		return file{}, err
	}
	files := slices.Concat(
		under("usr/bin", p.program),
		under("usr/share/doc/veatu", b.docs...),
		[]file{{name: "usr/share/doc/veatu/copyright", data: p.notices}, {name: "usr/share/man/man1/veatu.1.gz", data: man}},
	)
	for _, shell := range shells {
		if shell.inDebian != "" {
			files = append(files, file{name: "usr/share/" + shell.inDebian, data: b.completions[shell.name]})
		}
	}
	data, err := tarGz(under(".", files...), b.time)
	if err != nil {
		return file{}, err
	}

	var sums []byte
	kibibytes := 0
	for _, f := range files {
		sums = fmt.Appendf(sums, "%x  %s\n", md5.Sum(f.data), f.name)
		kibibytes += (len(f.data) + 1023) / 1024
	}
	version := strings.Replace(b.version, "-", "~", 1) // so that 1.2.0-rc.1 comes before 1.2.0
	description, err := tarGz([]file{
		{name: "./control", data: fmt.Appendf(nil, control, version, p.arch, kibibytes)},
		{name: "./md5sums", data: sums},
	}, b.time)
	return file{
		name: "veatu_" + version + "_" + p.arch + ".deb",
		data: ar(b.time, file{name: "debian-binary", data: []byte("2.0\n")}, file{name: "control.tar.gz", data: description}, file{name: "data.tar.gz", data: data}),
	}, err
}

// ar returns an archive of files whose names have at most 16 bytes.
func ar(modified time.Time, files ...file) []byte {
	out := []byte("!<arch>\n")
	for _, f := range files {
		out = fmt.Appendf(out, "%-16s%-12d%-6d%-6d%-8s%-10d`\n%s", f.name, modified.Unix(), 0, 0, "100644", len(f.data), f.data)
		if len(out)%2 != 0 {
			out = append(out, '\n')
		}
	}
	return out
}
