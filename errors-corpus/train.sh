#!/bin/sh
# Retrain the error models: errors-corpus/train.sh DATA [TAG...]
#
# DATA is the folder of public training data that README.md describes. Each
# model is balanced against the pack that "veatu -l TAG" opens, so the same
# packs and data give the same files. English has a second model, for Hunspell
# dictionaries, which is balanced against the .dic file that EN_US names.
set -eu
data=$(cd "${1:?usage: train.sh DATA [TAG...]}" && pwd)
shift
[ $# -gt 0 ] || set -- et lv en
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

train() {
	tag=$1 model=$2
	shift 2
	go run ../cmd/veatu train --seed "$tag/seed.tsv" -o "$tag/$model" \
		--frequencies "$data/$tag/subtitle-frequencies.txt" \
		--note "The seed and typos.tsv beside this file are model-written." \
		--note "subtitle-frequencies: hermitdave/FrequencyWords, CC BY-SA 4.0." \
		"$@" "$tag/typos.tsv"
}

english() {
	train en "$1" -l "$2" --common en/common.txt \
		--note "common.txt is model-written too." \
		--note "typos-train: EducationalTestingService/TOEFL-Spell; Flor, Fried, Rozovskaya; CC BY-SA 4.0." \
		"$data/en/typos-train.tsv"
}

# spelling_edits turns the one-word spelling corrections of an M2 file into a list.
spelling_edits() {
	awk -F '[|][|][|]' '
		/^S / { split(substr($0, 3), words, " ") }
		$2 == "R:SPELL" {
			split($1, span, " ")
			pair = words[span[2] + 1] "\t" $3
			if (span[3] == span[2] + 1 && pair !~ /[ .,0-9]/) print pair
		}'
}

for tag; do
	case $tag in
	et)
		# The lower-case words that the corpus has twice. A single use may be a slip.
		text=$data/corpus/et
		gzip -dc "$text/news.txt.gz" "$text/laws.txt.gz" "$text/parliament.txt.gz" |
			LC_ALL=C tr -s ' ,.' '\n' |
			LC_ALL=C awk '/^[a-zõäöüšž]+$/ && ++seen[$0] == 2' >"$scratch/words.txt"
		train et costs.tsv -l et --frequencies "$scratch/words.txt" \
			--note "words: the news, laws and transcripts that docs/estonian.md credits." \
			--note "typos-train: giellalt/lang-est-x-utee; H. Orav, L. Paldre, H.-J. Kaalep, K. Sirts; GPL." \
			--note "learner-typos-train: tlu-dt-nlp/EstGEC-L2-Corpus; Tallinn University; GPL-3." \
			"$data/et/typos-train.tsv" "$data/et/learner-typos-train.tsv"
		;;
	lv)
		spelling_edits <"$data/lv/sentences-train.m2" >"$scratch/sentences-train.tsv"
		train lv costs.tsv -l lv --keep-signals \
			--note "sentences-train: LUMII-AILab/FullStack; AiLab, University of Latvia; CC BY-SA 4.0." \
			"$scratch/sentences-train.tsv"
		;;
	en)
		# One balance cannot serve both a lexicon with weights and one without.
		english pack-costs.tsv en
		english costs.tsv "${EN_US:-/usr/share/hunspell/en_US.dic}"
		;;
	*)
		echo "train.sh: no recipe for $tag" >&2
		exit 2
		;;
	esac
done
