package document

// translationFormats lists the formats that hold the messages of a program.
var translationFormats = []*Format{}
