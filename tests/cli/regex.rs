//! `grep -E` and `-x`.

use crate::shell::Shell;

#[test]
fn the_options_work_as_for_plain_patterns() {
    let shell = Shell::new();
    shell.write("plain", "aba\n# none\n\nb.a\n");
    shell.write("extended", "a(b)a\r\n# none\r\n\r\nb[ab]{1,1}a\r\n");
    for options in [
        "",
        "-c",
        "-q",
        "-o",
        "-C 2 --json",
        "-m 2",
        "--from 5 --to 40 --skip 3",
        "-c --skip 2",
        "--frequency",
    ] {
        let expected = shell.out(&format!("sturm grep {options} -f plain -e aa 'fib[7..70]'"));
        assert_eq!(
            shell.out(&format!("sturm grep -E {options} -f extended -e 'a{{2}}' 'fib[7..70]'")),
            expected
        );
        assert_eq!(
            shell.out(&format!(
                "cat extended | sturm grep -E {options} -f - -e aa 'fib[7..70]' > out; cat out"
            )),
            expected
        );
    }
    shell.finds("sturm grep -Eo 'a|a+b' fib:3", "0:ab\n2:aab\n3:ab\n");
}

#[test]
fn the_whole_text() {
    let shell = Shell::new();
    for (arguments, expected) in [
        ("abaab fib:3", "0\n"),
        ("aba fib:3", ""),
        ("-c '.{13}' fib:5", "1\n"),
        ("-W fib:1000 fib:1000", "0\n"),
        ("-E '(a|ab)+' fib:1000", "0\n"),
        ("-E 'a|(ab)+' fib:1000", ""),
        ("-E 'a*' 'fib[..0]'", "0\n"),
    ] {
        shell.finds(&format!("sturm grep -x {arguments}"), expected);
    }
}

#[test]
fn refusals_and_hints() {
    let shell = Shell::new();
    for options in ["-p a", "-k 1 a", "-W fib:2"] {
        shell.fails(&format!("sturm grep -E {options} fib:9"), &["cannot be used"]);
    }
    shell.fails("sturm grep -E a fib", &["slice"]);
    shell.fails("printf 'a\\n a(b\\n' > file; sturm grep -E -f file fib:9", &["line 2, column 3"]);
    shell.fails("sturm grep -E '[ab]{100000}' fib:99", &["limit", "plain pattern"]);
    shell.fails("sturm grep -E -c 'a+b' fib:1000000", &["limit", "shorter slice"]);
    for pattern in ["a+b", "a|b", "^ab", "a.*b", "a{2,3}", "[ab]a"] {
        shell.fails(&format!("sturm grep '{pattern}' fib:9"), &["-E"]);
    }
}
