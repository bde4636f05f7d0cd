//! Fibres and points for reading.

use super::{Scene, Shown, join};
use crate::{
    Fibre, Level, Pearls, Reduction,
    arithmetic::algebra::formula::{write_polynomial, write_residues},
    arithmetic::finite::{Finite, Fq},
    arithmetic::necklace::cycles,
    elliptic::curve::Isomorphism,
    progress,
    question::shared::{
        abbreviate::{brief, first_lines},
        reading::OUR_MODEL,
    },
    report::picture::labels_by_name,
};

/// Without the full text, the pearls are shown only if they take at most so many residues.
const MOST_RESIDUES: usize = 100;
/// Without the full text, at most so many points are listed.
const MOST_POINTS: usize = 12;

/// The generator of the isogeny field. That of the curve's field is z, unless it is F_l.
fn generator(pearls: &Pearls) -> &'static str {
    if pearls.curve().ring().degree() == 1 || is_curves_field(pearls) {
        "z"
    } else {
        "w"
    }
}

fn is_curves_field(pearls: &Pearls) -> bool {
    let base = pearls.curve().ring();
    base == pearls.field() && pearls.embed(&base.generator()) == base.generator()
}

/// `x -> z*x + 1`.
pub(crate) fn map(map: &Isomorphism<Fq>, pearls: &Pearls) -> String {
    let coefficients = [&map.shift, &map.scale].map(|c| write_residues(c, generator(pearls)));
    format!("x -> {}", write_polynomial(coefficients.into(), "x"))
}

pub(crate) fn fibre(fibre: &Fibre, scene: &Scene, read: Option<&str>, full: bool) -> String {
    let field = field_name(fibre.pearls().curve().ring(), "z");
    let trace = fibre.trace();
    let kind = if fibre.is_supersingular() {
        "supersingular"
    } else {
        "ordinary"
    };
    let mut lines = vec![format!(
        "X_ns^+({}) above j = {} in {field}",
        fibre.level().p(),
        scene.j()
    )];
    lines.extend(read.map(String::from));
    let (rational, other): (Vec<_>, Vec<_>) = scene.points.iter().partition(|point| point.rational);
    lines.push(format!("rational points: {}", rational.len()));
    lines.extend(scene.point_lines(&rational, full));
    if !other.is_empty() {
        lines.push(format!("points that are not rational: {}", other.len()));
        // They are listed only on request, so all of them are.
        lines.extend(scene.point_lines(&other, true));
    }
    let equation = brief(scene.equation(), full);
    lines.push(format!("\ncurve: {equation}, {kind}, with trace {trace}"));
    if fibre.is_our_model() {
        lines.push(OUR_MODEL.into());
    }
    lines.extend(scene.pearl_lines(full));
    lines.join("\n")
}

/// One line that identifies a point.
pub(crate) fn summary(reduction: &Reduction) -> String {
    match (Scene::of_reduction(reduction), reduction.cusp_value()) {
        (Some(scene), _) => {
            let necklace = scene.reading(&reduction.necklaces()[0]);
            let j = scene.j();
            format!("j = {j}, necklace {}", join(scene.named(&necklace), " "))
        }
        (None, value) => format!(
            "the cusp with zeta + 1/zeta = {}, where zeta^{} = 1",
            write_residues(value.unwrap_or_default(), "z"),
            reduction.level().p()
        ),
    }
}

impl Scene<'_> {
    pub(crate) fn j(&self) -> String {
        write_residues(&self.pearls.j(), "z")
    }

    pub(crate) fn equation(&self) -> String {
        let [a1, a2, a3, a4, a6] = self
            .pearls
            .curve()
            .a()
            .each_ref()
            .map(|c| write_residues(c, "z"));
        let left = [(a1, "x*y"), (a3, "y")]
            .map(|(c, monomial)| write_polynomial(vec!["0".into(), c], monomial));
        let left = ["y^2".to_owned()]
            .into_iter()
            .chain(left)
            .filter(|term| term != "0");
        format!(
            "{} = {}",
            join(left, " + "),
            write_polynomial(vec![a6, a4, a2, "1".into()], "x")
        )
    }

    pub(crate) fn pearl_lines(&self, full: bool) -> Vec<String> {
        let pearls = self.pearls;
        let base = self.pearls.curve().ring();
        let z = generator(self.pearls);
        let p = self.level.p() as usize;
        let degree = pearls.field().degree();
        if !full && (p + 1) * (p / 2) * degree > MOST_RESIDUES {
            let summary = format!(
                "pearls: {} kernel polynomials over F_{}^{degree}; --full prints them",
                p + 1,
                pearls.l()
            );
            return vec![gamma(self.level), summary];
        }
        let number = |c: &Vec<u32>| write_residues(c, z);
        let field = field_name(pearls.field(), z);
        let mut lines = vec![
            gamma(self.level),
            format!("{}-isogeny field: {field}", self.level.p()),
        ];
        if z != "z" {
            lines.push(format!(
                "in it, z = {}",
                number(&pearls.embed(&base.generator()))
            ));
        }
        lines.push("pearls, with the j-invariant of each quotient:".into());
        let width = self
            .names
            .iter()
            .map(|name| name.to_string().len())
            .max()
            .unwrap_or(0);
        for label in labels_by_name(&self.names) {
            let h = &pearls.kernels()[label];
            let kernel = write_polynomial(h.iter().map(number).collect(), "x");
            lines.push(format!(
                "  {:width$}  {kernel};  j = {}",
                self.names[label],
                number(&pearls.quotients()[label])
            ));
        }
        lines.push(format!("Frobenius: {}", self.cycles(pearls.frobenius())));
        if pearls.maps().len() == 1 {
            lines.push("automorphisms: only 1 and -1".into());
        }
        // From l = 5 on, the first generates them all.
        let shown = if pearls.l() > 3 { 1 } else { usize::MAX };
        for (x, labels) in pearls
            .maps()
            .iter()
            .zip(pearls.automorphisms())
            .skip(1)
            .take(shown)
        {
            lines.push(format!(
                "automorphism {}: {}",
                map(x, pearls),
                self.cycles(labels)
            ));
        }
        lines
    }

    fn cycles(&self, permutation: &[usize]) -> String {
        let cycles = cycles(permutation, labels_by_name(&self.names)).into_iter();
        let cycles = cycles
            .map(|cycle| self.named(&cycle))
            .filter(|names| names.len() > 1);
        match join(cycles.map(|names| format!("({})", join(names, " "))), "") {
            none if none.is_empty() => "fixes every pearl".into(),
            some => some,
        }
    }

    /// One line for each point: the necklaces of its orbit, and then its CM points.
    pub(crate) fn point_lines(&self, points: &[&Shown], full: bool) -> Vec<String> {
        let line = |point: &&Shown| {
            progress::checkpoint();
            let necklaces = point
                .necklaces
                .iter()
                .map(|labels| join(self.named(labels), " "));
            let cm = match (&point.note, &point.cm[..]) {
                (Some(note), _) if point.rational => format!("  <- {note}"),
                (_, []) => String::new(),
                (_, names) => format!("  <- CM {}", names.join(", ")),
            };
            format!("  {}{cm}", brief_necklaces(join(necklaces, "; "), full))
        };
        first_lines(points.iter().map(line), MOST_POINTS, full)
    }
}

/// The beginning of the names, if they are too many for two lines.
fn brief_necklaces(names: String, full: bool) -> String {
    if full || names.len() <= 150 {
        return names;
    }
    format!(
        "{} ... (--full prints the rest)",
        join(names.split(' ').take(12), " ")
    )
}

pub(crate) fn gamma(level: &Level) -> String {
    let [t, n] = level.gamma();
    format!("gamma: trace {t}, norm {n}; xi = {}", level.xi())
}

pub(crate) fn field_name(field: &Fq, variable: &str) -> String {
    match (field.prime_field().modulus(), field.degree()) {
        (l, 1) => format!("F_{l}"),
        (l, n) => format!(
            "F_{l}^{n} = F_{l}[{variable}]/({})",
            write_residues(field.modulus(), variable)
        ),
    }
}
