#!/bin/sh
# Derive the weights of the built-in stems: languages/weigh.sh TAG [FLAG...]
#
# The flags are those of "veatu weigh", such as --dry-run. DATA is the folder of
# public data, ../shared/data by default. The shares favour the small genres,
# which are the most like everyday writing. A tenth of each text is held out,
# so that it can measure the lexicon.
set -eu
tag=${1:?usage: weigh.sh TAG [FLAG...]}
shift
root=$(dirname "$0")/..
data=$(cd "${DATA:-$root/../shared/data}" && pwd)
text=$data/corpus/$tag
subtitles=$data/$tag/subtitle-frequencies.txt
cd "$root"

weigh() { go run ./cmd/veatu weigh "languages/$tag" --hold-out "$@"; }

case $tag in
et)
	weigh "$text/parliament.txt.gz=3" "$text/news.txt.gz=2" "$text/classics.txt.gz=1.5" \
		"$text/laws.txt.gz=1" "$text/software.txt.gz=0.5" --counts "$subtitles=2" "$@"
	;;
lv)
	weigh "$text/mixed.txt.gz=4" "$text/laws.txt.gz=2" "$text/classics.txt.gz=1.5" --counts "$subtitles=2.5" "$@"
	;;
en)
	# Films have little of the language of essays or of software, so two
	# model-written lists give those words a count.
	weigh --max 14 errors-corpus/en/common.txt=1 languages/en/written.txt=1 --counts "$subtitles=8" "$@"
	;;
*)
	echo "weigh.sh: no recipe for $tag" >&2
	exit 2
	;;
esac
