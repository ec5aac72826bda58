//! Packed files, made by the real tools: gzip, xz and 7zr.

use crate::shell::{Shell, text};
use crate::twin;

const PACKERS: [(&str, &str); 3] = [
    ("gzip", "gzip -c plain > packed"),
    ("xz", "xz -c plain > packed"),
    ("7z", "7zr a p.7z plain >/dev/null; mv p.7z packed"),
];

#[test]
fn texts_patterns_and_terms_are_unpacked_from_files_and_pipes() {
    let (shell, word) = (Shell::new(), twin::word(&[1; 27]));
    for (format, pack) in PACKERS {
        for from in ["sturm ARGUMENTS packed", "cat packed | sturm ARGUMENTS -"] {
            shell.write("plain", &word);
            let ran = shell.run(&format!("{pack}; {}", from.replace("ARGUMENTS", "cat")));
            assert!(
                ran.stdout == text(&word) && ran.stderr.contains(format),
                "{format}: {}",
                ran.stderr
            );
            shell.write("plain", ">one\nab\naab\n>two\nb\n");
            shell.finds(
                &format!("{pack}; {}", from.replace("ARGUMENTS", "grep -c fib:10 -f")),
                "33\n55\n",
            );
            shell.write("plain", "1,1,1");
            shell.finds(&format!("{pack}; {}", from.replace("ARGUMENTS ", "cat @")), "abaab");
        }
    }
    for tool in ["gzip", "xz"] {
        let joined =
            format!("(printf 0,1,0, | {tool}; printf 0,1 | {tool}) | sturm cat - 2>/dev/null");
        shell.finds(&joined, "01001");
    }
}

#[test]
fn damage_is_never_a_verdict_on_the_text() {
    let shell = Shell::new();
    shell.write("plain", twin::word(&[1, 2, 3, 4, 5, 6, 7, 8]));
    for (format, pack) in PACKERS {
        shell.out(pack);
        let whole = shell.read("packed");
        for length in [6, 20, whole.len() / 2, whole.len() - 1] {
            shell.write("bad", &whole[..length]);
            shell.fails("sturm recognize bad", &["bad: ", format, "cut short"]);
        }
        for place in (32..whole.len() - 8).step_by(whole.len() / 20) {
            let mut bad = whole.clone();
            bad[place] ^= 0x10;
            shell.write("bad", bad);
            shell.fails("sturm recognize bad", &["bad: ", format]);
        }
    }
    shell.write("plain", "aabb");
    assert_eq!(shell.run("gzip -c plain | sturm recognize -").status, 1);
}

#[test]
fn what_cannot_be_unpacked_is_named() {
    let shell = Shell::new();
    shell.out("sturm cat fib:15 > one; cp one two");
    let cases = [
        ("7zr a x.7z one two", "holds 2 files"),
        ("7zr a -psecret x.7z one", "encrypted"),
        ("7zr a -psecret -mhe x.7z one", "encrypted"),
        ("xz --lzma2=dict=768MiB,mf=hc3 -c one > x.7z", "dictionary"),
        ("gzip -c one | gzip > x.7z", "holds a gzip file"),
        ("tar -czf x.7z one", "tar file"),
        (r"printf 'PK\3\4\24\0\0\0' > x.7z", "zip file"),
        ("printf 'BZh91AY&SY' > x.7z", "bzip2 file"),
        (r"printf '\50\265\57\375\4X' > x.7z", "zstd file"),
    ];
    for (make, cause) in cases {
        shell.out(&format!("rm -f x.7z; {{ {make}; }} >/dev/null"));
        shell.fails("sturm recognize x.7z", &["x.7z: ", cause]);
    }
}

#[test]
fn a_name_need_not_be_utf8() {
    let shell = Shell::new();
    shell.out(r"echo 1,1,1 > $'t\xff'; echo abaab > $'w\xff'");
    shell.finds(
        r"sturm cat @$'t\xff[1..]'; sturm cat $'w\xff@1[..2]'; sturm cat $'swap(w\xff)'",
        "baabbababba",
    );
}
