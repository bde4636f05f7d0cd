//! Points over finite fields, as text, JSON, scripts and pictures.

pub(crate) mod divisor;
pub(crate) mod json;
pub(crate) mod script;
pub(crate) mod text;

use crate::{
    Fibre, Level, Pearls, Reduction,
    arithmetic::necklace::Necklace,
    progress,
    report::picture::{self, PearlName, Picture, labels_by_name, pearl_names},
};

/// The limit on the pearls in the picture of one curve. They take about 2 MB as SVG.
const MOST_DRAWN_PEARLS: usize = 10_000;

/// Named pearls, with the points to show on them.
pub(crate) struct Scene<'a> {
    level: &'a Level,
    pub(crate) pearls: &'a Pearls,
    /// By label.
    pub(crate) names: Vec<PearlName>,
    /// The labels in order of name, and the place of each label in that order.
    by_name: Vec<usize>,
    ranks: Vec<usize>,
    pub(crate) points: Vec<Shown>,
}

/// A point, as its orbit of necklaces.
pub(crate) struct Shown {
    /// Each starts with the first name, towards the lesser of its neighbours.
    necklaces: Vec<Vec<usize>>,
    cm: Vec<String>,
    /// What else is said of it.
    note: Option<String>,
    rational: bool,
}

impl<'a> Scene<'a> {
    /// With `all`, the points that are not rational follow the others.
    pub(crate) fn of_fibre(fibre: &'a Fibre, all: bool) -> Self {
        let mut scene = Self::new(fibre.level(), fibre.pearls());
        for point in fibre.points() {
            scene.show(point.point.necklaces(), point.names(), true);
        }
        for necklaces in if all {
            fibre.other_points()
        } else {
            Vec::new()
        } {
            scene.show(necklaces, Vec::new(), false);
        }
        // The CM points come first, and keep their order.
        let names = &scene.names;
        let cm = scene
            .points
            .iter()
            .take_while(|point| !point.cm.is_empty())
            .count();
        scene.points[cm..].sort_by_cached_key(|point| {
            (
                !point.rational,
                Vec::from_iter(point.necklaces[0].iter().map(|&label| names[label])),
            )
        });
        scene
    }

    /// A cusp has no pearls to show.
    pub(crate) fn of_reduction(reduction: &'a Reduction) -> Option<Self> {
        let mut scene = Self::new(reduction.level(), reduction.pearls()?);
        let cm = Vec::from_iter(reduction.cm().map(|cm| cm.to_string()));
        scene.show(reduction.necklaces(), cm, true);
        Some(scene)
    }

    fn new(level: &'a Level, pearls: &'a Pearls) -> Self {
        let names = pearl_names(pearls.kernels(), pearls.frobenius());
        let by_name = labels_by_name(&names);
        let rank = |name| by_name.partition_point(|&other| names[other] < name);
        Self {
            level,
            pearls,
            ranks: names.iter().copied().map(rank).collect(),
            by_name,
            names,
            points: Vec::new(),
        }
    }

    fn show(&mut self, orbit: Vec<Vec<usize>>, cm: Vec<String>, rational: bool) {
        progress::checkpoint();
        let mut necklaces: Vec<_> = orbit.iter().map(|labels| self.reading(labels)).collect();
        necklaces.sort_by_cached_key(|labels| self.named(labels));
        self.points.push(Shown {
            necklaces,
            cm,
            note: (!rational).then(|| "not rational".into()),
            rational,
        });
    }

    /// The same necklace, started and directed by the names rather than the labels.
    pub(crate) fn reading(&self, labels: &[usize]) -> Vec<usize> {
        let ranks = Necklace::new(labels.iter().map(|&label| self.ranks[label]).collect());
        ranks
            .labels()
            .iter()
            .map(|&rank| self.by_name[rank])
            .collect()
    }

    fn named(&self, labels: &[usize]) -> Vec<PearlName> {
        labels.iter().map(|&label| self.names[label]).collect()
    }

    /// Past the limit, it has the CM points and as many of the others as fit.
    pub(crate) fn picture(&self) -> Picture {
        let mut pearls = 0;
        let fits = |point: &&Shown| {
            pearls += point.necklaces.len() * self.names.len();
            pearls <= MOST_DRAWN_PEARLS || !point.cm.is_empty()
        };
        let drawn = |point: &Shown| picture::Point {
            caption: point.note.clone().unwrap_or_else(|| point.cm.join(" = ")),
            orbit: point.necklaces.clone(),
        };
        let points = Vec::from_iter(self.points.iter().take_while(fits).map(drawn));
        let picture = Picture::new(&self.names, self.pearls.frobenius(), &points);
        if points.len() == self.points.len() {
            return picture;
        }
        let heading = format!(
            "only {} of the {} points are drawn, the CM points first",
            points.len(),
            self.points.len()
        );
        Picture::stacked(vec![(heading, picture)])
    }
}

pub(crate) fn join<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(separator)
}
