//! Factors, runs and palindromes of texts that are not Sturmian.

use crate::shell::Shell;

#[test]
fn the_columns_that_differ_from_a_sturmian_text() {
    let shell = Shell::new();
    shell.finds(
        "sturm special word:abacbb 1",
        "start: 0\nlength: 1\nletters: a\nstart: 1\nlength: 1\nletters: b\n",
    );
    shell.finds(
        "sturm special word:abacbb 1 --order bca -m 1 --json",
        "{\"start\":\"1\",\"length\":\"1\",\"letters\":\"b\"}\n",
    );
    shell.finds("sturm special word:abc 0", "start: 0\nlength: 0\nletters: \n");
    shell.finds("sturm special -c thue-morse 10^30; sturm special -c fib 10^30", "2\n1\n");
    shell.finds("sturm abelian word:abcab 2", "0,1\t2\t1\t-\n1,0\t0\t2\t-\n1,1\t1\t1\t-\n");
    shell.finds(
        "sturm abelian thue-morse 1 -m 1 --json",
        "{\"b\":\"0\",\"start\":\"0\",\"count\":\"inf\",\"power\":null}\n",
    );
    shell.finds("sturm absent 1 --alphabet xyz -m 2", "1\t0\tz\tz\n2\t0\tx\txx\n");
    shell.finds(r"sturm draw runs 'word:<<\x00\x00c' | grep -c '2 runs in 5 letters'", "2\n");
}

#[test]
fn nothing_writes_the_text_out() {
    let shell = Shell::new();
    shell.finds("sturm factors -c tribonacci 10^30", "2000000000000000000000000000001\n");
    assert!(
        shell
            .out("sturm stats thue-morse:200 runs squares max-exponent palindromes")
            .contains("max-exponent: 2.0000000000\n")
    );
    assert!(shell.out("sturm stats run-rich:13 runs length").starts_with("runs: 2009"));
    assert_eq!(
        shell.out("sturm stats 'delete(fib:300; 10^60)' runs cubes absent-words").lines().count(),
        3
    );
}

#[test]
fn a_count_of_too_many_classes_is_refused_by_its_name() {
    let (shell, stats) = (Shell::new(), "sturm stats 'delete(1,10^30,3,2; 10^15)'");
    shell.fails(&format!("{stats} squares"), &["squares: the runs pass the limit"]);
    let ran = shell.run(stats);
    assert!(
        ran.status == 2
            && ran.stdout.contains("\npalindromes: ")
            && ran.stderr.contains("runs is left out"),
        "{ran:?}"
    );
    shell.fails("sturm factors 'sums(fib; 2)' 3", &["slice"]);
}

#[test]
fn the_repeats_in_a_huge_power_are_counted_as_in_the_sturmian_engine() {
    let shell = Shell::new();
    for word in
        ["1,10^30,3,2", "10^9,10^9,10^9,1", "2,9,10,11,12,13,1[5..]", "3,10^20,50,2[77..10^21]"]
    {
        for question in
            ["stats '{}' cdawg-edges absent-words", "bispecial -c '{}'", "special -c '{}'"]
        {
            let command = format!("sturm {}", question.replace("{}", word));
            assert_eq!(
                shell.out(&format!("{command} --engine grammar")),
                shell.out(&command),
                "{command}"
            );
        }
    }
}

#[test]
fn the_repeats_in_runs_of_many_lengths_are_counted_as_in_the_plain_engine() {
    let shell = Shell::new();
    for (seed, root) in
        ["a", "ab", "aab", "abcab", "aaaaaaaaaaaab", "abababababababababababc"].iter().enumerate()
    {
        let runs = (1..8).map(|at| {
            let length = root.len() * (1 + (at * at * 7 + seed * 5) % 45) + at % 3;
            format!(
                "{}{}",
                &root.repeat(50)[at % 2..][..length],
                ["", "a", "b", "c"][(at + seed) % 4]
            )
        });
        let command =
            format!("sturm stats word:{} cdawg-edges absent-words", runs.collect::<String>());
        let [grammar, plain] =
            ["grammar", "plain"].map(|engine| shell.out(&format!("{command} --engine {engine}")));
        assert_eq!(grammar, plain, "{command}");
    }
}

#[test]
fn growth_that_would_pass_a_limit_is_refused_in_little_memory() {
    let shell = Shell::new();
    let halves = "'join(repeat(word:a; 10^9); repeat(word:b; 10^9))'";
    shell.finds(&format!("sturm abelian -c {halves} 1000"), "1001\n");
    shell.finds("sturm cat 'fix(a->ab,b->bc,c->c)[10^11..+3]'", "ccc");
    let sums = |times| (0..times).fold("fib".to_string(), |word, _| format!("sums({word}; 2)"));
    assert_eq!(
        shell.out(&format!("sturm cat '{}[1000..+50]'", sums(24))),
        shell.out(&format!("sturm cat '{}[1000..+50]'", sums(24).replace("fib", "fib:20")))
    );
    for (command, limit) in [
        (&*format!("cat '{}[10^30..+5]'", sums(24)), "limit of 4194304 rules"),
        ("grep -c 'a.{10^20}b' 'join(thue-morse:67; tribonacci:76)'", "limit of 4194304 steps"),
        (&*format!("abelian -c {halves} 10^9"), "the abelian sums pass the limit"),
        ("grep -m 1 cc 'fix(a->abc,b->b,c->bc)'", "limit of 4194304 rules"),
        ("info 'morph(a->ab,b->bc,c->c; word:a; 10^12)'", "limit of 4194304 rules"),
    ] {
        let cap = if cfg!(target_os = "linux") { "ulimit -d 300000;" } else { "" };
        shell.fails(&format!("{cap} sturm {command}"), &[limit]);
    }
}

#[test]
fn a_word_of_long_streaks_has_its_parse() {
    let shell = Shell::new();
    // The word is a and then b c^j for j = 0, 1, 2, …, and each further block adds one phrase.
    let phrases = |blocks: u64| -> u64 {
        let word = format!("fix(a->ab,b->bc,c->c)[..{}]", 1 + blocks * (blocks + 1) / 2);
        shell.out(&format!("sturm stats '{word}' z")).trim().parse().unwrap()
    };
    assert_eq!(phrases(45_000), phrases(20) + 44_980);
    for word in ["fix(a->ab,b->bc,c->c)[..10^6]", "fix(a->abc,b->b,c->bc)[..10^6]"] {
        shell.out(&format!("sturm cat '{word}' > letters"));
        let ours = shell.out(&format!("sturm lz77 '{word}' | tee parse; sturm lyndon '{word}'"));
        shell.out("sturm check lz77 letters parse");
        assert_eq!(ours, shell.out("sturm lz77 letters; sturm lyndon letters"));
    }
}
