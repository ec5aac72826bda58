//! Rows as a table in LaTeX, Markdown or CSV, in which no letter of the user's is markup.

use std::fmt::Write;

use sturmian::text::Cell;

use super::letters::escape;
use super::{Output, Value};
use crate::args::TableFormat;
use crate::outcome::{Failure, Place, Result};

/// The most letters in one cell.
const CELL_LETTERS: u32 = 1 << 24;

/// A cell as a column of plain output has it.
#[derive(Clone)]
pub(crate) enum Shown {
    Missing,
    Number(String),
    Text(String),
}

#[derive(Clone)]
pub(crate) struct Entry {
    pub(crate) name: String,
    pub(crate) shown: Shown,
}

pub(super) struct Table {
    /// None if the cells are only kept.
    format: Option<TableFormat>,
    cells: Vec<Entry>,
    has_header: bool,
}

impl Table {
    pub(super) fn new(format: Option<TableFormat>) -> Table {
        Table { format, cells: Vec::new(), has_header: false }
    }
}

impl Shown {
    pub(crate) fn cell(&self) -> Cell<'_> {
        match self {
            Shown::Missing => Cell::Missing,
            Shown::Number(text) | Shown::Text(text) => Cell::Text(text),
        }
    }
}

fn in_latex(text: &str) -> String {
    let mut written = String::new();
    for character in text.chars() {
        let _ = match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' | ' ' => write!(written, "\\{character}"),
            '\\' => write!(written, "\\textbackslash{{}}"),
            '^' => write!(written, "\\textasciicircum{{}}"),
            '~' => write!(written, "\\textasciitilde{{}}"),
            '`' => write!(written, "\\textasciigrave{{}}"),
            '\'' => write!(written, "\\textquotesingle{{}}"),
            // Two of these in a row would make one dash or quotation mark.
            '-' | '<' | '>' | ',' if written.ends_with(character) => {
                write!(written, "{{}}{character}")
            }
            _ => write!(written, "{character}"),
        };
    }
    written
}

fn in_markdown(text: &str) -> String {
    let mut written = String::new();
    for (at, character) in text.char_indices() {
        match character {
            ' ' if at == 0 || at + 1 == text.len() || written.ends_with(' ') => written += "&nbsp;",
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '|' | '&' | '~' | '$' | '^' => {
                written.extend(['\\', character])
            }
            _ => written.push(character),
        }
    }
    written
}

/// A spreadsheet would run a cell that starts with one of four signs, so that one is written `\xNN`.
fn in_csv(text: &str) -> String {
    let (start, rest) = match text.trim_start().as_bytes().first() {
        Some(b'=' | b'+' | b'-' | b'@') => {
            (format!("\\x{:02x}", text.as_bytes()[0]), &text[text.ceil_char_boundary(1)..])
        }
        _ => (String::new(), text),
    };
    format!("\"{start}{}\"", rest.replace('"', "\"\""))
}

impl TableFormat {
    fn cell(self, shown: &Shown) -> String {
        match (shown, self) {
            (Shown::Missing, _) => "-".to_owned(),
            (Shown::Number(digits), _) => digits.clone(),
            (Shown::Text(text), TableFormat::Latex) => format!("\\texttt{{{}}}", in_latex(text)),
            (Shown::Text(text), TableFormat::Markdown) => in_markdown(text),
            (Shown::Text(text), TableFormat::Csv) => in_csv(text),
        }
    }

    fn row(self, cells: impl Iterator<Item = String>) -> String {
        let cells = Vec::from_iter(cells);
        match self {
            TableFormat::Latex => cells.join(" & ") + " \\\\\n",
            TableFormat::Markdown => format!("| {} |\n", cells.join(" | ")),
            TableFormat::Csv => cells.join(",") + "\n",
        }
    }

    /// The lines above the `first` row. Text is set to the left, and numbers to the right.
    fn header(self, first: &[Entry]) -> String {
        let sides = |left: &'static str, right: &'static str| {
            first
                .iter()
                .map(move |entry| if let Shown::Text(_) = entry.shown { left } else { right })
        };
        let names =
            |escape: fn(&str) -> String| self.row(first.iter().map(|entry| escape(&entry.name)));
        match self {
            TableFormat::Latex => format!(
                "\\begin{{tabular}}{{{}}}\n{}\\hline\n",
                String::from_iter(sides("l", "r")),
                names(in_latex)
            ),
            TableFormat::Markdown => {
                format!("{}|{}\n", names(in_markdown), String::from_iter(sides("---|", "--:|")))
            }
            TableFormat::Csv => names(str::to_owned),
        }
    }
}

impl Output {
    fn shown_value(&self, value: Value<'_>) -> Result<Shown> {
        let is_number = |text: &str| {
            text.bytes().all(|byte| byte.is_ascii_digit() || b"./".contains(&byte)) || text == "inf"
        };
        Ok(match value {
            Value::Cell(Cell::Missing) => Shown::Missing,
            Value::Cell(Cell::Letter(letter)) => Shown::Text(self.shown(&[letter])),
            Value::Cell(Cell::Grammar(grammar)) => Shown::Text(self.grammar_text(grammar)),
            Value::Cell(cell) => match cell.to_string() {
                text if is_number(&text) => Shown::Number(text),
                text => Shown::Text(text),
            },
            Value::Text(text) => Shown::Text(text.to_owned()),
            Value::Numbers(numbers) => Shown::Text(Cell::Numbers(numbers).to_string()),
            Value::Letters(_, range) if &range.end - &range.start > CELL_LETTERS.into() => {
                return Err(Failure::new(format!(
                    "--table: a cell passes the limit of {CELL_LETTERS} letters"
                )));
            }
            Value::Letters(text, range) => {
                let (mut blocks, mut bytes, mut escaped) =
                    (text.blocks(&range.start..&range.end).at("WORD")?, Vec::new(), Vec::new());
                while let Some(block) = blocks.next_block().at("WORD")? {
                    self.spelling.spell(block, &mut bytes);
                }
                escape(&bytes, &mut escaped);
                Shown::Text(String::from_utf8_lossy(&escaped).into_owned())
            }
        })
    }

    pub(super) fn put_cell(&mut self, name: &str, value: Value<'_>) -> Result<()> {
        let entry = Entry { name: name.to_owned(), shown: self.shown_value(value)? };
        self.table.as_mut().expect("there is a table").cells.push(entry);
        Ok(())
    }

    /// A column that this row lacks. Only a table needs a cell for it.
    pub(crate) fn blank(&mut self, name: &str) -> Result<()> {
        if self.table.is_some() { self.put_cell(name, Cell::Missing.into()) } else { Ok(()) }
    }

    pub(super) fn end_table_row(&mut self) -> Result<()> {
        let Some(Table { format: Some(format), cells, has_header }) = &mut self.table else {
            return Ok(());
        };
        let header =
            if std::mem::replace(has_header, true) { String::new() } else { format.header(cells) };
        let row = format.row(cells.drain(..).map(|entry| format.cell(&entry.shown)));
        self.text(&(header + &row))
    }

    /// Closes a table, and writes out all that is left.
    pub(crate) fn finish(&mut self) -> Result<()> {
        if let Some(Table { format: Some(TableFormat::Latex), has_header: true, .. }) = self.table {
            self.text("\\end{tabular}\n")?;
        }
        self.flush()
    }

    /// The cells that have been kept.
    pub(crate) fn into_entries(self) -> Vec<Entry> {
        self.table.map_or(Vec::new(), |table| table.cells)
    }
}
