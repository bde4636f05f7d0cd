//! Functions on X that tell the points of a fibre apart, in every characteristic.
//!
//! The a-th moment of two pearls is the sum of (x - x')^a over the roots of their kernel
//! polynomials, and for a = 1 the difference of their traces. No translation of x changes it. Take
//! a product of moments of a pearl with two others at fixed distances, and a symmetric function of its values
//! around the necklace in both directions. That is a modular form on X over `Z[1/p]`.
//!
//! If x has weight 1 and the form weight w = 6m, then p^w times the form over Delta^m is a
//! function that is integral over `Z[j]`. So its value at a point reduces to its value at the
//! reduced point, whatever twist and ramification it takes to give the curve good reduction.

use std::{
    cell::{OnceCell, RefCell},
    collections::HashMap,
    rc::Rc,
};

use super::Pearls;
use crate::{
    Error, Result,
    arithmetic::algebra::{Ring, Seeded, poly},
    arithmetic::complex::{Approximate, Ball, Complex},
    arithmetic::finite::{Finite, Fl2},
    arithmetic::necklace::{Necklace, around},
    elliptic::curve::Torus,
    progress,
};

/// So many forms are tried at most. A handful is the rule.
const MOST_FORMS: usize = 2000;

/// The highest moment. Its binomial coefficients fit in a word.
const HIGHEST: usize = 40;

type Function<'a> = Box<dyn Fn(&Necklace) -> Vec<u32> + 'a>;

#[derive(Clone, Debug)]
pub(crate) struct Form {
    /// How far along the necklace the two other pearls are.
    offsets: [isize; 2],
    /// The moments that are taken with each, in order.
    moments: [Vec<usize>; 2],
    /// The first or the second elementary symmetric function. In characteristic 2 the first
    /// vanishes on a necklace that an automorphism reflects.
    symmetric: usize,
}

impl Form {
    /// The form to try at this attempt, on pearls over a field of characteristic l.
    fn random(attempt: usize, p: u32, l: u32, seeded: &mut Seeded) -> Self {
        let symmetric = if l == 2 { 1 + attempt % 2 } else { 1 };
        let weight = 6 * (1 + attempt / (16 * symmetric));
        let mut moments = <[Vec<usize>; 2]>::default();
        let mut left = weight;
        let mut side = 0;
        while left > 0 {
            // In characteristic 2 an even moment is a square, and says nothing new.
            let drawn = seeded.below(left.min(weight - 1).min(HIGHEST) as u32) as usize;
            let moment = 1 + if l == 2 { drawn & !1 } else { drawn };
            moments[side].push(moment);
            side = if left == weight {
                1
            } else {
                seeded.below(2) as usize
            };
            left -= moment;
        }
        moments.iter_mut().for_each(|side| side.sort_unstable());
        Self {
            offsets: [(); 2].map(|()| 1 + seeded.below(p) as isize),
            moments,
            symmetric,
        }
    }

    /// A form with m = 1. As a modular form it has weight 12.
    pub(crate) fn of_least_weight(p: u32, l: u32, seeded: &mut Seeded) -> Self {
        Self::random(0, p, l, seeded)
    }

    fn weight(&self) -> u64 {
        (self.symmetric * self.moments.iter().flatten().sum::<usize>()) as u64
    }

    fn highest(&self) -> usize {
        self.moments.iter().flatten().copied().max().unwrap_or(1)
    }

    /// p^w times the form, on any order of the pearls.
    pub(crate) fn value<R: Ring>(&self, moments: &Moments<R>, order: &[usize]) -> R::Element {
        progress::checkpoint();
        let ring = &moments.ring;
        let [left, right] = [0, 1].map(|side| {
            let products = moments.products(&self.moments[side]);
            let runs = (0..order.len()).flat_map(|k| [(k, 1), (k, -1)]);
            Vec::from_iter(runs.map(|(k, direction)| {
                let other = *around(order, k, direction * self.offsets[side]);
                moments.product(&products, &self.moments[side], order[k], other)
            }))
        });
        let value = if self.symmetric == 1 {
            ring.dot(&left, &right)
        } else {
            let mut first = ring.zero();
            let mut second = ring.zero();
            for term in left.iter().zip(&right).map(|(a, b)| ring.mul(a, b)) {
                second = ring.add(&second, &ring.mul(&first, &term));
                first = ring.add(&first, &term);
            }
            second
        };
        let p = ring.integer(order.len() as i64 - 1);
        ring.mul(&ring.pow(&p, self.weight()), &value)
    }

    /// The function, on the necklaces of a curve over a finite field.
    fn on_pearls<'a>(&'a self, pearls: &'a Pearls) -> Function<'a> {
        // The fibres with many points are supersingular, and F_{l^2} has faster arithmetic.
        match pearls.field().degree() {
            2 => self.on_pearls_in(Fl2::conway(pearls.field().prime_field()), pearls),
            _ => self.on_pearls_in(pearls.field().clone(), pearls),
        }
    }

    /// `field` is the isogeny field, with the same coordinates.
    fn on_pearls_in<'a, L: Finite + 'a>(&'a self, field: L, pearls: &'a Pearls) -> Function<'a> {
        let moments = Moments::of_pearls(field.clone(), pearls, self.highest());
        let power = field.pow(
            &field.element(&pearls.extended().discriminant()),
            self.weight() / 6,
        );
        let unit = field.inverse(&power).expect("the curve is not singular");
        Box::new(move |necklace| {
            pearls.field().element(
                &field.coordinates(&field.mul(&self.value(&moments, necklace.labels()), &unit)),
            )
        })
    }
}

/// For each pair of pearls, a product of their moments, once it has been asked for.
type Products<R> = Rc<[OnceCell<<R as Ring>::Element>]>;

/// The moments of the pearls of one curve. Forms and necklaces share them.
pub(crate) struct Moments<R: Ring> {
    ring: R,
    /// For each pearl, the power sums of its roots.
    sums: Vec<Vec<R::Element>>,
    known: RefCell<HashMap<Vec<usize>, Products<R>>>,
}

impl<R: Ring> Moments<R> {
    pub(crate) fn new(ring: R, sums: Vec<Vec<R::Element>>) -> Self {
        let known = RefCell::default();
        Self { ring, sums, known }
    }

    /// Those up to the highest. `field` is the isogeny field, with the same coordinates.
    pub(crate) fn of_pearls(field: R, pearls: &Pearls, highest: usize) -> Self
    where
        R: Finite,
    {
        let sums = |h: &Vec<Vec<u32>>| {
            let kernel = Vec::from_iter(h.iter().map(|c| field.element(c)));
            poly::power_sums(&field, &kernel, highest)
        };
        let sums = pearls.kernels().iter().map(sums).collect();
        Self::new(field, sums)
    }

    /// The same on a curve with this b2, in a form that keeps all their information mod l.
    ///
    /// If l divides the number of roots of a pearl, a moment forgets the highest power sum. Then
    /// each pearl gets the further root -b2/12, which every translation moves as it does the others.
    pub(crate) fn padded(mut self, l: u32, b2: &R::Element) -> Self {
        let roots = (self.sums.len() - 2) / 2;
        if l < 5 || !roots.is_multiple_of(l as usize) {
            return self;
        }
        let ring = &self.ring;
        let centre = ring.div(b2, &ring.integer(-12)).expect("l is at least 5");
        let powers = ring.powers(&centre, self.sums[0].len());
        for sums in &mut self.sums {
            for (sum, power) in sums.iter_mut().zip(&powers) {
                *sum = ring.add(sum, power);
            }
        }
        self
    }

    fn products(&self, factors: &[usize]) -> Products<R> {
        if let Some(known) = self.known.borrow().get(factors) {
            return known.clone();
        }
        let empty: Products<R> = vec![OnceCell::new(); self.sums.len().pow(2)].into();
        self.known
            .borrow_mut()
            .insert(factors.to_vec(), empty.clone());
        empty
    }

    /// The product of these moments of the pearls u and v. `products` is where it is kept.
    fn product(&self, products: &Products<R>, factors: &[usize], u: usize, v: usize) -> R::Element {
        let part = |factors: &[usize]| self.product(&self.products(factors), factors, u, v);
        let compute = || match factors {
            [] => self.ring.one(),
            [a] => moment(&self.ring, *a, &self.sums[u], &self.sums[v]),
            [first @ .., last] => self.ring.mul(&part(first), &part(&[*last])),
        };
        products[u * self.sums.len() + v]
            .get_or_init(compute)
            .clone()
    }
}

fn moment<R: Ring>(ring: &R, a: usize, first: &[R::Element], second: &[R::Element]) -> R::Element {
    if a == 1 {
        return ring.sub(&first[1], &second[1]);
    }
    let mut binomial = 1;
    let mut terms = Vec::new();
    for k in 0..=a {
        terms.push(ring.times(&first[a - k], binomial));
        binomial = -binomial * (a - k) as i64 / (k + 1) as i64;
    }
    ring.dot(&terms, second)
}

/// Forms whose functions together take a different value at each of some points.
#[derive(Clone, Debug)]
pub(crate) struct Forms(Vec<Form>);

impl Forms {
    /// At least `least` forms that separate the given points on each curve.
    pub(crate) fn separating(fibres: &[(&Pearls, &[Necklace])], least: usize) -> Result<Self> {
        progress::stage("telling the points apart", None);
        // For each curve, the sets of points that are still confused.
        let mut confused = Vec::from_iter(
            fibres
                .iter()
                .map(|(_, points)| vec![Vec::from_iter(*points)]),
        );
        let mut forms = Vec::new();
        let mut seeded = Seeded::default();
        for attempt in 0..MOST_FORMS {
            confused
                .iter_mut()
                .for_each(|sets| sets.retain(|set| set.len() > 1));
            if confused.iter().all(Vec::is_empty) && forms.len() >= least {
                return Ok(Self(forms));
            }
            let (pearls, _) = fibres[0];
            let form = Form::random(
                attempt,
                pearls.kernels().len() as u32 - 1,
                pearls.l(),
                &mut seeded,
            );
            let mut is_useful = forms.len() < least;
            for ((pearls, _), sets) in fibres
                .iter()
                .zip(&mut confused)
                .filter(|(_, sets)| !sets.is_empty())
            {
                let function = form.on_pearls(pearls);
                let mut parts = HashMap::<_, Vec<_>>::new();
                for (i, set) in sets.iter().enumerate() {
                    set.iter().for_each(|&point| {
                        parts.entry((i, function(point))).or_default().push(point)
                    });
                }
                is_useful |= parts.len() > sets.len();
                *sets = parts.into_values().collect();
            }
            forms.extend(is_useful.then_some(form));
        }
        Err(Error::Internal(
            "no modular form tells two points of a fibre apart".into(),
        ))
    }

    /// For each form, the power m of the discriminant that makes it a function.
    pub(crate) fn powers(&self) -> impl Iterator<Item = u32> {
        self.0.iter().map(|form| form.weight() as u32 / 6)
    }

    /// Each function, on the necklaces of a curve over a finite field.
    pub(crate) fn on_pearls<'a>(
        &'a self,
        pearls: &'a Pearls,
    ) -> impl Iterator<Item = Function<'a>> {
        self.0.iter().map(|form| form.on_pearls(pearls))
    }

    /// p^w times each form, on one necklace of a torus.
    pub(crate) fn on_torus(&self, torus: &Torus, order: &[usize]) -> Approximate<Vec<Ball>> {
        let highest = self.0.iter().map(Form::highest).max().unwrap_or(1);
        let sums: Vec<_> = torus
            .pearls
            .iter()
            .map(|pearl| torus.power_sums(pearl, highest))
            .collect::<Approximate<_>>()?;
        let moments = Moments::new(Complex, sums);
        Ok(self
            .0
            .iter()
            .map(|form| form.value(&moments, order))
            .collect())
    }
}
