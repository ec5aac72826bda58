//! `sturm completions` and `sturm man`.

use std::io;

use clap::{Args, Command};
use clap_complete::Shell;

use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// As in the manual.
const FAMILIES: [(&str, &str); 7] = [
    ("Search", "grep returns patterns"),
    ("Words", "info cat compress recognize stats sensitivity"),
    (
        "Factors",
        "factors fin special bispecial palindromes abelian absent unique rauzy max-suffix cdawg ostrowski",
    ),
    ("Repetitions", "runs periods draw"),
    (
        "Suffixes and compression",
        "sa isa lcp plcp phi lpf lce bwt lz77 lz78 lexparse lyndon grammar attractor",
    ),
    ("Testing another program", "generate check fuzz"),
    ("Help", "completions man"),
];

/// The same command, whose help lists its commands under the names of their families.
pub(super) fn by_family(command: Command) -> Command {
    let mut template = "{about}\n\n{usage-heading} {usage}\n".to_owned();
    for (family, names) in FAMILIES {
        template += &format!("\n{family}:\n");
        for subcommand in names.split(' ').filter_map(|name| command.find_subcommand(name)) {
            let about = subcommand.get_about().map(ToString::to_string).unwrap_or_default();
            let gist = about.split([':', ';']).next().unwrap_or_default();
            template += &format!("  {:13}{gist}\n", subcommand.get_name());
        }
    }
    command.help_template(template + "\nOptions:\n{options}{after-help}")
}

/// Print the completions for a shell
#[derive(Args)]
#[command(after_help = "Example:\n  sturm completions bash > sturm.bash")]
pub(super) struct Completions {
    /// The shell that will read them
    shell: Shell,
}

/// Print the manual page
#[derive(Args)]
#[command(after_help = "Example:\n  sturm man > sturm.1")]
pub(super) struct Man {}

impl Completions {
    pub(super) fn run(self, mut command: Command, out: &mut Output) -> Result<Status> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut command, "sturm", &mut script);
        out.bytes(&script)?;
        Ok(Status::Done)
    }
}

/// A command's syntax notes and examples, line for line.
fn notes(command: &Command) -> String {
    verbatim(&command.get_after_help().map_or(String::new(), ToString::to_string))
}

/// The usage lines of `--help`, and then each option with its value.
fn synopsis(command: &Command) -> String {
    let usage = command
        .clone()
        .render_usage()
        .to_string()
        .replace("Usage: ", "")
        .replace("\n       ", "\n");
    let is_own = |arg: &&clap::Arg| {
        !(arg.is_positional() || arg.is_global_set() || arg.is_hide_set() || arg.get_id() == "help")
    };
    let options = command.get_arguments().filter(is_own).map(|arg| {
        let name = arg.get_short().map_or_else(
            || format!("--{}", arg.get_long().unwrap_or_default()),
            |short| format!("-{short}"),
        );
        let value = arg.get_value_names().filter(|_| arg.get_action().takes_values());
        value.map_or_else(|| format!("[{name}]"), |value| format!("[{name} {}]", value[0]))
    });
    let options: Vec<String> = options.collect();
    let lines = options.chunks(6).map(|line| format!("\n    {}", line.join(" ")));
    verbatim(&(usage + &lines.collect::<String>()))
}

fn verbatim(text: &str) -> String {
    let text = text.replace('\\', "\\e").replace('-', "\\-").replace('\'', "\\(aq");
    format!(".PP\n.nf\n{text}\n.fi\n")
}

/// A section for each command under `parent`, so that one page holds them all.
fn sections(parent: &Command, page: &mut String) -> io::Result<()> {
    for command in parent.get_subcommands().filter(|command| command.get_name() != "help") {
        let shared = |arg: clap::Arg| {
            let is_shared = arg.is_global_set() || arg.get_id() == "help";
            arg.hide(is_shared)
        };
        let part = clap_mangen::Man::new(command.clone().mut_args(shared));
        let mut roff = Vec::new();
        part.render_description_section(&mut roff)?;
        part.render_options_section(&mut roff)?;
        let name = command.get_bin_name().unwrap_or_default();
        page.push_str(&format!(".SH \"{}\"\n", name.to_uppercase()));
        page.push_str(&synopsis(command));
        for line in String::from_utf8_lossy(&roff).lines() {
            page.push_str(if line.starts_with(".SH") { ".PP" } else { line });
            page.push('\n');
        }
        page.push_str(&notes(command));
        sections(command, page)?;
    }
    Ok(())
}

fn page(mut command: Command) -> io::Result<String> {
    command.build();
    let (top, mut roff) = (clap_mangen::Man::new(command.clone()), Vec::new());
    top.render_title(&mut roff)?;
    top.render_name_section(&mut roff)?;
    roff.extend(b".SH SYNOPSIS\n");
    roff.extend(synopsis(&command).bytes());
    top.render_description_section(&mut roff)?;
    roff.extend(notes(&command).bytes());
    top.render_options_section(&mut roff)?;
    let mut page = String::from_utf8_lossy(&roff).into_owned();
    sections(&command, &mut page)?;
    Ok(page)
}

impl Man {
    pub(super) fn run(self, command: Command, out: &mut Output) -> Result<Status> {
        out.text(&page(command).at("the manual page")?)?;
        Ok(Status::Done)
    }
}
