package grammar

import (
	"veatu/internal/model/ngram"
	"veatu/internal/model/rule"
	"veatu/internal/pack"
)

// addSentences adds the rules and the context model, if the language has them. Both
// go into the pack as they are, once they have been found sound.
func (r *run) addSentences(sections map[pack.Section][]byte) error {
	if name := r.Sentences.Rules; name != "" {
		src, err := r.Source(name)
		if err != nil {
			return r.fault(name, "%v", err)
		}
		if _, err := rule.Parse(src); err != nil {
			return err
		}
		sections[pack.Rules] = []byte(src.Text)
	}
	if name := r.Sentences.Model; name != "" {
		data, err := r.readFile(r.path(name))
		if err == nil {
			_, err = ngram.Open(data)
		}
		if err != nil {
			return r.fault(name, "%v", err)
		}
		sections[pack.Context] = data
	}
	return nil
}
