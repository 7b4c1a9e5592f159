#!/bin/sh
# Train the context model of a built-in language: languages/context.sh TAG
#
# DATA is the folder of public data, ../shared/data by default. Only a part of the
# largest genres is used, so that they do not drown everyday writing. A tenth of each
# text is held out, so that the odds of the rules can be chosen on it.
set -eu
tag=${1:?usage: context.sh TAG}
root=$(dirname "$0")/..
text=$(cd "${DATA:-$root/../shared/data}" && pwd)/corpus/$tag
cd "$root"

train() { go run ./cmd/veatu train-context -l "$tag" -o "languages/$tag/context.ngrams" --hold-out "$@"; }

case $tag in
et)
	train "$text/parliament.txt.gz=0.4" "$text/laws.txt.gz=0.4" "$text/classics.txt.gz" \
		"$text/news.txt.gz" "$text/software.txt.gz"
	;;
lv) train "$text/laws.txt.gz=0.4" "$text/classics.txt.gz" "$text/mixed.txt.gz" ;;
*)
	echo "context.sh: no recipe for $tag" >&2
	exit 2
	;;
esac
