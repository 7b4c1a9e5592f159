package lint

import (
	"io"
	"os"

	"veatu/internal/document"
	"veatu/internal/document/charset"
)

// maxCounted is the most distinct words of each kind that the census of a
// streamed text holds. It is more than three million words of Estonian have.
const maxCounted = 200_000

// stream checks a plain text part by part. The evidence about its words comes from
// all of it if it can be read twice, and otherwise from the parts so far.
func (c *fileCheck) stream(in io.Reader) error {
	parts := charset.NewReader(c.name, in, partSize, c.checker.Charset())
	source, last, err := parts.Next()
	if err != nil {
		return err
	}
	d := c.checker.OpenFile(c.path, source)
	c.inParts = !last
	var running *census
	if !last && c.weighs() {
		running = &census{}
		for _, counter := range running.counters() {
			counter.limit = maxCounted
		}
	}
	size, regular := regularSize(in)
	if running != nil && regular {
		if err := c.countAhead(running, d, io.NewSectionReader(in.(*os.File), 0, size)); err != nil {
			return err
		}
	}
	for {
		if running != nil && !regular {
			running.countPart(d, d.text, d.checkpoints[0].state)
		}
		d.census = running
		if !c.report(&Result{}, d) || last {
			return nil
		}
		c.position = document.NewLocator(d.text, c.position).Locate(len(d.text))
		if source, last, err = parts.Next(); err != nil {
			return err
		}
		d = d.continued(source)
	}
}

// countAhead counts all of the text of which d is the first part.
func (c *fileCheck) countAhead(into *census, d *Document, whole io.Reader) error {
	parts := charset.NewReader(c.name, whole, partSize, c.checker.Charset())
	var at state
	for {
		source, last, err := parts.Next()
		if err != nil {
			return err
		}
		at = into.countPart(d, source, at)
		if last {
			return nil
		}
	}
}

func (c *census) countPart(d *Document, text string, from state) state {
	w := d.checker.linter.hire()
	defer d.checker.linter.release(w)
	for _, counter := range c.counters() {
		counter.unsort()
	}
	return c.count(d, w, text, checkpoint{state: from}, len(text), +1)
}
