//! Sections of one line bundle on X mod l, from sums over necklaces, with their values at any point.
//!
//! A form of weight 12 over the discriminant is a function with a pole of order p at each cusp. Our
//! forms take one value c at all the cusps, so after c j is taken off, the poles have order p - 1.
//! With the constants, such functions are the sections of a bundle L of degree (p - 1)^2/2.

use crate::{
    Error, Level, Pearls, Reduction, Result,
    arithmetic::algebra::{Quotient, Ring, Seeded, poly},
    arithmetic::finite::{Echelon, Finite, Fp, Fq, conway},
    arithmetic::necklace::{Necklace, around},
    elliptic::curve::Curve,
    modular::local::{Form, Moments, Place},
    progress,
};

/// A form of weight 12 has no higher moment.
const HIGHEST: usize = 5;
/// After so many forms in a row that lie in the span of the earlier ones, we look no further.
const MOST_FAILURES: usize = 2000;

/// The values of one section at some closed points.
pub(super) type Values = Vec<Vec<u32>>;

/// A basis of the sections of L. It starts with the constant 1.
#[derive(Debug)]
pub(super) struct Sections {
    level: Level,
    /// The others, each as a form and its value at the cusps.
    forms: Vec<(Form, u32)>,
}

/// Closed points whose degrees add up to more than that of 2L, so that a product of two sections is
/// known by its values there.
pub(super) struct Sample {
    /// It holds the residue field of each.
    pub(super) field: Fq,
    /// For each section of the basis.
    pub(super) values: Vec<Values>,
}

/// A curve over a finite field, on which sections can be evaluated.
struct Evaluator {
    field: Fq,
    moments: Moments<Fq>,
    j: Vec<u32>,
    over_discriminant: Vec<u32>,
}

impl Evaluator {
    fn new(pearls: &Pearls) -> Self {
        let (field, curve) = (pearls.field().clone(), pearls.extended());
        Self {
            moments: Moments::of_pearls(field.clone(), pearls, HIGHEST)
                .padded(pearls.l(), &curve.b()[0]),
            j: curve.j(),
            over_discriminant: field
                .inverse(&curve.discriminant())
                .expect("it is not singular"),
            field,
        }
    }

    fn value(&self, (form, at_cusps): &(Form, u32), necklace: &Necklace) -> Vec<u32> {
        let field = &self.field;
        let function = field.mul(
            &form.value(&self.moments, necklace.labels()),
            &self.over_discriminant,
        );
        field.sub(&function, &field.times(&self.j, (*at_cusps).into()))
    }
}

impl Sections {
    pub(super) fn degree(level: &Level) -> usize {
        (level.p() as usize - 1).pow(2) / 2
    }

    /// Draws forms until they span as many dimensions as Riemann-Roch gives.
    pub(super) fn new(level: &Level, base: Fp, genus: usize) -> Result<(Self, Sample)> {
        let dimension = Self::degree(level) + 1 - genus;
        progress::stage("finding modular forms", Some(dimension as u64));
        let (pearls, points) = whole_fibre(level, base)?;
        let curve = Evaluator::new(&pearls);
        let mut sample = Sample {
            field: pearls.field().clone(),
            values: vec![vec![pearls.field().one(); points.len()]],
        };
        let mut span = Echelon::new(base, sample.width());
        span.insert(sample.coordinates(&sample.values[0]));

        let cusp = at_every_cusp(level.p(), base);
        let any_order = level.necklaces().next().expect("there is a necklace");
        let mut forms = Vec::new();
        let mut seeded = Seeded::default();
        let mut failures = 0;
        while span.rank() < dimension {
            let form = Form::of_least_weight(level.p(), base.modulus(), &mut seeded);
            let at_cusps = form.value(&cusp, any_order.labels());
            let section = (form, at_cusps);
            let values = Vec::from_iter(points.iter().map(|point| curve.value(&section, point)));
            if span.insert(sample.coordinates(&values)) {
                forms.push(section);
                sample.values.push(values);
                failures = 0;
                progress::step();
            } else if failures == MOST_FAILURES {
                return Err(too_few(level, base, span.rank(), dimension));
            } else {
                failures += 1;
            }
        }
        Ok((
            Self {
                level: *level,
                forms,
            },
            sample,
        ))
    }

    /// The coordinates over F_l of the value of each section at a point, up to a common factor.
    pub(super) fn at(&self, point: &Reduction) -> Values {
        match point.place() {
            Place::Curve {
                pearls, necklace, ..
            } => {
                let necklace = self.with_our_gamma(necklace);
                let curve = Evaluator::new(pearls);
                let others = self
                    .forms
                    .iter()
                    .map(|section| curve.value(section, &necklace));
                let values = [curve.field.one()].into_iter().chain(others);
                values
                    .map(|value| curve.field.coordinates(&value))
                    .collect()
            }
            Place::Cusp { field, value } => self.at_cusp(point.level(), field, value),
        }
    }

    /// The value at a cusp is the coefficient of q^(1/p) in the form. The constant 1 vanishes there.
    fn at_cusp(&self, level: &Level, field: &Fq, value: &[u32]) -> Values {
        // The cusp is named by eta + 1/eta, where eta is the ratio of the roots of unity of the two
        // neighbours of mu_p.
        let p = level.p() as usize;
        let necklace = level.necklaces().next().expect("there is a necklace");
        let labels = necklace.labels();
        let place = labels
            .iter()
            .position(|&label| label == p)
            .expect("it has every label");
        let difference = around(labels, place, 1) + p - around(labels, place, -1);
        let roots = Quotient::new(
            field.clone(),
            vec![field.one(), field.neg(&value.to_vec()), field.one()],
        );
        let exponent = (1..p)
            .find(|k| k * difference % p == 1)
            .expect("the neighbours differ");
        let zeta = roots.pow(&roots.generator(), exponent as u64);

        let dual = Quotient::new(roots.clone(), vec![roots.zero(), roots.zero(), roots.one()]);
        let sums = tate_power_sums(&dual, p, &dual.constant(&zeta), &dual.generator());
        let b2 = dual.one();
        let moments = Moments::new(dual, sums).padded(field.characteristic(), &b2);
        let necklace = self.with_our_gamma(&necklace);
        let slope = |(form, _): &(Form, u32)| {
            let expansion = form.value(&moments, necklace.labels());
            expansion.get(1).cloned().unwrap_or_default()
        };
        let values = [roots.zero()]
            .into_iter()
            .chain(self.forms.iter().map(slope));
        values.map(|value| roots.coordinates(&value)).collect()
    }

    fn with_our_gamma(&self, necklace: &Necklace) -> Necklace {
        let rethreaded = self.level.rethread(necklace.labels());
        rethreaded.expect("it is a necklace for some gamma")
    }
}

impl Sample {
    /// The number of coordinates.
    pub(super) fn width(&self) -> usize {
        self.values[0].len() * self.field.dimension()
    }

    pub(super) fn coordinates(&self, values: &Values) -> Vec<u32> {
        let mut coordinates = Vec::with_capacity(self.width());
        self.field.push_coordinates(values, &mut coordinates);
        coordinates
    }
}

/// The closed points above a j of degree two. Their degrees add up to p(p - 1), whatever l is.
fn whole_fibre(level: &Level, base: Fp) -> Result<(Pearls, Vec<Necklace>)> {
    let field = conway::field(base.modulus(), 2);
    let pearls = Pearls::new(level, &Curve::from_j(field.clone(), &field.generator()))?;
    let is_least_conjugate = |necklace: &Necklace| {
        let next = |other: &Necklace| Some(other.image(pearls.frobenius()));
        let mut conjugates = std::iter::successors(next(necklace), next);
        conjugates.find(|other| other <= necklace).as_ref() == Some(necklace)
    };
    let points = level.necklaces().filter(is_least_conjugate).collect();
    Ok((pearls, points))
}

/// The pearls of the Tate curve at q = 0, whose power sums are rational.
fn at_every_cusp(p: u32, base: Fp) -> Moments<Fp> {
    let cyclotomic = Fq::new(base, vec![1; p as usize]);
    let sums = tate_power_sums(
        &cyclotomic,
        p as usize,
        &cyclotomic.generator(),
        &cyclotomic.zero(),
    );
    let rational = |sums: &Vec<Vec<u32>>| sums.iter().map(|sum| base.element(sum)).collect();
    Moments::new(base, sums.iter().map(rational).collect()).padded(base.modulus(), &1)
}

/// The power sums of the pearls of the Tate curve, if the square of `root` = q^(1/p) is zero.
///
/// There b2 is 1, and x is u/(1 - u)^2 at a root of unity u. The label p is mu_p. The pearl with the label i has
/// the generator zeta^i q^(1/p), which is its own x, and its other x are zero.
fn tate_power_sums<R: Ring>(
    ring: &R,
    p: usize,
    zeta: &R::Element,
    root: &R::Element,
) -> Vec<Vec<R::Element>> {
    let roots_of_unity = ring.powers(zeta, p);
    let power_sums =
        |xs: &[R::Element]| poly::power_sums(ring, &poly::from_roots(ring, xs), HIGHEST);
    let mut pearls = Vec::new();
    for u in &roots_of_unity {
        let mut sums = vec![ring.zero(); HIGHEST + 1];
        sums[0] = ring.integer(p as i64 / 2);
        sums[1] = ring.mul(u, root);
        pearls.push(sums);
    }
    let x = |u: &R::Element| {
        let x = ring.div(u, &ring.square(&ring.sub(&ring.one(), u)));
        x.expect("l is not p")
    };
    pearls.push(power_sums(&Vec::from_iter(
        roots_of_unity[1..=p / 2].iter().map(x),
    )));
    pearls
}

fn too_few(level: &Level, base: Fp, found: usize, dimension: usize) -> Error {
    let (p, l) = (level.p(), base.modulus());
    let cause =
        format!("for p = {p} the forms span only {found} of {dimension} dimensions mod {l}");
    match l {
        2 | 3 => Error::PastLimit(format!("{cause}; take l >= 5")),
        _ => Error::Internal(cause),
    }
}
