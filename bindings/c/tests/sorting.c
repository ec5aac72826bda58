/* The arrays, transforms and parses of any text, in any order of its letters. */

#include "check.h"
#include "twin.h"

#define MOST 200

static void check_arrays(const sturm_word *word, const text *t, const uint64_t *sa) {
    uint64_t got[MOST], phi[MOST], plcp[MOST], greatest;
    size_t n = t->length;
    OK(sturm_sentinel_entries(word, "sa", 0, n + 1, got));
    CHECK(got[0] == n && memcmp(got + 1, sa, n * sizeof *sa) == 0);
    OK(sturm_max_suffix(word, &greatest));
    CHECK(greatest == sa[n - 1]);
    OK(sturm_phi(word, 0, n, phi));
    OK(sturm_plcp(word, 0, n, plcp));
    OK(sturm_sentinel_entries(word, "lcp", 1, n, got));
    for (size_t rank = 0; rank < n; rank++) {
        uint64_t at = sa[rank], before = rank ? sa[rank - 1] : n;
        CHECK(phi[at] == before && plcp[at] == twin_lce(t, at, before) && got[rank] == plcp[at]);
    }
    OK(sturm_lpf(word, 0, n, got));
    for (size_t at = 0; at < n; at++) {
        uint64_t longest = 0;
        for (size_t source = 0; source < at; source++)
            if (twin_lce(t, source, at) > longest) longest = twin_lce(t, source, at);
        CHECK(got[at] == longest);
    }
}

/* The twin gets each letter's place in the order. */
static void check_order(const char *letters, const char *order) {
    sturm_bwt_run runs[MOST], expected_runs[MOST];
    sturm_phrase phrases[MOST], expected_phrases[MOST];
    uint64_t sa[MOST];
    sturm_word *plain, *word;
    size_t written;
    text t = {.length = strlen(letters)};
    subject = letters;
    for (size_t i = 0; i < t.length; i++) t.at[i] = (uint8_t)(strchr(order, letters[i]) - order);
    OK(sturm_from_letters(BYTES(letters), &plain));
    OK(sturm_with_order(plain, BYTES(order), &word));
    OK(sturm_close(plain));
    twin_sa(&t, sa);
    check_arrays(word, &t, sa);
    OK(sturm_bwt_runs(word, MOST, runs, &written));
    CHECK(written == twin_bwt_runs(&t, sa, expected_runs));
    for (size_t i = 0; i < written; i++)
        if (expected_runs[i].letter >= 0) expected_runs[i].letter = order[expected_runs[i].letter];
    CHECK(memcmp(runs, expected_runs, written * sizeof *runs) == 0);
    OK(sturm_lz77(word, MOST, phrases, &written));
    CHECK(written == twin_lz77(&t, expected_phrases));
    CHECK(memcmp(phrases, expected_phrases, written * sizeof *phrases) == 0);
    OK(sturm_close(word));
}

#define LISTS(call, expected) \
    (OK(call), CHECK(written == COUNT(expected) && memcmp(&got, expected, sizeof expected) == 0))

static void check_lists(void) {
    static const sturm_letter_run cyclic[] = {{'n', 3}, {'b', 1}, {'a', 4}};
    static const sturm_letter_run bijective[] = {{'a', 1}, {'n', 3}, {'b', 1}, {'a', 3}};
    static const sturm_lyndon_group groups[] = {{0, 1, 1}, {1, 2, 3}, {7, 1, 1}};
#define LETTERS {0, 1, STURM_NO_SOURCE}, {1, 1, STURM_NO_SOURCE}, {2, 1, STURM_NO_SOURCE}
    static const sturm_phrase apart[] = {LETTERS, {3, 2, 1}, {5, 3, 1}};
    static const sturm_phrase both[] = {LETTERS, {3, 3, 1}, {6, 2, 2}};
    static const sturm_phrase lex[] = {
        {0, 1, STURM_NO_SOURCE}, {1, 5, 3}, {6, 1, STURM_NO_SOURCE}, {7, 1, STURM_NO_SOURCE}};
    union {
        sturm_letter_run runs[9];
        sturm_lyndon_group groups[9];
        sturm_phrase phrases[9];
    } got;
    sturm_word *word = open_word("word:bananana"), *other;
    size_t written;
    uint64_t entry;
    LISTS(sturm_cyclic_bwt_runs(word, 9, got.runs, &written), cyclic);
    LISTS(sturm_bijective_bwt_runs(word, 9, got.runs, &written), bijective);
    LISTS(sturm_lyndon(word, 9, got.groups, &written), groups);
    LISTS(sturm_lz77_with(word, STURM_NO_OVERLAP, 9, got.phrases, &written), apart);
    LISTS(sturm_lz77_with(word, STURM_NO_OVERLAP | STURM_TRAILING, 9, got.phrases, &written), both);
    LISTS(sturm_lexparse(word, 9, got.phrases, &written), lex);
    CHECK(sturm_lz77_with(word, 4, 9, got.phrases, &written) == STURM_INVALID && written == 0);
    CHECK(sturm_sentinel_entries(word, "SA", 0, 1, &entry) == STURM_SYNTAX);
    CHECK(sturm_sentinel_entries(word, "isa", 9, 1, &entry) == STURM_OUT_OF_RANGE);
    CHECK(sturm_with_order(word, BYTES("nbb"), &other) == STURM_INVALID && !other);
    OK(sturm_close(word));
}

void test_sorting(void) {
    sturm_word *word = open_word("thue-morse:3"), *reordered, *respelled;
    uint64_t entry;
    /* Respelling goes back to the order of the bytes, in which the greatest suffix is bbabaab. */
    OK(sturm_with_order(word, BYTES("ba"), &reordered));
    OK(sturm_respell(reordered, 'a', 'b', &respelled));
    OK(sturm_max_suffix(respelled, &entry));
    CHECK(entry == 1);
    OK(sturm_close(word));
    OK(sturm_close(reordered));
    OK(sturm_close(respelled));

    check_order("mississippi$in$missouri", "s$ipmnour");
    check_order("$#$$#$#$$#$$#", "$#");
    check_order("$#$$#$#$$#$$#", "#$");
    check_order("abbabaabbaababba", "ba");
    check_lists();
}
