#!/usr/bin/env bash
# The first step of action.yml. It takes the program from the release of the
# action's own repository and tag. If there is none, it builds the action's source.
set -euo pipefail

fail() {
	echo "::error title=veatu::$1"
	exit 2
}

if [ -n "$INPUT_PROGRAM" ]; then
	program=$(command -v -- "$INPUT_PROGRAM") || fail "the input program names nothing that can be run"
	echo "program=$program" >>"$GITHUB_OUTPUT"
	exit
fi

case $RUNNER_OS in
Linux) system=linux extension=tar.gz program=veatu ;;
macOS) system=darwin extension=tar.gz program=veatu ;;
*) system=windows extension=zip program=veatu.exe ;;
esac
case $RUNNER_ARCH in
X64) arch=amd64 ;;
ARM64) arch=arm64 ;;
*) arch=$RUNNER_ARCH ;;
esac
name=veatu-${ACTION_REF#v}-$system-$arch
archive=$name.$extension
cd "$(mktemp -d "$RUNNER_TEMP/veatu.XXXXXX")"

download() {
	curl --fail --silent --show-error --location --retry 3 --output "$1" \
		"$GITHUB_SERVER_URL/$ACTION_REPOSITORY/releases/download/$ACTION_REF/$1"
}

checksum() {
	if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi | cut -d ' ' -f 1
}

if [[ $ACTION_REF =~ ^v[0-9]+\.[0-9]+\.[0-9]+ ]] && download SHA256SUMS && download "$archive"; then
	grep -qxF "$(checksum <"$archive")  $archive" SHA256SUMS || fail "$archive does not match SHA256SUMS"
	if [ "$extension" = zip ]; then unzip -q "$archive"; else tar -xzf "$archive"; fi
	cd "$name"
elif command -v go >/dev/null; then
	echo "This version of the action has no release to download, so Veatu is built from its source."
	CGO_ENABLED=0 GOWORK=off go build -C "$GITHUB_ACTION_PATH" -buildvcs=false -o "$PWD/$program" ./cmd/veatu
else
	fail "this version of the action has no release to download; use the tag of a release, install Go, or set the input program"
fi
echo "program=$PWD/$program" >>"$GITHUB_OUTPUT"
