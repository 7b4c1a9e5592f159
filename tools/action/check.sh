#!/usr/bin/env bash
# The second step of action.yml. It ends with the exit status of "veatu check".
set -euo pipefail

# The shell neither expands nor runs anything in the inputs.
set -o noglob
# shellcheck disable=SC2206 # the flags are meant to be split
arguments=($INPUT_ARGS --)
while IFS= read -r path; do
	if [ -n "$path" ]; then
		arguments+=("$path")
	fi
done <<<"$INPUT_PATHS"

status=0
"$PROGRAM" check --format github "${arguments[@]}" || status=$?
if [ -n "$INPUT_SARIF_FILE" ]; then
	# The log is written elsewhere first, or it would be checked too. Whatever goes
	# wrong has been said by the first run.
	log=$(mktemp "$RUNNER_TEMP/veatu.XXXXXX")
	"$PROGRAM" check --format sarif "${arguments[@]}" >"$log" 2>/dev/null || true
	mv -- "$log" "$INPUT_SARIF_FILE"
fi
exit "$status"
