//! `grep --lines` and `-n` beside GNU grep.

use crate::random::Random;
use crate::shell::Shell;

#[test]
fn lines_and_their_numbers_are_those_of_grep() {
    let (shell, random) = (Shell::new(), &mut Random(3));
    let words = ["to ", "be ", "To ", "or\n", "not\t", "\n", "é ", "be\r\n"];
    let page: String = (0..300).map(|_| random.pick(&words)).collect();
    shell.write("text", page.repeat(7) + "to end");
    shell.write("patterns", "not\nTo be\nabsent\n");
    shell.out("sturm compress text -o stored");
    let same = [
        "to",
        "-n 'to be'",
        "-c be",
        "-ci TO",
        "-n -m 3 not",
        "-c -m 3 not",
        "-q or",
        "-n -e not -e 'o b'",
        "-c -e not -e 'o b'",
        "-cF -f patterns",
        "-n -E 'to (be|or)+'",
        "-c -E 'é|n.t'",
        "nowhere",
        "-c nowhere",
    ];
    let anchored =
        [("-n -E '(?m)^or$'", "-n -E '^or$'"), ("-c -E 'to[^\\n]*be'", "-c -E 'to.*be'")];
    for word in ["text", "stored", "--engine grammar text", "--engine plain stored", "- < text"] {
        for (ours, theirs) in same.into_iter().map(|both| (both, both)).chain(anchored) {
            let [found, expected] =
                [format!("sturm grep --lines {ours} {word}"), format!("grep {theirs} text")]
                    .map(|script| shell.run(&script));
            assert_eq!(
                (found.status, found.stdout),
                (expected.status, expected.stdout),
                "{ours} {word}: {}",
                found.stderr
            );
        }
        for pattern in ["-o not", "-o -E 'To (be|or)'"] {
            shell.finds(
                &format!("sturm grep -n {pattern} {word}"),
                &shell.out(&format!("grep -nb {pattern} text")),
            );
        }
    }
}

#[test]
fn a_line_is_that_of_the_start() {
    let shell = Shell::new();
    shell.write("text", "one\ntwo\nten\n");
    for engine in ["plain", "grammar"] {
        let grep =
            |arguments: &str| format!("sturm grep --engine {engine} --lines {arguments} text");
        shell.finds(&grep("-n '\\x0at'"), "1:one\n2:two\n");
        shell.finds(&grep("--from 1 --to 10 -e o -e e"), "one\ntwo\nten\n");
        shell.finds(&grep("-c --from 3 --to 9 -e o -e e"), "1\n");
        shell.finds(&grep("--json w"), "{\"line\":\"2\",\"position\":\"4\",\"text\":\"two\"}\n");
    }
    shell.finds("sturm grep --lines -n aa fib:4", "abaababa\n");
    shell.finds("sturm grep --lines -n aa --alphabet 'a\\x0a' fib:4", "2:aa\n");
    shell.finds(
        "sturm grep --lines -c -e a -e b 'repeat(word:ab\\x0ab\\x0ac\\x0a; 10^20)'",
        "200000000000000000000\n",
    );
    shell.fails("sturm grep --lines a fib", &["--lines", "slice"]);
    shell.fails("sturm grep --lines a fib:100 > out", &["bytes"]);
}
