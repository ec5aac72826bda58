//! The circle's symbols, and the panel that explains them.

use super::arcs::Arcs;
use super::label;
use super::palette::{A_PART, ARC, B_PART, Colour, HIT, HOLE, INK, MUTED, PAPER, RULE};
use super::svg::{Element, Point, Px, Size};
use crate::base::alphabet::Alphabet;
use crate::sturmian::word::Index;

const WIDTH: f64 = 324.0;
const LINE: f64 = 17.0;

/// The room on the left of an entry for its sample.
const INDENT: f64 = 40.0;

/// How much of the circle there is room to show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Detail {
    /// Every point, with its rank, letter and position.
    Labels,
    /// Every point, as a dot.
    Points,
    /// Only the shares of the circle that the parts and the arcs take.
    Proportions,
}

/// What a point of an arc is.
#[derive(Clone, Copy)]
pub(super) enum Mark {
    Hit,
    Hole,
}

impl Mark {
    pub(super) fn class(self) -> &'static str {
        match self {
            Mark::Hit => "hit",
            Mark::Hole => "hole",
        }
    }

    /// The colour of a number written on the mark.
    pub(super) fn ink(self) -> Colour {
        match self {
            Mark::Hit => PAPER,
            Mark::Hole => HOLE,
        }
    }

    pub(super) fn draw(self, centre: Point, radius: f64) -> Element {
        match self {
            Mark::Hit => Element::disc(centre, radius).fill(HIT),
            Mark::Hole => Element::disc(centre, radius - 0.5).fill(PAPER).stroke(HOLE, 1.8),
        }
    }
}

/// The panel, which starts at `corner`.
pub(super) fn draw(
    corner: Point,
    index: &Index,
    alphabet: Alphabet,
    detail: Detail,
    arcs: Option<&Arcs>,
) -> Element {
    let mut panel = Panel { body: Element::group(), next: corner };
    panel.numbers(index, alphabet);
    panel.rule();
    panel.rings(alphabet, detail);
    if let Some(arcs) = arcs {
        panel.rule();
        panel.answer(arcs, detail);
    }
    panel.body
}

struct Panel {
    body: Element,
    /// The left end of the next line.
    next: Point,
}

impl Panel {
    fn rule(&mut self) {
        self.body.push(Element::line(&format!("M{}h{}", self.next, Px(WIDTH)), RULE, 1.0));
        self.next.y += 22.0;
    }

    /// `sample` draws the entry's symbol around the point that it is given.
    fn entry(&mut self, sample: impl FnOnce(Point) -> Element, name: &str, notes: &[&str]) {
        self.body.push(sample(self.next.moved(14.0, 0.0)));
        self.body.push(Element::text(self.next.moved(INDENT, 0.0), 13.5, INK, name));
        for note in notes {
            self.next.y += LINE;
            self.body.push(Element::text(self.next.moved(INDENT, 0.0), 12.0, MUTED, note));
        }
        self.next.y += LINE + 8.0;
    }

    fn numbers(&mut self, index: &Index, alphabet: Alphabet) {
        let names = ["N", "p", "q", "r", "δ"];
        let values = [index.length(), index.p(), index.q(), index.r(), index.delta()];
        let [of_b, of_a] = [alphabet.b(), alphabet.a()].map(|letter| format!("count of {letter}"));
        let notes = ["length", &of_b, &of_a, "inverse of p mod N", "rank of position N−1"];
        for ((name, value), note) in names.into_iter().zip(values).zip(notes) {
            let end = self.next.moved(WIDTH, 0.0);
            self.body.push(Element::text(self.next.moved(6.0, 0.0), 13.5, INK, name).centred());
            self.body.push(Element::text(
                self.next.moved(17.0, 0.0),
                13.5,
                INK,
                label::equals(value),
            ));
            self.body.push(Element::text(end, 12.0, MUTED, note).flush_right());
            self.next.y += 20.0;
        }
    }

    fn rings(&mut self, alphabet: Alphabet, detail: Detail) {
        let part = |colour: Colour, letter: char| {
            move |at: Point| {
                let tile =
                    Element::rect(at.moved(-12.0, -10.0), Size { width: 24.0, height: 20.0 });
                let letter = Element::text(at, 14.0, INK, letter).mono().centred();
                Element::group().with(tile.fill(colour)).with(letter)
            }
        };
        let symbol = |text: &'static str| move |at| Element::text(at, 14.0, INK, text).centred();
        let rings = match detail {
            Detail::Labels => "Inside: the rank. Outside: the start position.",
            Detail::Points | Detail::Proportions => "Ranks run clockwise from the top.",
        };
        let dot = |at| Element::disc(at, 1.8).fill(MUTED);
        self.entry(dot, "The points are the cyclic shifts, sorted", &[rings]);
        self.entry(part(A_PART, alphabet.a()), "The first q points start with this letter", &[]);
        self.entry(part(B_PART, alphabet.b()), "The last p points start with this one", &[]);
        let from = "The arrow goes from position 0 to position 1.";
        self.entry(symbol("+p"), "Going p points adds 1 to the position", &[from]);
        self.entry(symbol("+r"), "Going 1 point adds r to it, modulo N", &[]);
    }

    fn answer(&mut self, arcs: &Arcs, detail: Detail) {
        let count = label::counted(&arcs.ranks.len().into(), "arc");
        let name = format!("{count} of shifts that start with the pattern");
        let progression = "An arc's positions are a progression of step r.";
        if detail == Detail::Proportions {
            let bar =
                |at: Point| Element::line(&format!("M{}h24", at.moved(-12.0, 0.0)), HIT, 14.0);
            self.entry(bar, &name, &[progression, "Thin arcs are widened so that they show."]);
        } else {
            let bar = |at: Point| {
                let path = format!("M{}h12", at.moved(-6.0, 0.0));
                Element::line(&path, ARC, 16.0).set("stroke-linecap", "round")
            };
            self.entry(bar, &name, &[progression]);
            let hits = label::counted(&arcs.hits.count(), "occurrence");
            self.entry(|at| Mark::Hit.draw(at, 8.0), &hits, &[]);
        }
        let mut holes = label::counted(&arcs.hole_count, "hole");
        if arcs.holes.is_none() {
            holes += ", not marked";
        }
        let note = "A hole is a match that runs past the word's end.";
        self.entry(|at| Mark::Hole.draw(at, 8.0), &holes, &[note]);
    }
}
