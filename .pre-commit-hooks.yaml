# The hooks for files name no stages, since pre-commit 3.2 renamed them. Their
# pattern keeps them off the commit message instead.
- id: veatu
  name: veatu
  description: Find misspellings in prose and in the comments of source code.
  entry: veatu check
  language: golang
  require_serial: true
  exclude: (^|/)\.git/

- id: veatu-likely
  name: veatu (likely misspellings)
  description: Report only what is probably a misspelling. It needs no settings and no word list.
  entry: veatu check --level likely
  language: golang
  require_serial: true
  exclude: (^|/)\.git/

- id: veatu-fix
  name: veatu --fix
  description: Correct the misspellings that are near certain, and report the rest.
  entry: veatu check --fix
  language: golang
  require_serial: true
  exclude: (^|/)\.git/

- id: veatu-commit-msg
  name: veatu (commit message)
  description: Find misspellings in the commit message.
  entry: veatu check --syntax commit
  language: golang
  stages: [commit-msg]

# These need no Go: they run the program that is on the PATH.
- id: veatu-system
  name: veatu
  description: Find misspellings with the veatu that is already installed.
  entry: veatu check
  language: system
  require_serial: true
  exclude: (^|/)\.git/

- id: veatu-system-commit-msg
  name: veatu (commit message)
  description: Find misspellings in the commit message with the veatu that is already installed.
  entry: veatu check --syntax commit
  language: system
  stages: [commit-msg]
