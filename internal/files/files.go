// Package files reads and replaces whole files, and knows where Veatu keeps a
// user's own.
//
// Reading has a limit on size. Writing is atomic: a reader, a crash or a full
// disk meets either all of the old contents or all of the new. The user's
// folders lie in $VEATU_HOME when that is set, and otherwise where the platform
// keeps such things; none is created here.
package files
