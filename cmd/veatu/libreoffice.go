package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"veatu/cmd/veatu/internal/office"
	"veatu/internal/files"
	"veatu/internal/lint/report"
	"veatu/languages"
)

func newLibreOfficeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "libreoffice",
		Short: "Pack this program and some languages as an extension for LibreOffice",
		Long: `Write an .oxt file that gives LibreOffice Veatu's own spelling, sentence checks
and hyphenation. It carries the program, so it is for one platform. For a plain
dictionary that suits all platforms, see "veatu export oxt".`,
		Example: "  veatu libreoffice\n  veatu libreoffice -l et,sme.veatu --locale se-FI -o dist",
		Args:    cobra.NoArgs,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	specs := flags.StringSliceP("language", "l", languages.Primary(), "language tags, packs, .dic or .zhfst files, with commas")
	locales := flags.StringSlice("locale", nil, "serve this `locale` too, with the pack of its language")
	program := flags.String("program", "", "carry this `file` instead: the same version of Veatu, for another platform")
	dir := flags.StringP("output", "o", ".", "the `folder` to write into")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if len(*specs) == 0 {
			return errors.New("name a language with -l, as in -l et")
		}
		extension, err := extensionWith(*program)
		if err != nil {
			return err
		}
		for _, spec := range *specs {
			s, err := languageOptions(cmd).Open(spec)
			if err != nil {
				return err
			}
			defer s.Close()
			if err := extension.AddLanguage(spec, s); err != nil {
				return err
			}
		}
		for _, locale := range *locales {
			if err := extension.AddLocale(locale); err != nil {
				return fmt.Errorf("--locale: %w", err)
			}
		}
		return writeExtension(cmd, extension, *dir)
	}
	cmd.AddCommand(&cobra.Command{
		Use:    "answer LANGUAGE...",
		Short:  "Answer the extension, which runs this command",
		Hidden: true,
		Args:   needs("a language"),
		RunE: func(cmd *cobra.Command, names []string) error {
			return office.Answer(names, cmd.InOrStdin(), cmd.OutOrStdout(), warner(cmd))
		},
	})
	return cmd
}

// noticesFile has the licences, and lies beside the program in a release.
const noticesFile = "NOTICES.txt"

// extensionWith starts an extension with the program at path, or with this one.
func extensionWith(path string) (_ *office.Extension, err error) {
	if path == "" {
		if path, err = os.Executable(); err != nil {
			return nil, err
		}
	}
	program, err := files.Read(path)
	if err != nil {
		return nil, err
	}
	extension, err := office.NewExtension(program, programVersion())
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	extension.Notices, err = files.Read(filepath.Join(filepath.Dir(path), noticesFile))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	return extension, nil
}

func writeExtension(cmd *cobra.Command, extension *office.Extension, dir string) error {
	data, err := extension.Bytes()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Clean(dir), 0o777); err != nil {
		return err
	}
	path := filepath.Join(dir, extension.FileName())
	if err := files.Write(path, data); err != nil {
		return err
	}
	lines := []string{"Wrote " + path}
	for _, l := range extension.Languages {
		lines = append(lines, "  "+report.Printable(l.String()))
		if len(l.Locales) == 1 && !strings.Contains(l.Locales[0], "-") {
			lines = append(lines, "    Note: documents mostly name a country too; add each one, as in --locale "+l.Locales[0]+"-XX")
		}
	}
	if extension.Notices == nil {
		lines = append(lines, "Note: there is no "+noticesFile+" beside the program, so pass its licences on with the file")
	}
	_, err = fmt.Fprintln(cmd.OutOrStdout(), strings.Join(lines, "\n"))
	return err
}
