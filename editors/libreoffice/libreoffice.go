// Package libreoffice holds the sources of Veatu's extension for LibreOffice. The
// command "veatu libreoffice" packs them with a program and its languages.
package libreoffice

import "embed"

// Files has the folder "extension", which is alike in every .oxt file.
//
//go:embed extension/*.py extension/*.xcu extension/pythonpath/*/*.py
var Files embed.FS
