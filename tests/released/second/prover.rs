//! The crate `necklaces`.

use std::{
    fmt::Display,
    hash::Hash,
    panic::{RefUnwindSafe, UnwindSafe},
    str::FromStr,
};

use necklaces::{
    Basis, ClosedPoint, CmDivisor, CmPoint, Comparison, Coordinate, EllipticCurve, Error, Fibre,
    Intersection, IntersectionTable, Level, NumberField, Pearls, Point, PrimeIdeal,
    RationalNecklace, RationalPoint, Reduction, Result, SavedPoint,
    answer::{CommonPoint, Compared, Computed, Format, Reduced},
    archive::{Accepted, Audit, Encoding, Plan},
    count::{self, Entry},
    input::{self, FiniteField},
    intersect,
    progress::Progress,
    rational_points, reduce_divisor,
    report::{self, Part},
};
use num_bigint::BigInt;
use serde::de::DeserializeOwned;

use super::Plain;

const _: usize = ClosedPoint::MAX_CLASS_NUMBER;
const _: usize = ClosedPoint::MAX_SIZE;
const _: u64 = CmDivisor::LIMIT;
const _: CmPoint = CmPoint::RAMIFIED;
const _: usize = NumberField::MAX_DEGREE;
const _: usize = NumberField::MAX_COEFFICIENT_BITS;
const _: u32 = RationalNecklace::MAX_P;
const _: usize = RationalNecklace::MAX_HEIGHT;
const _: u32 = RationalNecklace::MAX_SIZE;
const _: &str = report::TITLE;
const _: &[Part] = Part::ALL;

// The root of the crate.
const _: fn() = || {
    let _: fn(&Level, i64) -> Result<CmDivisor> = CmDivisor::new;
    let _: fn(&Level, CmPoint) -> Result<CmDivisor> = CmDivisor::of_point;
    let _: fn(&CmDivisor) -> &Level = CmDivisor::level;
    let _: fn(&CmDivisor) -> i64 = CmDivisor::discriminant;
    let _: fn(&CmDivisor) -> usize = CmDivisor::degree;
    let _: fn(&CmDivisor) -> bool = CmDivisor::is_ramified;
    let _: fn(&CmDivisor, u64) -> Result<Vec<ClosedPoint>> = reduce_divisor;
    let _: fn(&CmDivisor, &CmDivisor) -> Result<Intersection> = intersect;
    let _: fn(Basis) -> &'static str = Basis::name;
    let _: fn(Basis) -> &'static str = Basis::explanation;
    let _: fn(&Intersection) -> &[CmDivisor; 2] = Intersection::divisors;
    let _: fn(&Intersection) -> &[(u64, u64)] = Intersection::factors;
    let _: fn(&Intersection, u64) -> u64 = Intersection::exponent;
    let _: fn(&Intersection) -> BigInt = Intersection::number;
    let _: fn(&Intersection) -> Basis = Intersection::basis;
    let _: fn(&Intersection) -> String = Intersection::text;
    let _: fn(&Intersection) -> String = Intersection::json;
    let _: fn(&Intersection) -> String = Intersection::latex;
    let _: fn(&Level) -> Result<IntersectionTable> = IntersectionTable::new;
    let _: fn(&IntersectionTable) -> &Level = IntersectionTable::level;
    let _: fn(&IntersectionTable) -> &[CmPoint] = IntersectionTable::points;
    let _: fn(&IntersectionTable) -> &[Intersection] = IntersectionTable::entries;
    let _: fn(&IntersectionTable) -> String = IntersectionTable::text;
    let _: fn(&IntersectionTable) -> String = IntersectionTable::json;
    let _: fn(&IntersectionTable) -> String = IntersectionTable::latex;
    let _: fn(i64) -> Result<Point> = Point::of_discriminant;
    let _: fn(&Point, &Level) -> Result<CmDivisor> = Point::divisor;
    let _: fn(&Level, &EllipticCurve) -> Result<Vec<RationalPoint>> = rational_points;
    let _: fn(&RationalPoint) -> &EllipticCurve = RationalPoint::curve;
    let _: fn(&RationalPoint) -> &[RationalNecklace] = RationalPoint::necklaces;
    let _: fn(&RationalNecklace) -> Option<CmDivisor> = RationalNecklace::cm;
    let _: fn(&RationalNecklace) -> String = RationalNecklace::svg;
    let _: fn(&Level, u64, &[u32]) -> Result<Fibre> = Fibre::above;
    let _: fn(&Level, u64, &[Vec<u32>; 5]) -> Result<Fibre> = Fibre::over;
    let _: fn(&Fibre) -> bool = Fibre::is_supersingular;
    let _: fn(&Fibre, Format, bool) -> String = Fibre::show;
    let _: fn(&Pearls) -> [Vec<u32>; 5] = Pearls::a_invariants;
    let _: fn(&Pearls) -> &[u32] = Pearls::base_modulus;
    let _: fn(&Pearls) -> Vec<u32> = Pearls::j;
    let _: fn(&Pearls) -> &[Vec<usize>] = Pearls::automorphisms;
    let _: fn(&Reduction) -> Option<CmDivisor> = Reduction::cm;
    let _: fn(&Reduction, Format) -> Result<String> = Reduction::show;
    let _: fn(SavedPoint) -> Result<Reduction> = SavedPoint::restore;
};

// The module `answer`.
const _: fn() = || {
    let _: fn(&Level, &[Point; 2], &PrimeIdeal, [Option<usize>; 2]) -> Result<Compared> =
        Compared::new;
    let _: fn(&Compared) -> bool = Compared::meet;
    let _: fn(&Compared) -> &[CommonPoint] = Compared::common;
    let _: fn(&Compared) -> Option<(&[Reduction; 2], &Comparison)> = Compared::points;
    let _: fn(&Compared, Format) -> Result<String> = Compared::show;
    let _: fn((ClosedPoint, usize)) -> CommonPoint = |alias| alias;
    let _: fn(&Level, &Point, &NumberField) -> Result<Computed> = Computed::new;
    let _: fn(&Computed) -> &EllipticCurve = Computed::curve;
    let _: fn(&Computed) -> Option<i64> = Computed::discriminant;
    let _: fn(&Computed) -> &[RationalPoint] = Computed::points;
    let _: fn(&Computed, Format, bool, bool) -> Result<String> = Computed::show;
    let _: fn(&Level, &Point, &PrimeIdeal, Option<usize>) -> Result<Reduced> = Reduced::new;
    let _: fn(&Reduced) -> Option<&Reduction> = Reduced::point;
    let _: fn(&Reduced) -> &[ClosedPoint] = Reduced::divisor;
    let _: fn(&Reduced, Format) -> Result<String> = Reduced::show;
};

// The modules `archive`, `report`, `count` and `input`.
const _: fn() = || {
    let _: fn(&Accepted) -> &Audit = Accepted::audit;
    let _: fn() -> Plan = Plan::paper;
    let _: fn(&[Level]) -> Result<Plan> = Plan::injectivity;
    let _: fn(necklace_check::Audit) -> Audit = |same| same;
    let _: fn(necklace_check::format::Encoding) -> Encoding = |same| same;
    let _: fn(Part) -> &'static str = Part::name;
    let _: fn(&Accepted, report::Format, &str, &[Part]) -> Result<String> = report::write;
    let _: fn(&[u64], &[u64]) -> Result<Vec<Entry>> = count::table;
    let _: fn(&[&str]) -> Result<Option<NumberField>> = input::field_of;
    let _: fn(&str, &NumberField, Option<u64>) -> Result<PrimeIdeal> = input::prime;
    let _: fn(&str) -> Result<FiniteField> = input::finite_field;
    let _: fn(&str) -> Result<Option<FiniteField>> = input::finite_field_of;
    let _: fn(&str, &FiniteField) -> Result<Vec<u32>> = input::finite_element;
    let _: fn(&str, &FiniteField) -> Result<[Vec<u32>; 5]> = input::finite_curve;
    let _: fn(&FiniteField) -> u32 = FiniteField::characteristic;
    let _: fn(&FiniteField) -> u32 = FiniteField::degree;
    let _: fn(&FiniteField) -> u64 = FiniteField::size;
};

const _: fn() = || {
    implement!(ClosedPoint, RationalPoint, FiniteField, Plan: [Plain + Clone]);
    implement!(Compared, Computed, Reduced: [Plain + Clone]);
    implement!(Intersection, IntersectionTable: [Plain + Clone + Eq]);
    implement!(Basis, CmDivisor, Format, report::Format, Part, Progress: [Plain + Copy + Eq]);
    implement!(Entry: [Plain + Copy + Eq + Hash]);
    implement!(Accepted, SavedPoint: [Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static]);
    implement!(CmDivisor, FiniteField, Point: [Display]);
    implement!(Part: [FromStr<Err = Error>]);
    implement!(SavedPoint: [DeserializeOwned]);
};

const _: fn() = || {
    has_fields! { ClosedPoint { point: Reduction, degree: usize, multiplicity: usize } }
    has_fields! { Entry { p: u64, q: u64, count: u64 } }
    has_fields! { Progress { stage: &'static str, done: u64, total: Option<u64> } }
    let _: fn(u32) -> Coordinate = Coordinate::KernelSum;
    let _: fn(i64) -> Point = Point::Divisor;
    let _: Error = Error::Cancelled;
};

/// Each of these compiles only while the function that it calls asks no more and gives no less.
#[allow(dead_code)]
mod generic {
    use std::{ffi::OsString, ops::ControlFlow, path::Path};

    use necklaces::{
        CmPoint, Level, RationalNecklace, Result,
        answer::Computed,
        archive::{self, Accepted, Audit, Encoding, Plan},
        cli,
        progress::{self, Progress},
    };

    fn check(dir: impl AsRef<Path>) -> Result<Accepted> {
        archive::check(dir)
    }

    fn prove(dir: impl AsRef<Path>, plan: &Plan, encoding: Encoding) -> Result<Audit> {
        archive::prove(dir, plan, encoding)
    }

    fn prove_unchecked(dir: impl AsRef<Path>, plan: &Plan, encoding: Encoding) -> Result<()> {
        archive::prove_unchecked(dir, plan, encoding)
    }

    fn bundle(
        inputs: &[impl AsRef<Path>],
        out: impl AsRef<Path>,
        encoding: Encoding,
    ) -> Result<Audit> {
        archive::bundle(inputs, out, encoding)
    }

    fn add_comparison(
        dir: impl AsRef<Path>,
        level: &Level,
        l: u64,
        points: [CmPoint; 2],
        equal: bool,
    ) -> Result<Audit> {
        archive::add_comparison(dir, level, l, points, equal)
    }

    fn add_counts(
        dir: impl AsRef<Path>,
        levels: &[u64],
        sizes: &[u64],
        fibres: bool,
    ) -> Result<Audit> {
        archive::add_counts(dir, levels, sizes, fibres)
    }

    fn add_necklace(dir: impl AsRef<Path>, necklace: &RationalNecklace) -> Result<Audit> {
        archive::add_necklace(dir, necklace)
    }

    fn with_threads<T: Send>(threads: usize, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
        necklaces::with_threads::<T>(threads, work)
    }

    fn watch<T>(
        callback: impl Fn(Progress) -> ControlFlow<()> + Send + Sync + 'static,
        work: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        progress::watch::<T>(callback, work)
    }

    fn run(arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> u8 {
        cli::run(arguments)
    }

    fn necklaces_of(computed: &Computed) -> impl Iterator<Item = &RationalNecklace> + Send + Sync {
        computed.necklaces()
    }
}

/// A cast shows a variant's place, so new ones go last.
#[test]
fn variants_keep_their_numbers() {
    let bases = [Basis::Theorem, Basis::Validated];
    let answers = [
        Format::Text,
        Format::FullText,
        Format::Json,
        Format::Gp,
        Format::Sage,
        Format::Svg,
    ];
    let reports = [
        report::Format::Latex,
        report::Format::LatexDocument,
        report::Format::Html,
    ];
    let parts = [
        Part::Classification,
        Part::Theorem,
        Part::Pictures,
        Part::Counts,
        Part::FibreCounts,
        Part::Comparisons,
        Part::Necklaces,
        Part::Audit,
    ];
    assert_eq!(bases.map(|basis| basis as u8), [0, 1]);
    assert_eq!(answers.map(|format| format as u8), [0, 1, 2, 3, 4, 5]);
    assert_eq!(reports.map(|format| format as u8), [0, 1, 2]);
    assert_eq!(parts.map(|part| part as u8), [0, 1, 2, 3, 4, 5, 6, 7]);
}
