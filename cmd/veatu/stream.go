package main

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/spf13/cobra"
)

const (
	// maxWorkers bounds the memory that searches take at one time.
	maxWorkers = 8

	// sharesPerWorker evens out the work, which differs much from word to word.
	sharesPerWorker = 8

	// replySize is the length of reply that the length of a share aims at. One
	// word may have an answer of ten bytes, or a paradigm of many thousands.
	replySize = 16 << 10

	// firstShare is the length of a share, in bytes, before any reply is known.
	firstShare = 32
)

// A reply gathers the answers to a share of the input, until its turn comes.
type reply struct {
	*bufio.Writer
	text  bytes.Buffer
	notes []byte // for standard error
	err   error
}

func newReply() *reply {
	r := new(reply)
	r.Writer = bufio.NewWriter(&r.text)
	return r
}

// noteIfCut tells the user, apart from the answers, that one may lack something.
func (r *reply) noteIfCut(input string, complete bool) {
	if !complete {
		r.notes = fmt.Appendf(r.notes, "note: the search for %q stopped at its budget of steps, so answers may be missing\n", input)
	}
}

// eachWord answers the arguments or, with none, the lines of standard input,
// one after another. Answers are flushed before any wait for more input, so that
// another program can hold a conversation with this one.
func eachWord(cmd *cobra.Command, args []string, answer func(out *bufio.Writer, word string) error) error {
	return newStream(cmd, 1, func(r *reply, word string) error { return answer(r.Writer, word) }).run(cmd.InOrStdin(), args)
}

// eachWordInParallel is like eachWord, with the same output, for an answer that
// is safe for concurrent use. It shares out only the lines that are waiting.
func eachWordInParallel(cmd *cobra.Command, args []string, answer func(r *reply, word string) error) error {
	return newStream(cmd, min(runtime.GOMAXPROCS(0), maxWorkers), answer).run(cmd.InOrStdin(), args)
}

// A stream answers its input in rounds. In each, the workers take shares of
// consecutive lines, and then the replies are written in order.
type stream struct {
	answer  func(r *reply, word string) error
	out     *bufio.Writer
	notes   io.Writer
	workers int
	replies []*reply // one for each share of a round
	shares  []string
	share   int // the length of the next shares
}

func newStream(cmd *cobra.Command, workers int, answer func(r *reply, word string) error) *stream {
	return &stream{
		answer: answer, workers: workers, share: firstShare,
		out: bufio.NewWriterSize(cmd.OutOrStdout(), 64<<10), notes: cmd.ErrOrStderr(),
	}
}

func (s *stream) run(in io.Reader, args []string) error {
	if len(args) == 0 {
		return eachBlock(in, s.block)
	}
	r := newReply()
	for i := 0; i < len(args) && r.err == nil; i++ {
		r.err = s.answer(r, args[i])
		r.err = s.send(r)
	}
	return cmp.Or(r.err, s.out.Flush())
}

func (s *stream) block(lines string) (err error) {
	for lines != "" && err == nil {
		lines = s.cut(lines)
		err = s.round()
	}
	return cmp.Or(err, s.out.Flush())
}

// cut takes the shares of one round from lines, and returns the rest.
func (s *stream) cut(lines string) string {
	most := 1 // a lone worker must not answer beyond an error
	if s.workers > 1 {
		most = s.workers * sharesPerWorker
	}
	length := min(s.share, len(lines)/most)
	s.shares = s.shares[:0]
	for lines != "" && len(s.shares) < most {
		end := min(length, len(lines)-1)
		end += strings.IndexByte(lines[end:], '\n') + 1
		s.shares, lines = append(s.shares, lines[:end]), lines[end:]
	}
	for len(s.replies) < len(s.shares) {
		s.replies = append(s.replies, newReply())
	}
	return lines
}

func (s *stream) round() error {
	var taken atomic.Int32
	work := func() {
		for i := int(taken.Add(1)) - 1; i < len(s.shares); i = int(taken.Add(1)) - 1 {
			s.replies[i].err = s.answerLines(s.replies[i], s.shares[i])
		}
	}
	var others sync.WaitGroup
	for range min(s.workers, len(s.shares)) - 1 {
		others.Go(work)
	}
	work()
	others.Wait()

	read, written := 0, 1
	for i, share := range s.shares {
		r := s.replies[i]
		read += len(share)
		written += r.text.Len() + r.Buffered()
		if err := s.send(r); err != nil {
			return err
		}
	}
	s.share = int(min(2*int64(s.share)+1, replySize*int64(read)/int64(written), replySize))
	return nil
}

func (s *stream) answerLines(r *reply, lines string) error {
	for line := range strings.Lines(lines) {
		if err := s.answer(r, strings.TrimSpace(line)); err != nil {
			return err
		}
	}
	return nil
}

// send empties a reply, and returns the error that ended it, if any.
func (s *stream) send(r *reply) error {
	if len(r.notes) > 0 {
		_, _ = s.notes.Write(r.notes) // there is nowhere to report a failure
		r.notes = r.notes[:0]
	}
	_ = r.Flush() // into memory
	_, err := r.text.WriteTo(s.out)
	return cmp.Or(r.err, err)
}
