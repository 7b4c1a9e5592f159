package charset

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

// ErrBinary is wrapped by the error for data that is not text at all.
var ErrBinary = errors.New("not a text file")

// Options guide the decoding of a file that has no byte-order mark.
type Options struct {
	// Encoding names the encoding of files that are not valid UTF-8. If it is
	// empty, the encoding is detected.
	Encoding string
	// Legacy names the code pages to choose from; nil means the Baltic and
	// Western European ones.
	Legacy []string
	// Rate, if set, helps to choose among them: it scores a word higher the
	// more it looks like the language of the file.
	Rate func(word string) int
	// Advice ends the message about an encoding that cannot be detected. The
	// default is to save the file as UTF-8.
	Advice string
}

// Decode returns the text of the named file just as it is written, less any
// byte-order mark, and the encoding that gives the same bytes back.
func Decode(name string, data []byte, opts Options) (string, Encoding, error) {
	d := decoder{name: name, opts: opts}
	text, _, err := d.next(data, true)
	return strings.Clone(text), d.encoding, err
}

// IsBinary reports whether [Decode] would refuse, with [ErrBinary], a file
// that begins with head.
func IsBinary(head []byte, opts Options) bool {
	_, err := (&decoder{opts: opts}).start(head)
	return errors.Is(err, ErrBinary)
}

// A decoder decodes one file, part by part. It commits to an encoding only as
// far as the parts so far demand.
type decoder struct {
	name     string
	opts     Options
	started  bool
	settled  bool       // the encoding can no longer change
	pages    []Encoding // the code pages that give the text so far, if it is legacy
	encoding Encoding
	lines    int // line ends in earlier parts
}

// next decodes a part. Unless that is the last, it may leave the bytes of an
// unfinished character. The text may share the memory of data.
func (d *decoder) next(data []byte, last bool) (text string, rest []byte, err error) {
	if !d.started {
		d.started = true
		if data, err = d.start(data); err != nil {
			return "", nil, err
		}
	}
	text, n := d.encoding.decode(data)
	whole := func() bool { return n == len(data) || !last && len(data)-n < utf8.UTFMax }
	switch {
	case d.settled:
	case d.pages == nil && whole():
		d.settled = utf8.RuneCountInString(text) < len(text)
	default:
		if err := d.choosePage(data); err != nil {
			return "", nil, err
		}
		text, n = d.encoding.decode(data)
	}
	if !whole() {
		return "", nil, d.errorf(text, "byte 0x%02X is not valid %s: the file is damaged or mixes encodings", data[n], d.encoding)
	}
	if !last {
		d.lines += CountLines(text)
	}
	return text, data[n:], nil
}

// sniffLength is how many bytes are searched for signs of binary data. It is
// Git's figure, so that the two agree.
const sniffLength = 8000

// start looks at the head of the file, and returns data without its mark.
func (d *decoder) start(data []byte) ([]byte, error) {
	d.encoding, data = cutMark(data)
	if d.encoding.marked {
		d.settled = true
		return data, nil
	}
	if d.opts.Encoding != "" {
		named, err := Lookup(d.opts.Encoding)
		if err != nil {
			return nil, err
		}
		if named.unit > 0 && bytes.IndexByte(data, 0) >= 0 {
			d.encoding, d.settled = named, true
			return data, nil
		}
	}
	head := data[:min(len(data), sniffLength)]
	if bytes.IndexByte(head, 0) < 0 && !bytes.HasPrefix(head, []byte("%PDF-")) {
		if !utf8.Valid(head) && controls(string(head)) > len(head)/32 {
			return nil, fmt.Errorf("%s: %w", d.name, ErrBinary)
		}
		return data, nil
	}
	// UTF-16 read in the right byte order is half ASCII or more, and hardly any
	// of that is controls.
	for _, e := range []Encoding{{unit: 2}, {unit: 2, bigEndian: true}} {
		text, n := e.decode(head)
		if len(head)-n < utf8.UTFMax && n > 0 && 4*len(text) <= 3*n && controls(text) <= n/200 {
			d.encoding, d.settled = e, true
			return data, nil
		}
	}
	// A stray NUL, as some exports leave, must not hide a text from the check.
	if text, n := d.encoding.decode(head); len(head)-n < utf8.UTFMax && controls(text) <= 1+n/64 && !strings.HasPrefix(text, "%PDF-") {
		return data, nil
	}
	return nil, fmt.Errorf("%s: %w", d.name, ErrBinary)
}

// controls counts the control characters that text files do not use.
func controls(text string) (n int) {
	for _, c := range []byte(text) {
		if c < '\t' || c > '\r' && c < 0x1A {
			n++
		}
	}
	return n
}

// errorf reports a fault that comes after the given text of the current part.
func (d *decoder) errorf(before, format string, args ...any) error {
	return fmt.Errorf("%s:%d: %s", d.name, d.lines+CountLines(before)+1, fmt.Sprintf(format, args...))
}

// A Reader decodes a stream in bounded memory.
type Reader struct {
	in      io.Reader
	size    int
	decoder decoder
	raw     bytes.Buffer // read but not decoded
	text    string       // decoded but not returned
}

// NewReader returns a Reader of the named stream that reads size bytes at a
// time. A shorter stream is decoded just as by [Decode].
func NewReader(name string, in io.Reader, size int, opts Options) *Reader {
	return &Reader{in: in, size: size, decoder: decoder{name: name, opts: opts}}
}

// Next returns the next part of the text, and whether it is the last. A part
// ends with a line if it can, and otherwise with a space if it can.
func (r *Reader) Next() (text string, last bool, err error) {
	_, err = io.CopyN(&r.raw, r.in, int64(r.size))
	last = errors.Is(err, io.EOF)
	if err != nil && !last {
		return "", false, err
	}
	text, rest, err := r.decoder.next(r.raw.Bytes(), last)
	if err != nil {
		return "", false, err
	}
	var own strings.Builder // since raw is used again
	own.Grow(len(r.text) + len(text))
	own.WriteString(r.text)
	own.WriteString(text)
	text, r.text = own.String(), ""
	rest = slices.Clone(rest)
	r.raw.Reset()
	r.raw.Write(rest)
	if !last {
		// A final "\r" may be half of a line end.
		body := strings.TrimSuffix(text, "\r")
		cut := strings.LastIndexAny(body, "\r\n") + 1
		if cut == 0 {
			cut = strings.LastIndexByte(body, ' ') + 1
		}
		if cut == 0 {
			cut = len(body)
		}
		text, r.text = text[:cut], text[cut:]
	}
	return text, last, nil
}
