//! The analyses of prefixes, slices, shifts and files.

use crate::shell::{Shell, lines, text};
use crate::twin::{self, suffixes};

const COMMANDS: [&str; 19] = [
    "stats W --exact",
    "stats W --prefixes ..",
    "sa W",
    "isa W",
    "lcp W",
    "lce W 1 4",
    "bwt W",
    "lz77 W",
    "lyndon W",
    "grammar W",
    "runs W",
    "runs W --families",
    "draw runs W",
    "draw circle W ab",
    "factors W 4",
    "fin W 3",
    "special W",
    "special W 2",
    "max-suffix W --order ba",
];

#[test]
fn descriptions_of_one_text_give_one_output() {
    let shell = Shell::new();
    let descriptions = [
        ["fib:1000[..20]", "reverse(reverse(fib:8)[-20..])"],
        ["fib:10[..13]", "swap(0,1x5)"],
        ["christoffel:4/7", "1,1,3,10^30[2..+11]"],
    ];
    for [first, second] in descriptions {
        shell.out(&format!("sturm cat '{first}' > file; sturm cat '{second}' | cmp - file"));
        for command in COMMANDS {
            let [one, other, file] = [first, second, "file"].map(|word| {
                shell.out(&format!("sturm {}", command.replace('W', &format!("'{word}'"))))
            });
            assert!(!one.is_empty() && one == other && one == file, "{command} of {first}");
        }
    }
}

#[test]
fn known_values_of_prefixes() {
    let shell = Shell::new();
    shell.finds("sturm stats 'fib:30[..100]' runs", "72\n");
    shell.finds("sturm stats 'fib:30[..500]' max-exponent --exact", "320/89\n");
    let word = twin::word(&[1; 9]);
    let row = |length: usize| {
        let (prefix, runs) = (&word[..length], twin::repetitions::runs(&word[..length]));
        format!("{length}\t{}\t{}", runs.len(), twin::subwords::factor_count(prefix))
    };
    shell.finds("sturm stats fib:9 runs factors --prefixes 3..", &lines((3..=89).map(row)));
    shell.finds(
        "sturm stats fib:9 runs --json --prefixes 6..+1",
        "{\"length\":\"6\",\"runs\":\"2\"}\n",
    );
    shell.finds("sturm stats fib:1000 -c --prefixes 1..10^20", "99999999999999999999\n");
    shell.fails("sturm stats fib:9 runs --prefixes 1..91", &["passes the end", "89"]);
    shell.fails("sturm stats fib:9 runs --prefixes 9..1", &["ends before it starts"]);
    shell.fails("sturm stats fib:9 runs --prefixes 9", &["1..100"]);
    shell.fails("sturm sa 'fib:9[..10]' 10", &["below 10"]);
    shell.fails("sturm lce 'fib:9[5..15]' 0 10", &["J", "below 10"]);
}

#[test]
fn the_empty_text_has_empty_listings_and_measures_of_zero() {
    let shell = Shell::new();
    for command in
        ["bwt W", "lz77 W", "lyndon W", "runs W", "factors W 1", "special W", "max-suffix W"]
    {
        shell.finds(&format!("sturm {}", command.replace('W', "'fib:9[3..3]'")), "");
    }
    assert_eq!(shell.out("sturm sa 'fib:9[..0]'; sturm bwt --raw 'fib:9[..0]'"), "");
    let values = shell.out("sturm stats 'fib:9[..0]' --exact");
    assert!(values.lines().all(|line| line.ends_with(": 0")), "{values}");
    assert!(
        shell
            .out("sturm draw runs 'fib:9[..0]'; sturm draw circle 'fib:9[..0]' a")
            .contains("<svg")
    );
}

#[test]
fn the_other_order_and_its_note() {
    let (shell, word) = (Shell::new(), &twin::word(&[2, 1, 3, 2])[3..30]);
    shell.write("file", word);
    let swapped = twin::swapped(word);
    shell.finds("sturm sa file --order ba", &lines(suffixes::suffix_array(&swapped)));
    shell.finds("sturm lcp file --order ba", &lines(suffixes::lcp(&swapped)));
    shell.finds("sturm bwt file --order ba --raw | tr ab ba", text(&suffixes::bwt(&swapped)));
    for command in ["isa W", "lyndon W", "stats W"] {
        let [ordered, exchanged] =
            ["file --order ba", "'swap(file)'"].map(|word| command.replace('W', word));
        shell.out(&format!("cmp <(sturm {ordered}) <(sturm {exchanged})"));
    }
    shell.out("cmp <(sturm factors file 5 --order ba) <(sturm factors file 5 | tac)");
    for command in ["sa", "isa", "lcp", "bwt", "lyndon", "max-suffix", "stats"] {
        let ran = shell.run(&format!("sturm {command} fib:5 --alphabet 10"));
        assert!(ran.stderr.contains("--order ba"), "{command}");
        assert_eq!(
            ran.stdout,
            shell.out(&format!("sturm {command} fib:5 --alphabet 10 --order ab"))
        );
    }
    shell.out("sturm stats fib:5 runs --alphabet 10; sturm lz77 fib:5 --alphabet 10");
}

#[test]
fn what_a_directive_sequence_defines_needs_a_text_that_has_one() {
    let shell = Shell::new();
    for command in ["cdawg W", "ostrowski W 11"] {
        let of = |word: &str| format!("sturm {}", command.replace('W', word));
        assert_eq!(shell.out(&of("'fib:10[..13]'")), shell.out(&of("fib:5")));
        shell.fails(&of("fib:9@2"), &["whole standard word"]);
        shell.fails(&of("'fib:9[1..]'"), &["whole standard word"]);
    }
    shell.finds("sturm bwt --cyclic --raw '1,1,9[1..10]'", "bbbaaaaaa");
}

#[test]
fn grammars_spell_the_text_and_listings_are_counted() {
    let (shell, word) = (Shell::new(), twin::word(&[2, 1, 3, 2, 4]));
    for range in [0..0, 5..6, 7..90, 0..100] {
        shell.out(&format!("sturm grammar '2,1,3,2,4[{range:?}]' --repair g"));
        assert_eq!(suffixes::expand_repair(&shell.read("g.R"), &shell.read("g.C")), word[range]);
    }
    shell.finds("sturm grammar 'fib:9[..20]' | tail -1", "w\tx5 x3 x1\n");
    for command in ["lz77", "lyndon", "bwt", "grammar", "special", "factors W 9", "fin W 9"] {
        let command =
            if command.contains('W') { command.to_owned() } else { format!("{command} W") };
        let command = command.replace('W', "'2,1,3,2,4[7..90]'");
        shell
            .finds(&format!("sturm {command} -c"), &shell.out(&format!("sturm {command} | wc -l")));
    }
}

/// A long array is made in pieces on two cores, and a short one in one go.
#[test]
fn a_long_array_is_its_short_ranges_one_after_another() {
    let shell = Shell::new();
    for word in ["fib:26", "fib:27", "5,120,1,40,2,9[77..]", "fib:80", "fib:300[10^60..+10^6]"] {
        for command in ["sa", "isa --format u64", "lcp --order ba"] {
            let array = format!("sturm {command} '{word}' 2>/dev/null --from");
            let script = format!(
                "{array} 5 -m 300001 > whole
                for from in 5 100005 200005; do {array} $from -m 100000; done > parts
                {array} 300005 -m 1 >> parts; test -s whole && cmp whole parts && echo same"
            );
            shell.finds(&script, "same\n");
        }
    }
    shell.finds("sturm sa fib:80 | head -n 200000 | wc -l | tr -d ' '", "200000\n");
}
