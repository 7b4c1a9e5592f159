// Package soffice runs Debian's LibreOffice for tests and benchmarks: without a
// window, in a profile of its own, and reached only through a pipe. It works on
// Linux alone.
package soffice
