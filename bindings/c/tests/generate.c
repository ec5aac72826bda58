/* Generated words and patterns, against the twin. */

#include "check.h"
#include "twin.h"

void test_generate(void) {
    static text t;
    uint64_t state = 1, length, count, expected[301], got[301];
    uint8_t data[40], pattern[12];
    size_t written, found = 0, high = 0;
    sturm_word *word;
    subject = "generated words";
    for (size_t round = 0; round < 200; round++) {
        for (size_t i = 0; i < sizeof data; i++)
            data[i] = (uint8_t)((state = state * 6364136223846793005u + 1) >> 56);
        OK(sturm_generate(data, round % sizeof data, 300, 4, &word));
        OK(sturm_length(word, &length));
        CHECK(length <= 300);
        OK(sturm_extract(word, 0, t.length = length, t.at));
        CHECK(memchr(t.at, 0, t.length) == NULL);
        high += t.length && t.at[0] > 127;
        twin_sa(&t, expected);
        OK(sturm_sa(word, 0, t.length, got));
        CHECK(memcmp(got, expected, t.length * sizeof *got) == 0);
        OK(sturm_generate_pattern(word, data + 20, 20, -1, sizeof pattern, pattern, &written));
        OK(sturm_count(word, pattern, written, &count));
        CHECK(count == twin_locate(&t, pattern, written, -1, expected));
        found += count > 0;
        OK(sturm_generate_pattern(word, data + 20, 20, 0, sizeof pattern, pattern, &written));
        CHECK(memchr(pattern, 0, written) && twin_locate(&t, pattern, written, 0, expected) >= count);
        CHECK(sturm_generate_pattern(word, data, 1, -1, 0, pattern, &written) == STURM_INVALID);
        OK(sturm_close(word));
    }
    CHECK(high > 10 && found > 50 && found < 190);
    CHECK(sturm_generate(NULL, 0, 9, 0, &word) == STURM_INVALID && !word);
}
