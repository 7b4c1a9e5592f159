package document

// lightFormats lists the light markup languages other than Markdown.
var lightFormats = []*Format{}
