package document

import (
	"cmp"
	"strings"
)

// lines calls visit with the extent of each line from offset i on, less its
// indentation, until visit returns false.
func (s *scanner) lines(i int, visit func(start, end int) bool) {
	for i < len(s.src) && !s.done {
		end, next := s.line(i)
		if !visit(s.skip(i, isBlank), end) {
			return
		}
		i = next
	}
}

// scanPlain reads text in which only a blank line means anything.
func scanPlain(s *scanner, from int) {
	for i := from; i < len(s.src) && !s.done; {
		end, next := s.line(i)
		s.mark(Resume, i)
		if s.skip(i, isBlank) == end {
			s.mark(Break, i)
		} else {
			s.note(i, end)
		}
		i = next
	}
}

// scanCommit reads a Git commit message, without what Git adds or strips:
// comments, the diff below the scissors, and trailers.
func scanCommit(s *scanner, from int) {
	subject, fenced := true, false
	s.lines(from, func(start, end int) bool {
		line := s.src[start:end]
		key, _, keyed := strings.Cut(line, ": ")
		keyed = keyed && !strings.Contains(key, " ")
		switch {
		case strings.Contains(line, "- >8 -"), strings.HasPrefix(line, "diff --git "):
			return false
		case line == "":
			s.mark(Break, start)
		case strings.HasPrefix(line, cmp.Or(s.CommentMark, "#")):
			s.comment(start, end)
		case strings.HasPrefix(line, "```"):
			fenced = !fenced
		case fenced, strings.HasSuffix(s.src[:start], "    "), s.at(start-1) == '\t':
		case strings.HasPrefix(line, "This reverts commit "), strings.HasPrefix(line, "(cherry picked from "):
		case subject:
			subject = false
			first, _, _ := strings.Cut(line, " ")
			if among("Merge Revert fixup! squash! amend!", first) {
				break // written by Git, or checked before
			}
			if keyed && key == strings.ToLower(key) { // "fix(parser): "
				start += len(key) + 1
			}
			s.note(start, end)
		case keyed && (strings.Contains(key, "-") || among("cc fixes closes resolves refs bug link see", strings.ToLower(key))):
		default:
			s.note(start, end)
		}
		return true
	})
}

// scanSubtitles reads the cues of SubRip, WebVTT, SubViewer and SubStation
// Alpha files.
func scanSubtitles(s *scanner, from int) {
	const fieldsBeforeText = 9 // of a SubStation dialogue line
	inCue := false
	s.lines(from, func(start, end int) bool {
		line := s.src[start:end]
		switch {
		case line == "":
			inCue = false
		case isDigit(line[0]) && (strings.Contains(line, "-->") || strings.Trim(line, "0123456789:.,") == "" && strings.Contains(line, ":")):
			inCue = true
		case inCue:
			s.cue(start, end)
		case strings.HasPrefix(line, "Dialogue:"):
			for range fieldsBeforeText {
				start = min(s.index(start, end, ",")+1, end)
			}
			s.cue(start, end)
		default:
			s.comment(start, end)
		}
		return true
	})
}

// cue yields a line of a subtitle, without its <i>tags</i> and {\overrides}.
func (s *scanner) cue(start, end int) {
	lastAngle := start + strings.LastIndexByte(s.src[start:end], '>')
	lastBrace := start + strings.LastIndexByte(s.src[start:end], '}')
	s.withEscapes(start, end, func(i int) (int, string) {
		switch c := s.src[i]; {
		case c == '<' && i < lastAngle && !isSpace(s.at(i+1)):
			return s.past(i, ">"), ""
		case c == '{' && i < lastBrace:
			return s.past(i, "}"), ""
		case c == '\\' && isLetter(s.at(i+1)):
			return i + 2, " "
		case c == '&':
			return s.entity(i)
		}
		return i, ""
	})
}
