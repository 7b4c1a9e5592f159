#!/bin/sh
# Train the context model of a built-in language: languages/context.sh TAG
#
# DATA is the folder of public data, ../shared/data by default. Only a part of the
# largest genres is used, and everyday writing counts three times, so that it is not
# drowned. A tenth of each text is held out, so that the odds of rules can be chosen on it.
set -eu
tag=${1:?usage: context.sh TAG}
root=$(dirname "$0")/..
data=$(cd "${DATA:-$root/../shared/data}" && pwd)
text=$data/corpus/$tag
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$root"

train() { go run ./cmd/veatu train-context -l "$tag" -o "languages/$tag/context.ngrams" --hold-out "$@"; }

case $tag in
et)
	cut -f 2 "$data/et/learner-parallel-train.tsv" >"$scratch/corrected.txt"
	train "$text/parliament.txt.gz=0.4" "$text/laws.txt.gz=0.3" "$text/classics.txt.gz" \
		"$text/news.txt.gz=3" "$text/software.txt.gz" "$scratch/corrected.txt=3"
	;;
lv) train "$text/laws.txt.gz=0.4" "$text/classics.txt.gz" "$text/mixed.txt.gz=3" ;;
*)
	echo "context.sh: no recipe for $tag" >&2
	exit 2
	;;
esac
