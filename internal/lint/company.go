package lint

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/document"
)

// reach is how many words on each side of a finding are its company. They lie on
// its own line, so an edit of one line changes the company in no other.
const reach = 4

// A company describes the words around a finding.
type company struct {
	// votes says for each of the first few languages of the vocabulary how well
	// it fits them.
	votes [4]uint8
	// Both count words of shortestClue letters or more, and no names.
	known, unknown uint8
	besideUnknown  bool // the word before or after is unknown too
	besideName     bool // or has a capital in mid-sentence
}

// A seenWord is a word that a pass has judged.
type seenWord struct {
	start, end int
	finding    int // its index among those of the pass, or noFinding
	flags      document.Flags
	kind       Kind
}

const noFinding = -1

// recentWords is a ring of the latest words. A finding gets its company when it
// has reached the middle.
type recentWords struct {
	ring [4 * reach]seenWord
	n    int // words so far
}

func (r *recentWords) at(i int) *seenWord { return &r.ring[uint(i)%uint(len(r.ring))] }

func (r *recentWords) add(p *pass, w seenWord) {
	*r.at(r.n) = w
	r.n++
	if middle := r.n - 1 - reach; middle >= 0 && r.at(middle).finding != noFinding {
		r.describe(p, middle)
	}
}

// finish describes the findings that have not reached the middle.
func (r *recentWords) finish(p *pass) {
	for i := max(r.n-reach, 0); i < r.n; i++ {
		if r.at(i).finding != noFinding {
			r.describe(p, i)
		}
	}
}

func (r *recentWords) describe(p *pass, middle int) {
	text, f := p.document.text, &p.findings[r.at(middle).finding]
	for _, step := range [...]int{-1, 1} {
		for distance, i := 1, middle+step; distance <= reach && 0 <= i && i < r.n; distance, i = distance+1, i+step {
			first, second := r.at(min(i, i-step)), r.at(max(i, i-step))
			if first.end < second.start && strings.ContainsAny(text[first.end:second.start], "\r\n") {
				break
			}
			f.company.meet(p, f.vocabulary, r.at(i), distance)
		}
	}
}

// meet takes in a word that stands at some distance from the finding.
func (c *company) meet(p *pass, v *vocabulary, w *seenWord, distance int) {
	typed := p.document.text[w.start:w.end]
	name := isName(typed, w.flags)
	// A careless writer's other slips are no sign of another language.
	unknown := w.kind == foreign || w.kind == Unknown && w.flags&document.Chained == 0 && (name || !p.worker.isSlip(v, typed))
	if distance == 1 {
		c.besideName = c.besideName || name
		c.besideUnknown = c.besideUnknown || unknown
	}
	switch {
	case name, utf8.RuneCountInString(typed) < shortestClue:
	case unknown:
		c.unknown++
	default:
		c.known++
	}
	if w.kind == Unknown || len(v.languages) == 1 || w.flags&document.Escaped != 0 {
		return
	}
	for i, l := range v.languages[:min(len(v.languages), len(c.votes))] {
		if p.worker.knows(l, typed) {
			c.votes[i] += uint8(2*reach - distance)
		}
	}
}

// languagesOf orders the languages of a finding by how well they fit its place.
func (d *Document) languagesOf(f *Finding) []*Language {
	list, votes := f.vocabulary.languages, f.company.votes
	if len(list) == 1 {
		return list
	}
	best := slices.Index(votes[:], slices.Max(votes[:]))
	if len(list) > len(votes) || slices.Contains(votes[best+1:], votes[best]) {
		return d.surrounding(f.vocabulary, f.Start, f.End)
	}
	if best == 0 {
		return list
	}
	return slices.Concat(list[best:best+1], list[:best], list[best+1:])
}

// contextBytes is how far on each side of a word its language is looked for,
// when its line does not tell: about a sentence.
const contextBytes = 160

// surrounding orders the languages of v by how well they fit the text around
// a word. Each neighbour votes for the languages that know it, the nearer and
// those on the same line more strongly.
func (d *Document) surrounding(v *vocabulary, start, end int) []*Language {
	if len(v.languages) == 1 {
		return v.languages
	}
	from, to := max(start-contextBytes, 0), min(end+contextBytes, len(d.text))
	votes := map[*Language]float64{}
	document.Words(document.Plain, d.text[from:to], document.Options{}, func(w document.Word) {
		gapStart := min(from+w.End, end)
		gap := d.text[gapStart:max(from+w.Start, start, gapStart)]
		weight := 1 / float64(10+len(gap))
		if strings.ContainsAny(gap, "\r\n") {
			weight /= 4
		}
		if strings.ContainsAny(gap, ".!?") {
			weight /= 4
		}
		for _, l := range v.languages {
			if l.knows(w.Text) {
				votes[l] += weight
			}
		}
	})
	return slices.SortedStableFunc(slices.Values(v.languages), func(a, b *Language) int { return cmp.Compare(votes[b], votes[a]) })
}
