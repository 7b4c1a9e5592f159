package main

import (
	"fmt"
	"go/types"
)

// describe lists what a program may rely on in a package. An addition to the
// package only adds facts, and any other change takes one away.
func describe(p *types.Package) []string {
	d := description{of: p}
	for _, name := range p.Scope().Names() {
		if object := p.Scope().Lookup(name); object.Exported() {
			d.object(object)
		}
	}
	return d.facts
}

type description struct {
	of    *types.Package
	facts []string
}

func (d *description) add(format string, args ...any) {
	d.facts = append(d.facts, d.of.Path()+": "+fmt.Sprintf(format, args...))
}

func (d *description) object(object types.Object) {
	name, t := object.Name(), object.Type()
	switch object := object.(type) {
	case *types.Const:
		d.add("const %s %s = %s", name, d.spell(t), object.Val().ExactString())
	case *types.Var:
		d.add("var %s %s", name, d.spell(t))
	case *types.Func:
		d.add("func %s %s", name, d.spell(t))
	case *types.TypeName:
		d.structure(name, t)
		d.methods(name, t)
		d.methods("*"+name, types.NewPointer(t))
	}
}

// structure describes a struct field by field, since it may gain more. Any
// other type is one fact: a new method would break those who implement an interface.
func (d *description) structure(name string, t types.Type) {
	if types.Comparable(t) {
		d.add("type %s is comparable", name)
	}
	fields, isStruct := t.Underlying().(*types.Struct)
	if !isStruct {
		d.add("type %s %s", name, d.spell(t.Underlying()))
		return
	}
	d.add("type %s struct", name)
	for i := range fields.NumFields() {
		if field := fields.Field(i); field.Exported() {
			d.add("field %s.%s %s `%s`", name, field.Name(), d.spell(field.Type()), fields.Tag(i))
		}
	}
}

func (d *description) methods(receiver string, t types.Type) {
	for selection := range types.NewMethodSet(t).Methods() {
		if method := selection.Obj(); method.Exported() {
			d.add("method (%s).%s %s", receiver, method.Name(), d.spell(selection.Type()))
		}
	}
}

// spell writes a type without what no caller can see: the names of a function's
// parameters, and the folder of an internal package.
func (d *description) spell(t types.Type) string {
	return types.TypeString(unnamed(t), func(p *types.Package) string {
		switch {
		case p == d.of:
			return ""
		case isInternal(p.Path()):
			return "internal/" + p.Name()
		}
		return p.Path()
	})
}

// unnamed drops the names of parameters and results, if t is a plain function.
func unnamed(t types.Type) types.Type {
	f, isFunc := t.(*types.Signature)
	if !isFunc || f.TypeParams() != nil {
		return t
	}
	return types.NewSignatureType(nil, nil, nil, unnamedTuple(f.Params()), unnamedTuple(f.Results()), f.Variadic())
}

func unnamedTuple(tuple *types.Tuple) *types.Tuple {
	var variables []*types.Var
	for v := range tuple.Variables() {
		variables = append(variables, types.NewParam(v.Pos(), v.Pkg(), "", unnamed(v.Type())))
	}
	return types.NewTuple(variables...)
}
