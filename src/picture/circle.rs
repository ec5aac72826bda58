//! The circle of Baturo and Rytter: a word's cyclic shifts in sorted order, and a pattern's arcs.
//!
//! A place on the circle is given in turns, clockwise from the top. The point of rank x takes up the
//! turns from x/N to (x + 1)/N.

use std::f64::consts::TAU;
use std::ops::Range;

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::arcs::{Arcs, Search, position};
use super::label;
use super::legend::{self, Detail, Mark};
use super::palette::{A_PART, ARC, B_PART, Colour, HIT, INK, MUTED, PAPER};
use super::svg::{self, Element, MARGIN, Point, Px, Size};
use crate::base::alphabet::Alphabet;
use crate::base::error::Result;
use crate::sturmian::word::{Index, Window};

/// The most points that carry their rank, letter and position.
const MAX_LABELLED: usize = 48;

/// The most points that are drawn one by one.
const MAX_POINTS: usize = 150;

const SIZE: Size = Size { width: 960.0, height: 620.0 };
const CENTRE: Point = Point { x: 300.0, y: 330.0 };
const LEGEND: Point = Point { x: 612.0, y: 120.0 };

// The rings' radii, from the middle outwards.
const ROTATION_RING: f64 = 138.0;
const RANK_RING: f64 = 168.0;
const LETTER_RING: f64 = 196.0;
const POSITION_RING: f64 = 231.0;
const STEP_RING: f64 = 256.0;

const LETTER_BAND: f64 = 28.0;

/// About two pixels: a shorter arc is widened to this, so that it shows.
const LEAST_TURNS: f64 = 0.0015;

/// The picture of a word's circle, with the answer to a search if there is one.
pub(super) fn circle(
    window: &Window,
    search: Option<&Search>,
    alphabet: Alphabet,
) -> Result<String> {
    let index = window.index();
    let arcs = search.map(|search| Arcs::new(window, search)).transpose()?;
    let detail = match index.length().to_usize() {
        Some(..=MAX_LABELLED) => Detail::Labels,
        Some(..=MAX_POINTS) => Detail::Points,
        _ => Detail::Proportions,
    };
    let dial = Dial { window, index, alphabet, detail, arcs: arcs.as_ref() };
    let word = label::word(window);
    let body = Element::group()
        .with(Element::text(Point { x: MARGIN, y: MARGIN + 6.0 }, 17.0, INK, &word).bold())
        .with(dial.draw())
        .with(legend::draw(LEGEND, index, alphabet, detail, arcs.as_ref()));
    let title = match &arcs {
        Some(arcs) => format!("The circle of {word}, with the arcs of {}", arcs.pattern),
        None => format!("The circle of {word}"),
    };
    Ok(svg::document(&title, SIZE, body))
}

fn at(radius: f64, turn: f64) -> Point {
    let (sine, cosine) = (turn * TAU).sin_cos();
    CENTRE.moved(radius * sine, -radius * cosine)
}

/// The path along a ring. It takes four steps, because an SVG arc whose ends are close together
/// loses its centre to rounding, and one whose ends meet is not drawn at all.
fn along(radius: f64, turns: &Range<f64>) -> String {
    let step = |quarter: u8| {
        let turn = turns.start + (turns.end - turns.start) * f64::from(quarter) / 4.0;
        format!("A{0},{0} 0 0 1 {1}", Px(radius), at(radius, turn))
    };
    format!("M{}{}", at(radius, turns.start), (1..=4).map(step).collect::<String>())
}

fn widened(turns: Range<f64>, least: f64) -> Range<f64> {
    let extra = (least - (turns.end - turns.start)).max(0.0) / 2.0;
    turns.start - extra..turns.end + extra
}

/// A clockwise arrow along a ring.
fn arrow(radius: f64, turns: Range<f64>) -> Element {
    let neck = turns.end - 8.0 / (radius * TAU);
    let head = format!(
        "M{} {} {}Z",
        at(radius, turns.end),
        at(radius - 4.0, neck),
        at(radius + 4.0, neck)
    );
    Element::group()
        .with(Element::line(&along(radius, &(turns.start..neck)), INK, 1.4))
        .with(Element::path(&head).fill(INK))
}

struct Dial<'a> {
    window: &'a Window,
    index: &'a Index,
    alphabet: Alphabet,
    detail: Detail,
    arcs: Option<&'a Arcs>,
}

impl Dial<'_> {
    fn draw(&self) -> Element {
        let mut dial = Element::group().centred().with(self.parts()).with(self.caption());
        if let Some(arcs) = self.arcs {
            arcs.ranks.iter().for_each(|ranks| dial.push(self.arc(ranks)));
        }
        if self.detail == Detail::Proportions {
            let holes = self.arcs.and_then(|arcs| arcs.holes.as_ref());
            for rank in holes.into_iter().flatten() {
                let centre = at(POSITION_RING + 18.0, self.middle(rank));
                dial.push(self.mark(Mark::Hole, centre, 5.0, rank));
            }
        } else {
            let ranks = (0..MAX_POINTS).map(BigUint::from);
            for rank in ranks.take_while(|rank| rank < self.index.length()) {
                dial.push(self.point(&rank));
            }
        }
        // A single point has nowhere to go.
        if !self.index.length().is_one() {
            dial.push(self.rotation());
            if self.detail == Detail::Labels {
                dial.push(self.step());
            }
        }
        dial
    }

    /// Where the point of `rank` starts.
    fn turn(&self, rank: &BigUint) -> f64 {
        // N itself may be too large for a float.
        let dropped = self.index.length().bits().saturating_sub(64);
        let leading = |value: &BigUint| (value >> dropped).to_f64().unwrap_or(0.0);
        leading(rank) / leading(self.index.length())
    }

    fn middle(&self, rank: &BigUint) -> f64 {
        self.turn(rank) + self.turn(&BigUint::ONE) / 2.0
    }

    fn mark_radius(&self) -> f64 {
        (0.39 * TAU * POSITION_RING * self.turn(&BigUint::ONE)).min(12.5)
    }

    /// The band of letters: the a-part, then the b-part.
    fn parts(&self) -> Element {
        let (q, length) = (self.index.q(), self.index.length());
        let mut parts = [
            Part { ranks: BigUint::ZERO..q.clone(), colour: A_PART, letter: self.alphabet.a() },
            Part { ranks: q.clone()..length.clone(), colour: B_PART, letter: self.alphabet.b() },
        ];
        // The smaller part may have been widened, so it goes on top.
        if q < self.index.p() {
            parts.reverse();
        }
        let mut band = Element::group();
        for Part { ranks, colour, letter } in parts.iter().filter(|part| !part.ranks.is_empty()) {
            let turns = widened(self.turn(&ranks.start)..self.turn(&ranks.end), 2.0 * LEAST_TURNS);
            band.push(Element::line(&along(LETTER_RING, &turns), *colour, LETTER_BAND));
            if self.detail != Detail::Labels && turns.end - turns.start > 0.015 {
                let middle = at(LETTER_RING, (turns.start + turns.end) / 2.0);
                band.push(Element::text(middle, 16.0, INK, letter).mono());
            }
        }
        if self.detail != Detail::Labels {
            let boundary = self.turn(q);
            band.push(Element::text(at(RANK_RING, 0.0), 12.0, MUTED, "0"));
            if (0.015..0.985).contains(&boundary) {
                band.push(Element::text(at(RANK_RING, boundary), 12.0, MUTED, "q"));
            }
        }
        band
    }

    fn arc(&self, ranks: &Range<BigUint>) -> Element {
        let last = &ranks.end - 1u32;
        let shape = if self.detail == Detail::Proportions {
            let turns = widened(self.turn(&ranks.start)..self.turn(&ranks.end), LEAST_TURNS);
            Element::line(&along(POSITION_RING - 3.0, &turns), HIT, 22.0)
        } else {
            let whole = &ranks.end - &ranks.start == *self.index.length();
            let turns =
                if whole { 0.0..1.0 } else { self.middle(&ranks.start)..self.middle(&last) };
            // Without some length, the arc of a single point would not get its round ends.
            let path = along(POSITION_RING, &widened(turns, LEAST_TURNS / 4.0));
            Element::line(&path, ARC, 2.0 * self.mark_radius() + 9.0).set("stroke-linecap", "round")
        };
        let title = format!("ranks {} to {}", label::number(&ranks.start), label::number(&last));
        shape.set("class", "arc").titled(&title)
    }

    fn mark(&self, mark: Mark, centre: Point, radius: f64, rank: &BigUint) -> Element {
        let position = position(self.window, rank);
        let title = match position < *self.window.length() {
            true => format!("position {}", label::equals(&position)),
            false => "outside the text".to_owned(),
        };
        mark.draw(centre, radius).set("class", mark.class()).titled(&title)
    }

    fn point(&self, rank: &BigUint) -> Element {
        let turn = self.middle(rank);
        let centre = at(POSITION_RING, turn);
        let position = position(self.window, rank);
        let mark = self
            .arcs
            .filter(|arcs| arcs.cover(rank))
            .map(|arcs| if arcs.hits.contains(position.clone()) { Mark::Hit } else { Mark::Hole });
        let mut point = Element::group();
        if let Some(mark) = mark {
            point.push(self.mark(mark, centre, self.mark_radius(), rank));
        }
        if self.detail == Detail::Labels {
            let letter = if rank < self.index.q() { self.alphabet.a() } else { self.alphabet.b() };
            let shown = if position < *self.window.length() {
                position.to_string()
            } else {
                "–".to_owned()
            };
            let number = Element::text(centre, 13.0, mark.map_or(INK, Mark::ink), shown);
            point.push(if mark.is_some() { number.bold() } else { number });
            point.push(Element::text(at(LETTER_RING, turn), 15.0, INK, letter).mono());
            point.push(Element::text(at(RANK_RING, turn), 11.0, MUTED, rank));
            if !self.index.length().is_one() {
                let edge = |side: f64| at(LETTER_RING + side * LETTER_BAND, self.turn(rank));
                point.push(Element::line(&format!("M{} {}", edge(-0.5), edge(0.5)), PAPER, 1.5));
            }
        } else if mark.is_none() {
            point.push(Element::disc(centre, 1.8).fill(MUTED));
        }
        point
    }

    /// The arrow from the point of position 0 to that of position 1.
    fn rotation(&self) -> Element {
        let start =
            self.middle(&self.index.shift_rank(self.window.start().clone()).unwrap_or_default());
        // The arrow needs room for its head, and must not run into its own tail.
        let end = start + self.turn(self.index.p()).clamp(0.012, 0.994);
        Element::group()
            .with(arrow(ROTATION_RING, start..end))
            .with(Element::disc(at(ROTATION_RING, start), 3.0).fill(INK))
            .with(Element::text(at(ROTATION_RING - 17.0, (start + end) / 2.0), 14.0, INK, "+p"))
    }

    /// The arrow between two neighbours, in an arc if one has room: that is where the step matters.
    fn step(&self) -> Element {
        let mut arcs = self.arcs.into_iter().flat_map(|arcs| &arcs.ranks);
        let roomy = arcs.find(|arc| &arc.start + 1u32 < arc.end);
        let start = self.middle(roomy.map_or(&BigUint::ZERO, |arc| &arc.start));
        let end = start + self.turn(&BigUint::ONE);
        Element::group().with(arrow(STEP_RING, start..end)).with(Element::text(
            at(STEP_RING + 16.0, (start + end) / 2.0),
            14.0,
            INK,
            "+r",
        ))
    }

    /// The text in the middle.
    fn caption(&self) -> Element {
        let line = |down: f64, count: &BigUint, noun: &str| {
            let text = label::counted(count, noun);
            let size = (400.0 / text.chars().count() as f64).min(14.0);
            Element::text(CENTRE.moved(0.0, down), size, MUTED, text)
        };
        let Some(arcs) = self.arcs else {
            return line(0.0, self.index.length(), "point");
        };
        // Characters outside ASCII may be as wide as they are high.
        let aspect =
            if arcs.pattern.chars().all(|c| c.is_ascii() || c == '…') { 0.6 } else { 1.0 };
        let size = (200.0 / (aspect * arcs.pattern.chars().count() as f64)).min(24.0);
        Element::group()
            .with(Element::text(CENTRE.moved(0.0, -14.0), size, INK, &arcs.pattern).mono().bold())
            .with(line(14.0, &arcs.hits.count(), "occurrence"))
    }
}

/// The points whose shifts start with one letter.
struct Part {
    ranks: Range<BigUint>,
    colour: Colour,
    letter: char,
}
