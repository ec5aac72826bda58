//! Attractors, the other parses and the newer forms, in the command.

use crate::shell::Shell;

#[test]
fn an_attractor_is_listed_counted_and_checked() {
    let shell = Shell::new();
    shell.finds("sturm attractor --all word:abba", "0,2\n1,3\n");
    shell.finds("sturm attractor --all -m 1 --json word:abba", "{\"positions\":[\"0\",\"2\"]}\n");
    shell.finds("sturm attractor --all -c 'repeat(word:a; k)' --for k=7..9", "7\t7\n8\t8\n");
    shell.finds("sturm attractor -c period-doubling:3", "2\n");
    shell.out("sturm attractor --all -m 1 thue-morse:7 | sturm check attractor thue-morse:7 -");
    for (positions, fault) in [
        ("0 1", "start: 2\nlength: 2\n"),
        ("0 4", "entry: 1\nexpected: a position below 4\ngot: 4\n"),
    ] {
        let ran = shell.run(&format!("echo {positions} | sturm check attractor word:abba -"));
        assert_eq!((ran.status, &*ran.stdout), (1, fault));
    }
}

#[test]
fn fibonacci_and_thue_morse_have_the_same_measures_but_for_gamma() {
    let names = |word: &str| Shell::new().out(&format!("sturm stats {word} | cut -d: -f1"));
    assert_eq!(names("fib:30").replace("attractor-size\n", ""), names("thue-morse:9"));
}

#[test]
fn a_letter_that_could_be_a_term_or_a_file_is_in_doubt() {
    let shell = Shell::new();
    shell.fails(
        "sturm cat --alphabet 01 'morph(0->01,1->0; 1; 2)'",
        &["two meanings", "word:1", "1x1"],
    );
    shell.write("stored", "morph(0->01,1->0; 1; 2)");
    shell.notes("sturm cat --alphabet 01 @stored", "01001", "two meanings");
    shell.finds("sturm cat 'morph(a->ab,b->a; a; 2)'", "aba");
    shell.fails("echo bb > a; sturm cat 'morph(a->ab,b->a; a; 2)'", &["./a", "word:a"]);
}
