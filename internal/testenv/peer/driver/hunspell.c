/* Prints 1 for each word that libhunspell accepts, and 0 for any other. */

#include <hunspell/hunspell.h>
#include <unistd.h>

#include "words.h"

int main(int argc, char **argv)
{
	if (argc != 3)
		fail("usage", "hunspell FILE.aff FILE.dic");
	/* The library takes a missing file for an empty one. */
	for (int i = 1; i < argc; i++) {
		if (access(argv[i], R_OK) != 0)
			fail(strerror(errno), argv[i]);
	}
	use_utf8();
	Hunhandle *dictionary = Hunspell_create(argv[1], argv[2]);
	iconv_t encoder = open_encoder(Hunspell_get_dic_encoding(dictionary));

	Word word;
	char bytes[MAX_BYTES + 1];
	while (read_word(&word)) {
		encode(encoder, &word, bytes);
		puts(Hunspell_spell(dictionary, bytes) ? "1" : "0");
	}
	return 0;
}
