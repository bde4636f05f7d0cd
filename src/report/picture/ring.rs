//! Draws one necklace: its pearls on a regular polygon, their names, and the mark of Frobenius.

use std::f64::consts::{PI, TAU};

use super::{
    PearlName,
    pose::{Action, Pose},
    shape::{Position, Shade, Shape, Stroke, name_width},
};

/// Up to this many pearls, names fit inside them. Beyond it they stand outside, along the radii.
const MOST_LARGE_PEARLS: usize = 14;

/// The pearls of one curve, and the sizes at which they are drawn.
pub(super) struct Ring<'a> {
    pub(super) names: &'a [PearlName],
    pub(super) frobenius: &'a [usize],
    /// Whether the names are inside the pearls.
    pub(super) large: bool,
    pearl_radius: f64,
    radius: f64,
    /// The distance from the centre to the end of the ink.
    pub(super) reach: f64,
}

impl<'a> Ring<'a> {
    pub(super) fn new(names: &'a [PearlName], frobenius: &'a [usize]) -> Self {
        let large = names.len() <= MOST_LARGE_PEARLS;
        let widest = names
            .iter()
            .map(|&name| name_width(name))
            .fold(0.0, f64::max);
        let (pearl_radius, side) = if large {
            (widest / 2.0 + 3.5, widest + 12.0)
        } else {
            (2.6, 10.8)
        };
        let radius = (side / (2.0 * (PI / names.len() as f64).sin())).max(35.0);
        Self {
            names,
            frobenius,
            large,
            pearl_radius,
            radius,
            reach: radius + pearl_radius + if large { 0.0 } else { widest + 3.0 },
        }
    }

    /// Draws one necklace about the centre `[x, y]`.
    pub(super) fn draw(&self, pose: &Pose, [x, y]: Position, shapes: &mut Vec<Shape>) {
        let polar = |r: f64, angle: f64| [x + r * angle.cos(), y - r * angle.sin()];
        let n = pose.labels.len();
        match pose.action {
            Action::Mirror => {
                // Names that stand outside would be struck through by a longer axis.
                let r = if self.large {
                    self.reach + 5.0
                } else {
                    self.radius
                };
                shapes.push(Shape::Line(Stroke::Axis, vec![polar(r, PI), polar(r, 0.0)]));
            }
            Action::Turn(steps) if steps > 0 => {
                let r = 0.62 * (self.radius - self.pearl_radius);
                let end = TAU * steps as f64 / n as f64;
                let arc = (0..=24).map(|i| polar(r, end * f64::from(i) / 24.0));
                let barb = |side: f64| polar(r + 2.0 * side, end - 4.0 / r);
                let head = vec![barb(-1.0), polar(r, end), barb(1.0)];
                shapes.push(Shape::Line(Stroke::Thin, arc.collect()));
                shapes.push(Shape::Line(Stroke::Thin, head));
            }
            _ => {}
        }
        let corners = (0..n).map(|place| polar(self.radius, pose.angle(place)));
        shapes.push(Shape::Line(Stroke::Thread, corners.collect()));
        for (place, &label) in pose.labels.iter().enumerate() {
            let angle = pose.angle(place);
            let name = self.names[label];
            shapes.push(Shape::Pearl {
                centre: polar(self.radius, angle),
                radius: self.pearl_radius,
                shade: match (self.frobenius[label] == label, self.large) {
                    (false, _) => Shade::White,
                    (true, true) => Shade::Grey,
                    (true, false) => Shade::Black,
                },
            });
            let (distance, degrees) = if self.large {
                (self.radius, 0.0)
            } else {
                // Names on the left are turned over, so that none is upside down.
                let outside = self.radius + self.pearl_radius + 2.5 + name_width(name) / 2.0;
                (outside, (angle.to_degrees() + 90.01) % 180.0 - 90.01)
            };
            shapes.push(Shape::Name {
                centre: polar(distance, angle),
                degrees,
                name,
            });
        }
    }
}
