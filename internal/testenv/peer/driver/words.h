/* What the drivers share: reading words, and recoding them for a dictionary. */

#include <errno.h>
#include <iconv.h>
#include <locale.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

/* The most characters in a line, and the most bytes that they can take. */
enum { MAX_LETTERS = 1024, MAX_BYTES = 4 * MAX_LETTERS };

typedef struct {
	wchar_t letters[MAX_LETTERS + 1];
	size_t length;
} Word;

static _Noreturn void fail(const char *problem, const char *subject)
{
	fprintf(stderr, "%s: %s\n", problem, subject);
	exit(2);
}

static void use_utf8(void)
{
	if (setlocale(LC_CTYPE, "C.UTF-8") == NULL)
		fail("the locale is missing", "C.UTF-8");
}

/* read_word reads a line of standard input. It returns false at the end. */
static bool read_word(Word *word)
{
	char line[MAX_BYTES + 2];
	if (fgets(line, sizeof line, stdin) == NULL)
		return false;
	line[strcspn(line, "\n")] = '\0';
	word->length = mbstowcs(word->letters, line, MAX_LETTERS + 1);
	if (word->length > MAX_LETTERS)
		fail("the line is too long, or is not UTF-8", line);
	return true;
}

static iconv_t open_encoder(const char *encoding)
{
	iconv_t encoder = iconv_open(encoding, "WCHAR_T");
	if (encoder == (iconv_t)-1)
		fail("the encoding is not known", encoding);
	return encoder;
}

/* encode writes word as a string, with "?" for each letter that the encoding
 * lacks, and returns its length in bytes. */
static size_t encode(iconv_t encoder, Word *word, char bytes[MAX_BYTES + 1])
{
	char *in = (char *)word->letters;
	char *out = bytes;
	size_t unread = word->length * sizeof(wchar_t);
	size_t room = MAX_BYTES;
	while (iconv(encoder, &in, &unread, &out, &room) == (size_t)-1) {
		if (errno != EILSEQ)
			fail("a word cannot be recoded", strerror(errno));
		in += sizeof(wchar_t);
		unread -= sizeof(wchar_t);
		*out++ = '?';
		room--;
	}
	*out = '\0';
	return out - bytes;
}
