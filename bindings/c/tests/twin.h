/* The naive twin: definitions applied to the explicit text. It never calls the library. */

#ifndef TWIN_H
#define TWIN_H

#include <sturmian.h>

#define MOST_LETTERS 5000

typedef struct {
    size_t length;
    uint8_t at[MOST_LETTERS];
} text;

typedef struct {
    uint64_t count, total_length;
    /* The greatest exponent, in lowest terms. */
    uint64_t numerator, denominator;
} run_totals;

/* Sw(terms), each term being one digit. */
text twin_standard(const char *terms);
text twin_christoffel(size_t b, size_t a);
/* `length` letters of the endlessly repeated text. */
text twin_window(const text *t, size_t from, size_t length);
text twin_respell(const text *t, uint8_t a, uint8_t b);

/* The byte `any` of the pattern matches every letter; -1 is no such byte. `out` has room for one
 * more start than the text has letters. */
size_t twin_locate(const text *t, const uint8_t *pattern, size_t length, int any, uint64_t *out);
uint64_t twin_lce(const text *t, size_t first, size_t second);
void twin_sa(const text *t, uint64_t *out);
size_t twin_bwt_runs(const text *t, const uint64_t *sa, sturm_bwt_run *out);
size_t twin_lz77(const text *t, sturm_phrase *out);
uint64_t twin_period(const text *t);
run_totals twin_runs(const text *t);

#endif
