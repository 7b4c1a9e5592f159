// Package hfstol reads and writes HFST's optimized-lookup format, the form in
// which analysers and spellers are handed out.
//
// The upper side of a machine is the side that the file looks up: for an
// analyser that is the surface, the reverse of what lexc makes. Damaged data
// gives an error, and reading takes memory in proportion to the size of the file.
//
// All numbers are little-endian. A file holds, in order:
//
//   - optionally, "HFST\0", a 16-bit length, a zero byte, and that many bytes of
//     zero-terminated keys and values;
//   - the header;
//   - the zero-terminated symbols: epsilon, the other input symbols, the rest;
//   - the index table, of slots;
//   - the transition table, of transitions, each with a weight if the header says so.
//
// A state is a position in either table, and the start state is slot 0. At a
// slot i, finality is recorded in the slot itself; slot i+1+s, if its symbol is
// s, points to the state's run of transitions that read s. At a transition,
// finality is recorded there, and one run follows. Flag diacritics stand in the
// run of epsilon (Silfverberg and Lindén, HFST Runtime Format, 2009).
package hfstol

const (
	signature = "HFST\x00"

	noSymbol = 0xffff
	noTarget = 0xffffffff
	// inTransitions is added to a position in the transition table.
	inTransitions = 1 << 31
	// finalMark is the target of an entry that makes its state final. In the
	// index table of a weighted file, the bits of the weight stand there instead.
	finalMark = 1

	slotSize       = 6
	transitionSize = 8
	weightSize     = 4
)

type header struct {
	InputSymbols, Symbols uint16
	Slots, Transitions    uint32
	States, Arcs          uint32 // informative; HFST leaves them 0
	Weighted              uint32
	Properties            [8]uint32 // claims, such as determinism, that lookup ignores
}

type slot struct {
	symbol uint16
	target uint32
}

type transition struct {
	in, out uint16
	target  uint32
	weight  float32
}
