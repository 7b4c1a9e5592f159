package grammar

import (
	"slices"

	"veatu/internal/fst"
	"veatu/internal/pack"
)

// Some grammars write one sign both between the parts of a free compound and
// inside a listed one. A pack needs two symbols, so the second gets a new name.

func listedName(sign string) string { return sign + "@listed" }

// listedJoints returns the names that the joints have in a pack.
func listedJoints(compound, joint []string) []string {
	joint = slices.Clone(joint)
	for i, sign := range joint {
		if slices.Contains(compound, sign) {
			joint[i] = listedName(sign)
		}
	}
	return joint
}

// tellJointsApart renames such a sign on the surface wherever the reading is
// still within a lemma, and takes it out of the lemma. After a tag it stays.
func tellJointsApart(f *fst.FST, roles *pack.Roles) *fst.FST {
	kinds := kindsOf(f, roles)
	isShared := make([]bool, len(kinds))
	for s, kind := range kinds {
		isShared[s] = kind == pack.Compound && slices.Contains(roles.Joint, listedName(f.Name(fst.Symbol(s))))
	}
	if !slices.Contains(isShared, true) {
		return f
	}
	return fst.Unfold(f, false, func(b *fst.Builder, inLemma bool, a fst.Arc) (bool, fst.Arc) {
		switch kinds[a.In] {
		case pack.Letter:
			inLemma = true
		case pack.Tag, pack.Derivation:
			inLemma = false
		}
		if inLemma && isShared[a.In] {
			a.In = fst.Epsilon
		}
		if inLemma && isShared[a.Out] {
			a.Out = b.Symbol(listedName(f.Name(a.Out)))
		}
		return inLemma, a
	}, nil)
}
