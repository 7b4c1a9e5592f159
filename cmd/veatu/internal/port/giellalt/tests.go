package giellalt

import "veatu/cmd/veatu/internal/lazy"

// testedMachine finds, in the name of a test, the transducer that it is for.
var testedMachine = lazy.Regexp(`_gt-(norm|desc)\.yaml$`)

// addTests takes the paradigm tests of the normative analyser that run in both directions.
func (im *importer) addTests() error {
	descriptive := 0
	for _, pattern := range []string{"/test/*.yaml", "/test/*/*.yaml", "/morphology/test/*.yaml", "/morphology/test/*/*.yaml"} {
		for _, name := range im.Glob(fstFolder + pattern) {
			switch machine := testedMachine().FindStringSubmatch(name); {
			case machine == nil:
			case machine[1] == "desc":
				descriptive++
			default:
				im.AddTest(name)
			}
		}
	}
	if descriptive > 0 {
		im.Notef("The tests of the descriptive analyser are left out (*_gt-desc.yaml), since a speller follows the norm.")
	}
	return nil
}
