- id: veatu
  name: veatu
  description: Find misspellings in prose and in the comments of source code.
  entry: veatu check
  language: golang
  require_serial: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0

- id: veatu-fix
  name: veatu --fix
  description: Correct the misspellings that are near certain, and report the rest.
  entry: veatu check --fix
  language: golang
  require_serial: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0

- id: veatu-commit-msg
  name: veatu (commit message)
  description: Find misspellings in the commit message.
  entry: veatu check --syntax commit
  language: golang
  stages: [commit-msg]
  minimum_pre_commit_version: 3.2.0
