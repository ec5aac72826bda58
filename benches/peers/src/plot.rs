//! The time for a pattern against its length, as an SVG with logarithmic axes.
//!
//! There is no background, and every colour is a middle tone, so it reads on light and dark pages.

use std::fmt::{self, Formatter};

use crate::common::LENGTHS;
use crate::units::{Seconds, grouped};

const WIDTH: f64 = 760.0;
const HEIGHT: f64 = 460.0;
const LEFT: f64 = 70.0;
const RIGHT: f64 = 600.0;
const TOP: f64 = 50.0;
const BOTTOM: f64 = 405.0;
const LABEL_HEIGHT: f64 = 16.0;

const INK: &str = "#7d8590";
const OURS: &str = "#e5533d";
const PEERS: [&str; 5] = ["#3b82d6", "#1f9ea8", "#9a6ad9", "#3f9f4f", "#b5851b"];

#[derive(Clone, Copy)]
pub(crate) enum Role {
    Ours,
    Limit,
    /// The peer with this number, which picks its colour.
    Peer(usize),
}

impl Role {
    fn colour(self) -> &'static str {
        match self {
            Role::Ours => OURS,
            Role::Limit => INK,
            Role::Peer(number) => PEERS[number % PEERS.len()],
        }
    }

    fn stroke(self) -> &'static str {
        match self {
            Role::Ours => r#"stroke-width="3""#,
            Role::Limit => r#"stroke-width="1.5" stroke-dasharray="5 4""#,
            Role::Peer(_) => r#"stroke-width="1.5""#,
        }
    }
}

pub(crate) struct Line {
    pub(crate) name: &'static str,
    pub(crate) role: Role,
    pub(crate) times: [Seconds; LENGTHS.len()],
}

pub(crate) struct Plot {
    pub(crate) title: String,
    pub(crate) lines: Vec<Line>,
}

/// The vertical axis, from 10^`low` to 10^`high` nanoseconds.
#[derive(Clone, Copy)]
struct Decades {
    low: i32,
    high: i32,
}

fn decade(time: Seconds) -> f64 {
    time.0.log10() + 9.0
}

impl Decades {
    fn y(self, decade: f64) -> f64 {
        BOTTOM - (BOTTOM - TOP) * (decade - f64::from(self.low)) / f64::from(self.high - self.low)
    }
}

fn x(length: usize) -> f64 {
    let [first, .., last] = LENGTHS.map(|length| (length as f64).ln());
    LEFT + (RIGHT - LEFT) * ((length as f64).ln() - first) / (last - first)
}

fn write_grid_line(f: &mut Formatter<'_>, path: fmt::Arguments<'_>) -> fmt::Result {
    writeln!(f, r#"<path d="{path}" stroke="{INK}" stroke-opacity="0.25"/>"#)
}

impl Plot {
    fn decades(&self) -> Decades {
        let all = || self.lines.iter().flat_map(|line| line.times).map(decade);
        let low = all().fold(0.0, f64::min).floor() as i32;
        Decades { low, high: all().fold(1.0, f64::max).ceil() as i32 }
    }

    fn write_axes(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let decades = self.decades();
        for decade in decades.low..=decades.high {
            let (x, y) = (LEFT - 10.0, decades.y(decade.into()));
            let thousands = (decade / 3).clamp(0, 3);
            let unit = ["ns", "µs", "ms", "s"][thousands as usize];
            let value = 10f64.powi(decade - 3 * thousands);
            write_grid_line(f, format_args!("M{LEFT} {y:.1}H{RIGHT}"))?;
            writeln!(
                f,
                r#"<text x="{x}" y="{y:.1}" dy="4" text-anchor="end">{value} {unit}</text>"#
            )?;
        }
        let mut write_below = |x: f64, depth: f64, text: &str| {
            let y = BOTTOM + depth;
            writeln!(f, r#"<text x="{x:.1}" y="{y}" text-anchor="middle">{text}</text>"#)
        };
        write_below((LEFT + RIGHT) / 2.0, 42.0, "letters in the pattern")?;
        for length in LENGTHS {
            write_below(x(length), 20.0, &grouped(length))?;
        }
        for length in LENGTHS {
            write_grid_line(f, format_args!("M{:.1} {TOP}V{BOTTOM}", x(length)))?;
        }
        Ok(())
    }

    fn write_lines(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let decades = self.decades();
        let end = |line: &Line| decades.y(decade(line.times[LENGTHS.len() - 1]));
        let mut from_the_top: Vec<&Line> = self.lines.iter().collect();
        from_the_top.sort_by(|one, other| end(one).total_cmp(&end(other)));
        let mut label_y = f64::NEG_INFINITY;
        for line in from_the_top {
            let (colour, stroke, mut points) = (line.role.colour(), line.role.stroke(), Vec::new());
            writeln!(f, r#"<g fill="{colour}">"#)?;
            for (length, time) in LENGTHS.into_iter().zip(line.times) {
                let (x, y) = (x(length), decades.y(decade(time)));
                points.push(format!("{x:.1},{y:.1}"));
                writeln!(f, r#"<circle cx="{x:.1}" cy="{y:.1}" r="3"/>"#)?;
            }
            let points = points.join(" ");
            writeln!(f, r#"<polyline points="{points}" fill="none" stroke="{colour}" {stroke}/>"#)?;
            // A name stands at its line's end, or just below the name before it.
            label_y = end(line).max(label_y + LABEL_HEIGHT);
            let x = RIGHT + 12.0;
            writeln!(f, r#"<text x="{x}" y="{label_y:.1}" dy="4">{}</text></g>"#, line.name)?;
        }
        Ok(())
    }
}

impl fmt::Display for Plot {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" "#)?;
        write!(f, r#"viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif" font-size="13" "#)?;
        writeln!(f, r#"fill="{INK}" role="img"><title>{}</title>"#, self.title)?;
        writeln!(f, r#"<text x="{LEFT}" y="28" font-size="15">{}</text>"#, self.title)?;
        self.write_axes(f)?;
        self.write_lines(f)?;
        writeln!(f, "</svg>")
    }
}
