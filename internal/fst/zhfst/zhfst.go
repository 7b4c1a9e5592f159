// Package zhfst reads and writes the speller archives of hfst-ospell, Voikko
// and divvunspell: zip files that hold an acceptor and an error model in
// optimized-lookup format, and a description in index.xml.
package zhfst

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"veatu/internal/files"
	"veatu/internal/fst"
	"veatu/internal/fst/hfstol"
)

const (
	indexName      = "index.xml"
	acceptorName   = "acceptor.default.hfst"
	errorModelName = "errmodel.default.hfst"
)

// These bound what a member may expand to, so that a small archive cannot fill
// the memory. Large acceptors are some hundreds of megabytes, and deflate makes
// them 3 to 10 times smaller.
const (
	maxMember    = 1 << 30
	maxExpansion = 100
	smallMember  = 1 << 20 // allowed however well it compresses; also the most for the index
)

// Producer is the producer of the archives that Veatu exports.
const Producer = "Veatu"

// Info describes a speller.
type Info struct {
	Locale      string `xml:"locale,omitempty"`
	Title       string `xml:"title,omitempty"`
	Description string `xml:"description,omitempty"`
	Version     string `xml:"version,omitempty"`
	Producer    string `xml:"producer,omitempty"`
}

// An Archive is a speller.
type Archive struct {
	Info
	// Acceptor has the correct words on its upper side. The lower side is the
	// same, or holds their analyses.
	Acceptor *fst.FST
	// ErrorModel maps what was typed, on its upper side, to what may have been
	// meant. [Read] leaves it nil: it is often larger than the acceptor, and
	// Veatu has its own.
	ErrorModel *fst.FST
}

type index struct {
	XMLName     xml.Name `xml:"hfstspeller"`
	DTDVersion  string   `xml:"dtdversion,attr"`
	HFSTVersion string   `xml:"hfstversion,attr"`
	Info        Info     `xml:"info"`
	Acceptor    member   `xml:"acceptor"`
	ErrorModel  member   `xml:"errmodel"`
}

type member struct {
	ID          string `xml:"id,attr"`
	Type        string `xml:"type,attr,omitempty"`
	Title       string `xml:"title,omitempty"`
	Description string `xml:"description,omitempty"`
	Model       string `xml:"model,omitempty"`
}

// Read returns the description and the acceptor of the archive at path.
func Read(path string) (*Archive, error) {
	data, err := files.Read(path)
	if err != nil {
		return nil, err
	}
	a, err := decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return a, nil
}

func decode(data []byte) (*Archive, error) {
	z, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fmt.Errorf("not a zhfst archive: %w", err)
	}
	find := func(match func(name string) bool) *zip.File {
		if i := slices.IndexFunc(z.File, func(f *zip.File) bool { return match(f.Name) }); i >= 0 {
			return z.File[i]
		}
		return nil
	}
	var described index
	if file := find(func(name string) bool { return name == indexName }); file != nil {
		text, err := extract(file, smallMember)
		if err != nil {
			return nil, err
		}
		if err := xml.Unmarshal(text, &described); err != nil {
			return nil, fmt.Errorf("%s: %w", indexName, err)
		}
	}
	file := cmp.Or(
		find(func(name string) bool { return name == acceptorName }),
		find(func(name string) bool { return strings.HasPrefix(name, "acceptor.") }))
	if file == nil {
		return nil, errors.New("the archive has no " + acceptorName)
	}
	encoded, err := extract(file, acceptorLimit(len(data)))
	if err != nil {
		return nil, err
	}
	acceptor, err := hfstol.Read(file.Name, encoded)
	if err != nil {
		return nil, err
	}
	return &Archive{Info: described.Info, Acceptor: acceptor}, nil
}

// acceptorLimit returns what the acceptor in an archive of some size may expand to.
func acceptorLimit(size int) uint64 {
	return min(max(uint64(size)*maxExpansion, smallMember), maxMember)
}

// extract returns a member of at most limit bytes. Package zip fails on one
// that is longer than it claims to be.
func extract(file *zip.File, limit uint64) ([]byte, error) {
	if file.UncompressedSize64 > limit {
		return nil, fmt.Errorf("%q would expand to %d bytes; the limit for this archive is %d", file.Name, file.UncompressedSize64, limit)
	}
	r, err := file.Open()
	if err != nil {
		return nil, fmt.Errorf("%q: %w", file.Name, err)
	}
	defer r.Close()
	data := bytes.NewBuffer(make([]byte, 0, file.UncompressedSize64+bytes.MinRead))
	if _, err := data.ReadFrom(r); err != nil {
		return nil, fmt.Errorf("%q: %w", file.Name, err)
	}
	return data.Bytes(), nil
}

// Write encodes an archive, which must have both machines. The same archive
// always gives the same bytes, and one that [Read] would refuse is an error.
func Write(w io.Writer, a *Archive) error {
	if a.Acceptor == nil || a.ErrorModel == nil {
		return errors.New("a zhfst archive needs an acceptor and an error model")
	}
	described := index{
		DTDVersion: "1.0", HFSTVersion: "3", Info: a.Info,
		Acceptor:   member{ID: acceptorName, Type: "general", Title: "Acceptor", Description: "The correct words"},
		ErrorModel: member{ID: errorModelName, Title: "Error model", Description: "Weighted edits", Model: errorModelName},
	}
	text, err := xml.MarshalIndent(described, "", "  ")
	if err != nil {
		return err
	}
	var acceptor, errorModel bytes.Buffer
	if err := errors.Join(hfstol.Write(&acceptor, a.Acceptor), hfstol.Write(&errorModel, a.ErrorModel)); err != nil {
		return err
	}
	text = fmt.Appendf(nil, "%s%s\n", xml.Header, text)
	if len(text) > smallMember {
		return fmt.Errorf("the description has %d bytes, and an archive allows %d", len(text), smallMember)
	}

	members := []files.Member{
		{Name: indexName, Data: text}, {Name: acceptorName, Data: acceptor.Bytes()}, {Name: errorModelName, Data: errorModel.Bytes()},
	}
	// An acceptor that deflates too well would be taken for an attack, and is stored whole.
	for _, method := range []uint16{zip.Deflate, zip.Store} {
		data, err := files.Zip(members, method, time.Time{})
		if err != nil {
			return err
		}
		if uint64(acceptor.Len()) <= acceptorLimit(len(data)) {
			_, err = w.Write(data)
			return err
		}
	}
	return fmt.Errorf("the acceptor has %d bytes, and an archive allows %d", acceptor.Len(), maxMember)
}
