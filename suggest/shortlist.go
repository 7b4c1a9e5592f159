package suggest

// A shortlist holds the cheapest paths that have reached one place of the typed
// word, cheapest first, and no two that differ only in how they came there.
type shortlist struct {
	paths  []path
	width  int
	cutoff float32 // only a cheaper path can join
}

func (l *shortlist) reset(width int) {
	l.paths, l.width, l.cutoff = l.paths[:0], width, impossible
}

func (l *shortlist) full() bool { return len(l.paths) == l.width }

// add takes a path that is cheaper than the cutoff.
func (l *shortlist) add(p *path) {
	free := 0
	for free < len(l.paths) && !l.paths[free].meets(p) {
		free++
	}
	switch {
	case free < len(l.paths):
		if l.paths[free].cost <= p.cost {
			return
		}
	case free < l.width:
		l.paths = append(l.paths, path{})
	default:
		free--
	}
	for ; free > 0 && l.paths[free-1].cost > p.cost; free-- {
		l.paths[free] = l.paths[free-1]
	}
	l.paths[free] = *p
	if l.full() {
		l.cutoff = l.paths[l.width-1].cost
	}
}

// meets reports whether two paths at one place lead to the same words.
func (p *path) meets(other *path) bool {
	return p.spelling.hash == other.spelling.hash && p.state == other.state && p.trail == other.trail
}
