//! The directive word of an episturmian word: letters, and groups that repeat.

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::letters::{Within, letter};
use crate::base::error::{ErrorKind, Result};
use crate::base::limits::{NESTING, TERMS};
use crate::base::number::Scanner;
use crate::base::spelling::Speller;
use crate::compose::Directive;
use crate::grammar::word::Step;

/// Reads `ab(ca)x3(abc)xinf` and the like.
pub(super) fn read(scanner: &mut Scanner<'_>, speller: &mut Speller) -> Result<Directive> {
    // The steps so far, and where each open group starts among them.
    let (mut steps, mut groups) = (Vec::<Step>::new(), Vec::new());
    scanner.skip_space();
    loop {
        if scanner.eat("(") {
            groups.push(steps.len());
            if groups.len() > NESTING {
                return Err(scanner.too_deep());
            }
        } else if let Some(first) = groups.pop_if(|_| scanner.eat(")")) {
            let at = scanner.at;
            if scanner.eat("xinf") {
                let fault = match () {
                    _ if first == steps.len() => "there is no letter to repeat",
                    _ if !groups.is_empty() || !Within::Word.ends(scanner.rest()) => {
                        "nothing can follow letters that repeat for ever"
                    }
                    _ => return Ok(Directive { period: steps.split_off(first), head: steps }),
                };
                return Err(scanner.error(at, ErrorKind::Syntax, fault));
            } else if scanner.eat("x") {
                let times = scanner.number()?;
                repeat(&mut steps, first, &times).ok_or_else(|| {
                    scanner.error(
                        at,
                        ErrorKind::Limit,
                        format!("the directive word passes the limit of {TERMS} letters"),
                    )
                })?;
            }
        } else if Within::Word.ends(scanner.rest()) {
            return if groups.is_empty() {
                Ok(Directive { head: steps, period: Vec::new() })
            } else {
                Err(scanner.expected("')'"))
            };
        } else if scanner.rest().starts_with(' ') || scanner.rest().starts_with("xinf") {
            return Err(scanner.expected("a letter or a group, as in ab(abc)xinf"));
        } else {
            steps.push(Step { letter: letter(scanner, speller)?, count: BigUint::ONE });
        }
    }
}

/// Repeats the steps from the `first` on so many `times`, unless that makes too many.
fn repeat(steps: &mut Vec<Step>, first: usize, times: &BigUint) -> Option<()> {
    let group = first..steps.len();
    if times.is_zero() {
        steps.truncate(first);
    } else if steps[first..].iter().all(|step| step.letter == steps[first].letter) {
        steps[first..].iter_mut().for_each(|step| step.count *= times);
    } else {
        let bits: u64 = steps[first..].iter().map(|step| step.count.bits()).sum();
        let times = times.to_u64().filter(|&times| {
            times.saturating_mul(bits).saturating_add(first as u64) <= TERMS as u64
        })?;
        (1..times).for_each(|_| steps.extend_from_within(group.clone()));
    }
    Some(())
}
