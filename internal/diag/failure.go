package diag

// A Failure is the panic with which a compiler abandons its work at a fault. It
// never leaves the compiler's package; see [Catch].
type Failure Diagnostic

// Catch, when deferred, adds a [Failure] to list. Any other panic goes on.
func Catch(list *List) {
	switch r := recover().(type) {
	case nil:
	case Failure:
		*list = append(*list, Diagnostic(r))
	default:
		panic(r)
	}
}
