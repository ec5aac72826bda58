/* Runs every test, and stops at the first failure. It writes a file in the current directory. */

#include <inttypes.h>

#include "check.h"

const char *subject = "";

void fail(const char *file, int line, const char *condition) {
    fprintf(stderr, "%s:%d: %s\n  word: %s\n  last error: %s\n", file, line, condition, subject,
            sturm_last_error());
    exit(1);
}

void *allocate(size_t count, size_t size) {
    void *memory = count ? malloc(count * size) : NULL;
    CHECK(memory || !count);
    return memory;
}

sturm_word *open_word(const char *description) {
    sturm_word *word;
    subject = description;
    OK(sturm_open(description, &word));
    return word;
}

int text_is(char *text, const char *expected) {
    int same = strcmp(text, expected) == 0;
    if (!same) fprintf(stderr, "found %s, expected %s\n", text, expected);
    OK(sturm_free_text(text));
    return same;
}

int text_is_number(char *text, uint64_t expected) {
    char digits[21];
    sprintf(digits, "%" PRIu64, expected);
    return text_is(text, digits);
}

int main(void) {
    test_words();
    test_huge();
    test_any_text();
    test_sorting();
    test_generate();
    test_errors();
    test_threads();
    puts("all tests pass");
    return 0;
}
