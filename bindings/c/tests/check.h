/* Assertions, and the groups of tests. */

#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <sturmian.h>

#define CHECK(condition) ((condition) ? (void)0 : fail(__FILE__, __LINE__, #condition))
#define OK(call) CHECK((call) == STURM_OK)
#define SAYS(part) CHECK(strstr(sturm_last_error(), part) != NULL)
#define BYTES(string) (const uint8_t *)(string), strlen(string)
#define COUNT(array) (sizeof(array) / sizeof *(array))

/* What is being tested, for the report of a failure. */
extern const char *subject;

void fail(const char *file, int line, const char *condition);

/* Exactly that much memory, so that valgrind sees a write beyond it. */
void *allocate(size_t count, size_t size);

sturm_word *open_word(const char *description);

/* Compares a text that the library has handed over, and frees it. */
int text_is(char *text, const char *expected);
int text_is_number(char *text, uint64_t expected);

void test_words(void);
void test_huge(void);
void test_any_text(void);
void test_sorting(void);
void test_generate(void);
void test_errors(void);
void test_threads(void);

#endif
