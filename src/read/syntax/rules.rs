//! A grammar, as `sturm grammar` prints it: a symbol and its rule on each line.

use foldhash::HashMap;
use num_bigint::BigUint;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::GRAMMAR_BITS;
use crate::base::memory;
use crate::base::number::{Scanner, describe};
use crate::base::rules::Id;
use crate::base::spelling::{Glyph, Speller};
use crate::grammar::word::{Builder, Grammar};

/// A symbol and its rule.
struct Line<'a> {
    number: u64,
    symbol: &'a str,
    rule: &'a str,
}

fn fault(message: String) -> Error {
    Error::new(ErrorKind::Syntax, message)
}

fn brief(name: &str) -> String {
    name.chars().take(40).flat_map(char::escape_debug).collect()
}

fn unquoted(cell: &str) -> &str {
    let inner = cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inner.filter(|inner| !inner.starts_with(' ')).unwrap_or(cell)
}

/// The name in a `part` of a rule, and its exponent.
fn split_power(part: &str) -> (&str, Option<&str>) {
    let first = part.chars().next().map_or(0, char::len_utf8);
    let caret = part[first..].find('^').map(|at| first + at);
    caret.map_or((part, None), |at| (&part[..at], Some(&part[at + 1..])))
}

impl Line<'_> {
    fn check(&self) -> Result<()> {
        if let Some(sign) =
            self.symbol.chars().find(|&c| c.is_control() || "^{\"',;\\\u{fffd}".contains(c))
        {
            let message = "a line has a symbol, a tab and a rule, as sturm grammar prints them";
            Err(fault(format!("{} cannot stand in a symbol: {message}", describe(sign))))
        } else if self.symbol.is_empty() {
            Err(fault("the symbol has no name".to_owned()))
        } else if self.rule.is_empty() && self.symbol != "w" {
            Err(fault(format!("the symbol {} has no rule", brief(self.symbol))))
        } else {
            Ok(())
        }
    }

    /// An arrow or an equals sign may stand between the two, and they may be the cells of a spreadsheet.
    fn new(number: u64, line: &str) -> Option<Line<'_>> {
        let line = Some(line.trim()).filter(|line| !line.is_empty() && !line.starts_with('#'))?;
        let end =
            line.find(|c: char| c.is_whitespace() || "=→,;".contains(c)).unwrap_or(line.len());
        let (symbol, rest) = line.split_at(line[..end].find("->").unwrap_or(end));
        let is_letter =
            rest.starts_with(char::is_whitespace) && rest.trim().chars().nth(1).is_none();
        let mut signs = ["->", "=", "→", ",", ";"].into_iter().filter(|_| !is_letter);
        let rule = signs.find_map(|sign| rest.trim_start().strip_prefix(sign)).unwrap_or(rest);
        Some(Line { number, symbol: unquoted(symbol), rule: unquoted(rule.trim()) })
    }
}

/// The index of each symbol's line.
type Places<'a> = HashMap<&'a str, usize>;

struct Reader<'a, 'b> {
    builder: &'b mut Builder,
    speller: &'b mut Speller,
    places: &'a Places<'a>,
    /// The rule of each line, once it is built.
    ids: Vec<Option<Id>>,
    /// Those of the exponents so far, beyond what their digits spell out.
    bits: u64,
}

impl Reader<'_, '_> {
    fn exponent(&mut self, written: &str) -> Result<BigUint> {
        let mut scanner = Scanner::new(written);
        let exponent =
            scanner.number().and_then(|number| scanner.finish("a space").map(|()| number));
        let exponent = exponent.map_err(|error| {
            Error::new(
                error.kind(),
                format!("in the exponent '{}', {}", brief(written), error.message()),
            )
        })?;
        self.bits += exponent.bits().saturating_sub(4 * written.len() as u64);
        match self.bits > GRAMMAR_BITS / 16 {
            true => {
                let message =
                    format!("the exponents together pass the limit of {} bits", GRAMMAR_BITS / 16);
                Err(Error::new(ErrorKind::Limit, message))
            }
            false => Ok(exponent),
        }
    }

    fn part(&mut self, part: &str) -> Result<Id> {
        let (name, exponent) = split_power(part);
        let glyph = match name.chars().collect::<Vec<char>>()[..] {
            [only] | ['\\', only] => Some(only.into()),
            _ => Glyph::escaped_letter(name).filter(|read| read.1 == name.len()).map(|read| read.0),
        };
        let id = match (self.places.get(name).and_then(|&place| self.ids[place]), glyph) {
            (Some(id), _) => id,
            (_, Some(glyph)) => self.builder.symbol(self.speller.passing_letter(glyph)?)?,
            (_, None) => {
                let message = "is no symbol, and no letter: put spaces between the parts of a rule";
                return Err(fault(format!("'{}' {message}", brief(name))));
            }
        };
        let count = exponent.map_or(Ok(BigUint::ONE), |written| self.exponent(written))?;
        self.builder.power(id, count)
    }

    fn rule(&mut self, line: &Line<'_>) -> Result<Id> {
        let parts = line.rule.split_whitespace().map(|part| self.part(part));
        let parts = parts.collect::<Result<Vec<Id>>>()?;
        self.builder.join(parts)
    }
}

/// The indexes of the `lines`, each after those that it uses, and the text last.
///
/// Lines that are in such an order stay in it, even if some are unused. Otherwise the text is the one rule that
/// no other uses.
fn order(lines: &[Line<'_>], places: &Places<'_>) -> Result<Vec<usize>> {
    let uses = |index: usize| {
        let parts = lines[index].rule.split_whitespace();
        parts.filter_map(|part| places.get(split_power(part).0).copied())
    };
    // A printed grammar may have the rule of a letter w, and later the symbol w.
    let is_in_order = |index: usize| {
        uses(index).all(|used| used < index || used > index && lines[index].rule == "w")
    };
    if (0..lines.len()).all(is_in_order) {
        return Ok((0..lines.len()).collect());
    }
    #[derive(Clone, Copy, PartialEq)]
    enum Visit {
        Waiting,
        Open,
        Done,
    }
    let (mut visits, mut is_used) = (vec![Visit::Waiting; lines.len()], vec![false; lines.len()]);
    let (mut order, mut path) = (Vec::with_capacity(lines.len()), Vec::new());
    for first in 0..lines.len() {
        if visits[first] == Visit::Waiting {
            path.push((first, uses(first)));
        }
        while let Some((index, parts)) = path.last_mut() {
            visits[*index] = Visit::Open;
            let Some(used) = parts.next() else {
                visits[*index] = Visit::Done;
                order.extend(path.pop().map(|(index, _)| index));
                continue;
            };
            is_used[used] = true;
            match visits[used] {
                Visit::Waiting => path.push((used, uses(used))),
                Visit::Done => {}
                Visit::Open => {
                    let Line { number, symbol, .. } = lines[used];
                    let through = match used == *index {
                        true => String::new(),
                        false => format!(", through {}", brief(lines[*index].symbol)),
                    };
                    let message = format!("the rule of {} uses itself{through}", brief(symbol));
                    return Err(fault(message).on_line(number));
                }
            }
        }
    }
    let mut unused = lines.iter().zip(is_used).filter(|(_, is_used)| !is_used);
    if let (Some((first, _)), Some((second, _))) = (unused.next(), unused.next()) {
        let [one, other] = [first.symbol, second.symbol].map(brief);
        let message =
            format!("no rule uses {one} or {other}, so either could be the text: leave one out");
        return Err(fault(message).on_line(second.number));
    }
    Ok(order)
}

/// The tables take about so much for each rule.
const BYTES_PER_LINE: usize = 128;

/// The text of some `lines`, in any order. An error has the number of its line.
pub(crate) fn read_rules<'a>(
    lines: impl Iterator<Item = &'a str>,
    speller: &mut Speller,
) -> Result<Grammar> {
    let (numbered, mut lines) = ((1..).zip(lines), Vec::new());
    numbered
        .filter_map(|(number, line)| Line::new(number, line))
        .try_for_each(|line| memory::push(&mut lines, line))?;
    memory::check(lines.len() * BYTES_PER_LINE)?;
    let mut places = Places::default();
    for (index, line) in lines.iter().enumerate() {
        line.check().map_err(|error| error.on_line(line.number))?;
        if places.insert(line.symbol, index).is_some() {
            let message = format!("the symbol '{}' has a rule already", brief(line.symbol));
            return Err(fault(message).on_line(line.number));
        }
    }
    let order = order(&lines, &places)?;
    Grammar::build(|builder| {
        builder.allow(lines.len());
        let ids = vec![None; lines.len()];
        let (mut reader, mut last) =
            (Reader { builder, speller, places: &places, ids, bits: 0 }, None);
        for index in order {
            let line = &lines[index];
            last = Some(reader.rule(line).map_err(|error| error.on_line(line.number))?);
            reader.ids[index] = last;
        }
        last.ok_or_else(|| fault("the grammar has no rule".to_owned()))
    })
}
