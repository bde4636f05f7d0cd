//! Typesets a report as one HTML page, with no script and nothing to fetch.
//!
//! The page of each record stays hidden until a link leads to it, so the browser lays out one at
//! a time.

use super::document::{Block, Line, Report, Section, Span, Table};
use crate::render::svg::{escape, svg};

const STYLE: &str = include_str!("html.css");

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
        Block::Theorem(text) => {
            format!("<p class=\"theorem\"><b>Theorem.</b> {}</p>\n", line(text))
        }
        Block::List(items) => format!("<ul>{}</ul>\n", each("li", items)),
        Block::Table(content) => table(content),
        Block::Figure(caption, picture, pearls) => format!(
            "<figure>\n<figcaption>{}</figcaption>\n{}{}</figure>\n",
            line(caption),
            svg(picture),
            pearls.iter().map(table).collect::<String>()
        ),
        Block::Listing(heading, text) => {
            // Between tags a quotation mark is only text, and JSON has many.
            let listing = format!("<pre>{}</pre>\n", escape(text).replace("&quot;", "\""));
            if heading.is_empty() {
                return listing;
            }
            let heading = line(heading);
            format!("<details><summary>{heading}</summary>\n{listing}</details>\n")
        }
    }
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
        Span::Formula(tex) => formula(&mut tex.as_str(), false),
        Span::Strong(inner) => format!("<b>{}</b>", line(inner)),
        Span::Link(id, inner) => format!("<a href=\"#{id}\">{}</a>", line(inner)),
    };
    spans.iter().map(span).collect()
}

/// Reads TeX up to the brace that closes the present group. Every argument is in braces.
fn formula(tex: &mut &str, upright: bool) -> String {
    let mut html = String::new();
    while let Some(c) = tex.chars().next() {
        *tex = &tex[c.len_utf8()..];
        html += &match c {
            '}' => break,
            '\\' => command(tex),
            '_' => format!("<sub>{}</sub>", argument(tex, upright)),
            '^' => format!("<sup>{}</sup>", argument(tex, upright)),
            '-' => "\u{2212}".to_owned(),
            '\'' => "\u{2032}".to_owned(),
            _ if c.is_ascii_alphabetic() && !upright => format!("<i>{c}</i>"),
            _ => escape(c.encode_utf8(&mut [0; 4])),
        };
    }
    html
}

fn argument(tex: &mut &str, upright: bool) -> String {
    *tex = tex.strip_prefix('{').unwrap_or(tex);
    formula(tex, upright)
}

/// Reads a command whose backslash has been read.
fn command(tex: &mut &str) -> String {
    let length = tex.bytes().take_while(u8::is_ascii_alphabetic).count();
    let name;
    (name, *tex) = tex.split_at(length);
    let symbol = match name {
        "mathrm" => return argument(tex, true),
        "mathbb" => return format!("<b>{}</b>", argument(tex, true)),
        "bar" => return format!("<span class=\"bar\">{}</span>", argument(tex, false)),
        "sqrt" => return format!("√<span class=\"bar\">{}</span>", argument(tex, false)),
        "ell" => "ℓ",
        "gamma" => "γ",
        "zeta" => "ζ",
        "theta" => "θ",
        "xi" => "ξ",
        "psi" => "ψ",
        "Phi" => "Φ",
        "geq" => "≥",
        "cdot" => "·",
        "times" => "×",
        _ => return format!("\\{name}"),
    };
    symbol.to_owned()
}

#[cfg(test)]
mod tests {
    #[test]
    fn formulas_nest() {
        assert_eq!(
            super::formula(&mut r"X_{\mathrm{ns}}^{+} < -\mathbb{F}_{\ell^{2}}", false),
            "<i>X</i><sub>ns</sub><sup>+</sup> &lt; −<b>F</b><sub>ℓ<sup>2</sup></sub>"
        );
    }
}
