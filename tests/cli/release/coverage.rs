//! Agreeing on refusals shows nothing, so all that the released help lists must get answers.

use std::collections::BTreeMap;

use super::case::{Case, Program};
use crate::random::Random;

/// The least number of successes of each command, and of each kind of input.
const FLOOR: usize = 20;

/// The same for each spelling of each option of each command.
const OPTION_FLOOR: usize = 2;

pub(super) struct Coverage {
    /// For each command, each option's short spelling, if it has one, and its long one.
    options: BTreeMap<String, Vec<Vec<String>>>,
    /// The options of every command.
    shared: Vec<Vec<String>>,
    successes: BTreeMap<String, usize>,
    statuses: [usize; 3],
}

/// The rest of each line that is indented by two spaces or by six, as entries are.
fn entries(help: &str) -> impl Iterator<Item = &str> {
    let indented =
        help.lines().filter(|line| [2, 6].contains(&(line.len() - line.trim_start().len())));
    indented.map(str::trim_start)
}

fn commands(help: &str) -> Vec<&str> {
    let names = entries(help.split_once("\nOptions").unwrap().0)
        .filter_map(|entry| entry.split(' ').next());
    names.filter(|&name| name.starts_with(char::is_alphabetic) && name != "help").collect()
}

fn options(help: &str) -> Vec<Vec<String>> {
    let spellings = |entry: &str| -> Vec<String> {
        let words = entry.split(' ').take_while(|word| word.starts_with('-'));
        words.map(|word| word.trim_end_matches(',').to_owned()).collect()
    };
    entries(help)
        .map(spellings)
        .filter(|own| own.last().is_some_and(|long| long != "--help"))
        .collect()
}

impl Coverage {
    pub(super) fn of(released: &Program) -> Coverage {
        let help = released.ask("--help", &[]);
        let (shared, mut all) = (options(&help), BTreeMap::new());
        let mut names: Vec<String> = commands(&help).into_iter().map(String::from).collect();
        while let Some(name) = names.pop() {
            let help = released.ask("", &name.split(' ').chain(["--help"]).collect::<Vec<_>>());
            let inner = commands(&help);
            names.extend(inner.iter().map(|inner| format!("{name} {inner}")));
            if inner.is_empty() {
                all.insert(
                    name,
                    options(&help).into_iter().filter(|own| !shared.contains(own)).collect(),
                );
            }
        }
        let count = all.values().map(Vec::len).sum::<usize>();
        assert!(all.len() >= 35 && count >= 100, "the help was misread: {all:?}");
        let shared = shared.into_iter().filter(|own| own[0] != "-V").collect();
        Coverage { options: all, shared, successes: BTreeMap::new(), statuses: [0; 3] }
    }

    /// Spells some short options long.
    pub(super) fn vary_spelling(&self, case: &mut Case, random: &mut Random) {
        for argument in &mut case.arguments {
            if let Some(spellings) =
                self.options[case.command].iter().find(|own| own[0] == *argument)
            {
                *argument = spellings[random.below(spellings.len())].clone();
            }
        }
    }

    pub(super) fn count(&mut self, case: &Case, status: i32) {
        assert!((0..=2).contains(&status), "the release has status {status}:\n{case}");
        self.statuses[status as usize] += 1;
        let mut names = vec![case.command.to_owned()];
        names.extend(case.kinds.iter().map(|&kind| kind.to_owned()));
        for argument in &case.arguments {
            if self.shared.iter().any(|own| own.contains(argument)) {
                names.push(argument.clone());
            } else if self.options[case.command].iter().any(|own| own.contains(argument)) {
                names.push(format!("{} {argument}", case.command));
            }
        }
        for name in names {
            *self.successes.entry(name).or_default() += usize::from(status == 0);
        }
    }

    pub(super) fn check(mut self) {
        let own = self.options.iter().flat_map(|(command, options)| {
            options.iter().flatten().map(move |option| format!("{command} {option}"))
        });
        for name in own.chain(self.options.keys().chain(self.shared.iter().flatten()).cloned()) {
            self.successes.entry(name).or_default();
        }
        println!("commands with status 0, 1 and 2: {:?}", self.statuses);
        let floor = |name: &str| if name.contains(" -") { OPTION_FLOOR } else { FLOOR };
        self.successes.retain(|name, successes| *successes < floor(name));
        assert!(self.successes.is_empty(), "too few successes: {:?}", self.successes);
        assert!(self.statuses.iter().all(|&count| count > 100), "{:?}", self.statuses);
    }
}
