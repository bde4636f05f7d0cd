//! Typesets a report as one HTML page, with no script and nothing to fetch.
//!
//! The page of each record stays hidden until a link leads to it, so the browser lays out one at
//! a time.

use super::{
    document::{Block, Line, Report, Section, Span, Table},
    formula::{Atom, Formula},
    notation::product,
    svg::{escape, svg},
};

const STYLE: &str = include_str!("html.css");

/// A number with more digits may break in a table on a narrow screen.
const MOST_DIGITS: usize = 7;

/// The report as a whole page.
pub(super) fn html(report: &Report) -> String {
    let title = escape(&report.title);
    let entry = |s: &Section| format!("<a href=\"#{}\">{}</a>\n", s.id, line(&s.title));
    let contents: String = report.sections.iter().map(entry).collect();
    let sections: String = report.sections.iter().map(|s| section(s, "")).collect();
    let pages = report.pages.iter().map(|s| section(s, r#" class="page""#));
    format!(
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{STYLE}</style>
</head>
<body>
<header>
<h1>{title}</h1>
<p>From the accepted archive with digest <code>{}</code></p>
<nav>
{contents}</nav>
</header>
<main>
{sections}</main>
{}</body>
</html>
"#,
        escape(&report.digest),
        pages.collect::<String>()
    )
}

fn section(Section { id, title, blocks }: &Section, class: &str) -> String {
    let title = line(title);
    let blocks = blocks.iter().map(block).collect::<String>();
    format!("<section id=\"{id}\"{class}>\n<h2>{title}</h2>\n{blocks}</section>\n")
}

fn block(block: &Block) -> String {
    match block {
        Block::Paragraph(text) => format!("<p>{}</p>\n", line(text)),
        Block::Theorem(text) => statement("Theorem", text),
        Block::Corollary(text) => statement("Corollary", text),
        Block::Captioned(caption, tables) => {
            let tables = String::from_iter(tables.iter().map(table));
            format!("<p class=\"caption\">{}</p>\n{tables}", line(caption))
        }
        Block::List(items) => format!("<ul>{}</ul>\n", each("li", items)),
        Block::Table(content) => table(content),
        Block::LongTable(legend, content) | Block::Triangle(legend, content) => {
            format!("<p>{}</p>\n{}", line(legend), table(content))
        }
        Block::Entries(legend, entries) => {
            format!("<p>{}</p>\n{}\n", line(legend), each("p", entries))
        }
        Block::Figure(caption, picture, pearls) => format!(
            "<figure>\n<figcaption>{}</figcaption>\n{}{}</figure>\n",
            line(caption),
            svg(picture),
            pearls.iter().map(table).collect::<String>()
        ),
        Block::Listing(heading, text) => {
            // Between tags a quotation mark is only text, and JSON has many.
            let listing = format!("<pre>{}</pre>\n", html_escape::encode_text(text));
            if heading.is_empty() {
                return listing;
            }
            let heading = line(heading);
            format!("<details><summary>{heading}</summary>\n{listing}</details>\n")
        }
    }
}

fn statement(kind: &str, text: &Line) -> String {
    format!("<p class=\"theorem\"><b>{kind}.</b> {}</p>\n", line(text))
}

fn table(table: &Table) -> String {
    let row = |cells: &Vec<Line>| format!("<tr>{}</tr>\n", each("td", cells));
    format!(
        "<div><table{}>\n<thead><tr>{}</tr></thead>\n<tbody>\n{}</tbody></table></div>\n",
        if table.numeric {
            r#" class="numeric""#
        } else {
            ""
        },
        each("th", &table.head),
        table.rows.iter().map(row).collect::<String>()
    )
}

fn each(tag: &str, lines: &[Line]) -> String {
    let element = |content| format!("<{tag}>{}</{tag}>", line(content));
    lines.iter().map(element).collect()
}

fn line(spans: &Line) -> String {
    let span = |span: &Span| match span {
        Span::Text(text) => escape(text),
        Span::Code(text) => format!("<code>{}</code>", escape(text)),
        Span::Formula(content) if has_long_number(content) => {
            format!("<span class=\"long\">{}</span>", formula(content, false))
        }
        Span::Formula(content) => formula(content, false),
        Span::Stack(lines) => each("p", lines),
        Span::Product { factors, .. } => {
            product(factors, " · ", |l, k| format!("{l}<sup>{k}</sup>"))
        }
        Span::Star => "*".to_owned(),
        Span::Strong(inner) => format!("<b>{}</b>", line(inner)),
        Span::Link(id, inner) => format!("<a href=\"#{id}\">{}</a>", line(inner)),
    };
    spans.iter().map(span).collect()
}

fn has_long_number(content: &Formula) -> bool {
    let is_digit = |atom: &Atom| matches!(atom, Atom::Character('0'..='9'));
    let mut numbers = content.atoms().split(|atom| !is_digit(atom));
    numbers.any(|digits| digits.len() > MOST_DIGITS)
}

/// Letters are in italics unless `upright`. A minus is the keyboard's, so that a search finds it.
fn formula(content: &Formula, upright: bool) -> String {
    let atom = |atom: &Atom| match atom {
        Atom::Character('\'') => "\u{2032}".to_owned(),
        Atom::Character(c) if c.is_ascii_alphabetic() && !upright => format!("<i>{c}</i>"),
        Atom::Character(c) => escape(&c.to_string()),
        Atom::Symbol(symbol) => symbol.character.to_string(),
        Atom::Subscript(inner) => format!("<sub>{}</sub>", formula(inner, upright)),
        Atom::Superscript(inner) => format!("<sup>{}</sup>", formula(inner, upright)),
        Atom::Upright(inner) => formula(inner, true),
        Atom::Bold(inner) | Atom::Blackboard(inner) => format!("<b>{}</b>", formula(inner, true)),
        Atom::Bar(inner) => format!("<span class=\"bar\">{}</span>", formula(inner, false)),
        Atom::Root(inner) => format!("√<span class=\"bar\">{}</span>", formula(inner, false)),
    };
    content.atoms().iter().map(atom).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_nest() {
        let nested = Formula::parse(r"X_{\mathrm{ns}}^{+} < -\mathbb{F}_{\ell^{2}}");
        assert_eq!(
            formula(&nested, false),
            "<i>X</i><sub>ns</sub><sup>+</sup> &lt; -<b>F</b><sub>ℓ<sup>2</sup></sub>"
        );
    }
}
