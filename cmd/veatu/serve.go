package main

import (
	"context"
	"fmt"
	"net"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"veatu/cmd/veatu/internal/web"
	"veatu/internal/lint"
	"veatu/languages"
)

func newServeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Check text and explore words on a local web page",
		Long: `Serve a page that underlines misspellings as you type and shows a word's
suggestions, analyses, paradigm and hyphenation, and the JSON API behind it.
Plug-ins for LanguageTool can use the server too: its API is under /v2.
The settings and word lists of the current folder apply. Ctrl-C stops it.`,
		Example: "  veatu serve\n  veatu serve -l et,en --listen 127.0.0.1:9000",
		Args:    cobra.NoArgs,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringSliceP("language", "l", nil, "language tags, packs, .dic or .zhfst files, with commas (default: the embedded ones)")
	address := flags.String("listen", "127.0.0.1:8642", "the `address` to listen on; port 0 takes any free one")
	hosts := flags.StringSlice("allow-host", nil, "answer to this host `name` too, besides localhost and IP addresses")
	origins := flags.StringSlice("allow-origin", nil, "let the pages or the browser add-on of this `origin` use /v2")
	flags.String("level", "normal", "which unknown words to underline: all, normal or likely")
	flags.Int("suggestions", 5, "the most suggestions for a word")
	flags.Bool("rare", false, "also underline correct but rare parallel forms")
	flags.StringArray("word-list", nil, "also use the word list in `file`")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		o, err := overrides(cmd)
		if err != nil {
			return err
		}
		linter, err := lint.New(lint.Options{
			Overrides: o,
			Warn:      warner(cmd),
			// Trying the system's dictionaries would stall a half-typed sentence.
			Detectable: languages.Embedded,
		})
		if err != nil {
			return err
		}
		defer linter.Close()
		checker, err := checkerHere(linter)
		if err != nil {
			return err
		}
		server := web.New(checker, *hosts)
		server.Version = programVersion()
		for _, origin := range *origins {
			if err := server.AllowOrigin(origin); err != nil {
				return fmt.Errorf("--allow-origin: %w", err)
			}
		}
		return serveUntilInterrupted(cmd, server, *address)
	}
	return cmd
}

func serveUntilInterrupted(cmd *cobra.Command, server *web.Server, address string) error {
	if _, _, err := net.SplitHostPort(address); err != nil {
		return fmt.Errorf("--listen takes a host and a port, as in 127.0.0.1:9000, not %q", address)
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --listen", err)
	}
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // a second signal ends the program at once

	shown := *listener.Addr().(*net.TCPAddr)
	if !shown.IP.IsLoopback() {
		cmd.PrintErrf("veatu: anyone who can reach %s may use this server, and text travels unencrypted\n", &shown)
	}
	if shown.IP.IsUnspecified() {
		shown.IP = net.IPv4(127, 0, 0, 1)
	}
	fmt.Fprintf(cmd.OutOrStdout(), "Serving on http://%s/\n", &shown)
	return server.Serve(ctx, listener)
}
