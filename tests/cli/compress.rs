//! `sturm compress`, and its files as WORDs.

use crate::shell::Shell;

/// Never write these files again.
#[test]
fn version_1_opens() {
    let (shell, folder) = (Shell::new(), concat!(env!("CARGO_MANIFEST_DIR"), "/tests/slp-1"));
    let on =
        |command: &str, name: &str| shell.out(&format!("cd '{folder}'; sturm {command} {name}"));
    assert_eq!(on("cat", "lines.slp"), "café\nto be\n".repeat(40));
    assert_eq!(on("grep -c 'caf..to'", "lines.slp"), "40\n");
    assert_eq!(on("cat", "greek.slp"), "αβαγαβααβαγαβ");
    assert_eq!(on("cat", "empty.slp 2>/dev/null"), "");
    assert_eq!(on("info", "standard.slp"), on("info --alphabet 01", "'1,10^30,2[5..10^25]'"));
    assert_eq!(on("stats", "power.slp length"), format!("3{}\n", "0".repeat(40)));
}

#[test]
fn a_stored_file_answers_as_the_file_did() {
    let shell = Shell::new();
    let files = [
        ("text", "Über den Wolken\nüber den Wolken\n#x\n".repeat(70), "'.ber'"),
        ("fasta", ">one\nACGT\nAC\n>two\nGGTA\n".to_owned(), "GT"),
        ("pair", "0100 1010\n0110\n".to_owned(), "'0*0'"),
        ("sturmian", "xyxxyxyx\n".to_owned(), "xy"),
    ];
    for (name, content, pattern) in files {
        shell.write(name, content);
        shell.out(&format!("sturm compress {name} -o stored; sturm compress - < {name} | cmp - stored; gzip < stored > packed"));
        for command in [
            "cat",
            "stats",
            "recognize",
            &format!("grep -o {pattern}"),
            "grep -ci G",
            "grep --lines -n -E ..",
            "cat --alphabet yx",
        ] {
            let [plain, stored, packed] = [name, "stored", "packed"].map(|file| {
                let ran = shell.run(&format!("sturm {command} {file}"));
                (ran.status, ran.stdout)
            });
            assert!(
                command.contains("yx") && plain.0 == 2 || plain == stored && plain == packed,
                "{command} {name}: {plain:?} {stored:?}"
            );
        }
    }
    shell.finds(
        "sturm compress fib:5 > f; sturm cat --alphabet 01 'join(f[..3]; reverse(f))[..6]'",
        "010100",
    );
    shell.finds("sturm grep -c -W f fib:10", "12\n");
    shell.finds("sturm stats bytes:f length | cmp - <(wc -c < f) && echo same", "same\n");
}

#[test]
fn what_cannot_be_stored_or_read_is_refused() {
    let shell = Shell::new();
    shell.out("sturm compress thue-morse:9 -o old; cp old kept");
    shell.fails("sturm compress fib -o old", &["slice"]);
    shell.fails("sturm compress fib:5 -o no/such", &["cannot write no/such"]);
    shell.fails("sturm compress fib:5 --json", &["binary"]);
    shell.fails("head -c 30 old | sturm cat -", &["damaged"]);
    shell.fails("{ head -c 8 old; printf '\\2'; tail -c +10 old; } | sturm cat -", &["version 2"]);
    shell.fails("sturm cat @old", &["stored text"]);
    shell.fails(
        "seq 10000 > many; trap '' XFSZ; ulimit -f 1; sturm compress text:many -o old",
        &["cannot write old"],
    );
    shell.run("timeout -s INT 0.3 sturm compress <(yes some text) -o old");
    shell.finds("cmp old kept && ls -A", "kept\nmany\nold\n");
}
