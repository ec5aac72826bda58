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
    shell.fails(
        &format!("{stats} cdawg-edges"),
        &["cdawg-edges: the maximal repeats pass the limit"],
    );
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
fn growth_that_would_pass_a_limit_is_refused_in_little_memory() {
    let shell = Shell::new();
    let halves = "'join(repeat(word:a; 10^9); repeat(word:b; 10^9))'";
    shell.finds(&format!("sturm abelian -c {halves} 1000"), "1001\n");
    shell.finds("sturm cat 'fix(a->ab,b->bc,c->c)[10^11..+3]'", "ccc\n");
    for (command, limit) in [
        (&*format!("abelian -c {halves} 10^9"), "the abelian sums pass the limit"),
        ("grep -m 1 cc 'fix(a->abc,b->b,c->bc)'", "limit of 4194304 rules"),
        ("info 'morph(a->ab,b->bc,c->c; word:a; 10^12)'", "limit of 4194304 rules"),
    ] {
        let cap = if cfg!(target_os = "linux") { "ulimit -d 300000;" } else { "" };
        shell.fails(&format!("{cap} sturm {command}"), &[limit]);
    }
}
