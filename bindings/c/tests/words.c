/* Every query against the twin, on words of every origin. */

#include <inttypes.h>

#include "check.h"
#include "twin.h"

static void check_letters(const sturm_word *word, const text *t) {
    uint64_t length;
    uint8_t smaller, larger;
    char *digits;
    OK(sturm_length(word, &length));
    CHECK(length == t->length);
    OK(sturm_length_text(word, &digits));
    CHECK(text_is_number(digits, t->length));
    OK(sturm_letters(word, &smaller, &larger));
    CHECK(smaller < larger);
    for (size_t i = 0; i < t->length; i++) CHECK(t->at[i] == smaller || t->at[i] == larger);

    for (size_t from = 0; from <= t->length; from += 1 + t->length / 4) {
        for (size_t n = t->length - from; n; n /= 3) {
            uint8_t *out = allocate(n, 1);
            OK(sturm_extract(word, from, n, out));
            CHECK(memcmp(out, t->at + from, n) == 0);
            free(out);
        }
    }
    OK(sturm_extract(word, t->length, 0, NULL));
    CHECK(sturm_extract(word, t->length, 1, &smaller) == STURM_OUT_OF_RANGE);
}

/* Pages through the starts of `written_out` if that is given, or else of the bytes. */
static void check_pages(const sturm_word *word, const uint8_t *bytes, size_t length,
                        const char *written_out, const uint64_t *starts, size_t count) {
    const size_t capacities[] = {1 + count / 4, count + 1};
    for (size_t c = 0; c < COUNT(capacities); c++) {
        size_t capacity = capacities[c], done = 0, written;
        uint64_t from = 0, *page = allocate(capacity, sizeof *page);
        do {
            OK(written_out ? sturm_locate_pattern(word, written_out, from, capacity, page, &written)
                           : sturm_locate(word, bytes, length, from, capacity, page, &written));
            CHECK(written <= capacity && done + written <= count);
            for (size_t i = 0; i < written; i++) {
                CHECK(page[i] == starts[done++]);
                from = page[i] + 1;
            }
        } while (written == capacity);
        CHECK(done == count);
        free(page);
    }
}

static void check_bytes(const sturm_word *word, const text *t, const uint8_t *pattern, size_t m) {
    static uint64_t starts[MOST_LETTERS + 1];
    size_t expected = twin_locate(t, pattern, m, -1, starts);
    uint64_t count;
    char *digits;
    OK(sturm_count(word, pattern, m, &count));
    CHECK(count == expected);
    OK(sturm_count_text(word, pattern, m, &digits));
    CHECK(text_is_number(digits, expected));
    if (m) check_pages(word, pattern, m, NULL, starts, expected);
}

/* The digits of `code` in base 3 are the smaller letter, the larger one and a don't-care. */
static void check_pattern(const sturm_word *word, const text *t, unsigned code, size_t m) {
    static uint64_t starts[MOST_LETTERS + 1];
    uint8_t symbols[3] = {0, 0, '.'}, bytes[8];
    char pattern[8] = "", *digits;
    uint64_t count;
    OK(sturm_letters(word, &symbols[0], &symbols[1]));
    int is_printable = symbols[0] > ' ' && symbols[1] <= '~';
    for (size_t i = 0; i < m; i++, code /= 3) {
        bytes[i] = symbols[code % 3];
        pattern[i] = is_printable ? (char)bytes[i] : "ab."[code % 3];
    }
    /* Among plain bytes, the dot is foreign. */
    check_bytes(word, t, bytes, m);

    size_t expected = twin_locate(t, bytes, m, '.', starts);
    OK(sturm_count_pattern(word, pattern, &count));
    CHECK(count == expected);
    OK(sturm_count_pattern_text(word, pattern, &digits));
    CHECK(text_is_number(digits, expected));
    check_pages(word, NULL, 0, pattern, starts, expected);
}

static void check_search(const sturm_word *word, const text *t) {
    const size_t lengths[] = {8, 63, 64, 65, 300, t->length - t->length / 3};
    for (unsigned m = 1, codes = 3; m <= 4; m++, codes *= 3) {
        for (unsigned code = 0; code < codes; code++) check_pattern(word, t, code, m);
    }
    for (size_t i = 0; i < COUNT(lengths); i++) {
        size_t from = t->length / 3;
        if (from + lengths[i] <= t->length) check_bytes(word, t, t->at + from, lengths[i]);
    }
    check_bytes(word, t, t->at, t->length);
    check_bytes(word, t, t->at, t->length + 1);
    check_bytes(word, t, NULL, 0);
    check_bytes(word, t, BYTES("a"));
    check_bytes(word, t, BYTES("ab"));
    check_bytes(word, t, BYTES("A"));
}

static void check_array(const sturm_word *word, size_t length, const uint64_t *expected,
                        sturm_status (*array)(const sturm_word *, uint64_t, size_t, uint64_t *)) {
    uint64_t entry;
    for (size_t from = 0; from <= length; from += 1 + length / 4) {
        for (size_t n = length - from; n; n /= 3) {
            uint64_t *out = allocate(n, sizeof *out);
            OK(array(word, from, n, out));
            CHECK(memcmp(out, expected + from, n * sizeof *out) == 0);
            free(out);
        }
    }
    OK(array(word, length, 0, NULL));
    CHECK(array(word, length, 1, &entry) == STURM_OUT_OF_RANGE);
}

static void check_measure(const sturm_word *word, const char *name, uint64_t expected) {
    uint64_t value;
    char *digits;
    OK(sturm_measure(word, name, &value));
    CHECK(value == expected);
    OK(sturm_measure_text(word, name, &digits));
    CHECK(text_is_number(digits, expected));
    OK(sturm_measure_rounded(word, name, 3, &digits));
    CHECK(text_is_number(digits, expected));
}

static void check_bwt(const sturm_word *word, const text *t, const uint64_t *sa) {
    static sturm_bwt_run expected[MOST_LETTERS + 1];
    size_t count = twin_bwt_runs(t, sa, expected), written;
    for (size_t capacity = 0; capacity <= count + 1; capacity++) {
        sturm_bwt_run *out = allocate(capacity, sizeof *out);
        OK(sturm_bwt_runs(word, capacity, out, &written));
        CHECK(written == (capacity < count ? capacity : count));
        CHECK(!written || memcmp(out, expected, written * sizeof *out) == 0);
        free(out);
    }
    check_measure(word, "bwt-runs", count);
}

static void check_suffixes(const sturm_word *word, const text *t) {
    static uint64_t sa[MOST_LETTERS], isa[MOST_LETTERS], lcp[MOST_LETTERS];
    uint64_t common, factors = 0;
    twin_sa(t, sa);
    for (size_t rank = 0; rank < t->length; rank++) {
        isa[sa[rank]] = rank;
        lcp[rank] = rank ? twin_lce(t, sa[rank - 1], sa[rank]) : 0;
        factors += t->length - sa[rank] - lcp[rank];
    }
    check_array(word, t->length, sa, sturm_sa);
    check_array(word, t->length, isa, sturm_isa);
    check_array(word, t->length, lcp, sturm_lcp);
    for (size_t i = 0; i < t->length; i += 1 + t->length / 20) {
        for (size_t j = 0; j < t->length; j += 1 + t->length / 13) {
            OK(sturm_lce(word, i, j, &common));
            CHECK(common == twin_lce(t, i, j));
        }
    }
    CHECK(sturm_lce(word, 0, t->length, &common) == STURM_OUT_OF_RANGE);
    check_measure(word, "factors", factors);
    check_bwt(word, t, sa);
}

static void check_lz77(const sturm_word *word, const text *t) {
    static sturm_phrase expected[MOST_LETTERS];
    size_t count = twin_lz77(t, expected), written;
    for (size_t capacity = 0; capacity <= count + 1; capacity++) {
        sturm_phrase *out = allocate(capacity, sizeof *out);
        OK(sturm_lz77(word, capacity, out, &written));
        CHECK(written == (capacity < count ? capacity : count));
        CHECK(!written || memcmp(out, expected, written * sizeof *out) == 0);
        free(out);
    }
    check_measure(word, "lz77-phrases", count);
}

static void check_max_exponent(const sturm_word *word, uint64_t above, uint64_t below) {
    uint64_t value, units = 1000 * above / below, twice_rest = 2 * (1000 * above % below);
    char expected[64], *digits;
    sturm_status status = sturm_measure(word, "max-exponent", &value);
    CHECK(below == 1 ? status == STURM_OK && value == above : status == STURM_OVERFLOW);

    OK(sturm_measure_text(word, "max-exponent", &digits));
    sprintf(expected, "%" PRIu64 "/%" PRIu64, above, below);
    CHECK(below == 1 ? text_is_number(digits, above) : text_is(digits, expected));

    units += twice_rest > below || (twice_rest == below && units % 2);
    sprintf(expected, "%" PRIu64 ".%03" PRIu64, units / 1000, units % 1000);
    OK(sturm_measure_rounded(word, "max-exponent", 3, &digits));
    CHECK(text_is(digits, expected));
}

static void check_measures(const sturm_word *word, const text *t) {
    run_totals runs = twin_runs(t);
    const char *name;
    size_t index = 0;
    check_measure(word, "length", t->length);
    check_measure(word, "period", twin_period(t));
    check_measure(word, "runs", runs.count);
    check_measure(word, "total-run-length", runs.total_length);
    check_max_exponent(word, runs.numerator, runs.denominator);

    for (; sturm_measure_name(index, &name) == STURM_OK; index++) {
        uint64_t value;
        char *digits;
        sturm_status status = sturm_measure(word, name, &value);
        OK(sturm_measure_text(word, name, &digits));
        if (strchr(digits, '/')) {
            CHECK(status == STURM_OVERFLOW);
            OK(sturm_free_text(digits));
        } else {
            CHECK(status == STURM_OK && text_is_number(digits, value));
        }
    }
    CHECK(index >= 27 && name == NULL);
}

/* It closes the word. */
static void check_word(sturm_word *word, text t) {
    check_letters(word, &t);
    check_search(word, &t);
    check_suffixes(word, &t);
    check_lz77(word, &t);
    check_measures(word, &t);
    OK(sturm_close(word));
}

static void check_recognized(text t) {
    sturm_word *word;
    uint8_t *copy = allocate(t.length, 1);
    if (copy) memcpy(copy, t.at, t.length);
    OK(sturm_recognize(copy, t.length, &word));
    free(copy);
    check_word(word, t);
}

static void check_spellings(const char *description, text t) {
    const uint8_t pairs[][2] = {{'b', 'a'}, {'0', '1'},  {'1', '0'}, {0, 1},
                                {255, 0},   {'a', 'A'}, {'\n', '$'}, {'b', 200}};
    check_word(open_word(description), t);
    check_recognized(t);
    for (size_t i = 0; i < COUNT(pairs); i++) {
        sturm_word *word = open_word(description), *respelled;
        OK(sturm_respell(word, pairs[i][0], pairs[i][1], &respelled));
        OK(sturm_close(word));
        check_word(respelled, twin_respell(&t, pairs[i][0], pairs[i][1]));
        check_recognized(twin_respell(&t, pairs[i][0], pairs[i][1]));
    }
}

static void check_file(const char *content, const char *description, text t) {
    FILE *file = fopen("word.txt", "w");
    CHECK(file && fputs(content, file) >= 0 && fclose(file) == 0);
    sturm_word *word = open_word(description);
    CHECK(remove("word.txt") == 0);
    check_word(word, t);
}

/* It crosses the blocks in which a text is recognised and extracted. */
static void check_long_text(void) {
    const size_t length = 100000;
    uint8_t *letters = allocate(length, 1), *again = allocate(length, 1);
    sturm_word *word;
    subject = "a long text";
    for (uint64_t i = 0; i < length; i++) {
        letters[i] = (uint8_t)('0' + (i + 1) * 318309 / 1000003 - i * 318309 / 1000003);
    }
    OK(sturm_recognize(letters, length, &word));
    OK(sturm_extract(word, 0, length, again));
    CHECK(memcmp(letters, again, length) == 0);
    OK(sturm_close(word));
    letters[70000] = 'a';
    CHECK(sturm_recognize(letters, length, &word) == STURM_NOT_STURMIAN);
    SAYS("0x61 at position 70000");
    free(letters);
    free(again);
}

void test_words(void) {
    const text fib = twin_standard("11111111111111111"), mixed = twin_standard("12131");
    check_spellings("1,2,1,3,1", mixed);
    check_spellings("fib:17[100..250]", twin_window(&fib, 100, 150));
    check_spellings("fib:17[..0]", twin_window(&fib, 0, 0));
    check_spellings("5[..4]", (text){4, "aaaa"});
    check_word(open_word("0"), twin_standard("0"));
    check_word(open_word("0,3,1,2"), twin_standard("0312"));
    check_word(open_word("fib:17"), fib);
    check_word(open_word("fib[..500]"), twin_window(&fib, 0, 500));
    check_word(open_word("fib:1000[7..400]"), twin_window(&fib, 7, 393));
    check_word(open_word("1,2,1,3,1@9"), twin_window(&mixed, 9, mixed.length));
    check_word(open_word("christoffel:21/47"), twin_christoffel(21, 47));
    check_file("1011\n0101\n", "word.txt", (text){8, "10110101"});
    check_file("1011\n0101\n", "swap(word.txt[1..])", (text){7, "1001010"});
    check_file("\xce\xb1\xce\xb2\xce\xb1", "word.txt", (text){3, "aba"});
    check_file("1,2,1,3,1\n", "@word.txt", mixed);
    check_long_text();
}
