package lint

import (
	"math"
	"runtime"
	"slices"
	"strings"

	"veatu/internal/document"
)

// shortestShare is the fewest bytes that are worth a processor of their own.
const shortestShare = 128 << 10

// checkWhole makes the first check of a text, on all processors if it is long.
func (d *Document) checkWhole(w *worker) {
	shares := min(runtime.GOMAXPROCS(0), len(d.text)/shortestShare)
	resumesOften := d.format.IsPlain() || d.format == document.Markdown
	if shares < 2 || !resumesOften || !d.checkInShares(w, shares) {
		d.recheck(w, 0, len(d.checkpoints))
	}
}

// checkInShares checks stretches of the text side by side, each from a guess at
// the state in which it begins. Then it treats every seam as an edit: the check
// goes on from before it until it agrees with the next stretch. So the result is
// that of one pass, however wrong a guess was. It reports false, and changes
// nothing, if a stretch has too many findings.
func (d *Document) checkInShares(w *worker, shares int) bool {
	seams := lineStarts(d.text, shares)
	passes := make([]pass, len(seams)-1)
	sideBySide(len(passes), func(i int) {
		p := &passes[i]
		*p = pass{document: d, worker: d.checker.linter.hire(), until: seams[i+1]}
		defer d.checker.linter.release(p.worker)
		p.run(checkpoint{offset: seams[i], state: d.checkpoints[0].state})
	})
	found := 0
	for i := range passes {
		found += len(passes[i].findings) + len(passes[i].mistakes) + len(passes[i].remarks)
	}
	if found > maxFindings {
		return false
	}

	d.checkpoints = nil
	for i := range passes {
		p := &passes[i]
		d.findings = append(d.findings, p.findings[:findingFrom(p.findings, p.until)]...)
		d.mistakes = append(d.mistakes, p.mistakes[:findingFrom(p.mistakes, p.until)]...)
		d.remarks = append(d.remarks, slices.DeleteFunc(p.remarks, func(r remark) bool { return r.Start >= p.until })...)
		d.checkpoints, d.end = append(d.checkpoints, p.checkpoints...), p.state
	}
	mended := 0
	for _, seam := range seams[1:len(passes)] {
		if ahead := d.checkpointFrom(seam); seam > mended {
			mended = d.recheck(w, ahead-1, ahead)
		}
	}
	return true
}

// lineStarts divides a text at the starts of lines into at most n stretches of about
// one length. It returns their starts, and then an offset beyond any text.
func lineStarts(text string, n int) []int {
	starts := []int{0}
	for i := 1; i < n; i++ {
		from := max(i*(len(text)/n), starts[len(starts)-1])
		if length := strings.IndexByte(text[from:], '\n'); length >= 0 {
			starts = append(starts, from+length+1)
		}
	}
	return append(starts, math.MaxInt)
}
