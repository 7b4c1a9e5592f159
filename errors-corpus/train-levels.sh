#!/bin/sh
# Retrain the models behind the levels: errors-corpus/train-levels.sh DATA [et|lv|default...]
#
# DATA is the folder of public training data that README.md describes. A model is
# fitted to the pack that "veatu -l TAG" opens, so train it after the error model.
set -eu
data=$(cd "${1:?usage: train-levels.sh DATA [et|lv|default...]}" && pwd)
shift
[ $# -gt 0 ] || set -- et lv default
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
go build -o "$scratch/veatu" ../cmd/veatu

# The lexicons were written without the tenth of every ten stretches of 500 lines,
# so only there do they have the gaps that they have in a user's text. The small
# genres are taken whole.
texts() {
	tag=$1
	mkdir -p "$scratch/$tag"
	for name in $2; do
		gzip -dc "$data/corpus/$tag/$name.txt.gz" | awk 'int((NR - 1) / 500) % 10 == 9' >"$scratch/$tag/$name.txt"
	done
	for name in $3; do
		gzip -dc "$data/corpus/$tag/$name.txt.gz" >"$scratch/$tag/$name.txt"
	done
}

estonian() {
	texts et "parliament laws classics" "news software"
	VEATU_HOME=$scratch "$scratch/veatu" train-levels -l et --lender en --keyboard qwertyuiopüõ,asdfghjklöä,zxcvbnm \
		--typos "$data/et/typos-train.tsv" --note "README.md in errors-corpus credits the sources." "$@" "$scratch"/et/*.txt
}

for name; do
	case $name in
	et) estonian -o et/levels.tsv ;;
	default) estonian --portable -o ../internal/model/typo/default.tsv ;;
	lv)
		texts lv "laws classics" mixed
		VEATU_HOME=$scratch "$scratch/veatu" train-levels -l lv --lender en --typos lv/typos.tsv \
			--note "README.md in errors-corpus credits the sources." -o lv/levels.tsv "$scratch"/lv/*.txt
		;;
	*)
		echo "train-levels.sh: no recipe for $name" >&2
		exit 2
		;;
	esac
done
