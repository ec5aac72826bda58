/* See twin.h. */

#include "twin.h"

#include "check.h"

static void append(text *t, const text *more) {
    CHECK(t->length + more->length <= MOST_LETTERS);
    memcpy(t->at + t->length, more->at, more->length);
    t->length += more->length;
}

text twin_standard(const char *terms) {
    text before = {1, "b"}, now = {1, "a"};
    for (; *terms; terms++) {
        text next = {0, ""};
        for (int i = 0; i < *terms - '0'; i++) append(&next, &now);
        append(&next, &before);
        before = now;
        now = next;
    }
    return now;
}

text twin_christoffel(size_t b, size_t a) {
    text t = {a + b, ""};
    for (size_t i = 0; i < t.length; i++) {
        t.at[i] = (i + 1) * b / t.length > i * b / t.length ? 'b' : 'a';
    }
    return t;
}

text twin_window(const text *t, size_t from, size_t length) {
    text window = {length, ""};
    for (size_t i = 0; i < length; i++) window.at[i] = t->at[(from + i) % t->length];
    return window;
}

text twin_respell(const text *t, uint8_t a, uint8_t b) {
    text respelled = *t;
    for (size_t i = 0; i < t->length; i++) respelled.at[i] = t->at[i] == 'a' ? a : b;
    return respelled;
}

size_t twin_locate(const text *t, const uint8_t *pattern, size_t length, int any, uint64_t *out) {
    size_t count = 0;
    for (size_t start = 0; start + length <= t->length; start++) {
        size_t i = 0;
        while (i < length && (pattern[i] == any || pattern[i] == t->at[start + i])) i++;
        if (i == length) out[count++] = start;
    }
    return count;
}

uint64_t twin_lce(const text *t, size_t first, size_t second) {
    size_t k = 0;
    while (first + k < t->length && second + k < t->length &&
           t->at[first + k] == t->at[second + k]) {
        k++;
    }
    return k;
}

static const text *sorted;

static int by_suffix(const void *left, const void *right) {
    uint64_t i = *(const uint64_t *)left, j = *(const uint64_t *)right;
    int order = memcmp(sorted->at + i, sorted->at + j, sorted->length - (i > j ? i : j));
    return order ? order : (i < j) - (i > j);
}

void twin_sa(const text *t, uint64_t *out) {
    for (size_t i = 0; i < t->length; i++) out[i] = i;
    sorted = t;
    qsort(out, t->length, sizeof *out, by_suffix);
}

size_t twin_bwt_runs(const text *t, const uint64_t *sa, sturm_bwt_run *out) {
    size_t count = 0;
    for (size_t row = 0; t->length && row <= t->length; row++) {
        uint64_t start = row ? sa[row - 1] : t->length;
        int letter = start ? t->at[start - 1] : STURM_SENTINEL;
        if (!count || out[count - 1].letter != letter) {
            out[count++] = (sturm_bwt_run){.letter = letter, .first = start};
        }
        out[count - 1].length++;
        out[count - 1].last = start;
    }
    return count;
}

size_t twin_lz77(const text *t, sturm_phrase *out) {
    size_t count = 0;
    for (size_t start = 0; start < t->length; start += out[count++].length) {
        uint64_t longest = 0;
        out[count] = (sturm_phrase){.start = start, .length = 1, .source = STURM_NO_SOURCE};
        for (size_t source = 0; source < start; source++) {
            if (twin_lce(t, source, start) > longest) {
                out[count].length = longest = twin_lce(t, source, start);
                out[count].source = source;
            }
        }
    }
    return count;
}

static uint64_t period_of(const uint8_t *letters, size_t length) {
    for (size_t period = 1; period < length; period++) {
        if (memcmp(letters, letters + period, length - period) == 0) return period;
    }
    return length;
}

uint64_t twin_period(const text *t) { return period_of(t->at, t->length); }

static uint64_t gcd(uint64_t x, uint64_t y) { return y ? gcd(y, x % y) : x; }

run_totals twin_runs(const text *t) {
    run_totals totals = {0, 0, 0, 1};
    for (size_t period = 1; 2 * period <= t->length; period++) {
        size_t same;
        for (size_t start = 0; start + period < t->length; start += same + 1) {
            same = twin_lce(t, start, start + period);
            size_t length = same + period;
            if (same < period || period_of(t->at + start, length) != period) continue;
            totals.count++;
            totals.total_length += length;
            if (length * totals.denominator > totals.numerator * period) {
                totals.numerator = length / gcd(length, period);
                totals.denominator = period / gcd(length, period);
            }
        }
    }
    return totals;
}
