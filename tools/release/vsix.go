package main

import (
	"encoding/json"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const extensionFolder = "editors/vscode"

// A .vsix is a zip file with the extension in the folder "extension", and these
// two descriptions beside it.
const (
	vsixManifest = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="%s" Publisher="%s" Version="%s" TargetPlatform="%s"/>
    <DisplayName>%s</DisplayName>
    <Description xml:space="preserve">%s</Description>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="%s"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="workspace"/>
      <Property Id="Microsoft.VisualStudio.Code.PreRelease" Value="%t"/>
    </Properties>
    <License>extension/LICENSE</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
  </Assets>
</PackageManifest>
`
	vsixContentTypes = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
  <Override PartName="/extension/LICENSE" ContentType="text/plain"/>
  <Override PartName="/extension/bin/%s" ContentType="application/octet-stream"/>
</Types>
`
)

// An extension is what the packages for all targets share.
type extension struct {
	manifest []byte // package.json, as it is in the checkout
	files    []file
}

// bundleExtension builds the extension in a copy, with the libraries of its lock file.
func (b *builder) bundleExtension() (*extension, error) {
	sources, err := b.tracked(extensionFolder)
	if err != nil {
		return nil, err
	}
	for _, f := range sources {
		path := filepath.Join(b.work, f.name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return nil, err
		}
		if err := os.WriteFile(path, f.data, 0o666); err != nil {
			return nil, err
		}
	}
	dir := filepath.Join(b.work, extensionFolder)
	if _, err := run(dir, nil, "npm", "ci", "--omit=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"); err != nil {
		return nil, err
	}
	if _, err := run(dir, nil, "node", "build.mjs"); err != nil {
		return nil, err
	}
	files, err := readFiles(dir, "package.json", "README.md", "out/extension.js", "out/NOTICES.txt")
	if err != nil {
		return nil, err
	}
	return &extension{files[0].data, files[1:]}, nil
}

// vsix returns the extension for Visual Studio Code, with the program inside.
func (b *builder) vsix(p build) (file, error) {
	e, err := b.extension()
	if err != nil {
		return file{}, err
	}
	// An extension's version is three numbers. Any other is marked as a pre-release.
	version := b.version[:strings.IndexAny(b.version+"+", "-+")]
	manifest, err := e.packageJSON(version)
	if err != nil {
		return file{}, err
	}
	var about struct {
		Name, Publisher, DisplayName, Description string
		Engines                                   struct{ VSCode string }
	}
	if err := json.Unmarshal(manifest, &about); err != nil {
		return file{}, err
	}
	description := fmt.Appendf(nil, vsixManifest, about.Name, about.Publisher, version, p.platform(),
		html.EscapeString(about.DisplayName), html.EscapeString(about.Description), html.EscapeString(about.Engines.VSCode), version != b.version)

	inside := slices.Concat([]file{{name: "package.json", data: manifest}}, e.files, p.legal(), under("bin", p.program))
	data, err := zipMembers(append([]file{
		{name: "extension.vsixmanifest", data: description},
		{name: "[Content_Types].xml", data: fmt.Appendf(nil, vsixContentTypes, p.program.name)},
	}, under("extension", inside...)...), b.time)
	return file{name: b.nameFor(p.platform()) + ".vsix", data: data}, err
}

// packageJSON returns the manifest with a version, and without what only the build needs.
func (e *extension) packageJSON(version string) ([]byte, error) {
	var manifest object
	if err := json.Unmarshal(e.manifest, &manifest); err != nil {
		return nil, fmt.Errorf("%s/package.json: %w", extensionFolder, err)
	}
	manifest["version"] = version
	for _, key := range []string{"files", "scripts", "dependencies", "devDependencies"} {
		delete(manifest, key)
	}
	return json.MarshalIndent(manifest, "", "  ")
}
