//! The list of all points of X(F_q), and the table from which one chooses a prime.

use serde::Serialize;
use serde_json::value::RawValue;

use crate::{
    CmPoint, Fibre, Level, Reduction, Result,
    arithmetic::{algebra::formula::write_residues, finite::conway},
    modular::discs::{Discs, Occupancy},
    modular::local::schema::{Header, Presentation, Residue},
    question::shared::{
        abbreviate::first_lines,
        scene::{Scene, json, text},
    },
    report::{
        document::{Block, Line, Table, counted, formula, joined, plain, prose},
        latex,
        notation::{element, point},
    },
};

/// The most cusps that `fibre` lists without being asked for all.
const MOST_CUSPS: usize = 30;

#[derive(Serialize)]
struct ListAnswer {
    #[serde(flatten)]
    header: Header,
    q: u64,
    residue_field: Presentation,
    count: usize,
    points: Vec<ListedPoint>,
    fibres: Vec<Box<RawValue>>,
}

/// The fibre at infinity is such a list too.
#[derive(Serialize)]
struct CuspsAnswer {
    j: Option<Residue>,
    #[serde(flatten)]
    list: ListAnswer,
}

#[derive(Serialize)]
struct ListedPoint {
    j: Option<Residue>,
    cusp: Option<Residue>,
    cm: Vec<String>,
    /// The index of its fibre.
    fibre: Option<usize>,
    necklaces: Vec<Vec<usize>>,
}

#[derive(Serialize)]
struct TableAnswer {
    p: u32,
    points: Vec<String>,
    primes: Vec<PrimeEntry>,
}

#[derive(Serialize)]
struct PrimeEntry {
    l: u64,
    count: u64,
    occupied: usize,
    injective: bool,
    collisions: Vec<Vec<String>>,
}

/// One line for each point. With `full`, the pearls and necklaces of each fibre follow.
pub(crate) fn list_text(discs: &Discs, full: bool) -> Result<String> {
    let mut lines = vec![format!(
        "{} of X_ns^+({}) over {}, including {} and {} with a rational CM point",
        counted(discs.sizes.total() as usize, "point"),
        discs.level.p(),
        field_name(discs),
        counted(discs.cusps.len(), "cusp"),
        discs.occupied()
    )];
    for above in discs.above() {
        let j = write_residues(&above.j, "z");
        for i in 0..above.size {
            let mut line = format!("  j = {j}");
            if above.size > 1 {
                line += &format!(", point {} of {}", i + 1, above.size);
            }
            if let Some(group) = above.cm.get(i) {
                line += &format!("  <- CM {}", group.join(", "));
            }
            lines.push(line);
        }
    }
    lines.extend(discs.cusps.iter().map(cusp_line));
    if full {
        let write = |fibre: &Fibre| text::fibre(fibre, &Scene::of_fibre(fibre, false), None, true);
        let fibres = discs.with_pearls(write)?;
        lines.extend(fibres.into_iter().map(|fibre| format!("\n{fibre}")));
    }
    Ok(lines.join("\n"))
}

pub(crate) fn list_json(discs: &Discs) -> Result<String> {
    let write = |fibre: &Fibre| {
        let scene = Scene::of_fibre(fibre, false);
        let j = Residue::new(fibre.pearls().curve().ring(), &fibre.pearls().j());
        (json::fibre(fibre, &scene), j, json::orbits(&scene))
    };
    let mut points = Vec::new();
    let mut fibres = Vec::new();
    for (fibre, j, orbits) in discs.with_pearls(write)? {
        points.extend(orbits.into_iter().map(|orbit| ListedPoint {
            j: Some(j.clone()),
            cusp: None,
            cm: orbit.cm,
            fibre: Some(fibres.len()),
            necklaces: orbit.necklaces,
        }));
        fibres.push(RawValue::from_string(fibre).expect("it is JSON"));
    }
    points.extend(discs.cusps.iter().map(cusp_entry));
    Ok(json::write(&list_answer(
        &discs.level,
        discs.q,
        points,
        fibres,
    )))
}

/// The list as rows that may run over several pages. It needs no package.
pub(crate) fn list_latex(discs: &Discs) -> String {
    let rational = names(&CmPoint::on_level(discs.level.p()));
    // A further divisor only passes through the point, so it is set apart from the equality.
    let at_point = |group: &Vec<String>| {
        let (equal, further): (Vec<_>, Vec<_>) = group.iter().partition(|x| rational.contains(x));
        let equal = (!equal.is_empty()).then(|| equality(&equal));
        let further = further.into_iter().map(|name| formula(point(name)));
        joined(equal.into_iter().chain(further), ", ")
    };
    let mut rows = Vec::from_iter(discs.above().iter().map(|above| {
        let j = formula(element(&above.j, "z"));
        vec![
            j,
            plain(above.size),
            joined(above.cm.iter().map(at_point), "; "),
        ]
    }));
    if !discs.cusps.is_empty() {
        rows.push(vec![formula(r"\infty"), plain(discs.cusps.len())]);
    }
    let mut legend = prose(format!(
        r"The {} of $X_{{\mathrm{{ns}}}}^{{+}}({})$ over $\mathbf{{F}}_{{{}}}$",
        counted(discs.sizes.total() as usize, "point"),
        discs.level.p(),
        discs.q
    ));
    if discs.sizes.modulus().len() > 2 {
        legend.extend(prose(", where $z$ is a root of "));
        legend.extend(formula(element(discs.sizes.modulus(), "z")));
    }
    legend.extend(prose("."));
    let head = ["$j$", "points", "CM, by point"];
    let table = Table::new(false, &head, rows.into_iter());
    latex::block(&Block::LongTable(legend, table)) + "\n"
}

/// The answer of `fibre` at infinity.
pub(crate) fn cusps_text(level: &Level, q: u64, cusps: &[Reduction], full: bool) -> String {
    let p = level.p();
    let heading = match cusps.first() {
        Some(cusp) => format!(
            "{} of X_ns^+({p}) over {}",
            counted(cusps.len(), "rational cusp"),
            text::field_name(cusp.field(), "z")
        ),
        None => {
            format!("0 rational cusps of X_ns^+({p}) over F_{q}, as {q} is not 1 or -1 mod {p}")
        }
    };
    let mut lines = vec![heading];
    lines.extend(first_lines(cusps.iter().map(cusp_line), MOST_CUSPS, full));
    lines.join("\n")
}

pub(crate) fn cusps_json(level: &Level, q: u64, cusps: &[Reduction]) -> String {
    let list = list_answer(level, q, cusps.iter().map(cusp_entry).collect(), Vec::new());
    json::write(&CuspsAnswer { j: None, list })
}

pub(crate) fn table_text(level: &Level, rows: &[Occupancy]) -> String {
    let mut lines = vec![
        format!(
            "Residue discs of X_ns^+({}), and how many of them hold its {}",
            level.p(),
            counted(CmPoint::on_level(level.p()).len(), "rational CM point")
        ),
        "     l   discs  occupied  injective".into(),
    ];
    for row in rows {
        let collisions = Vec::from_iter(row.collisions().map(|group| names(group).join(" = ")));
        let verdict = match row.is_injective() {
            true => "yes".into(),
            false => format!("no: {}", collisions.join(", ")),
        };
        let Occupancy { l, count, groups } = row;
        lines.push(format!("{l:6} {count:7} {:9}  {verdict}", groups.len()));
    }
    lines.join("\n")
}

pub(crate) fn table_json(level: &Level, rows: &[Occupancy]) -> String {
    let entry = |row: &Occupancy| PrimeEntry {
        l: row.l,
        count: row.count,
        occupied: row.groups.len(),
        injective: row.is_injective(),
        collisions: row.collisions().map(|group| names(group)).collect(),
    };
    json::write(&TableAnswer {
        p: level.p(),
        points: names(&CmPoint::on_level(level.p())),
        primes: rows.iter().map(entry).collect(),
    })
}

pub(crate) fn table_latex(level: &Level, rows: &[Occupancy]) -> String {
    let row = |row: &Occupancy| {
        let collisions = equalities(row.collisions());
        vec![
            plain(row.l),
            plain(row.count),
            plain(row.groups.len()),
            collisions,
        ]
    };
    let legend = prose(format!(
        r"The residue discs of $X_{{\mathrm{{ns}}}}^{{+}}({})$ mod $\ell$, and how many of them hold a rational CM point.",
        level.p()
    ));
    let head = [r"$\ell$", "discs", "occupied", "collisions"];
    let table = Table::new(false, &head, rows.iter().map(row));
    latex::block(&Block::LongTable(legend, table)) + "\n"
}

fn list_answer(
    level: &Level,
    q: u64,
    points: Vec<ListedPoint>,
    fibres: Vec<Box<RawValue>>,
) -> ListAnswer {
    let field = conway::field_of_size(q);
    ListAnswer {
        header: Header::new(level, field.base().modulus()),
        q,
        residue_field: Presentation::new(&field),
        count: points.len(),
        points,
        fibres,
    }
}

fn field_name(discs: &Discs) -> String {
    text::field_name(&conway::field_of_size(discs.q), "z")
}

fn cusp_line(cusp: &Reduction) -> String {
    let value = write_residues(cusp.cusp_value().unwrap_or_default(), "z");
    format!("  j = oo, the cusp with zeta + 1/zeta = {value}")
}

fn cusp_entry(cusp: &Reduction) -> ListedPoint {
    let value = cusp.cusp_value().unwrap_or_default().to_vec();
    ListedPoint {
        j: None,
        cusp: Some(Residue::new(cusp.field(), &value)),
        cm: Vec::new(),
        fibre: None,
        necklaces: Vec::new(),
    }
}

fn names(points: &[CmPoint]) -> Vec<String> {
    points.iter().map(ToString::to_string).collect()
}

/// Groups of points that are equal, as in `-7 = -28; -8`.
fn equalities<'a>(groups: impl Iterator<Item = &'a Vec<CmPoint>>) -> Line {
    joined(groups.map(|group| equality(group)), "; ")
}

fn equality(group: &[impl ToString]) -> Line {
    let names = group.iter().map(|name| point(name.to_string()));
    let chain = names.reduce(|left, right| left + " = " + right);
    formula(chain.unwrap_or_default())
}
