//! What changes when the output is a terminal.
#![cfg(target_os = "linux")]

use std::fs::File;
use std::io::Read;
use std::os::unix::fs::OpenOptionsExt;

use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};

use crate::shell::Shell;

/// What a script shows on a terminal, its stdout and stderr together.
fn screen(script: &str) -> String {
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let master = openpt(flags).unwrap();
    grantpt(&master).and_then(|()| unlockpt(&master)).unwrap();
    let name = ptsname(&master, Vec::new()).unwrap().into_string().unwrap();
    let no_control = OpenptFlags::NOCTTY.bits() as i32;
    let terminal = File::options().write(true).custom_flags(no_control).open(name).unwrap();
    let shell = Shell::new();
    let mut child = shell
        .command(script)
        .stdout(terminal.try_clone().unwrap())
        .stderr(terminal)
        .spawn()
        .unwrap();
    let mut shown = Vec::new();
    // Reading fails, in place of ending, once the terminal is closed.
    drop(File::from(master).read_to_end(&mut shown));
    child.wait().unwrap();
    String::from_utf8_lossy(&shown).replace("\r\n", "\n")
}

#[test]
fn a_listing_stops_after_a_screenful_and_says_how_long_it_is() {
    let shell = Shell::new();
    for arguments in [
        "grep a fib:15",
        "grep -e aa -e bb -e b fib:11",
        "grep -p a 'fib:30[..500]'",
        "special fib:200",
        "factors fib:15 150",
        "cdawg fib:99 --json",
        "runs fib:15 --from 9",
        "runs fib:99 --families",
        "sa fib:15",
        "lcp fib:15 --json",
        "bwt fib:151",
        "lz77 fib:150",
        "lyndon fib:250",
        "grammar fib:150",
    ] {
        let all = shell.out(&format!("sturm {arguments}"));
        let shown = screen(&format!("sturm {arguments}"));
        let (head, note) = shown.split_once("sturm: ").expect(arguments);
        assert!(all.starts_with(head) && head.lines().count() == 100, "{arguments}");
        assert!(note.contains(&format!("100 of {} lines", all.lines().count())), "{note}");
        assert!(note.contains("-m K"));
    }
    assert_eq!(screen("sturm grep -m 150 a fib:15").lines().count(), 150);
    assert!(!screen("sturm grep a 100").contains("stopped"));
    assert!(screen("sturm cdawg fib:99").contains("}\nsturm: stopped"));
}

#[test]
fn letters_stop_after_ten_thousand_and_end_their_line() {
    assert_eq!(screen("sturm cat 1,1,1"), "abaab\n");
    for command in
        ["cat fib:99", "bwt fib:99 --raw", "grep -o -W fib:98 fib:99 --to 1 --color never"]
    {
        let shown = screen(&format!("sturm {command}"));
        let (letters, note) = shown.split_once("\nsturm: ").unwrap();
        assert_eq!(letters.trim_start_matches("0:").len(), 10_000);
        assert!(note.contains("-m K"));
    }
    assert!(
        screen("sturm patterns fib:99 --number 1e9 --length 7").contains("of 7000000000 letters")
    );
}

#[test]
fn binary_output_is_refused() {
    assert!(screen("sturm sa fib:5 --format u32").starts_with("sturm: --format u32: binary"));
}

#[test]
fn colour_follows_the_flag_and_no_color() {
    let grep = "sturm grep -C 1 aa 1,1,1";
    let (plain, coloured) = ("2:b[aa]b\n", "\x1b[32m2\x1b[0m:b[\x1b[1;31maa\x1b[0m]b\n");
    assert_eq!(screen(grep), coloured);
    assert_eq!(screen(&format!("NO_COLOR=1 {grep}")), plain);
    assert_eq!(screen(&format!("{grep} --color never")), plain);
    Shell::new().finds(grep, plain);
    Shell::new().finds(&format!("NO_COLOR=1 {grep} --color always"), coloured);
}

#[test]
fn long_work_shows_progress_on_a_terminal_only() {
    let slow = "(sleep 3; echo abaab) | sturm stats - length";
    let shown = screen(slow);
    assert!(shown.contains("working for") && shown.ends_with("\x1b[2K5\n"), "{shown:?}");
    Shell::new().finds(slow, "5\n");
}
