/* Null pointers and bad arguments. */

#include "check.h"

/* The message must name the argument. */
#define NULL_AS(name, call) (CHECK((call) == STURM_NULL), SAYS("'" name "'"))

static void test_null_pointers(sturm_word *word) {
    const uint8_t *ab = (const uint8_t *)"ab";
    sturm_word *made;
    uint64_t n;
    uint8_t byte, other;
    size_t written;
    char *text;
    sturm_bwt_run run;
    sturm_phrase phrase;

    NULL_AS("text", sturm_free_text(NULL));
    NULL_AS("description", sturm_open(NULL, &made));
    NULL_AS("word", sturm_open("1,1", NULL));
    NULL_AS("text", sturm_recognize(NULL, 2, &made));
    NULL_AS("word", sturm_recognize(ab, 2, NULL));
    NULL_AS("word", sturm_respell(NULL, 0, 1, &made));
    NULL_AS("respelled", sturm_respell(word, 0, 1, NULL));
    NULL_AS("word", sturm_close(NULL));
    NULL_AS("word", sturm_letters(NULL, &byte, &other));
    NULL_AS("smaller", sturm_letters(word, NULL, &byte));
    NULL_AS("larger", sturm_letters(word, &byte, NULL));
    NULL_AS("word", sturm_length(NULL, &n));
    NULL_AS("length", sturm_length(word, NULL));
    NULL_AS("word", sturm_length_text(NULL, &text));
    NULL_AS("text", sturm_length_text(word, NULL));
    NULL_AS("word", sturm_extract(NULL, 0, 1, &byte));
    NULL_AS("out", sturm_extract(word, 0, 1, NULL));

    NULL_AS("word", sturm_count(NULL, ab, 2, &n));
    NULL_AS("pattern", sturm_count(word, NULL, 2, &n));
    NULL_AS("count", sturm_count(word, ab, 2, NULL));
    NULL_AS("word", sturm_count_text(NULL, ab, 2, &text));
    NULL_AS("pattern", sturm_count_text(word, NULL, 2, &text));
    NULL_AS("text", sturm_count_text(word, ab, 2, NULL));
    NULL_AS("word", sturm_locate(NULL, ab, 2, 0, 1, &n, &written));
    NULL_AS("pattern", sturm_locate(word, NULL, 2, 0, 1, &n, &written));
    NULL_AS("out", sturm_locate(word, ab, 2, 0, 1, NULL, &written));
    NULL_AS("written", sturm_locate(word, ab, 2, 0, 1, &n, NULL));
    NULL_AS("word", sturm_count_pattern(NULL, "a.", &n));
    NULL_AS("pattern", sturm_count_pattern(word, NULL, &n));
    NULL_AS("count", sturm_count_pattern(word, "a.", NULL));
    NULL_AS("word", sturm_count_pattern_text(NULL, "a.", &text));
    NULL_AS("pattern", sturm_count_pattern_text(word, NULL, &text));
    NULL_AS("text", sturm_count_pattern_text(word, "a.", NULL));
    NULL_AS("word", sturm_locate_pattern(NULL, "a.", 0, 1, &n, &written));
    NULL_AS("pattern", sturm_locate_pattern(word, NULL, 0, 1, &n, &written));
    NULL_AS("out", sturm_locate_pattern(word, "a.", 0, 1, NULL, &written));
    NULL_AS("written", sturm_locate_pattern(word, "a.", 0, 1, &n, NULL));

    NULL_AS("word", sturm_sa(NULL, 0, 1, &n));
    NULL_AS("out", sturm_sa(word, 0, 1, NULL));
    NULL_AS("word", sturm_isa(NULL, 0, 1, &n));
    NULL_AS("out", sturm_isa(word, 0, 1, NULL));
    NULL_AS("word", sturm_lcp(NULL, 0, 1, &n));
    NULL_AS("out", sturm_lcp(word, 0, 1, NULL));
    NULL_AS("word", sturm_lce(NULL, 0, 1, &n));
    NULL_AS("length", sturm_lce(word, 0, 1, NULL));
    NULL_AS("word", sturm_bwt_runs(NULL, 1, &run, &written));
    NULL_AS("out", sturm_bwt_runs(word, 1, NULL, &written));
    NULL_AS("written", sturm_bwt_runs(word, 1, &run, NULL));
    NULL_AS("word", sturm_lz77(NULL, 1, &phrase, &written));
    NULL_AS("out", sturm_lz77(word, 1, NULL, &written));
    NULL_AS("written", sturm_lz77(word, 1, &phrase, NULL));

    NULL_AS("name", sturm_measure_name(0, NULL));
    NULL_AS("word", sturm_measure(NULL, "runs", &n));
    NULL_AS("name", sturm_measure(word, NULL, &n));
    NULL_AS("value", sturm_measure(word, "runs", NULL));
    NULL_AS("word", sturm_measure_text(NULL, "runs", &text));
    NULL_AS("name", sturm_measure_text(word, NULL, &text));
    NULL_AS("text", sturm_measure_text(word, "runs", NULL));
    NULL_AS("word", sturm_measure_rounded(NULL, "runs", 1, &text));
    NULL_AS("name", sturm_measure_rounded(word, NULL, 1, &text));
    NULL_AS("text", sturm_measure_rounded(word, "runs", 1, NULL));
}

static void test_bad_words(sturm_word *word) {
    const struct {
        const char *description;
        sturm_status status;
    } cases[] = {
        {"", STURM_SYNTAX},
        {"1,\xff", STURM_SYNTAX},
        {"1,0,2", STURM_INVALID},
        {"fib:5[..99]", STURM_OUT_OF_RANGE},
        {"1x10^18", STURM_LIMIT},
        {"@no such file", STURM_IO},
        {"slope:0.318...[..10^6]", STURM_UNDECIDED},
        {"fib", STURM_INVALID},
    };
    sturm_word *made;
    for (size_t i = 0; i < COUNT(cases); i++) {
        subject = cases[i].description;
        made = word;
        CHECK(sturm_open(subject, &made) == cases[i].status && made == NULL);
    }
    SAYS("take a slice");

    CHECK(sturm_open("abaab", &made) == STURM_SYNTAX);
    SAYS("sturm_recognize");
    CHECK(sturm_recognize(BYTES("aabb"), &made) == STURM_NOT_STURMIAN);
    CHECK(sturm_recognize(BYTES("abaab\n"), &made) == STURM_NOT_STURMIAN);
    SAYS("0x0a at position 5");
    CHECK(sturm_recognize((const uint8_t *)"ab", SIZE_MAX, &made) == STURM_INVALID);
    CHECK(sturm_respell(word, 'x', 'x', &made) == STURM_INVALID);
}

/* A message that quotes a long argument is cut between two characters. */
static void test_long_message(void) {
    char name[4002] = "@";
    sturm_word *made;
    for (size_t i = 1; i < sizeof name - 1; i += 2) memcpy(name + i, "\xce\xb1", 2);
    CHECK(sturm_open(name, &made) == STURM_IO);
    const char *message = sturm_last_error();
    CHECK(strlen(message) > 100 && message[strlen(message) - 1] != '\xce');
}

static void test_bad_queries(sturm_word *word) {
    uint64_t n;
    uint8_t byte;
    size_t written = 1;
    char unset, *text = &unset;
    const char *name;

    CHECK(sturm_extract(word, UINT64_MAX, 2, &byte) == STURM_OUT_OF_RANGE);
    CHECK(sturm_extract(word, 2, SIZE_MAX, &byte) == STURM_OUT_OF_RANGE);
    CHECK(sturm_sa(word, UINT64_MAX, 2, &n) == STURM_OUT_OF_RANGE);
    CHECK(sturm_isa(word, 2, SIZE_MAX, &n) == STURM_OUT_OF_RANGE);
    CHECK(sturm_lcp(word, UINT64_MAX, 0, &n) == STURM_OUT_OF_RANGE);
    CHECK(sturm_lce(word, UINT64_MAX, 0, &n) == STURM_OUT_OF_RANGE);

    CHECK(sturm_count(word, &byte, SIZE_MAX, &n) == STURM_INVALID);
    CHECK(sturm_locate(word, BYTES("a"), 0, SIZE_MAX, &n, &written) == STURM_INVALID);
    CHECK(written == 0);
    CHECK(sturm_locate(word, NULL, 0, 0, 1, &n, &written) == STURM_INVALID);
    OK(sturm_locate(word, BYTES("a"), UINT64_MAX, 1, &n, &written));
    CHECK(written == 0);
    OK(sturm_locate(word, BYTES("a"), 0, 0, NULL, &written));
    CHECK(written == 0);
    CHECK(sturm_count_pattern(word, "", &n) == STURM_INVALID);
    CHECK(sturm_count_pattern(word, "abc", &n) == STURM_SYNTAX);
    CHECK(sturm_count_pattern(word, "01", &n) == STURM_SYNTAX);
    SAYS("sturm_respell");
    CHECK(sturm_count_pattern(word, "a+b", &n) == STURM_SYNTAX);
    CHECK(strstr(sturm_last_error(), "-E") == NULL);
    CHECK(sturm_locate_pattern(word, "(a", 0, 1, &n, &written) == STURM_SYNTAX);
    CHECK(sturm_count_pattern_text(word, "a\xff", &text) == STURM_SYNTAX && text == NULL);

    CHECK(sturm_measure_name(SIZE_MAX, &name) == STURM_OUT_OF_RANGE);
    CHECK(sturm_measure(word, "\xff", &n) == STURM_SYNTAX);
    CHECK(sturm_measure_rounded(word, "max-exponent", UINT32_MAX, &text) == STURM_LIMIT);
    CHECK(sturm_measure(word, "rnus", &n) == STURM_SYNTAX);
    /* A success leaves the message alone. */
    for (size_t i = 0; i < 27; i++) {
        OK(sturm_measure_name(i, &name));
        SAYS(name);
    }

    word = open_word("fib:1000");
    CHECK(sturm_extract(word, 0, SIZE_MAX, &byte) == STURM_INVALID);
    CHECK(sturm_sa(word, 0, SIZE_MAX / 8, &n) == STURM_INVALID);
    OK(sturm_close(word));
}

void test_errors(void) {
    sturm_word *word = open_word("fib:10");
    test_null_pointers(word);
    test_bad_words(word);
    test_long_message();
    test_bad_queries(word);
    OK(sturm_close(word));
}
