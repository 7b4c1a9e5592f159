version: "2"
linters:
  default: standard
  enable: [errorlint, unconvert, wastedassign, nolintlint]
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
run:
  allow-parallel-runners: true
