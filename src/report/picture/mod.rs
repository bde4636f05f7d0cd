//! Arranges the points of a fibre in rows, with captions. `svg` and `tikz` draw this one layout.

mod names;
mod pose;
mod ring;
pub(super) mod shape;

use crate::progress;
pub(crate) use names::{PearlName, labels_by_name, pearl_names};
use pose::{Action, Pose};
use ring::Ring;
use shape::{FONT, Position, Shade, Shape, Stroke};

/// The font size of the note on Frobenius under each necklace.
const SMALL_FONT: f64 = 7.0;
const MARGIN: f64 = 9.0;
const LINE_HEIGHT: f64 = 11.0;

/// A point of X to draw.
pub(crate) struct Point {
    /// Plain text, possibly empty.
    pub(crate) caption: String,
    /// Its necklaces, one orbit under the automorphisms, each as the labels in order.
    pub(crate) orbit: Vec<Vec<usize>>,
}

/// Points of one fibre, in rows, with the necklaces of an orbit side by side.
pub(crate) struct Picture {
    pub(super) width: f64,
    pub(super) height: f64,
    pub(super) shapes: Vec<Shape>,
    /// The picture in words, for those who cannot see it.
    pub(super) description: String,
}

impl Picture {
    /// Lays out `points`. `names` and `frobenius` are indexed by label, and every necklace lists
    /// each of those four or more labels once.
    pub(crate) fn new(names: &[PearlName], frobenius: &[usize], points: &[Point]) -> Self {
        let ring = Ring::new(names, frobenius);
        let columns = match necklaces(points) {
            4 if ring.large => 4,
            13.. if ring.large => 6,
            _ => 3,
        };
        let rows = rows(points, columns);
        let longest = rows.iter().map(|row| necklaces(row)).max().unwrap_or(1);
        let mut picture = Self {
            width: cell(&ring) * longest as f64,
            height: 0.0,
            shapes: Vec::new(),
            description: String::new(),
        };
        for row in rows {
            let indent = cell(&ring) * (longest - necklaces(row)) as f64 / 2.0;
            let top = picture.height;
            for (i, point) in row.iter().enumerate() {
                let left = indent + cell(&ring) * necklaces(&row[..i]) as f64;
                picture.draw_point(&ring, point, [left, top]);
            }
        }
        if points.is_empty() {
            picture.height = 3.0 * LINE_HEIGHT;
            let centre = [picture.width / 2.0, 1.8 * LINE_HEIGHT];
            picture.write(centre, FONT, "no rational point");
        }
        picture
    }

    /// One necklace of the pearls C_0, ..., C_p in that order, on which no Frobenius is singled out.
    pub(crate) fn in_order(p: usize, caption: String) -> Self {
        let labels = Vec::from_iter(0..=p);
        let names = Vec::from_iter((0..=p).map(|index| PearlName { index, bar: false }));
        let orbit = vec![labels.clone()];
        let mut picture = Self::new(&names, &labels, &[Point { caption, orbit }]);
        picture.shapes.retain_mut(|shape| {
            if let Shape::Pearl { shade, .. } = shape {
                *shade = Shade::White;
            }
            !matches!(shape, Shape::Text { size, .. } if *size == SMALL_FONT)
        });
        picture
    }

    /// Pictures under each other, each below its heading.
    pub(crate) fn stacked(parts: Vec<(String, Self)>) -> Self {
        let width = parts
            .iter()
            .map(|(_, part)| part.width)
            .fold(20.0 * FONT, f64::max);
        let mut all = Self {
            width,
            height: 0.0,
            shapes: Vec::new(),
            description: String::new(),
        };
        if parts.is_empty() {
            all.height = 3.0 * LINE_HEIGHT;
            all.write(
                [width / 2.0, 1.8 * LINE_HEIGHT],
                FONT,
                "no necklace to draw",
            );
        }
        for (heading, part) in parts {
            all.height += MARGIN + LINE_HEIGHT;
            all.write([width / 2.0, all.height], FONT, &heading);
            let by = [(width - part.width) / 2.0, all.height];
            all.shapes
                .extend(part.shapes.into_iter().map(|shape| shape.moved(by)));
            all.height += part.height;
            all.description += &format!("{heading}: {}", part.description);
        }
        all
    }

    fn draw_point(&mut self, ring: &Ring, point: &Point, [left, top]: Position) {
        progress::checkpoint();
        let poses = pose::pose(&point.orbit, ring.names, ring.frobenius);
        let width = cell(ring) * poses.len() as f64;
        let mut y = top + MARGIN + 2.0 * ring.reach + LINE_HEIGHT;
        for (place, pose) in poses.iter().enumerate() {
            let x = left + cell(ring) * (place as f64 + 0.5);
            ring.draw(pose, [x, top + MARGIN + ring.reach], &mut self.shapes);
            if let Some(note) = note(pose, place, poses.len()) {
                self.write([x, y], SMALL_FONT, &note);
            }
            let names = pose.labels.iter().map(|&i| ring.names[i].to_string());
            self.description += &format!("({}) ", Vec::from_iter(names).join(" "));
        }
        if !point.caption.is_empty() {
            self.description += &format!("is {}", point.caption);
        }
        self.description.truncate(self.description.trim_end().len());
        self.description += ".\n";
        if poses.len() > 1 {
            let from = left + MARGIN / 2.0;
            let to = left + width - MARGIN / 2.0;
            let bracket = vec![[from, y], [from, y + 4.5], [to, y + 4.5], [to, y]];
            self.shapes.push(Shape::Line(Stroke::Thin, bracket));
        }
        y += 4.5;
        for line in wrap(&point.caption, (width / (0.55 * FONT)) as usize) {
            y += LINE_HEIGHT;
            self.write([left + width / 2.0, y], FONT, &line);
        }
        self.height = self.height.max(y + MARGIN);
    }

    fn write(&mut self, at: Position, size: f64, text: &str) {
        let text = minus_signs(text);
        self.shapes.push(Shape::Text { at, size, text });
    }
}

/// The width that one necklace takes.
fn cell(ring: &Ring) -> f64 {
    2.0 * (ring.reach + MARGIN)
}

fn necklaces(points: &[Point]) -> usize {
    points.iter().map(|point| point.orbit.len()).sum()
}

/// Cuts the points into rows of at most `columns` necklaces, and parts no orbit.
fn rows(mut points: &[Point], columns: usize) -> Vec<&[Point]> {
    let mut rows = Vec::new();
    while !points.is_empty() {
        let fitting = (1..=points.len()).take_while(|&n| necklaces(&points[..n]) <= columns);
        let (row, rest) = points.split_at(fitting.last().unwrap_or(1));
        rows.push(row);
        points = rest;
    }
    rows
}

/// What Frobenius does to the necklace at `place` in an orbit of `size`, if it keeps the orbit.
fn note(pose: &Pose, place: usize, size: usize) -> Option<String> {
    let letter = |place: usize| char::from(b'a' + (place % 26) as u8);
    let n = pose.labels.len();
    let action = match pose.action {
        Action::Mirror => "mirror".to_owned(),
        Action::Turn(0) => "identity".to_owned(),
        Action::Turn(steps) if 2 * steps == n => "half-turn".to_owned(),
        Action::Turn(steps) => format!("{steps}/{n} turn"),
        Action::MovesTo(other) => format!("to ({})", letter(other)),
        Action::Leaves => return None,
    };
    Some(if size > 1 {
        format!("({}) Frobenius: {action}", letter(place))
    } else {
        format!("Frobenius: {action}")
    })
}

/// Sets the sign of each negative number as a minus rather than a hyphen.
fn minus_signs(text: &str) -> String {
    let words = text.split(' ').map(|word| match word.strip_prefix('-') {
        Some(rest) if rest.starts_with(|c: char| c.is_ascii_digit()) => format!("\u{2212}{rest}"),
        _ => word.to_owned(),
    });
    words.collect::<Vec<_>>().join(" ")
}

/// Breaks text at spaces into lines of at most `most` characters, where its words allow.
fn wrap(text: &str, most: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < most => {
                line.extend([" ", word]);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pearls_and_names_keep_apart_and_inside_the_picture() {
        for n in [4, 6, 12, 14, 18, 48, 102] {
            let names: Vec<_> = (0..n)
                .map(|index| PearlName { index, bar: false })
                .collect();
            let frobenius: Vec<usize> = (0..n).rev().collect();
            let points = [1, 3, 2, 2].map(|size| Point {
                caption: "-7, -163".into(),
                orbit: vec![(0..n).collect(); size],
            });
            let picture = Picture::new(&names, &frobenius, &points);
            let centres = picture.shapes.iter().filter_map(|shape| match shape {
                Shape::Name { centre, .. } => Some(*centre),
                _ => None,
            });
            let centres: Vec<Position> = centres.collect();
            assert_eq!(centres.len(), 8 * n);
            for (i, &[x, y]) in centres.iter().enumerate() {
                assert!(FONT < x && x < picture.width - FONT, "{n} pearls");
                assert!(FONT < y && y < picture.height - FONT, "{n} pearls");
                let apart = |[u, v]: &Position| (x - u).hypot(y - v) > FONT;
                assert!(centres[..i].iter().all(apart), "{n} pearls");
            }
        }
    }
}
