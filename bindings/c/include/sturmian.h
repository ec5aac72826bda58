/* sturmian.h: exact queries on Sturmian words, and on any text that a grammar spells, at any
 * length and without building them.
 * It compiles as C99 and as C++. Link libsturmian.a or libsturmian.so.
 *
 * Statuses. Every call but sturm_last_error returns one. After a failure, a result that is a
 * pointer is NULL, *written counts the entries that are valid, and other results are unspecified.
 * No call unwinds into the caller. A table for a file's letters that does not fit is STURM_LIMIT;
 * only running out of memory elsewhere ends the process.
 *
 * Pointers. A null pointer gives STURM_NULL, except that an array of length 0 may be null. The
 * caller owns all that it passes, and no call keeps a pointer to it. A result must not overlap
 * another argument. The library hands over two things: a sturm_word, which goes to sturm_close,
 * and a char * text, which goes to sturm_free_text. It keeps what it gives as const char *.
 * A const char * argument ends in a zero byte; a const uint8_t * one has a length.
 *
 * Threads. A word never changes, and any number of threads may query it at once. Any of them
 * may close it when the others have finished.
 *
 * Numbers. Positions and ranks count from 0. A word may have 2^64 letters or more, and a call
 * then gives STURM_OVERFLOW only if a value that was asked for does not fit. To reach positions
 * beyond 2^64, open a slice: "fib:1000[10^100..+10^6]".
 *
 * Letters. A word is spelled in up to 256 bytes, which sturm_alphabet gives. Patterns go in, and
 * letters come out, in those bytes. Suffixes sort as memcmp sorts them: the smaller byte is the
 * smaller letter, and a suffix comes before a longer one that it begins. sturm_with_order gives
 * another order of the letters.
 *
 * Kinds of text. Every call takes any word. A measure that needs a Sturmian one, as
 * docs/measures.md says, otherwise gives STURM_NOT_STURMIAN, or STURM_INVALID if the first 2^64
 * letters are Sturmian.
 */

#ifndef STURMIAN_H
#define STURMIAN_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Statuses ---- */

/* A later release may add statuses. Any but STURM_OK is a failure. */
typedef enum sturm_status {
    STURM_OK = 0,
    STURM_NULL = 1,         /* A pointer is null. */
    STURM_SYNTAX = 2,       /* A WORD, a PATTERN or a measure's name cannot be read. */
    STURM_INVALID = 3,      /* An argument breaks a rule: an infinite WORD, for example. */
    STURM_OUT_OF_RANGE = 4, /* A position, a rank or a range lies outside the word. */
    STURM_OVERFLOW = 5,     /* The answer exists, but uint64_t cannot hold it. */
    STURM_LIMIT = 6,        /* The input passes one of the limits in docs/limits.md. */
    STURM_NOT_STURMIAN = 7, /* A text is no factor of a Sturmian word. */
    STURM_IO = 8,           /* A file cannot be read, or is damaged. */
    STURM_UNDECIDED = 9,    /* The word depends on digits of a real number that were not given. */
    STURM_INTERNAL = 10     /* A bug in the library, also reported on stderr. */
} sturm_status;

/* Why this thread's latest failed call failed, in UTF-8, or "" if none has. It is never null.
 * The library owns it, and it lasts until the thread's next failure or its end. The wording may
 * change between releases. */
const char *sturm_last_error(void);

/* Frees a text that a call has handed over. The text must be unchanged. */
sturm_status sturm_free_text(char *text);

/* ---- Words ---- */

/* A finite word. */
typedef struct sturm_word sturm_word;

/* Opens a WORD of docs/words.md, such as "1,2,1,3,1", "fib:40[..2e8]" or "thue-morse:28".
 * An infinite one gives STURM_INVALID: take a slice. The caller owns *word.
 *
 * A WORD may name a file, also one from `sturm compress`, and "-" reads the standard input.
 * So do not pass text from someone who must not read your files.
 * The letters are 'a', 'b' and so on, or the bytes that the
 * WORD or its file has. A Sturmian file keeps its own two only if both are printable ASCII. A
 * letter that is a character past ASCII gets some other byte. */
sturm_status sturm_open(const char *description, sturm_word **word);

/* Makes the word in which every byte of `text` is a letter. It need not be Sturmian. The time is
 * linear, and a repetitive text takes little memory. The caller owns *word, which does not refer
 * to `text`. */
sturm_status sturm_from_letters(const uint8_t *text, size_t length, sturm_word **word);

/* Finds the Sturmian word that `text` spells, in one pass and constant memory. The caller owns *word,
 * which does not refer to `text`.
 *
 * Every byte is a letter, and any two bytes will do. Nothing is skipped, so leave out a final
 * line break or sentinel. A third byte, or a text that is not balanced, gives
 * STURM_NOT_STURMIAN. If the text lacks a letter, some byte that it lacks stands for that. */
sturm_status sturm_recognize(const uint8_t *text, size_t length, sturm_word **word);

/* Makes a word with the byte `for_smaller` wherever `word` has its smaller letter, and
 * `for_larger` wherever it has the other. The two must differ. Suffixes again sort by bytes, so
 * for_smaller > for_larger gives the other order of the letters. The caller owns *respelled,
 * and may close the two words in either order. A word of more letters gives STURM_INVALID. */
sturm_status sturm_respell(const sturm_word *word, uint8_t for_smaller, uint8_t for_larger,
                           sturm_word **respelled);

/* Makes the same word, whose letters sort as they stand in `order`. That has each byte of
 * sturm_alphabet once. The caller owns *reordered, and may close the two words in either order. */
sturm_status sturm_with_order(const sturm_word *word, const uint8_t *order, size_t length,
                              sturm_word **reordered);

/* Frees a word. A null one gives STURM_NULL, and does no harm. */
sturm_status sturm_close(sturm_word *word);

/* The two bytes that the word is spelled in. A word of more letters gives STURM_INVALID. */
sturm_status sturm_letters(const sturm_word *word, uint8_t *smaller, uint8_t *larger);

/* Writes all the bytes that the word is spelled in, ascending, and sets *written to their number.
 * `out` has room for 256. A Sturmian word has two, even if it uses fewer. */
sturm_status sturm_alphabet(const sturm_word *word, uint8_t *out, size_t *written);

/* The number of letters. */
sturm_status sturm_length(const sturm_word *word, uint64_t *length);

/* The same in decimal, whatever its size. The caller owns *text. */
sturm_status sturm_length_text(const sturm_word *word, char **text);

/* Writes the n letters that start at `from`, with no zero byte after them. All must lie in the
 * word. */
sturm_status sturm_extract(const sturm_word *word, uint64_t from, size_t n, uint8_t *out);

/* ---- Searching for bytes ---- */

/* The number of occurrences, overlapping ones included. A pattern with a byte that is no
 * letter has none. The empty pattern has one more than the word has letters. */
sturm_status sturm_count(const sturm_word *word, const uint8_t *pattern, size_t length,
                         uint64_t *count);

/* The same in decimal, whatever its size. The caller owns *text. */
sturm_status sturm_count_text(const sturm_word *word, const uint8_t *pattern, size_t length,
                              char **text);

/* Writes the first `capacity` starts of occurrences that are `from` or more, ascending, and sets
 * *written to their number. That is less than `capacity` only if there are no more. For the next
 * page, pass the last start plus 1, unless that start is UINT64_MAX. `from` may lie beyond the
 * word. The empty pattern is an error.
 *
 * If there is room for a start that does not fit, the status is STURM_OVERFLOW, and those
 * before it are written and counted. */
sturm_status sturm_locate(const sturm_word *word, const uint8_t *pattern, size_t length,
                          uint64_t from, size_t capacity, uint64_t *out, size_t *written);

/* ---- Searching with don't-cares ----
 *
 * These three are like those above, but take a PATTERN of docs/search.md: '.' or '*' is any one
 * letter, and {K} repeats the letter or (group) before it, as in "ab.ab" and "a.{10^100}b".
 * A PATTERN is written in the word's letters if both are printable ASCII other than the space.
 * Otherwise 'a' is the smaller and 'b' the larger. A letter may be in either case, unless the
 * two differ by case only. Any other character is an error, and so is the empty pattern.
 *
 * In a word that is not Sturmian, a PATTERN is always written in the word's bytes, and may have
 * others. A backslash protects a sign, and \xNN is any byte. */

sturm_status sturm_count_pattern(const sturm_word *word, const char *pattern, uint64_t *count);

/* The caller owns *text. */
sturm_status sturm_count_pattern_text(const sturm_word *word, const char *pattern, char **text);

sturm_status sturm_locate_pattern(const sturm_word *word, const char *pattern, uint64_t from,
                                  size_t capacity, uint64_t *out, size_t *written);

/* ---- Suffixes ----
 *
 * The arrays have one entry for each letter, and no sentinel. A call writes the n entries that
 * start at `from`, all of which must lie in the array. One long range costs much less than many
 * short ones. In a word that is not Sturmian, the first call sorts the suffixes, and the word
 * keeps what it found. */

/* The suffix array: the start of the suffix of each rank. */
sturm_status sturm_sa(const sturm_word *word, uint64_t from, size_t n, uint64_t *out);

/* Its inverse: the rank of the suffix at each position. */
sturm_status sturm_isa(const sturm_word *word, uint64_t from, size_t n, uint64_t *out);

/* The LCP array: entry r is the length of the common prefix of the suffixes of ranks r - 1 and r.
 * Entry 0 is 0. */
sturm_status sturm_lcp(const sturm_word *word, uint64_t from, size_t n, uint64_t *out);

/* The LCP array by position. */
sturm_status sturm_plcp(const sturm_word *word, uint64_t from, size_t n, uint64_t *out);

/* For each position, the start of the suffix that sorts just before, or the word's length if there
 * is none. */
sturm_status sturm_phi(const sturm_word *word, uint64_t from, size_t n, uint64_t *out);

/* For each position, the length of the longest factor there that also starts earlier. */
sturm_status sturm_lpf(const sturm_word *word, uint64_t from, size_t n, uint64_t *out);

/* Entries of the array "sa", "isa", "lcp", "plcp", "phi" or "lpf" of the word followed by a
 * sentinel, which is the least letter. That array has one more entry. */
sturm_status sturm_sentinel_entries(const sturm_word *word, const char *array, uint64_t from,
                                    size_t n, uint64_t *out);

/* The start of the greatest suffix, or 0 in the empty word. */
sturm_status sturm_max_suffix(const sturm_word *word, uint64_t *start);

/* The length of the common prefix of the suffixes at two positions, both less than the word's
 * length. */
sturm_status sturm_lce(const sturm_word *word, uint64_t first, uint64_t second, uint64_t *length);

/* ---- Compression ----
 *
 * Each call writes the first `capacity` entries of its list, or all if there are fewer, and sets
 * *written to their number. In a Sturmian word the lists grow at most with the logarithm of the
 * length, and those of the empty word are empty. At an entry that does not fit, the status is
 * STURM_OVERFLOW, and those before it are written and counted. */

#define STURM_SENTINEL (-1)

typedef struct sturm_bwt_run {
    int64_t letter;  /* One of the word's bytes, or STURM_SENTINEL. */
    uint64_t length; /* The number of its rows. */
    uint64_t first;  /* The start of the suffix in its first row. */
    uint64_t last;   /* The same for its last row. */
} sturm_bwt_run;

/* The runs of the BWT of the word followed by a sentinel, which is the least letter, with the
 * samples of an r-index. Row 0 is the sentinel's own suffix, which starts at the word's length.
 * The measure "bwt-runs" is their number. */
sturm_status sturm_bwt_runs(const sturm_word *word, size_t capacity, sturm_bwt_run *out,
                            size_t *written);

typedef struct sturm_letter_run {
    int64_t letter;
    uint64_t length;
} sturm_letter_run;

/* The runs of the last letters of the sorted rotations. The measure "cyclic-bwt-runs" is their
 * number. */
sturm_status sturm_cyclic_bwt_runs(const sturm_word *word, size_t capacity, sturm_letter_run *out,
                                   size_t *written);

/* The runs of Gil and Scott's bijective transform. The measure "bijective-bwt-runs" is their
 * number. */
sturm_status sturm_bijective_bwt_runs(const sturm_word *word, size_t capacity,
                                      sturm_letter_run *out, size_t *written);

#define STURM_NO_SOURCE UINT64_MAX

typedef struct sturm_phrase {
    uint64_t start;
    uint64_t length;
    uint64_t source; /* Where it is copied from, or STURM_NO_SOURCE for a letter by itself. */
} sturm_phrase;

/* The greedy LZ77 parse: each phrase is a new letter, or the longest factor that also starts
 * earlier, overlaps allowed. Each source is the leftmost one. The measure "lz77-phrases" is their
 * number. */
sturm_status sturm_lz77(const sturm_word *word, size_t capacity, sturm_phrase *out,
                        size_t *written);

#define STURM_NO_OVERLAP 1u /* A source ends before its phrase starts. */
#define STURM_TRAILING 2u   /* A phrase is the longest match and one more letter, if there is one. */

/* The same with any of those `flags`. The list is whole if *written is less than `capacity`. */
sturm_status sturm_lz77_with(const sturm_word *word, uint32_t flags, size_t capacity,
                             sturm_phrase *out, size_t *written);

/* The lex-parse: each phrase is the longest prefix shared with the suffix that sorts just before,
 * or one letter. The measure "lexparse-phrases" is their number. */
sturm_status sturm_lexparse(const sturm_word *word, size_t capacity, sturm_phrase *out,
                            size_t *written);

typedef struct sturm_lyndon_group {
    uint64_t start;
    uint64_t length; /* That of one factor. */
    uint64_t count;
} sturm_lyndon_group;

/* The Lyndon factorization, as groups of equal factors. The list is whole if *written is less than
 * `capacity`. */
sturm_status sturm_lyndon(const sturm_word *word, size_t capacity, sturm_lyndon_group *out,
                          size_t *written);

/* ---- Texts for a fuzzer ----
 *
 * Any `data` will do, such as libFuzzer's. Fewer or smaller bytes give a simpler result. */

/* Makes a word of a kind that breaks string algorithms, with at most `max_length` letters, or 2^28
 * if that is less. It has at most `max_letters` different ones, from 1 to 256, and none is the byte
 * 0. sturm_extract gives its text. The caller owns *word. */
sturm_status sturm_generate(const uint8_t *data, size_t size, uint64_t max_length,
                            size_t max_letters, sturm_word **word);

/* Writes a pattern of 1 to `capacity` bytes, and sets *written to its length. It is a factor of the
 * word, in which one letter may be changed. Unless `dont_care` is -1, that byte stands at some of
 * its places. */
sturm_status sturm_generate_pattern(const sturm_word *word, const uint8_t *data, size_t size,
                                    int dont_care, size_t capacity, uint8_t *out, size_t *written);

/* ---- Measures ----
 *
 * These are the numbers of `sturm stats`, such as "runs", "squares" and "max-exponent". Those of
 * the empty word are 0. An unknown name gives STURM_SYNTAX, with a message that lists the names. */

/* The name of measure number `index`, or STURM_OUT_OF_RANGE past the last. A later release adds
 * its own at the end. The library owns *name, and never frees it. */
sturm_status sturm_measure_name(size_t index, const char **name);

/* A measure's value. One of 2^64 or more, or one that is not whole, gives STURM_OVERFLOW. */
sturm_status sturm_measure(const sturm_word *word, const char *name, uint64_t *value);

/* The exact value in decimal: "42", or a fraction in lowest terms, "320/89". The caller owns
 * *text. */
sturm_status sturm_measure_text(const sturm_word *word, const char *name, char **text);

/* The same, but a measure that may be a fraction is rounded to so many places, ties to even:
 * "3.60". This also answers where the exact "exponent-sum" gives STURM_LIMIT. The caller owns
 * *text. */
sturm_status sturm_measure_rounded(const sturm_word *word, const char *name, uint32_t places,
                                   char **text);

#ifdef __cplusplus
}
#endif

#endif
