/* Prints 1 for each word that libhunspell accepts, and 0 for any other. With
 * "suggest" it prints the first suggestion instead, or an empty line. */

#include <hunspell/hunspell.h>
#include <unistd.h>

#include "words.h"

static void print_suggestion(Hunhandle *dictionary, iconv_t decoder, const char *word)
{
	char text[MAX_BYTES + 1] = "";
	char **list;
	int count = Hunspell_suggest(dictionary, &list, word);
	if (count > 0) {
		char *in = list[0];
		char *out = text;
		size_t unread = strlen(in);
		size_t room = MAX_BYTES;
		iconv(decoder, &in, &unread, &out, &room); /* on failure, the start will do */
	}
	puts(text);
	Hunspell_free_list(dictionary, &list, count);
}

int main(int argc, char **argv)
{
	bool suggest = argc == 4 && strcmp(argv[3], "suggest") == 0;
	if (argc != 3 && !suggest)
		fail("usage", "hunspell FILE.aff FILE.dic [suggest]");
	/* The library takes a missing file for an empty one. */
	for (int i = 1; i < 3; i++) {
		if (access(argv[i], R_OK) != 0)
			fail(strerror(errno), argv[i]);
	}
	use_utf8();
	Hunhandle *dictionary = Hunspell_create(argv[1], argv[2]);
	const char *encoding = Hunspell_get_dic_encoding(dictionary);
	iconv_t encoder = open_encoder(encoding);
	iconv_t decoder = iconv_open("UTF-8", encoding);

	Word word;
	char bytes[MAX_BYTES + 1];
	while (read_word(&word)) {
		encode(encoder, &word, bytes);
		if (suggest)
			print_suggestion(dictionary, decoder, bytes);
		else
			puts(Hunspell_spell(dictionary, bytes) ? "1" : "0");
	}
	return 0;
}
