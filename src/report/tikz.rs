//! Draws a picture in TikZ, with no library beyond the package itself.

use super::picture::{
    Picture,
    shape::{FONT, Position, Shade, Shape, Stroke},
};

/// Beyond ASCII, what pdflatex sets with no package.
const ACCENTED: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ\
    ĆćČčĚěĞğŁłŃńŇňŐőŒœŘřŚśŞşŠšŰűŹźŻżŽž–—‘’“”";

/// The picture as a `tikzpicture`.
pub(super) fn tikz(picture: &Picture) -> String {
    let at = |[x, y]: &Position| format!("({x:.1},{y:.1})");
    let font = |size: f64| format!(r"font=\normalfont\fontsize{{{size}}}{{{size}}}\selectfont");
    let mut lines = vec![
        format!(
            r"\begin{{tikzpicture}}[x=1pt, y=-1pt, line width=.6pt, inner sep=0pt, {}]",
            font(FONT)
        ),
        format!(
            r"\useasboundingbox (0,0) rectangle {};",
            at(&[picture.width, picture.height])
        ),
    ];
    lines.extend(picture.shapes.iter().map(|shape| match shape {
        Shape::Line(stroke, corners) => {
            let (style, close) = match stroke {
                Stroke::Thread => ("", " -- cycle"),
                Stroke::Axis => ("[thin, dashed]", ""),
                Stroke::Thin => ("[thin]", ""),
            };
            let corners: Vec<String> = corners.iter().map(at).collect();
            format!(r"\draw{style} {}{close};", corners.join(" -- "))
        }
        Shape::Pearl {
            centre,
            radius,
            shade,
        } => {
            let fill = match shade {
                Shade::White => "white",
                Shade::Grey => "lightgray",
                Shade::Black => "black",
            };
            format!(r"\draw[fill={fill}] {} circle ({radius:.1}pt);", at(centre))
        }
        Shape::Name {
            centre,
            degrees,
            name,
        } => {
            let turn = match degrees.round() as i32 {
                0 => String::new(),
                degrees => format!("[rotate={degrees}]"),
            };
            let letter = if name.bar { r"\bar C" } else { "C" };
            let centre = at(centre);
            let index = name.index;
            format!(r"\node{turn} at {centre} {{${letter}_{{{index}}}$}};")
        }
        Shape::Text {
            at: base,
            size,
            text,
        } => format!(
            r"\node[anchor=base, {}] at {} {{{}}};",
            font(*size),
            at(base),
            escape(text)
        ),
    }));
    lines.push(r"\end{tikzpicture}".to_owned());
    lines.join("\n")
}

/// Text that stays text in LaTeX, whatever the fonts. What pdflatex may be unable to set is
/// written as its code point.
pub(super) fn escape(text: &str) -> String {
    let escape = |c: char| match c {
        '\u{2212}' => "$-$".to_owned(),
        '≤' => r"$\leq$".to_owned(),
        '≥' => r"$\geq$".to_owned(),
        'ℓ' => r"$\ell$".to_owned(),
        '#' | '%' | '&' => format!("\\{c}"),
        // LaTeX's own commands for some of these draw on fonts that may exist only as bitmaps.
        '$' | '{' | '}' | '\\' | '^' | '_' | '~' | '<' | '>' | '|' | '"' | '`' => {
            format!(r"\texttt{{\char{}}}", u32::from(c))
        }
        // Braces keep these from forming ligatures or optional arguments.
        '-' | '[' | ']' | '*' => format!("{{{c}}}"),
        ' '..='~' => c.to_string(),
        _ if ACCENTED.contains(c) => c.to_string(),
        _ if c.is_whitespace() => " ".to_owned(),
        _ => format!("{{[U+{:04X}]}}", u32::from(c)),
    };
    text.chars().map(escape).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn text_holds_no_command_of_its_own() {
        assert_eq!(
            super::escape("\\a{%\n^^é中"),
            r"\texttt{\char92}a\texttt{\char123}\% \texttt{\char94}\texttt{\char94}é{[U+4E2D]}"
        );
    }
}
