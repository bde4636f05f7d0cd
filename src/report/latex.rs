//! Typesets reports and answers in LaTeX. It needs TikZ for its pictures and no other package.

use std::collections::BTreeMap;

use super::{
    document::{Block, Line, Report, Section, Span, Table},
    formula::{Atom, Formula},
    notation::product,
    tikz::{escape, tikz},
};

/// A `tabular` cannot break across pages, so longer ones are cut up.
const MOST_ROWS: usize = 36;
/// A number with more digits may break anywhere.
const MOST_DIGITS: usize = 30;

/// Sets two boxes side by side where there is room, and one above the other if not.
const BESIDE: &str = "\\hskip 1.5em\n";

/// These definitions last until the end of the report's group.
const DEFINITIONS: &str = r"\providecommand{\mathbb}{\mathbf}
\setlength{\tabcolsep}{4pt}
\setlength{\emergencystretch}{3em}
% A display stays with the paragraph that announces it, but a page may end between its pieces.
\@beginparpenalty=10000
\def\necklacepieces{\lineskip=6pt \clubpenalty=0 \@clubpenalty=0 \widowpenalty=0 }
\def\necklacecaption#1#2{\parbox{\linewidth}{\def\@captype{table}\caption{#2}\label{#1}}\par\nopagebreak}
% Shrinks what is too large for the page.
\long\def\necklacefit#1{\sbox0{#1}\ifdefined\resizebox
  \ifdim\wd0>\linewidth \sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
  \ifdim\ht0>.7\textheight \sbox0{\resizebox{!}{.7\textheight}{\usebox0}}\fi
  \fi\usebox0}
\ifdefined\tikzpicture \let\necklacepicture\necklacefit \else
  \long\def\necklacepicture#1{\fbox{This picture needs \texttt{\char92usepackage\{tikz\}}.}}\fi";

/// Only a paper with no theorem environment gets ours, which stay defined so that the numbers of
/// a second fragment go on from those of the first.
const THEOREMS: &str = r"% Theorems are set in the last environment of each list that the paper has.
\def\necklaceuse#1#2{\@for\@tempa:=#2\do{\@ifundefined{end\@tempa}{}{%
  \expandafter\edef\csname #1\endcsname{\noexpand\begin{\@tempa}}%
  \expandafter\edef\csname end#1\endcsname{\noexpand\end{\@tempa}}}}}
\necklaceuse{necklacetheorem}{necklacethm,proposition,prop,Theorem,theo,thm,theorem}
\@ifundefined{necklacetheorem}{\newtheorem{necklacethm}{Theorem}%
  \newtheorem{necklacecor}[necklacethm]{Corollary}\necklaceuse{necklacetheorem}{necklacethm}}{}
\necklaceuse{necklacecorollary}{necklacetheorem,necklacecor,proposition,prop,Corollary,coro,cor,corollary}";

/// The report as a fragment for `\input`, with no headings of its own.
pub(super) fn fragment(report: &Report) -> String {
    let usage = r"% Put \usepackage{amssymb,tikz} in the preamble, and \input this file.";
    format!("{}{usage}\n{}", origin(report), body(report, false))
}

/// The report as a whole document.
pub(super) fn standalone(report: &Report) -> String {
    format!(
        r"{}\documentclass[a4paper]{{article}}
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

/// The text as a comment, which is not typeset.
pub(crate) fn comment(text: &str) -> String {
    text.lines().map(|line| format!("% {line}\n")).collect()
}

fn origin(report: &Report) -> String {
    let digest = &report.digest;
    comment(&format!(
        "Written by `necklace report` from the accepted archive with digest\n{digest}"
    ))
}

fn body(report: &Report, headings: bool) -> String {
    let section = |Section { id, title, blocks }: &Section| {
        let heading = if headings {
            format!(r"\section{{{}}}", line(title))
        } else {
            format!("% {id}")
        };
        format!("\n{heading}\n{}\n", labelled(id, blocks))
    };
    let sections: String = report.sections.iter().map(section).collect();
    group(&[DEFINITIONS, THEOREMS].join("\n"), &sections)
}

/// A table that is in no report, to `\input`. Its label is made from `id`.
pub(crate) fn lone_table(id: &str, table: Block) -> String {
    group(DEFINITIONS, &(labelled(id, &[table]) + "\n"))
}

fn group(definitions: &str, content: &str) -> String {
    // Some languages of babel make the colon a command, and LaTeX's loop needs a plain one.
    format!("\\begingroup\\makeatletter\\catcode`\\:=12\n{definitions}\n{content}\\par\\endgroup\n")
}

/// The blocks, with the labels `thm:necklaces-ID`, `thm:necklaces-ID-2` and so on for the theorems,
/// and likewise with `tab` for the tables.
fn labelled(id: &str, blocks: &[Block]) -> String {
    let mut used = BTreeMap::new();
    let mut label =
        |kind: &'static str| match *used.entry(kind).and_modify(|n| *n += 1).or_insert(1) {
            1 => format!("{kind}:necklaces-{id}"),
            n => format!("{kind}:necklaces-{id}-{n}"),
        };
    let typeset = blocks.iter().map(|each| block_with(each, &mut label));
    Vec::from_iter(typeset).join("\n")
}

/// A block that needs no definitions: a paragraph, a list, a `LongTable`, a `Triangle` or `Entries`.
pub(crate) fn block(block: &Block) -> String {
    labelled("", std::slice::from_ref(block))
}

fn block_with(block: &Block, label: &mut impl FnMut(&'static str) -> String) -> String {
    let statement = |environment: &str, label: String, text: &Line| {
        format!(
            "\\begin{{{environment}}}\\label{{{label}}}\n{}\n\\end{{{environment}}}",
            line(text)
        )
    };
    match block {
        Block::Paragraph(text) => format!(r"\par\smallskip\noindent {}\par", line(text)),
        Block::Theorem(text) => statement("necklacetheorem", label("thm"), text),
        Block::Corollary(text) => statement("necklacecorollary", label("thm"), text),
        Block::Captioned(caption, tables) => {
            let tables = tables.iter().map(|table| pieces(table).join(BESIDE));
            centred(&format!(
                "\\necklacecaption{{{}}}{{{}}}\n{}",
                label("tab"),
                line(caption),
                Vec::from_iter(tables).join("\\par\n")
            ))
        }
        Block::List(items) => {
            let item = |item| format!("\\item[$\\bullet$] {}\n", line(item));
            let items: String = items.iter().map(item).collect();
            format!("\\begin{{itemize}}\n{items}\\end{{itemize}}")
        }
        Block::Table(table) => centred(&pieces(table).join(BESIDE)),
        Block::LongTable(legend, table) => {
            format!("\\par\\noindent {}\n{}", line(legend), tabbing(table))
        }
        Block::Triangle(legend, table) => format!(
            r"\begin{{center}}\footnotesize\setlength{{\tabcolsep}}{{3pt}}
\renewcommand{{\arraystretch}}{{1.2}}
\begin{{tabular}}{{r|{}}}
{}\hline
{}\end{{tabular}}\par\smallskip
{}
\end{{center}}",
            "c".repeat(table.head.len() - 1),
            row(&table.head),
            String::from_iter(table.rows.iter().map(|cells| row(cells))),
            line(legend)
        ),
        Block::Entries(legend, entries) => {
            let entry = |entry| format!("\\hangindent=2em {}\\par\n", line(entry));
            format!(
                "\\begin{{flushleft}}\n{}\\par\\smallskip\n{}\\end{{flushleft}}",
                line(legend),
                String::from_iter(entries.iter().map(entry))
            )
        }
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
    format!("\\begin{{center}}\\necklacepieces\n{content}\n\\end{{center}}")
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
    format!(
        "\\necklacefit{{\\small\\renewcommand{{\\arraystretch}}{{1.12}}\\begin{{tabular}}{{{}}}\n\
         \\hline\n{}\\hline\n{}\\hline\n\\end{{tabular}}}}",
        if table.numeric { "r" } else { "l" }.repeat(table.head.len()),
        row(&table.head),
        String::from_iter(rows.iter().map(|cells| row(cells)))
    )
}

fn row(cells: &[Line]) -> String {
    let cells = cells.iter().map(|cell| match cell[..] {
        [] => String::new(),
        _ => line(cell) + " ",
    });
    format!("{}\\\\\n", Vec::from_iter(cells).join("& "))
}

/// TeX reads a `tabbing` one row at a time, so it must be told the widest entries first.
fn tabbing(table: &Table) -> String {
    let rows = || [&table.head].into_iter().chain(&table.rows);
    let stop = |column: usize| {
        let cells = rows().filter_map(|cells| cells.get(column));
        let widest = cells.max_by_key(|cell| width(cell)).map(line);
        format!(r"{}\qquad\= ", widest.unwrap_or_default())
    };
    let row = |cells: &Vec<Line>| Vec::from_iter(cells.iter().map(line)).join(r" \> ");
    format!(
        "\\begin{{tabbing}}\n{}\\kill\n{}\n\\end{{tabbing}}",
        String::from_iter((0..table.head.len() - 1).map(stop)),
        Vec::from_iter(rows().map(row)).join(" \\\\\n")
    )
}

/// Roughly, in characters.
fn width(spans: &Line) -> usize {
    let width = |span: &Span| match span {
        Span::Text(text) => text.len(),
        Span::Formula(content) => content.atoms().len(),
        _ => 0,
    };
    spans.iter().map(width).sum()
}

pub(crate) fn line(spans: &Line) -> String {
    let span = |span: &Span| match span {
        Span::Text(text) => escape(text),
        Span::Code(text) => format!(r"\texttt{{{}}}", escape(text)),
        Span::Formula(content) => format!("${}$", breakable(&formula(content))),
        Span::Product { factors, tight } => {
            // TeX limits the length of a line.
            let times = if *tight { r"{\cdot}" } else { "\n\\cdot " };
            format!(
                "${}$",
                product(factors, times, |l, k| format!("{l}^{{{k}}}"))
            )
        }
        Span::Star => r"\rlap{$^*$}".to_owned(),
        Span::Strong(inner) => format!(r"\textbf{{{}}}", line(inner)),
        Span::Stack(lines) => format!(
            r"\begin{{tabular}}[t]{{@{{}}l@{{}}}}{}\\[3pt]\end{{tabular}}",
            Vec::from_iter(lines.iter().map(line)).join(r" \\ ")
        ),
        Span::Link(_, inner) => line(inner),
    };
    spans.iter().map(span).collect()
}

fn formula(content: &Formula) -> String {
    let atom = |atom: &Atom| match atom {
        Atom::Character('#') => r"\#".to_owned(),
        Atom::Character(c) => c.to_string(),
        Atom::Symbol(symbol) => format!(r"\{}", symbol.name),
        Atom::Subscript(inner) => format!("_{{{}}}", formula(inner)),
        Atom::Superscript(inner) => format!("^{{{}}}", formula(inner)),
        Atom::Upright(inner) => format!(r"\mathrm{{{}}}", formula(inner)),
        Atom::Bold(inner) => format!(r"\mathbf{{{}}}", formula(inner)),
        Atom::Blackboard(inner) => format!(r"\mathbb{{{}}}", formula(inner)),
        Atom::Bar(inner) => format!(r"\bar{{{}}}", formula(inner)),
        Atom::Root(inner) => format!(r"\sqrt{{{}}}", formula(inner)),
    };
    content.atoms().iter().map(atom).collect()
}

/// Lets a long number run over several lines.
fn breakable(tex: &str) -> String {
    let characters = Vec::from_iter(tex.chars());
    let runs = characters.chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit());
    let run = |run: &[char]| {
        let gap = if run.len() > MOST_DIGITS {
            r"\hskip0pt plus1pt\allowbreak "
        } else {
            ""
        };
        Vec::from_iter(run.iter().map(char::to_string)).join(gap)
    };
    runs.map(run).collect()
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
