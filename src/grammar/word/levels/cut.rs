//! One level's pass over the rules.

use super::bodies::{Bodies, Ends, Item, SENTINEL};
use super::choice::Chooser;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::LEVEL_SYMBOLS;
use crate::base::memory;
use crate::base::number::{Int, power};
use crate::base::rules::{EMPTY, Id, Rule, Rules};
use crate::base::stop::checkpoint;
use crate::grammar::word::{Builder, Run};

/// The levels of a grammar take about so much for each of its rules.
const BYTES_PER_RULE: usize = 256;

/// What a level makes of a body: a first phrase, a body of whole phrases, and a final run.
#[derive(Default)]
pub(super) struct Cut<T> {
    pub(super) first_run: Option<Run<T>>,
    /// The letter that ends the first phrase.
    pub(super) first_end: Option<Id>,
    pub(super) body: Option<u32>,
    pub(super) last_run: Option<Run<T>>,
}

/// Several texts at one level.
pub(super) struct CurrentLevel<T> {
    /// It names the letters of this level and of those below.
    pub(super) builder: Builder,
    pub(super) bodies: Bodies<T>,
    /// The body of each text, while it has one. These are the last bodies.
    pub(super) roots: Vec<Option<u32>>,
    pub(super) chooser: Chooser,
    ends: Ends,
    visited: u64,
}

impl<T: Int> CurrentLevel<T> {
    /// The lowest level.
    pub(super) fn new(rules: &Rules, roots: &[Id], ends: Ends) -> Result<CurrentLevel<T>> {
        memory::check(rules.rules.len() * BYTES_PER_RULE)?;
        let (mut builder, mut bodies) = (Builder::beside(rules), Bodies::default());
        let mut items = vec![Item::Body(0); rules.rules.len()];
        for id in rules.reachable(roots) {
            let of = |part: &Id| &items[*part as usize];
            items[id as usize] = match rules.rule(id) {
                Rule::Empty => continue,
                Rule::Symbol(symbol) => Item::Letters(Run::single(builder.symbol(*symbol)?)),
                Rule::Pair([left, right]) => bodies.pair(of(left), of(right)),
                Rule::Power(base, count) => match of(base) {
                    Item::Letters(run) => {
                        Item::Letters(Run { id: run.id, count: T::narrow(count) })
                    }
                    body => {
                        check_work(
                            8 * bodies.items.len() as u64 + count.bits().saturating_pow(2) / 256,
                            rules,
                        )?;
                        power(body, count, |left, right| bodies.pair(left, right))
                    }
                },
            };
        }
        let mark = (ends == Ends::Marked).then(|| builder.symbol(SENTINEL)).transpose()?;
        let root = |&id: &Id| {
            bodies.items.extend((id != EMPTY).then(|| items[id as usize].clone()));
            bodies.items.extend(mark.map(|id| Item::Letters(Run::single(id))));
            bodies.close()
        };
        let roots = roots.iter().map(root).collect();
        Ok(CurrentLevel { builder, bodies, roots, chooser: Chooser::default(), ends, visited: 0 })
    }

    /// Becomes the next level. It gives the cut of each text that had a body.
    pub(super) fn rise(&mut self) -> Result<Vec<Option<Cut<T>>>> {
        checkpoint();
        self.visited += self.bodies.items.len() as u64;
        check_work(self.visited, &self.builder)?;
        let roots = self.bodies.ends.len() - self.roots.iter().flatten().count();
        let leads = self.chooser.choose(&self.bodies, roots, self.ends, self.builder.rules.len());
        let old = std::mem::take(&mut self.bodies);
        self.bodies.items.reserve(old.items.len());
        let (builder, bodies) = (&mut self.builder, &mut self.bodies);
        let mut cuts: Vec<Cut<T>> = Vec::with_capacity(old.ends.len());
        for body in 0..old.ends.len() {
            let ends = if body < roots { Ends::Open } else { self.ends };
            let cut = Cut { first_end: (ends == Ends::Marked).then_some(EMPTY), ..Cut::default() };
            let mut cutter = Cutter { builder, bodies, leads, cut };
            for item in old.get(body) {
                match item {
                    Item::Letters(run) => cutter.take(run)?,
                    Item::Body(part) => cutter.take_cut(&cuts[*part as usize])?,
                }
            }
            if ends == Ends::Joined {
                cutter.close_cycle()?;
            }
            let cut = cutter.cut;
            cuts.push(Cut { body: bodies.close(), ..cut });
        }
        let cut_of = |root: &mut Option<u32>| {
            let cut = std::mem::take(&mut cuts[(*root)? as usize]);
            *root = cut.body;
            Some(cut)
        };
        Ok(self.roots.iter_mut().map(cut_of).collect())
    }
}

fn check_work(symbols: u64, rules: &Rules) -> Result<()> {
    let most = LEVEL_SYMBOLS * rules.scale;
    if symbols <= most {
        return Ok(());
    }
    let message = format!("cutting the grammar into levels passes the limit of {most} symbols");
    Err(Error::new(ErrorKind::Limit, message))
}

#[inline]
pub(super) fn rule_of<T: Int>(run: Option<Run<T>>, builder: &mut Builder) -> Result<Id> {
    run.map_or(
        Ok(EMPTY),
        |Run { id, count }| if count.is_unit() { Ok(id) } else { builder.power(id, count.into()) },
    )
}

/// Cuts one body. The run of the phrase that it is in stands as the cut's last run.
struct Cutter<'a, T> {
    builder: &'a mut Builder,
    bodies: &'a mut Bodies<T>,
    /// Whether each letter is a leading one.
    leads: &'a [bool],
    cut: Cut<T>,
}

impl<T: Int> Cutter<'_, T> {
    #[inline]
    fn take(&mut self, run: &Run<T>) -> Result<()> {
        if self.leads[run.id as usize] {
            self.lead(run);
            return Ok(());
        }
        self.end_phrase(run.id)?;
        if !run.count.is_unit() {
            self.bodies
                .push(Item::Letters(Run { id: run.id, count: run.count.minus(&T::from(1)) }));
        }
        Ok(())
    }

    #[inline]
    fn lead(&mut self, run: &Run<T>) {
        debug_assert!(!run.count.is_zero());
        match &mut self.cut.last_run {
            Some(last) => {
                debug_assert_eq!(last.id, run.id, "two leading letters stand side by side");
                last.count += &run.count;
            }
            none => *none = Some(run.clone()),
        }
    }

    #[inline]
    fn end_phrase(&mut self, end: Id) -> Result<()> {
        let run = self.cut.last_run.take();
        if self.cut.first_end.is_none() {
            (self.cut.first_run, self.cut.first_end) = (run, Some(end));
            return Ok(());
        }
        let lead = rule_of(run, self.builder)?;
        let id = self.builder.pair(lead, end)?;
        self.bodies.push(Item::Letters(Run::single(id)));
        Ok(())
    }

    /// In a cycle the final run goes on into the first phrase, which so becomes the last.
    fn close_cycle(&mut self) -> Result<()> {
        let Some(end) = self.cut.first_end else { return Ok(()) };
        self.cut.first_run.take().iter().for_each(|run| self.lead(run));
        self.end_phrase(end)
    }

    /// By Lemma 17, the phrases that a part keeps are phrases at each of its uses.
    fn take_cut(&mut self, part: &Cut<T>) -> Result<()> {
        part.first_run.iter().for_each(|run| self.lead(run));
        part.first_end.map_or(Ok(()), |end| self.end_phrase(end))?;
        part.body.into_iter().for_each(|body| self.bodies.push(Item::Body(body)));
        part.last_run.iter().for_each(|run| self.lead(run));
        Ok(())
    }
}
