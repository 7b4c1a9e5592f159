// Package lazy puts off work that would otherwise be done at the start of every
// command, whether the command needs it or not.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp returns a function that compiles an expression on its first call, and
// panics if that is malformed. The function is safe for concurrent use.
func Regexp(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
