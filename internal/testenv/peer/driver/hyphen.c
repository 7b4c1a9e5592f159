/* Prints each word with a "-" at the breaks that libhyphen gives it. */

#include <hyphen.h>
#include <wctype.h>

#include "words.h"

/* The fewest letters at either end of a word, and of a part of a compound. */
enum { MARGIN = 2 };

/* The library asks for this much room beyond the bytes of the word. */
enum { SLACK = 5 };

/* find_breaks fills digits with one for each letter, which is odd if a break
 * follows that letter. */
static void find_breaks(HyphenDict *patterns, iconv_t encoder, const Word *word, char *digits)
{
	Word small;
	small.length = word->length;
	for (size_t i = 0; i < word->length; i++)
		small.letters[i] = towlower(word->letters[i]);
	char bytes[MAX_BYTES + 1];
	size_t size = encode(encoder, &small, bytes);

	/* These describe the breaks that change a spelling. */
	char **replacements = NULL;
	int *positions = NULL;
	int *cuts = NULL;
	memset(digits, 0, size + SLACK);
	hnj_hyphen_hyphenate3(patterns, bytes, size, digits, NULL, &replacements, &positions, &cuts,
			      MARGIN, MARGIN, MARGIN, MARGIN);
	for (size_t i = 0; replacements != NULL && i < size; i++)
		free(replacements[i]);
	free(replacements);
	free(positions);
	free(cuts);
}

static void print_breaks(const Word *word, const char *digits)
{
	for (size_t i = 0; i < word->length; i++) {
		putwchar(word->letters[i]);
		if (digits[i] % 2 == 1)
			putwchar(L'-');
	}
	putwchar(L'\n');
}

int main(int argc, char **argv)
{
	if (argc != 2)
		fail("usage", "hyphen hyph_FILE.dic");
	use_utf8();
	HyphenDict *patterns = hnj_hyphen_load(argv[1]);
	if (patterns == NULL)
		fail("the patterns cannot be read", argv[1]);
	iconv_t encoder = open_encoder(patterns->cset);

	Word word;
	char digits[MAX_BYTES + SLACK];
	while (read_word(&word)) {
		find_breaks(patterns, encoder, &word, digits);
		print_breaks(&word, digits);
	}
	return 0;
}
