//! `--for`, `--words`, `--table`, `--formula` and `sensitivity`.

use crate::shell::Shell;

#[test]
fn the_rows_are_those_of_a_loop() {
    let shell = Shell::new();
    shell.write("text", "to be or not to be");
    let commands = [
        "stats fib:2*K+1 r",
        "stats 'K,(K+1)*2x(K-1),3' z",
        "stats 'slope:1/sqrt(K^2+1)[..K*9]' runs",
        "stats 'text[..len(text)-K]' v",
        "stats 'repeat(word:k; K)' length",
        "grep -c 'a.{K}b' fib:20",
        "grep -c --from K-2 --to F(K) -k K/K aa thue-morse:9",
        "factors -c thue-morse K",
        "runs -c 'delete(fib:9; -K)'",
        "lz77 -c tribonacci:K -m 9",
    ];
    for command in commands.map(|command| command.replace("F(K)", "'F(K)'")) {
        let expected = (2..12).map(|k| {
            format!(
                "{k}\t{}",
                shell.run(&format!("sturm {}", command.replace('K', &k.to_string()))).stdout
            )
        });
        shell.finds(
            &format!("sturm {} --for k=2..=11", command.replace('K', "k")),
            &String::from_iter(expected),
        );
    }
    shell.finds(
        "sturm stats 'word:a' length --for k=1..1 2>/dev/null || test $? = 1 && echo none",
        "none\n",
    );
    shell.finds("sturm factors -c - n --for n=1..3 < text", "1\t7\n2\t13\n");
    shell.finds("sturm stats 'fib[..n]' length --for n=0..30000 | cmp - <(paste <(seq 0 29999) <(seq 0 29999)) && echo same", "same\n");
    shell.finds("sturm stats 'fib[..n]' length --for n=5..10^30 | head -n 1", "5\t5\n");
}

#[test]
fn loops_nest_inside_the_words() {
    let shell = Shell::new();
    shell.write("list", "\u{feff}# families\r\nfib:k\r\n\r\n\"1,k\",,\r\nword:ab\r\n");
    shell.finds(
        "sturm stats 'fib:k[i..]' length --for k=1..=2 --for 'i=1..len(fib:k)'",
        "1\t1\t1\n2\t1\t2\n2\t2\t1\n",
    );
    shell.finds(
        "sturm stats --words list length z --for k=3..+1",
        "fib:k\t3\t5\t4\n1,k\t3\t7\t3\nword:ab\t3\t2\t2\n",
    );
    shell.finds(
        "echo fib:5 | sturm --words - grep -c -e a -e b --json",
        "{\"word\":\"fib:5\",\"count-1\":\"8\",\"count-2\":\"5\"}\n",
    );
    shell.finds("sturm stats fib:k r --for k=4..5 --json", "{\"k\":\"4\",\"bwt-runs\":\"4\"}\n");
    shell.finds("printf 'fib:5\\nthue-morse:5\\n' | sturm stats --words - | awk '{print NF}' | uniq | wc -l", "1\n");
}

#[test]
fn a_fault_in_a_variable_is_named() {
    let shell = Shell::new();
    for (arguments, part) in [
        ("stats fib:j --for k=1..3", "j is no variable"),
        ("stats fib:k", "k is no variable"),
        ("factors -c fib j --for k=1..3", "j"),
        ("stats 'fib:9[..kk]' --for k=1..3", "kk is no variable"),
        ("stats word:k --for k=1..3", "k is unused"),
        ("stats fib:k --for k=1..3 --for k=1..3", "named twice"),
        ("stats fib:k/2 --for k=1..3", "1/2 is no whole number"),
        ("stats fib:k-2 --for k=1..3", "negative"),
        ("stats fib:e --for e=1..3", "another name"),
        ("stats fib:k --for k=3..1", "ends before"),
        ("stats fib:k --for k", "k=1..10"),
        ("stats fib:runs --for runs=1..3", "column"),
        ("runs fib:k --for k=1..3", "-c"),
        ("stats fib:5 --formula", "one --for"),
        ("cat fib:5 --table csv", "no rows"),
        ("bwt --raw fib:5 --table csv", "no rows"),
        ("stats fib:5 r --words /dev/null", "leave the WORD out"),
    ] {
        shell.fails(&format!("sturm {arguments}"), &[part]);
    }
    let ran = shell.run("sturm stats fib:k/2 length --for k=2..9");
    assert!(ran.status == 2 && ran.stdout == "2\t2\n" && ran.stderr.contains("k=3"), "{ran:?}");
}

#[test]
fn a_refused_measure_is_a_dash() {
    let ran = Shell::new()
        .run("sturm stats 3,10^k,2,2 exponent-sum r --exact --for k=9..=10 --table csv");
    assert_eq!(
        (ran.status, &*ran.stdout, ran.stderr.lines().count()),
        (2, "k,exponent-sum,bwt-runs\n9,-,4\n10,-,4\n", 1),
        "{ran:?}"
    );
}

#[test]
fn letters_stay_text_in_a_table() {
    let shell = Shell::new();
    let table = |letters: &str, format: &str| {
        shell.write("text", letters);
        shell.out(&format!("sturm factors text:text {} --table {format}", letters.len()))
    };
    assert_eq!(table("=1+\"a\",b", "csv"), "start,count,letters\n0,1,\"\\x3d1+\"\"a\"\",b\"\n");
    assert_eq!(table("0101", "csv"), "start,count,letters\n0,1,\"0101\"\n");
    assert_eq!(
        table(" *a|<b>", "markdown"),
        "| start | count | letters |\n|--:|--:|---|\n| 0 | 1 | &nbsp;\\*a\\|\\<b\\> |\n"
    );
    let latex = "\\begin{tabular}{rrl}\nstart & count & letters \\\\\n\\hline\n0 & 1 & \\texttt{\\%\\&-{}-\\textbackslash{}x09} \\\\\n\\end{tabular}\n";
    assert_eq!(table("%&--\t", "latex"), latex);
}

#[test]
fn every_listing_is_a_table_of_its_lines() {
    let shell = Shell::new();
    for command in [
        "runs",
        "lz77",
        "lyndon",
        "bwt",
        "absent",
        "unique",
        "periods",
        "grammar",
        "attractor",
        "bispecial",
        "grep aba",
        "grep -p aba",
        "returns aba",
    ] {
        let plain = shell.out(&format!("sturm {command} fib:6"));
        let table = shell.out(&format!(
            "sturm {command} fib:6 --table csv | tail -n +2 | tr -d '\"' | tr , '\\t'"
        ));
        assert_eq!(table, plain, "{command}");
    }
    shell.finds("sturm sa fib:2 --table csv", "index,value\n0,2\n1,0\n2,1\n");
    shell.finds("sturm stats fib:5 r --table csv", "bwt-runs\n5\n");
}

#[test]
fn a_formula_is_printed_only_if_it_held() {
    let shell = Shell::new();
    shell.notes(
        "sturm stats thue-morse:k r chi --for k=3..=20 --formula",
        "bwt-runs\t3\t1\t0\t3*k-2\t40\nsuffixient-size\t3\t1\t0\t4*k-7\t40\n",
        "conjecture",
    );
    shell.notes(
        "sturm factors -c fib n --for n=1..=20 --formula",
        "count\t1\t1\t0\tn+1\t163840\n",
        "conjecture",
    );
    // The second has a period of 22 up to 333, and the third changes its rule at 5,000.
    for arguments in [
        "'slope:1/pi[..n]' r --for n=1..=50",
        "'slope:1/pi[..n]' z --for n=50..=160",
        "'1,2500,1xinf[..n]' z --for n=1..=50",
    ] {
        let ran = shell.run(&format!("sturm stats {arguments} --formula | cut -f 2-"));
        assert_eq!((ran.status, &*ran.stdout), (1, "-\t-\t-\t-\t-\n"), "{arguments}");
    }
    shell.notes(
        "sturm stats 'fib:6[..n]' length --for n=1..=20 --formula",
        "length\t-\t-\t-\t-\t-\n",
        "n=22",
    );
}

#[test]
fn the_worst_edit_has_its_value() {
    let shell = Shell::new();
    shell.write("text", "banana");
    for arguments in [
        "fib:7 r",
        "text delta",
        "- v < text",
        "--alphabet 10 fib:6 r",
        "--order nba text r",
        "--bound thue-morse:12 z",
    ] {
        let name =
            arguments.split(' ').find(|part| ["r", "delta", "v", "z"].contains(part)).unwrap();
        let rows = shell.run(&format!("sturm sensitivity {arguments}")).stdout;
        assert_eq!(
            Vec::from_iter(rows.lines().map(|row| &row[..6])),
            ["insert", "delete", "replac"]
        );
        for row in rows.lines().map(|row| Vec::from_iter(row.split('\t'))) {
            shell.finds(&format!("sturm stats '{}' {name}", row[3]), &format!("{}\n", row[2]));
        }
    }
    shell.finds(
        "sturm sensitivity fib:3 r --bound --table csv | head -n 1",
        "edit,before,at-least,word\n",
    );
    shell.fails("sturm sensitivity fib:101 r", &["limit", "--bound"]);
}
