//! Typesets a report in LaTeX. It needs TikZ for its pictures and no other package.

use super::{
    document::{Block, Line, Report, Section, Span, Table},
    formula::{Atom, Formula},
    tikz::{escape, tikz},
};

/// A `tabular` cannot break across pages, so longer ones are cut up.
const MOST_ROWS: usize = 36;
/// Digits in a row after which a formula may break.
const MOST_DIGITS: usize = 30;

/// Sets two boxes side by side where there is room, and one above the other if not.
const BESIDE: &str = "\\hskip 1.5em\n";

/// These definitions last until the end of the report's group.
const DEFINITIONS: &str = r"\providecommand{\mathbb}{\mathbf}
\setlength{\tabcolsep}{4pt}
\setlength{\emergencystretch}{3em}
% A table stays on the page of the words that announce it.
\csname @beginparpenalty\endcsname=10000
% Shrinks what is too large for the page.
\long\def\necklacefit#1{\sbox0{#1}\ifdefined\resizebox
  \ifdim\wd0>\linewidth \sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
  \ifdim\ht0>.7\textheight \sbox0{\resizebox{!}{.7\textheight}{\usebox0}}\fi
  \fi\usebox0}
\ifdefined\tikzpicture \let\necklacepicture\necklacefit \else
  \long\def\necklacepicture#1{\fbox{This picture needs \texttt{\char92usepackage\{tikz\}}.}}\fi";

/// The report as a fragment for `\input`, with no headings of its own.
pub(super) fn fragment(report: &Report) -> String {
    let usage = r"% Put \usepackage{amssymb,tikz} in the preamble, and \input this file.";
    format!("{}\n{usage}\n{}", origin(report), body(report, false))
}

/// The report as a whole document.
pub(super) fn standalone(report: &Report) -> String {
    format!(
        r"{}
\documentclass[a4paper]{{article}}
\usepackage[margin=28mm]{{geometry}}
\usepackage{{amssymb,tikz}}
\title{{{}}}
\author{{}}
\date{{}}
\raggedbottom
\begin{{document}}
\maketitle
{}\end{{document}}
",
        origin(report),
        escape(&report.title),
        body(report, true)
    )
}

fn origin(report: &Report) -> String {
    let digest = &report.digest;
    format!("% Written by `necklace report` from the accepted archive with digest\n% {digest}")
}

fn body(report: &Report, headings: bool) -> String {
    let section = |Section { id, title, blocks }: &Section| {
        let heading = if headings {
            format!(r"\section{{{}}}", line(title))
        } else {
            format!("% {id}")
        };
        let blocks: Vec<String> = blocks.iter().map(block).collect();
        format!("\n{heading}\n{}\n", blocks.join("\n"))
    };
    let sections: String = report.sections.iter().map(section).collect();
    format!("\\begingroup\n{DEFINITIONS}\n{sections}\\par\\endgroup\n")
}

fn block(block: &Block) -> String {
    match block {
        Block::Paragraph(text) => format!(r"\par\smallskip\noindent {}\par", line(text)),
        Block::Theorem(text) => format!(
            r"\par\medskip\noindent\textbf{{Theorem.}} {{\itshape {}\par}}\nopagebreak",
            line(text)
        ),
        Block::List(items) => {
            let item = |item| format!("\\item[$\\bullet$] {}\n", line(item));
            let items: String = items.iter().map(item).collect();
            format!("\\begin{{itemize}}\n{items}\\end{{itemize}}")
        }
        Block::Table(table) => centred(&pieces(table).join(BESIDE)),
        Block::Figure(caption, picture, table) => {
            let picture = format!("\\necklacepicture{{%\n{}}}", tikz(picture));
            let middle = |content: String| format!(r"$\vcenter{{\hbox{{{content}}}}}$");
            let table = table.iter().map(|table| tabular(table, &table.rows));
            let parts: Vec<String> = [picture].into_iter().chain(table).map(middle).collect();
            format!(
                "\\par\\medskip\\noindent\\begin{{minipage}}{{\\linewidth}}\n{}\n{}\n\\end{{minipage}}\\par\\medskip",
                line(caption),
                centred(&parts.join(BESIDE))
            )
        }
        Block::Listing(heading, text) => {
            let text = format!(r"\necklacefit{{\small\texttt{{{}}}}}", escape(text));
            format!("{}\\nopagebreak\n{}", line(heading), centred(&text))
        }
    }
}

fn centred(content: &str) -> String {
    format!("\\begin{{center}}\\lineskip=6pt\n{content}\n\\end{{center}}")
}

/// The table as tabulars of equal height.
fn pieces(table: &Table) -> Vec<String> {
    let count = table.rows.len().div_ceil(MOST_ROWS).max(1);
    let length = table.rows.len().div_ceil(count).max(1);
    let mut rows = table.rows.clone();
    rows.resize(count * length, Vec::new());
    rows.chunks(length)
        .map(|rows| tabular(table, rows))
        .collect()
}

fn tabular(table: &Table, rows: &[Vec<Line>]) -> String {
    let row = |cells: &Vec<Line>| {
        let cells: Vec<String> = cells.iter().map(line).collect();
        format!("{} \\\\\n", cells.join(" & "))
    };
    format!(
        "\\necklacefit{{\\small\\renewcommand{{\\arraystretch}}{{1.12}}\\begin{{tabular}}{{{}}}\n\
         \\hline\n{}\\hline\n{}\\hline\n\\end{{tabular}}}}",
        if table.numeric { "r" } else { "l" }.repeat(table.head.len()),
        row(&table.head),
        rows.iter().map(row).collect::<String>()
    )
}

fn line(spans: &Line) -> String {
    let span = |span: &Span| match span {
        Span::Text(text) => escape(text),
        Span::Code(text) => format!(r"\texttt{{{}}}", escape(text)),
        Span::Formula(content) => format!("${}$", breakable(&formula(content))),
        Span::Strong(inner) => format!(r"\textbf{{{}}}", line(inner)),
        Span::Link(_, inner) => line(inner),
    };
    spans.iter().map(span).collect()
}

fn formula(content: &Formula) -> String {
    let atom = |atom: &Atom| match atom {
        Atom::Character(c) => c.to_string(),
        Atom::Symbol(symbol) => format!(r"\{}", symbol.name),
        Atom::Subscript(inner) => format!("_{{{}}}", formula(inner)),
        Atom::Superscript(inner) => format!("^{{{}}}", formula(inner)),
        Atom::Upright(inner) => format!(r"\mathrm{{{}}}", formula(inner)),
        Atom::Blackboard(inner) => format!(r"\mathbb{{{}}}", formula(inner)),
        Atom::Bar(inner) => format!(r"\bar{{{}}}", formula(inner)),
        Atom::Root(inner) => format!(r"\sqrt{{{}}}", formula(inner)),
    };
    content.atoms().iter().map(atom).collect()
}

/// Lets a long number run over several lines.
fn breakable(tex: &str) -> String {
    let mut broken = String::new();
    let mut digits = 0;
    for c in tex.chars() {
        digits = if c.is_ascii_digit() { digits + 1 } else { 0 };
        if digits > MOST_DIGITS {
            broken += r"\hskip0pt plus1pt\allowbreak ";
        }
        broken.push(c);
    }
    broken
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_literal_is_printed_as_it_was_written() {
        let literal = r"X_{\mathrm{ns}}^{+}(\mathbb{F}_{\ell^{2}}) \geq \bar{C} - \sqrt{D}";
        assert_eq!(formula(&Formula::parse(literal)), literal);
    }
}
