package xfst_test

import (
	"veatu/internal/grammar/lexc"
	"veatu/internal/grammar/xfst"
)

func init() { xfst.LexcForTests = lexc.Options{}.CompileOne }
