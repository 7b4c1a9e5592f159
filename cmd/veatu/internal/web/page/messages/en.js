// The interface in English. Its shape is the type of the other languages.

export default {
  name: "English",
  /** What index.html names by data-text and data-label. */
  labels: {
    language: "Language",
    automatic: "Automatic",
    syntax: "Format",
    plain: "Plain text",
    locale: "Interface",
    text: "Text to check",
    findings: "Findings",
    panel: "The word at the cursor",
    own: "My words",
    added: "Added",
    ignored: "Ignored in this text",
    download: "Save as a word list",
    inflection: "Add a word with its forms",
    lemma: "Dictionary form",
    model: "Inflects like (optional)",
    confirm: "Add",
    cancel: "Cancel",
  },
  placeholder: "Type or paste text here.",
  hint: "Click a word to see its suggestions and its forms. Ctrl+Enter brings the focus here, and Esc takes it back to the text.",
  /** @param {number} n */
  count: (n) => (n === 1 ? "1 finding" : `${n || "No"} findings`),
  /** @param {number} n */
  cut: (n) => `the first ${n} are underlined`,
  skipped: "The text was not checked",
  verdicts: {
    common: "Correct",
    accepted: "Accepted as an added word, a name or a term",
    rare: "Correct, but a parallel form is commoner",
    nonstandard: "In use, but not standard",
    forbidden: "Forbidden by a word list",
    unknown: "Unknown word",
    spacing: "Wrongly split or joined",
    comma: "A comma is missing or out of place",
    confusion: "A similar word fits better",
    capital: "A capital is missing or out of place",
    repeat: "Written twice",
  },
  suggestions: "Suggestions",
  add: "Add",
  addForms: "Add with its forms…",
  ignore: "Ignore",
  unignore: "Stop ignoring",
  close: "Close",
  undo: "Undo",
  /** @param {string} word */
  remove: (word) => `Remove “${word}”`,
  /** @param {string} word */
  wasAdded: (word) => `Added “${word}”.`,
  /** @param {string} word */
  wasIgnored: (word) => `Ignored “${word}”.`,
  /** @param {string} word */
  wasRemoved: (word) => `Removed “${word}”.`,
  /** @param {string} model */
  like: (model) => `like ${model}`,
  noForms: "No forms were found. Give one word, and a known word that inflects like it.",
  hyphenation: "Hyphenation",
  analyses: "Analyses",
  paradigm: "Forms",
  legend: "Rare forms stand in (parentheses), nonstandard ones after an *asterisk.",
  none: "None.",
  errors: {
    unreachable: 'The server does not answer; is "veatu serve" still running?',
    large: "The text is too long. Check it in parts.",
    language: "The language of the text was not recognised. Choose one.",
    busy: "The server did not answer in time. Try again, or with less text.",
    storage: "This browser cannot keep your text and words, so a reload may lose them.",
  },
};
