//! The commands on texts that are not Sturmian.

use crate::shell::{Shell, lines};

const PROSE: &str =
    "It is a truth, universally \"acknowledged\" (by some).\n# Is it? It is.\nCafé; it is not...";

fn starts(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    (0..text.len()).filter(|&at| text[at..].starts_with(pattern)).collect()
}

#[test]
fn the_two_engines_print_the_same() {
    let shell = Shell::new();
    let commands = [
        "grep -c 'a.{10^100}b'",
        "grep --skip 10^150 -m 3 -C 4 -k 1 abba",
        "grep -E -o --from 10^190 -m 3 '(ab)+aa'",
        "grep -c -W fib:900 -e aab",
        "grep --frequency --exact aa",
        "patterns --number 3 --length 50",
        "cat -m 300 --alphabet 01",
    ];
    for command in commands {
        let script = format!("sturm {command} 'fib:1000[5..10^200]'");
        assert_eq!(
            shell.out(&script),
            shell.out(&format!("{script} --engine grammar")),
            "{command}"
        );
    }
    assert!(shell.out("sturm info fib:9 --engine grammar").contains("rules"));
}

#[test]
fn prose_is_searched_as_its_bytes() {
    let shell = Shell::new();
    shell.write("prose", PROSE.to_owned() + "\n");
    let grep = |options: &str, expected: &[usize]| {
        shell.finds(&format!("sturm grep {options} prose 2>/dev/null"), &lines(expected))
    };
    let of = |pattern: &str| starts(PROSE.as_bytes(), pattern.as_bytes());
    grep("'It is'", &of("It is"));
    grep("-i 'IT is'", &starts(&PROSE.as_bytes().to_ascii_lowercase(), b"it is"));
    grep("'s\\.'", &of("s."));
    grep("-F ').'", &of(")."));
    grep("'\\x0a#'", &of("\n#"));
    grep("'f.;'", &of("fé;"));
    grep("é", &of("é"));
    grep("-E 'é|\\?'", &[of("?"), of("é")].concat());
    grep("-E '\\..#'", &of(".\n#"));
    grep("-W 'word:t is'", &of("t is"));
    grep("zebra", &[]);
    shell.write("list", "It is\n# Is\n is \né;\n...\n\"ack\n");
    let counts = |dots: usize| lines([2, 1, 2, 1, dots, 1]);
    shell.finds("sturm grep -c -f list bytes:prose", &counts(PROSE.len() - 1));
    shell.finds("sturm grep -c -F -f list bytes:prose", &counts(1));
    shell.finds("sturm stats prose length", &lines([PROSE.len() + 1]));
    assert_eq!(shell.out("sturm grep -io 'IS IT' bytes:prose"), "55:Is it\n");
    assert!(shell.out("sturm --json cat bytes:prose").contains(r#"\"acknowledged\" (by some).\n"#));
}

#[test]
fn drawn_patterns_are_found_again() {
    let shell = Shell::new();
    shell.write("noise", (0..3000u32).map(|at| (at * at % 1021) as u8).collect::<Vec<u8>>());
    shell.write("prose", PROSE);
    for word in [
        "bytes:noise",
        "bytes:prose",
        "tribonacci:12",
        "--alphabet '\\x00\\x0a' thue-morse:9",
        "'sums(fib:15; 5)'",
    ] {
        shell.out(&format!(
            "sturm cat {word} > text; sturm patterns {word} --number 3000 --length 60 > drawn"
        ));
        let (text, drawn) = (shell.read("text"), shell.read("drawn"));
        let counts = drawn[drawn.len() - 180_000..]
            .chunks(60)
            .map(|pattern| text.windows(60).filter(|it| *it == pattern).count());
        shell.finds(&format!("sturm grep -c -f drawn {word}"), &lines(counts));
    }
}

#[test]
fn a_grammar_is_read_back_in_each_form() {
    let shell = Shell::new();
    shell.write("noise", (0..3000u32).map(|at| (at * at % 1021) as u8).collect::<Vec<u8>>());
    for word in [
        "bytes:noise",
        "run-rich:5",
        "'repeat(word:#^=w; 9)'",
        "'fib:9[3..]'",
        "word:",
        "word:01001",
    ] {
        let script = format!(
            "set -e; sturm cat {word} > text; sturm grammar {word} > g; sturm grammar {word} --repair n
             sturm grammar {word} --repair b --layout bigrepair; gzip < g > g.gz
             for again in grammar:g grammar:g.gz repair:n repair:b 'join(repair:n[..0]; grammar:-)'; do
                 sturm cat \"$again\" < g 2> /dev/null | cmp - text
             done"
        );
        shell.out(&script);
    }
    shell.fails("truncate -s -3 n.R; sturm cat repair:n", &["n.R", "damaged"]);
    shell.fails("rm b.C; sturm cat repair:b", &["b.C", "No such file"]);
    shell.fails("sturm cat grammar:missing", &["missing", "No such file"]);
}

#[test]
fn files_nest_in_forms() {
    let shell = Shell::new();
    shell.write("bits", "01001\n");
    shell.write("edit", "# one edit\ninsert(bits; 2; #)\n");
    shell.write("loop", "join(@loop)");
    shell.finds("sturm cat 'join(reverse(bits[1..]); @edit; fib:1)'", "100101#001ab");
    shell.finds("echo 10 | sturm cat --alphabet 01 'morph(0->00,1->1; join(-; fib:1))'", "100001");
    shell.fails("sturm cat @loop", &["another @FILE"]);
    shell.fails("sturm cat 'join(-; -)' < bits", &["twice"]);
    shell.fails("sturm cat 'join(missing; bits)'", &["column 6", "expected a word"]);
}

#[test]
fn recognize_takes_a_word() {
    let shell = Shell::new();
    shell.finds("sturm recognize 'morph(a->01,b->0; fib:3)'", "word: 1,1,1,1\nalphabet: 01\n");
    for (script, offset) in
        [("sturm recognize thue-morse", 6), ("printf '\\0\\1\\2\\3' | sturm recognize -", 2)]
    {
        let ran = shell.run(script);
        assert_eq!((ran.status, ran.stdout), (1, format!("offset: {offset}\n")), "{script}");
    }
}

#[test]
fn what_needs_a_sturmian_text_says_so() {
    let shell = Shell::new();
    for command in ["cdawg", "ostrowski 3", "draw circle", "grep -p ab"] {
        let (name, last) = command
            .split_once(' ')
            .filter(|(name, _)| *name == "ostrowski")
            .unwrap_or((command, ""));
        shell.fails(
            &format!("sturm {name} thue-morse:9 {last}"),
            &["needs a Sturmian text", "offset 6"],
        );
    }
    shell.notes("sturm grep -c 01 thue-morse:9", "0\n", "--alphabet");
    shell.fails("sturm grep -c 'a+b' thue-morse:9", &["-E"]);
    shell.fails("sturm grep -c aa 'sums(fib; 2)'", &["not known", "slice"]);
    shell.fails("sturm grep aaaa 'sums(fib; 2)'", &["limit", "cannot tell"]);
    let ran = shell.run("sturm grep a 'fix(a->ab,b->b)'");
    assert_eq!((ran.status, &*ran.stdout), (2, "0\n"));
    shell.finds("sturm grep -m 1 a 'fix(a->ab,b->b)' > out; cat out", "0\n");
    shell.finds("sturm sa --order 10 word:001", "2\n1\n0\n");
}

#[test]
fn a_word_as_a_pattern_means_what_a_written_one_does() {
    let shell = Shell::new();
    shell.write("french", "créé hier\n");
    for form in ["", "-W word:"] {
        shell.finds(&format!("sturm grep -ci {form}A word:aAbBab"), "3\n");
        shell.finds(&format!("sturm grep -c {form}A word:aAbBab"), "1\n");
        shell.finds(&format!("sturm grep -ci {form}A thue-morse:3"), "4\n");
        shell.finds(&format!("sturm grep {form}é bytes:french"), "2\n4\n");
        shell.finds(&format!("sturm grep {form}réé bytes:french"), "1\n");
        let absent = shell.out(&format!("sturm grep -c {form}c 'fix(a->ab,b->b)' 2>/dev/null; :"));
        assert_eq!(absent, "0\n");
    }
    shell.write("greek", "αβγαβ");
    shell.finds("sturm grep β bytes:greek", "2\n8\n");
}

#[test]
fn marks_in_a_pattern_file_are_meant_in_prose_and_in_fixed_strings() {
    let shell = Shell::new();
    shell.write("list", "cat,\n\"dog\"\ncat\n");
    shell.finds("sturm grep -c -f list 'word:cat dog'", "0\n0\n1\n");
    shell.finds("sturm grep -cF -f list word:catdog", "0\n0\n1\n");
    shell.finds("sturm grep -c -f list word:catdog", "1\n1\n1\n");
}

#[test]
fn an_order_may_name_letters_of_the_alphabet_that_do_not_occur() {
    let shell = Shell::new();
    for order in ["012", "cba", "01", "201"] {
        shell.finds(&format!("sturm sa --alphabet 210 --order {order} word:1011"), "1\n3\n0\n2\n");
    }
    shell.finds("sturm sa --alphabet 210 --order 210 word:1011", "3\n2\n0\n1\n");
    shell.fails("sturm sa --from 2 --to 99 fib:4", &["--from and --to"]);
}
