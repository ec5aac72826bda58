/* Words of 2^64 letters and more: a value overflows exactly when it does not fit. */

#include "check.h"
#include "twin.h"

#define OVERFLOWS(call) CHECK((call) == STURM_OVERFLOW)

/* The word "K" is K letters a and then b, so all its answers are plain. */
static void test_the_boundary(void) {
    uint64_t value, out[4];
    uint8_t letters[3];
    size_t written;
    char *digits;
    sturm_bwt_run runs[4];
    sturm_phrase phrases[4];

    sturm_word *word = open_word("2^64-2");
    OK(sturm_length(word, &value));
    CHECK(value == UINT64_MAX);
    OVERFLOWS(sturm_count(word, NULL, 0, &value));
    OK(sturm_sa(word, UINT64_MAX - 2, 2, out));
    CHECK(out[0] == UINT64_MAX - 2 && out[1] == UINT64_MAX - 1);
    OK(sturm_bwt_runs(word, 4, runs, &written));
    CHECK(written == 3 && runs[0].first == UINT64_MAX && runs[2].length == UINT64_MAX - 1);
    OK(sturm_close(word));

    word = open_word("2^64-1");
    OVERFLOWS(sturm_length(word, &value));
    OK(sturm_length_text(word, &digits));
    CHECK(text_is(digits, "18446744073709551616"));
    OK(sturm_count(word, BYTES("a"), &value));
    CHECK(value == UINT64_MAX);
    OK(sturm_locate(word, BYTES("b"), 0, 4, out, &written));
    CHECK(written == 1 && out[0] == UINT64_MAX);
    OK(sturm_close(word));

    word = open_word("2^64+1");
    OVERFLOWS(sturm_count(word, BYTES("aa"), &value));
    OVERFLOWS(sturm_count_pattern(word, "a.", &value));
    OK(sturm_count_text(word, BYTES("aa"), &digits));
    CHECK(text_is(digits, "18446744073709551616"));
    OK(sturm_count_pattern_text(word, "a.", &digits));
    CHECK(text_is(digits, "18446744073709551617"));
    OK(sturm_count_pattern(word, "a.{2^64-9}a", &value));
    CHECK(value == 9);

    OK(sturm_extract(word, UINT64_MAX, 3, letters));
    CHECK(memcmp(letters, "aab", 3) == 0);
    OK(sturm_locate(word, BYTES("a"), UINT64_MAX - 1, 2, out, &written));
    CHECK(written == 2 && out[1] == UINT64_MAX);
    OVERFLOWS(sturm_locate(word, BYTES("a"), UINT64_MAX - 1, 3, out, &written));
    CHECK(written == 2 && out[0] == UINT64_MAX - 1 && out[1] == UINT64_MAX);
    OVERFLOWS(sturm_locate_pattern(word, ".b", 0, 1, out, &written));
    CHECK(written == 0);
    OK(sturm_locate_pattern(word, "..b", 0, 4, out, &written));
    CHECK(written == 1 && out[0] == UINT64_MAX);
    OK(sturm_locate(word, BYTES("bb"), 0, 4, out, &written));
    CHECK(written == 0);

    OK(sturm_sa(word, UINT64_MAX, 1, out));
    CHECK(out[0] == UINT64_MAX);
    OVERFLOWS(sturm_sa(word, UINT64_MAX, 2, out));
    OK(sturm_isa(word, 5, 2, out));
    CHECK(out[0] == 5 && out[1] == 6);
    OVERFLOWS(sturm_isa(word, UINT64_MAX, 2, out));
    OK(sturm_lcp(word, 2, 2, out));
    CHECK(out[0] == UINT64_MAX && out[1] == UINT64_MAX - 1);
    OVERFLOWS(sturm_lcp(word, 1, 1, out));
    OK(sturm_lce(word, 0, 2, &value));
    CHECK(value == UINT64_MAX);
    OVERFLOWS(sturm_lce(word, 0, 1, &value));

    OVERFLOWS(sturm_bwt_runs(word, 4, runs, &written));
    CHECK(written == 0);
    OK(sturm_lz77(word, 1, phrases, &written));
    OVERFLOWS(sturm_lz77(word, 4, phrases, &written));
    CHECK(written == 1 && phrases[0].source == STURM_NO_SOURCE);

    OK(sturm_measure(word, "runs", &value));
    CHECK(value == 1);
    OVERFLOWS(sturm_measure(word, "total-run-length", &value));
    OK(sturm_measure_text(word, "total-run-length", &digits));
    CHECK(text_is(digits, "18446744073709551617"));
    OK(sturm_measure_rounded(word, "exponent-sum", 2, &digits));
    CHECK(text_is(digits, "18446744073709551617.00"));
    OK(sturm_close(word));
}

/* F(n) in decimal, by schoolbook addition. It has at most 255 digits. */
static const char *fibonacci(int n) {
    static char digits[256];
    char now[255] = {0}, next[255] = {1};
    for (; n; n--) {
        for (int i = 0, carry = 0; i < 255; i++) {
            int sum = now[i] + next[i] + carry;
            now[i] = next[i];
            next[i] = (char)(sum % 10);
            carry = sum / 10;
        }
    }
    for (int i = 0; i < 255; i++) digits[254 - i] = (char)('0' + now[i]);
    return digits + strspn(digits, "0");
}

static void test_fibonacci(void) {
    static uint64_t starts[MOST_LETTERS + 1];
    const text prefix = twin_standard("111111111111");
    sturm_word *word = open_word("fib:1000");
    uint64_t out[50];
    size_t written;
    char *digits;
    OK(sturm_length_text(word, &digits));
    CHECK(text_is(digits, fibonacci(1002)));
    OK(sturm_count_text(word, BYTES("a"), &digits));
    CHECK(text_is(digits, fibonacci(1001)));
    OK(sturm_count_pattern_text(word, ".b", &digits));
    CHECK(text_is(digits, fibonacci(1000)));

    CHECK(twin_locate(&prefix, BYTES("ab.ab"), '.', starts) >= COUNT(out));
    OK(sturm_locate_pattern(word, "ab.ab", 0, COUNT(out), out, &written));
    CHECK(written == COUNT(out) && memcmp(out, starts, sizeof out) == 0);
    OK(sturm_close(word));
}

void test_huge(void) {
    test_the_boundary();
    test_fibonacci();
}
