//! Writing SVG. All text passes through [`Element`], which escapes it.

use std::fmt::{self, Display, Write};

use super::palette::{Colour, DARK_SCHEME, PAPER, Swap};

const SANS: &str = "Helvetica, Arial, sans-serif";
const MONO: &str = "Menlo, Consolas, DejaVu Sans Mono, monospace";

/// The blank border inside a picture.
pub(super) const MARGIN: f64 = 24.0;

/// A place in the picture, in pixels from its top left corner.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub(super) x: f64,
    pub(super) y: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Size {
    pub(super) width: f64,
    pub(super) height: f64,
}

/// A length that prints rounded, so that the last bits of a platform's sine do not reach the file.
pub(super) struct Px(pub(super) f64);

impl Point {
    pub(super) fn moved(self, right: f64, down: f64) -> Point {
        Point { x: self.x + right, y: self.y + down }
    }
}

impl Display for Px {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Adding zero turns −0 into 0.
        write!(f, "{}", (self.0 * 100.0).round() / 100.0 + 0.0)
    }
}

impl Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{}", Px(self.x), Px(self.y))
    }
}

struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            // XML has no way to write these, not even as references.
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => f.write_char(' '),
            other => f.write_char(other),
        })
    }
}

/// An XML element whose attributes and content are already written out.
#[must_use]
pub(super) struct Element {
    name: &'static str,
    attributes: String,
    content: String,
}

impl Element {
    fn new(name: &'static str) -> Element {
        Element { name, attributes: String::new(), content: String::new() }
    }

    fn holding(name: &'static str, text: &str) -> Element {
        Element { content: Escaped(text).to_string(), ..Element::new(name) }
    }

    pub(super) fn group() -> Element {
        Element::new("g")
    }

    pub(super) fn rect(corner: Point, size: Size) -> Element {
        let placed = Element::new("rect").set("x", Px(corner.x)).set("y", Px(corner.y));
        placed.set("width", Px(size.width)).set("height", Px(size.height))
    }

    pub(super) fn disc(centre: Point, radius: f64) -> Element {
        Element::new("circle").set("cx", Px(centre.x)).set("cy", Px(centre.y)).set("r", Px(radius))
    }

    pub(super) fn path(data: &str) -> Element {
        Element::new("path").set("d", data)
    }

    /// A path that is stroked and not filled.
    pub(super) fn line(data: &str, colour: Colour, width: f64) -> Element {
        Element::path(data).set("fill", "none").stroke(colour, width)
    }

    /// Text that starts at `at` and is vertically centred on it.
    pub(super) fn text(at: Point, size: f64, colour: Colour, text: impl Display) -> Element {
        // Renderers disagree about `dominant-baseline`, so lower the baseline here.
        let baseline = at.y + 0.35 * size;
        let element = Element::holding("text", &text.to_string());
        element.set("x", Px(at.x)).set("y", Px(baseline)).set("font-size", Px(size)).fill(colour)
    }

    pub(super) fn set(mut self, name: &'static str, value: impl Display) -> Element {
        self.attributes += &format!(" {name}=\"{}\"", Escaped(&value.to_string()));
        self
    }

    pub(super) fn fill(self, colour: Colour) -> Element {
        self.set("fill", colour)
    }

    pub(super) fn stroke(self, colour: Colour, width: f64) -> Element {
        self.set("stroke", colour).set("stroke-width", Px(width))
    }

    pub(super) fn centred(self) -> Element {
        self.set("text-anchor", "middle")
    }

    pub(super) fn flush_right(self) -> Element {
        self.set("text-anchor", "end")
    }

    pub(super) fn bold(self) -> Element {
        self.set("font-weight", "bold")
    }

    pub(super) fn mono(self) -> Element {
        self.set("font-family", MONO)
    }

    /// Adds the text that a viewer shows under the pointer and a screen reader speaks.
    pub(super) fn titled(self, title: &str) -> Element {
        self.with(Element::holding("title", title))
    }

    pub(super) fn with(mut self, child: Element) -> Element {
        self.push(child);
        self
    }

    pub(super) fn push(&mut self, child: Element) {
        if self.content.is_empty() {
            self.content.push('\n');
        }
        self.content += &child.to_string();
    }
}

impl Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Element { name, attributes, content } = self;
        if content.is_empty() {
            writeln!(f, "<{name}{attributes}/>")
        } else {
            writeln!(f, "<{name}{attributes}>{content}</{name}>")
        }
    }
}

/// A whole file.
///
/// It brings its own paper, because an embedded picture cannot know the colour of the page behind
/// it: the viewer's preferred scheme need not be the page's, and some renderers ignore it.
pub(super) fn document(title: &str, size: Size, body: Element) -> String {
    let swap = |Swap { light, dark }: &Swap| {
        format!("[fill='{light}']{{fill:{dark}}} [stroke='{light}']{{stroke:{dark}}}\n")
    };
    let swaps: String = DARK_SCHEME.iter().map(swap).collect();
    let style = format!("@media (prefers-color-scheme: dark) {{\n{swaps}}}");
    Element::new("svg")
        .set("xmlns", "http://www.w3.org/2000/svg")
        .set("width", Px(size.width))
        .set("height", Px(size.height))
        .set("viewBox", format_args!("0 0 {} {}", Px(size.width), Px(size.height)))
        .set("role", "img")
        .set("font-family", SANS)
        .titled(title)
        .with(Element { content: style, ..Element::new("style") })
        .with(Element::rect(Point { x: 0.0, y: 0.0 }, size).set("rx", 8).fill(PAPER))
        .with(body)
        .to_string()
}
