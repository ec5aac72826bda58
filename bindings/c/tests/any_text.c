/* Texts that are not Sturmian, against loops over their bytes. */

#include "check.h"

static void check_text(const sturm_word *word, const uint8_t *text, size_t length) {
    uint8_t alphabet[256], *letters = allocate(length, 1);
    size_t kinds, start, at, size, written;
    OK(sturm_extract(word, 0, length, letters));
    CHECK(memcmp(letters, text, length) == 0);
    free(letters);
    OK(sturm_alphabet(word, alphabet, &kinds));
    for (at = 0; at < length; at++) CHECK(memchr(alphabet, text[at], kinds) != NULL);
    for (at = 1; at < kinds; at++) CHECK(alphabet[at - 1] < alphabet[at]);
    for (start = 0; start < length; start += 7) {
        uint64_t count, found = 0, first = 0, located, common;
        size = 1 + start % 9 < length - start ? 1 + start % 9 : length - start;
        for (at = length - size + 1; at-- > 0;)
            if (memcmp(text + at, text + start, size) == 0) found++, first = at;
        OK(sturm_count(word, text + start, size, &count));
        OK(sturm_locate(word, text + start, size, 0, 1, &located, &written));
        CHECK(count == found && written == 1 && located == first);
        for (at = 0; start + at < length && text[at] == text[start + at];) at++;
        OK(sturm_lce(word, 0, start, &common));
        CHECK(common == at);
    }
}

void test_any_text(void) {
    uint8_t text[1024], smaller, larger;
    sturm_word *word, *other;
    uint64_t count;
    char *digits;
    size_t at;

    subject = "all bytes";
    for (at = 0; at < sizeof text; at++) text[at] = (uint8_t)(at < 256 ? at : at * at / 7 % 5);
    OK(sturm_from_letters(text, sizeof text, &word));
    check_text(word, text, sizeof text);
    OK(sturm_count_pattern(word, "\\.\\x2f.1", &count));
    CHECK(count == 1);
    CHECK(sturm_letters(word, &smaller, &larger) == STURM_INVALID);
    CHECK(sturm_respell(word, 0, 1, &other) == STURM_INVALID);
    OK(sturm_sa(word, 0, 1, &count));
    CHECK(text[count] == 0);
    OK(sturm_close(word));

    text[0] = 255;
    for (at = 1; at < sizeof text; at++) text[at] = at % 2 ? 255 - text[at / 2] : text[at / 2];
    word = open_word("thue-morse:10");
    OK(sturm_respell(word, 255, 0, &other));
    check_text(other, text, sizeof text);
    OK(sturm_close(word));
    OK(sturm_close(other));

    /* A Sturmian buffer has every query, in the order of its bytes. */
    OK(sturm_from_letters(BYTES("$#$$#"), &word));
    check_text(word, BYTES("$#$$#"));
    OK(sturm_sa(word, 0, 1, &count));
    CHECK(count == 4);
    OK(sturm_close(word));
    OK(sturm_from_letters(NULL, 0, &word));
    OK(sturm_close(word));
    CHECK(sturm_from_letters(NULL, 1, &word) == STURM_NULL && !word);

    /* The stored text of docs/format.md. */
    {
        static const char stored[] = "\x89SLP\r\n\x1a\n\1\0\0\0\2\0\0\0\6\0a\0b\0c\1\2\4\3\5\0\xac\2\x7c\xd3\x46\x96";
        FILE *file = fopen("stored.slp", "wb");
        CHECK(file && fwrite(stored, sizeof stored - 1, 1, file) == 1 && fclose(file) == 0);
        word = open_word("stored.slp");
        for (at = 0; at < 900; at++) text[at] = "abc"[at % 3];
        check_text(word, text, 900);
        OK(sturm_close(word));
        CHECK(remove("stored.slp") == 0);
    }

    word = open_word("thue-morse:70");
    OK(sturm_count_pattern_text(word, "a.{2^69-1}b", &digits));
    CHECK(text_is(digits, "295147905179352825856"));
    OK(sturm_close(word));
    CHECK(sturm_open("tribonacci", &word) == STURM_INVALID);
}
