//! The slips that users make, and whether the message leads out of them.

use crate::shell::Shell;

#[test]
fn terms_taken_for_letters_and_letters_for_terms() {
    let shell = Shell::new();
    for terms in ["1\r\n2\r\n1\r\n", "1 2 1", "1\t1\t1\n"] {
        shell.write("terms", terms);
        shell.finds("sturm stats terms length", "3\n");
    }
    shell.finds("echo 0 1 0 0 1 | sturm cat -", "01001");
    shell.finds("echo 12112 | sturm cat -", "12112");
    shell.finds("echo 1,2,1,3,1 | sturm cat -", "12131");
    shell.fails("sturm grep -c --alphabet 01 101 10100101", &["word:10100101"]);
    shell.finds("sturm grep -c --alphabet 01 1 1000000", "1\n");
    shell.fails("sturm info 01001010", &["letters come from a file"]);
    shell.fails("echo abaab > text; sturm info @text", &["leave out the @"]);
    shell.fails("sturm stats 10110 length", &["Sw(10110)", "word:10110"]);
    shell.write("bits", "# a text\r\n10110\r\n");
    shell.notes("sturm stats @bits length", "10111\n", "word:10110");
    shell.finds(r"printf '1100\n2\n' | sturm stats @- length", "2203\n");
    shell.write("cells", "1\n1.5E+15\n");
    assert!(!shell.run("sturm info @cells").stderr.contains("leave out"));
}

#[test]
fn what_is_valid_but_was_likely_not_meant_gets_a_note() {
    let shell = Shell::new();
    for table in ["1,2\n1,3\n", "# a, b\r\n1\r\n2\t1\r\n3", "1\r\r2 1 3\r"] {
        shell.write("table", table);
        shell.notes("sturm stats @table length", "26\n", "this table, write '1,2,1,3'");
    }
    for word in ["1,2,\n1,3\n", "1 # a, b\n2\n1\n3\n", "[\n1, 2, 1, 3\n]\n", "1,\n2\n1\n3"] {
        shell.write("word", word);
        shell.finds("sturm stats @word length", "26\n");
    }
    shell.fails("echo abaab > 8; sturm stats 8 length", &["write ./8"]);
    shell.finds("sturm stats ./8 length", "5\n");
    shell.fails("sturm grep -c '(ab)*' fib:5", &["-E"]);
    shell.finds("sturm grep -c '(ab){1}*' fib:5", "4\n");
    shell.finds("echo '# abaab' | sturm grep -c ab -", "2\n");
}

#[test]
fn a_file_is_shifted_as_a_cycle() {
    let shell = Shell::new();
    shell.finds("sturm cat christoffel:2/3 > text; sturm cat text@1", "ababa");
    shell.finds("echo aabaa > text; sturm cat text@2", "baaaa");
}

#[test]
fn a_listing_cut_to_nothing_keeps_its_status() {
    let shell = Shell::new();
    for command in ["runs", "lz77", "lyndon", "bwt", "grammar", "special", "sa", "cat"] {
        assert_eq!(shell.out(&format!("sturm {command} -m 0 fib:8")), "");
    }
    shell.finds("sturm runs -m 0 1", "");
}

#[test]
fn arguments_out_of_order_or_without_quotes() {
    let shell = Shell::new();
    shell.fails("sturm grep fib:10 abab", &["PATTERN comes before"]);
    for command in ["stats runs", "sa 3", "factors 5"] {
        shell.fails(&format!("sturm {command} fib:5"), &["WORD comes first"]);
    }
    for command in ["cat 1 2 1", "cat 1, 2, 1", "special 1, 2", "grep a 1 2"] {
        shell.fails(&format!("sturm {command}"), &["in quotes"]);
    }
    shell.write("pc", "ab\n");
    shell.fails("sturm grep pc fib:10", &["use -f"]);
    shell.fails("sturm grep fib:5 fib:10", &["use -W"]);
    assert!(!shell.run("sturm stats fib:5 runs,cubes").stderr.contains("comes first"));
    shell.fails("sturm sa fib:5 --from 100", &["the start 100 passes the end"]);
    shell.fails("sturm grep -f pc", &["no WORD"]);
    for command in ["grep ab", "runs"] {
        shell.notes(&format!("sturm {command} fib:8 --from 9 --to 2"), "", "--from is past");
    }
}

#[test]
fn files_that_are_missing_or_in_other_letters() {
    let shell = Shell::new();
    shell.fails("sturm cat 2.txt", &["no such file"]);
    shell.fails(
        "echo 01001 | sturm grep ab - --alphabet ab",
        &["'0' is not a letter", "alphabet ab"],
    );
    shell.fails("sturm grammar fib:8 --repair ''", &["PREFIX"]);
    shell.fails("sturm grammar fib:8 --repair ./", &["PREFIX"]);
    shell.fails(r"printf '# number=1 length=2\n01' | sturm grep -f - fib:8", &["--alphabet"]);
}

#[test]
fn a_drawn_pattern_file_is_read_back_in_any_alphabet() {
    let shell = Shell::new();
    let counts = |alphabet: &str| {
        let sturm = format!("sturm --alphabet='{alphabet}'");
        shell
            .out(&format!("{sturm} patterns fib:8 --number 3 --length 4 | {sturm} grep -cf- fib:8"))
    };
    for alphabet in ["#.", ".#", "*{", "-=", "nu"] {
        assert_eq!(counts(alphabet), counts("ab"), "{alphabet}");
    }
}

#[test]
fn what_was_misread_in_silence() {
    let shell = Shell::new();
    shell.fails("sturm ostrowski fib:10 --decode 00001", &["write 0,0,0,0,1"]);
    shell.fails("sturm ostrowski fib:10 --decode 10100", &["commas"]);
    shell.finds("sturm ostrowski fib:10 --decode 0,0,0,0,1", "8\n");
    shell.fails("sturm stats '[0,2,1,2]' length", &["[0;2,1,2]"]);
    shell.finds("printf '1,2,1,1,2' > s; sturm grep -c --alphabet 12 121 s", "1\n");
    shell.finds(
        r"printf '# file=x number=2 length=3\nabaaba' > p; sturm grep -c -f p fib:10",
        "55\n55\n",
    );
    shell.fails("sturm patterns fib:20 --number 9 --length 9 --alphabet αβ", &["counts bytes"]);
    shell.out("sturm patterns fib:20 --number 9 --length 9 --alphabet αβ --json");
    let ran = shell.run("sturm grep -ch bb fib:5");
    assert_eq!((ran.status, &*ran.stdout), (1, "0\n"));
    assert!(shell.out("sturm grep -h").contains("--mismatches"));
    #[cfg(target_os = "linux")]
    shell.out("f=/proc/sys/kernel/pid_max; cmp <(sturm info @$f) <(sturm info $(cat $f))");
}

#[test]
fn the_habits_of_grep() {
    let shell = Shell::new();
    for option in [
        "-i",
        "-F",
        "-n",
        "-H",
        "-h",
        "-s",
        "--line-buffered",
        "--color",
        "--color never",
        "--regexp",
    ] {
        shell.finds(&format!("sturm grep {option} aa fib:5"), "2\n7\n10\n");
    }
    assert_eq!(shell.out("sturm grep --silent aa fib:5"), "");
    assert!(shell.out("sturm grep --color always -o aa fib:5").contains('\x1b'));
    shell.finds(r"printf 'a.a\naa\n' | sturm grep -F -c -e 'a{2}' -f - fib:5", "0\n0\n3\n");
    shell.finds("sturm grep -F -k 1 -o b.b fib:5", "4:bab\n");
    shell.finds("sturm grep -m 1 -A 2 aa fib:5", "2:[aa]ba\n");
    shell.finds("sturm grep -m 1 -B 1 aa fib:5", "2:b[aa]\n");
    shell.finds("sturm grep -m 1 -C 2 -A 1 aa fib:5", "2:ab[aa]b\n");
    for arguments in [
        "-v aa fib:5",
        "-r aa .",
        "-l aa fib:5",
        "-w aa fib:5",
        "-z aa fib:5",
        "aa fib:5 fib:6",
        "aa",
    ] {
        let ran = shell.run(&format!("sturm grep {arguments}"));
        assert!(
            ran.status == 2 && ran.stderr.lines().count() == 1 && ran.stderr.contains("; "),
            "{ran:?}"
        );
    }
    assert!(!shell.run("sturm grep -Y aa fib:5").stderr.contains("-- -"));
    shell.fails("sturm cat fib41", &["fib:40"]);
    shell.fails("sturm cat 'fib:9[:20]'", &["[..20]"]);
    shell.fails("sturm cat 'fib:9[5]'", &["[5..+1]"]);
    shell.fails("sturm stats 10110101 length --alphabet 01", &["word:10110101"]);
    shell.fails("echo '(ab)*' | sturm grep -c -f - fib:5", &["stdin, line 1", "-E"]);
    shell.fails("sturm sa fib:8 --from 9 --to 2", &["--from is past --to"]);
    assert!(shell.out("sturm man").contains(r"[\-k K]"));
    let tab = "source <(sturm completions bash); touch patterns.txt; COMP_WORDS=(sturm grep -f pat); COMP_CWORD=3";
    shell.finds(
        &format!("{tab}; _sturm sturm pat -f 2>/dev/null; echo ${{COMPREPLY[@]}}"),
        "patterns.txt\n",
    );
}

#[test]
fn the_names_and_notations_of_papers() {
    let shell = Shell::new();
    for (name, ours) in [("n", "length"), ("critical-exponent", "max-exponent")] {
        let ran = shell.run(&format!("sturm stats fib:10 {name}"));
        assert!(
            ran.stderr.contains(&format!("called '{ours}'")) && !ran.stderr.contains("similar"),
            "{ran:?}"
        );
    }
    shell.fails("sturm count aba fib:10", &["grep -c"]);
    shell.fails("sturm sa fib:5 2 5", &["--from and --to"]);
    shell.fails("sturm cat 'slope:1/pi,1/2[..10]'", &["lower:"]);
    shell.fails("sturm cat 1,2,1,...", &["xinf"]);
    shell.fails("sturm recognize abaab", &["echo abaab"]);
    shell.fails("sturm stats 1211212 length", &["word:1211212"]);
    shell.finds("sturm stats 1212 length", "1213\n");
}

#[test]
fn a_file_keeps_its_letters() {
    let shell = Shell::new();
    shell.write("bits", "0100101");
    shell.notes("sturm grep aba bits", "", "'a'");
    shell.finds("sturm returns aba bits", "");
    shell.fails("sturm grep --alphabet 01 aba fib:5", &["--alphabet ab"]);
    shell.finds(r"printf 'a\0a\0a\0' | sturm stats - length", "6\n");
    shell.finds(r"printf '#\036i' | sturm stats - length", "3\n");
}
