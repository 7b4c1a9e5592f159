package lint

// A Skip says why a file or a folder was not checked.
type Skip struct {
	Cause  Cause
	Reason string // for a person
}

// A Cause is a kind of reason. Its value completes "skipped as".
type Cause string

// The causes.
const (
	Hidden        Cause = "hidden"
	Ignored       Cause = "ignored by Git"
	Excluded      Cause = "excluded"
	NotRegular    Cause = "a link or a device"
	Binary        Cause = "not text"
	Data          Cause = "data"
	OtherLocale   Cause = "another locale"
	OtherLanguage Cause = "another language"
)

var (
	skipHidden     = &Skip{Hidden, "it is hidden, and Git does not track it"}
	skipIgnored    = &Skip{Ignored, "Git ignores it"}
	skipExcluded   = &Skip{Excluded, "the settings exclude it"}
	skipNotRegular = &Skip{NotRegular, "it is a link or a device"}
	skipBinary     = &Skip{Binary, "not a text file"}
	skipData       = &Skip{Data, "such files are taken for data; --syntax text would check it"}
)

// Counts are numbers of words.
type Counts struct {
	Checked int
	Unknown int // among those checked
	Skipped int // for their language or their length, or by a directive
}

// Add adds other to c.
func (c *Counts) Add(other Counts) {
	c.Checked += other.Checked
	c.Unknown += other.Unknown
	c.Skipped += other.Skipped
}
