package config

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
)

// Overrides are the settings of one run, which beat those of the environment
// and the files. A nil field sets nothing. Paths start from the current folder.
type Overrides struct {
	Languages   []string `setting:"languages"`
	Syntax      *string  `setting:"syntax"`
	Encoding    *string  `setting:"encoding"`
	Level       *Level   `setting:"level"`
	Names       *Names   `setting:"names"`
	Rare        *bool    `setting:"rare"`
	Strings     *bool    `setting:"strings"`
	Sentences   *bool    `setting:"sentences"`
	Disable     []string `setting:"disable"`
	Suggestions *int     `setting:"suggestions"`
	WordLists   []string `setting:"word-lists"`
	Exclude     []string `setting:"exclude"`
	Ignore      []string `setting:"ignore"`
	Baseline    *string  `setting:"baseline"`
	Format      *string  `setting:"format"`
	Hints       *bool    `setting:"hints"`
	Completion  *bool    `setting:"completion"`

	SeverityUnknown     *string `setting:"severity.unknown"`
	SeverityNonstandard *string `setting:"severity.nonstandard"`
	SeverityRare        *string `setting:"severity.rare"`
	SeverityForbidden   *string `setting:"severity.forbidden"`
	SeveritySpacing     *string `setting:"severity.spacing"`
	SeverityComma       *string `setting:"severity.comma"`
	SeverityConfusion   *string `setting:"severity.confusion"`
	SeverityCapital     *string `setting:"severity.capital"`
	SeverityRepeat      *string `setting:"severity.repeat"`
}

// Set gives a value to the setting that has a name in a settings file, if the
// value suits it. It takes what a decoder of JSON or TOML gives, and also a
// string for any type, as a flag does.
func (o *Overrides) Set(name string, value any) error {
	k, ok := keyNamed(name)
	if !ok {
		return fmt.Errorf("unknown setting %q%s", name, hint(name, Keys()))
	}
	value, err := k.accept(value)
	if err != nil {
		return err
	}
	field, v := o.fields()[name], reflect.ValueOf(value)
	if field.Kind() == reflect.Pointer {
		field.Set(reflect.New(field.Type().Elem()))
		field = field.Elem()
	}
	field.Set(v.Convert(field.Type()))
	return nil
}

func (o *Overrides) fields() map[string]reflect.Value {
	fields := map[string]reflect.Value{}
	for field, value := range reflect.ValueOf(o).Elem().Fields() {
		fields[field.Tag.Get("setting")] = value
	}
	return fields
}

// layer checks the fields that are set.
func (o *Overrides) layer() (values layer, err error) {
	values = layer{}
	fields := o.fields()
	for _, k := range keys() {
		if field := fields[k.name]; !field.IsNil() {
			plain := reflect.Indirect(field).Convert(reflect.TypeOf(k.fallback))
			if values[k.name], err = k.convert(plain.Interface()); err != nil {
				return nil, err
			}
		}
	}
	return values, nil
}

// Keys lists the names of all settings.
func Keys() (names []string) {
	for _, k := range keys() {
		names = append(names, k.name)
	}
	return names
}

func keyNamed(name string) (key, bool) {
	known := keys()
	if i := slices.IndexFunc(known, func(k key) bool { return k.name == name }); i >= 0 {
		return known[i], true
	}
	return key{}, false
}

// accept is like convert, but lenient about how a value is spelt.
func (k key) accept(value any) (any, error) {
	switch v := value.(type) {
	case string:
		return k.parse(v)
	case float64:
		return k.parse(fmt.Sprint(v))
	case []string:
		if k.name != "ignore" {
			value = mapped(v, strings.TrimSpace)
		}
	}
	return k.convert(value)
}
