//! All of X(F_q), with the rational CM points on it. Over F_l, each point is one residue disc.

use std::collections::BTreeMap;

use crate::{
    CmDivisor, CmPoint, Error, Fibre, Level, Reduction, Result,
    arithmetic::algebra::Ring,
    arithmetic::finite::{Finite, conway, factor},
    modular::count,
    modular::local::{self, check_l},
    parallel, progress, reduce_divisor,
};

/// The largest q n p^3 for the pearls of every fibre over a field of degree n. They take about a
/// quarter as many numbers.
const MAX_PEARLS: u64 = 100_000_000;

/// The rational CM points, by their j mod l, and then by the point that they reduce to.
type CmGroups = BTreeMap<u32, Vec<Vec<CmPoint>>>;

/// The points of X(F_q). No pearl is computed unless two CM points have the same j.
#[derive(Clone, Debug)]
pub(crate) struct Discs {
    pub(crate) level: Level,
    pub(crate) q: u64,
    pub(crate) sizes: count::Fibres,
    pub(crate) cusps: Vec<Reduction>,
    cm: CmGroups,
    /// By j, the closed points of further divisors that have points over F_q.
    closed: BTreeMap<Vec<u32>, Vec<(CmDivisor, Reduction)>>,
    /// For those j, the names in each of the first points.
    marks: BTreeMap<Vec<u32>, Vec<Vec<String>>>,
}

/// The points of X(F_q) above one j, of which there is at least one.
pub(crate) struct Above {
    /// Its coefficients on the powers of Conway's generator.
    pub(crate) j: Vec<u32>,
    pub(crate) size: usize,
    /// The names of the CM points and divisors in each of the first points.
    pub(crate) cm: Vec<Vec<String>>,
}

impl Discs {
    pub(crate) fn new(level: &Level, q: u64) -> Result<Self> {
        let cusps = local::cusps(level, q)?;
        let sizes = count::fibres(level.p().into(), q)?;
        Ok(Self {
            level: *level,
            q,
            cm: cm_groups(level, sizes.characteristic().into())?,
            sizes,
            cusps,
            closed: BTreeMap::new(),
            marks: BTreeMap::new(),
        })
    }

    /// Also names each of these divisors at the points of its reduction. Those of degree one are
    /// named already.
    pub(crate) fn with(mut self, divisors: &[CmDivisor]) -> Result<Self> {
        let field = conway::field_of_size(self.q);
        for (place, divisor) in divisors.iter().enumerate() {
            if divisor.degree() == 1 || divisors[..place].contains(divisor) {
                continue;
            }
            let closed = reduce_divisor(divisor, field.characteristic().into())?;
            for closed in closed
                .iter()
                .filter(|closed| field.degree().is_multiple_of(closed.degree))
            {
                let polynomial = closed.point.j_polynomial().expect("it is no cusp");
                let polynomial = Vec::from_iter(polynomial.iter().map(|c| field.constant(c)));
                for j in factor::roots(&field, &polynomial) {
                    let above = self.closed.entry(field.coordinates(&j)).or_default();
                    above.push((*divisor, closed.point.clone()));
                }
            }
        }
        for j in self.closed.keys() {
            let fibre = self.fibre(j)?;
            let names = fibre.points().iter().map(|point| point.names());
            self.marks.insert(
                j.clone(),
                names.take_while(|names| !names.is_empty()).collect(),
            );
        }
        Ok(self)
    }

    fn fibre(&self, j: &[u32]) -> Result<Fibre> {
        let closed = self.closed.get(j).map_or(&[][..], Vec::as_slice);
        Ok(Fibre::above(&self.level, self.q, j)?.marked(closed))
    }

    /// The fibres that are not empty, in order of j.
    pub(crate) fn above(&self) -> Vec<Above> {
        // The elements of F_l come first, each at its own place.
        let fibres = (0..).zip(self.sizes.iter());
        let rational = |place| {
            let groups = self.cm.get(&place).into_iter().flatten();
            groups
                .map(|group| group.iter().map(ToString::to_string).collect())
                .collect()
        };
        let above = fibres.map(|(place, (j, size))| Above {
            cm: self
                .marks
                .get(&j)
                .cloned()
                .unwrap_or_else(|| rational(place)),
            j,
            size: size as usize,
        });
        above.filter(|above| above.size > 0).collect()
    }

    /// The number of points that a rational CM point reduces to.
    pub(crate) fn occupied(&self) -> usize {
        self.cm.values().map(Vec::len).sum()
    }

    /// What `write` makes of each fibre that is not empty, with its pearls.
    pub(crate) fn with_pearls<T: Send>(
        &self,
        write: impl Fn(&Fibre) -> T + Sync,
    ) -> Result<Vec<T>> {
        self.require_room_for_pearls()?;
        let above = self.above();
        progress::stage("computing pearls", Some(above.len() as u64));
        parallel::map(above, |above| {
            let fibre = self.fibre(&above.j)?;
            if fibre.points().len() != above.size {
                return Err(Error::Internal(format!(
                    "the pearls above j = {:?} do not give the {} points that were counted",
                    above.j, above.size
                )));
            }
            progress::step();
            Ok(write(&fibre))
        })
    }

    pub(crate) fn require_room_for_pearls(&self) -> Result<()> {
        let p = u64::from(self.level.p());
        let degree = self.sizes.modulus().len() as u64 - 1;
        if self.q * degree * p.pow(3) > MAX_PEARLS {
            return Err(Error::PastLimit(format!(
                "the pearls of every fibre are past the limit of {MAX_PEARLS} for q * degree * \
                 p^3; list the points as plain text, and ask for the pearls of one fibre at a time"
            )));
        }
        Ok(())
    }
}

/// How the rational CM points lie in X(F_l).
#[derive(Clone, Debug)]
pub(crate) struct Occupancy {
    pub(crate) l: u64,
    /// #X(F_l).
    pub(crate) count: u64,
    /// The CM points, by the point that they reduce to.
    pub(crate) groups: Vec<Vec<CmPoint>>,
}

impl Occupancy {
    /// One row for each of these primes but p, in increasing order.
    pub(crate) fn table(level: &Level, primes: &[u64]) -> Result<Vec<Self>> {
        let p = u64::from(level.p());
        // The level is left out of a table, unless that would leave nothing.
        for &l in primes.iter().filter(|&&l| l != p || primes.len() == 1) {
            check_l(level, l)?;
        }
        parallel::map(count::table(&[p], primes)?, |entry| {
            Ok(Self {
                l: entry.q,
                count: entry.count,
                groups: cm_groups(level, entry.q)?.into_values().flatten().collect(),
            })
        })
    }

    /// The groups of two or more CM points.
    pub(crate) fn collisions(&self) -> impl Iterator<Item = &Vec<CmPoint>> {
        self.groups.iter().filter(|group| group.len() > 1)
    }

    pub(crate) fn is_injective(&self) -> bool {
        self.collisions().next().is_none()
    }
}

fn cm_groups(level: &Level, l: u64) -> Result<CmGroups> {
    let field = check_l(level, l)?;
    let mut groups = CmGroups::new();
    for point in CmPoint::on_level(level.p()) {
        let j = field.integer(point.j());
        groups.entry(j).or_default().push(vec![point]);
    }
    for (&j, groups) in groups.iter_mut().filter(|(_, groups)| groups.len() > 1) {
        let fibre = Fibre::above(level, l, &[j])?;
        let occupied = fibre.points().iter().filter(|point| !point.cm.is_empty());
        *groups = occupied.map(|point| point.cm.clone()).collect();
    }
    Ok(groups)
}
