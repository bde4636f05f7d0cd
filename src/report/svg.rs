//! Draws a picture as SVG, for a file of its own or inside an HTML page.

use super::picture::{
    PearlName, Picture,
    shape::{FONT, Position, Shade, Shape, Stroke, name_width},
};
use crate::progress;

/// Screen pixels for each point of the layout.
const ZOOM: f64 = 1.6;

/// The picture as an `<svg>` element. It has no style sheet, which editors and converters would
/// each read in their own way, and it brings its own white ground, for a dark page.
pub(crate) fn svg(picture: &Picture) -> String {
    let width = picture.width.ceil();
    let height = picture.height.ceil();
    let mut ink = String::new();
    let mut bars = String::new();
    let mut text = String::new();
    for shape in &picture.shapes {
        match shape {
            Shape::Line(stroke, corners) => {
                progress::checkpoint();
                let (close, style) = match stroke {
                    Stroke::Thread => ("z", ""),
                    Stroke::Axis => ("", r#" stroke-width=".4" stroke-dasharray="3 2""#),
                    Stroke::Thin => ("", r#" stroke-width=".5""#),
                };
                let path = path(corners);
                ink += &format!("<path d=\"{path}{close}\" fill=\"none\"{style}/>\n");
            }
            Shape::Pearl {
                centre: [x, y],
                radius,
                shade,
            } => {
                let fill = match shade {
                    Shade::White => "",
                    Shade::Grey => r##" fill="#d4d4d4""##,
                    Shade::Black => r##" fill="#000""##,
                };
                ink += &format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}"{fill}/>"#);
            }
            Shape::Name {
                centre,
                degrees,
                name,
            } => draw_name(*centre, *degrees, *name, &mut text, &mut bars),
            Shape::Text {
                at: [x, y],
                size,
                text: line,
            } => {
                text += &format!(
                    "<text x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"{size}\" \
                     text-anchor=\"middle\">{}</text>\n",
                    escape(line)
                );
            }
        }
    }
    if !bars.is_empty() {
        ink += &format!("<path d=\"{bars}\" stroke-width=\".5\"/>");
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{:.0}\" height=\"{:.0}\" \
         viewBox=\"0 0 {width} {height}\" role=\"img\">\n<desc>{}</desc>\n\
         <rect width=\"{width}\" height=\"{height}\" rx=\"4\" fill=\"#fff\"/>\n\
         <g fill=\"#fff\" stroke=\"#000\" stroke-width=\".7\">\n{ink}</g>\n\
         <g font-family=\"'Times New Roman',Times,serif\" font-size=\"{FONT}\" fill=\"#000\">\n\
         {text}</g>\n</svg>\n",
        ZOOM * width,
        ZOOM * height,
        escape(picture.description.trim_end()),
    )
}

/// The bar is a line of its own, since fonts and viewers disagree on where an accent goes.
fn draw_name(
    [x, y]: Position,
    degrees: f64,
    name: PearlName,
    text: &mut String,
    bars: &mut String,
) {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let left = -name_width(name) / 2.0;
    let offset = |along: f64, down: f64| {
        let along = left + FONT * along;
        let down = FONT * down;
        [x + along * cos + down * sin, y - along * sin + down * cos]
    };
    let [x, y] = offset(0.0, 0.3);
    let place = match -degrees.round() as i32 {
        0 => format!(r#"x="{x:.1}" y="{y:.1}""#),
        turn => format!(r#"transform="translate({x:.1} {y:.1})rotate({turn})""#),
    };
    *text += &format!(
        r#"<text {place}>C<tspan dy="2" font-size="6.5">{}</tspan></text>"#,
        name.index
    );
    if name.bar {
        *bars += &path(&[offset(0.08, -0.56), offset(0.64, -0.56)]);
    }
}

fn path(corners: &[Position]) -> String {
    let corners = corners.iter().map(|[x, y]| format!("{x:.1},{y:.1}"));
    format!("M{}", corners.collect::<Vec<_>>().join(" "))
}

/// Text that stays text in XML and HTML, between tags or in a quoted attribute.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\n' => escaped.push(c),
            _ if c.is_control() => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(c),
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::{super::picture::Point, *};

    #[test]
    fn a_caption_stays_text() {
        let names = [0, 1, 2, 3].map(|index| PearlName { index, bar: false });
        let point = Point {
            caption: "-7 <b>&\"\u{1}".into(),
            orbit: vec![vec![0, 1, 2, 3]],
        };
        let drawn = svg(&Picture::new(&names, &[0, 1, 2, 3], &[point]));
        assert!(drawn.contains(">\u{2212}7 &lt;b&gt;&amp;&quot;\u{fffd}</text>"));
        assert!(!drawn.contains("<b>"));
    }
}
