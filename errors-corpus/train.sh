#!/bin/sh
# Retrain the error models: errors-corpus/train.sh DATA [TAG...]
#
# DATA is the folder of public training data that README.md describes. Each
# model is balanced against the pack that "veatu -l TAG" opens, so the same
# packs and data give the same files.
set -eu
data=$(cd "${1:?usage: train.sh DATA [TAG...]}" && pwd)
shift
[ $# -gt 0 ] || set -- et lv en
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

train() {
	tag=$1
	shift
	go run ../cmd/veatu train --seed "$tag/seed.tsv" -o "$tag/costs.tsv" \
		--frequencies "$data/$tag/subtitle-frequencies.txt" \
		--note "The seed and typos.tsv beside this file are model-written." \
		--note "subtitle-frequencies: hermitdave/FrequencyWords, CC BY-SA 4.0." \
		"$@" "$tag/typos.tsv"
}

for tag; do
	case $tag in
	et)
		cut -f1 "$data/et/lemma-bands.tsv" | grep -v ' ' >"$scratch/lemmas.txt"
		train et -l et --frequencies "$scratch/lemmas.txt" \
			--note "typos-train and lemmas: giellalt/lang-est-x-utee; H. Orav, L. Paldre, H.-J. Kaalep, K. Sirts; GPL and LGPL-3." \
			--note "learner-typos-train: tlu-dt-nlp/EstGEC-L2-Corpus; Tallinn University; GPL-3." \
			"$data/et/typos-train.tsv" "$data/et/learner-typos-train.tsv"
		;;
	lv) train lv -l lv --keep-signals ;;
	en)
		train en -l en_US --common en/common.txt \
			--note "common.txt is model-written too." \
			--note "typos-train: EducationalTestingService/TOEFL-Spell; Flor, Fried, Rozovskaya; CC BY-SA 4.0." \
			"$data/en/typos-train.tsv"
		;;
	*)
		echo "train.sh: no recipe for $tag" >&2
		exit 2
		;;
	esac
done
