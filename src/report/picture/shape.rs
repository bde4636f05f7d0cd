//! What a picture is made of. Lengths are in points, from the top left corner, with y downwards.

use super::PearlName;

/// The font size of a pearl's name and of a caption.
pub(in crate::report) const FONT: f64 = 9.0;

/// `[x, y]`.
pub(in crate::report) type Position = [f64; 2];

/// How a line is drawn.
#[derive(Clone, Copy)]
pub(in crate::report) enum Stroke {
    /// The closed thread of a necklace.
    Thread,
    /// The dashed axis of a mirror.
    Axis,
    /// An arrow or a bracket.
    Thin,
}

/// The grey of a pearl. Those that Frobenius fixes are darker.
#[derive(Clone, Copy)]
pub(in crate::report) enum Shade {
    White,
    Grey,
    Black,
}

/// One element of a picture. Later ones cover earlier ones.
pub(in crate::report) enum Shape {
    Line(Stroke, Vec<Position>),
    Pearl {
        centre: Position,
        radius: f64,
        shade: Shade,
    },
    /// A name, turned anticlockwise about its centre.
    Name {
        centre: Position,
        degrees: f64,
        name: PearlName,
    },
    /// One line of plain text, centred on its baseline.
    Text {
        at: Position,
        size: f64,
        text: String,
    },
}

/// The width of a name in a serif font, near enough to centre it.
pub(in crate::report) fn name_width(name: PearlName) -> f64 {
    FONT * (0.72 + 0.4 * name.index.to_string().len() as f64)
}

impl Shape {
    pub(super) fn moved(mut self, [right, down]: Position) -> Self {
        let positions = match &mut self {
            Self::Line(_, corners) => &mut corners[..],
            Self::Pearl { centre: at, .. }
            | Self::Name { centre: at, .. }
            | Self::Text { at, .. } => std::slice::from_mut(at),
        };
        positions
            .iter_mut()
            .for_each(|[x, y]| (*x, *y) = (*x + right, *y + down));
        self
    }
}
