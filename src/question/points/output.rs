//! The list of all points of X(F_q), and the table from which one chooses a prime.

use serde::Serialize;
use serde_json::value::RawValue;

use crate::{
    CmPoint, Fibre, Level, Reduction, Result,
    arithmetic::{algebra::formula::write_residues, finite::conway},
    modular::{
        discs::{Discs, Occupancy},
        local::schema::{Header, Presentation, Residue},
    },
    question::shared::{
        abbreviate::first_lines,
        scene::{Scene, json, text},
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
                line += &format!("  <- CM {}", names(group).join(", "));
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
    let mut rows = vec![r"$j$ \> points \> rational CM points, by point".to_owned()];
    let mut widest = String::new();
    for above in discs.above() {
        let j = typeset(&above.j);
        let groups = Vec::from_iter(above.cm.iter().map(|group| typeset_group(group)));
        rows.push(format!(r"{j} \> {} \> {}", above.size, groups.join("; ")));
        widest = std::cmp::max_by_key(widest, j, String::len);
    }
    if !discs.cusps.is_empty() {
        rows.push(format!(r"$\infty$ \> {}", discs.cusps.len()));
    }
    let generator = match discs.sizes.modulus() {
        [_, _] => String::new(),
        modulus => format!(", where $z$ is a root of {}", typeset(modulus)),
    };
    let legend = format!(
        r"The {} of $X_{{\mathrm{{ns}}}}^+({})$ over $\mathbf{{F}}_{{{}}}${generator}.",
        counted(discs.sizes.total() as usize, "point"),
        discs.level.p(),
        discs.q
    );
    tabbing(&legend, &[&widest, "points"], &rows)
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
    let mut lines = vec![r"$\ell$ \> discs \> occupied \> collisions".to_owned()];
    for row in rows {
        let collisions = Vec::from_iter(row.collisions().map(|group| typeset_group(group)));
        lines.push(format!(
            r"{} \> {} \> {} \> {}",
            row.l,
            row.count,
            row.groups.len(),
            collisions.join("; ")
        ));
    }
    let legend = format!(
        "The residue discs of $X_{{\\mathrm{{ns}}}}^+({})$ mod $\\ell$, and how many of them hold \
         a rational CM point.",
        level.p()
    );
    tabbing(&legend, &["00000", "00000", "occupied"], &lines)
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

fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// A polynomial in z, between dollars.
fn typeset(coefficients: &[u32]) -> String {
    let mut terms = Vec::new();
    for (i, &c) in coefficients.iter().enumerate().rev() {
        let factor = if c == 1 { String::new() } else { c.to_string() };
        match (c, i) {
            (0, _) => {}
            (_, 0) => terms.push(c.to_string()),
            (_, 1) => terms.push(format!("{factor}z")),
            _ => terms.push(format!("{factor}z^{{{i}}}")),
        }
    }
    if terms.is_empty() {
        terms.push("0".into());
    }
    format!("${}$", terms.join(" + "))
}

fn typeset_group(group: &[CmPoint]) -> String {
    let names = Vec::from_iter(group.iter().map(crate::report::notation::typeset_name));
    format!("${}$", names.join(" = "))
}

/// Rows below a legend. Each column but the last is as wide as its entry in `widest`.
fn tabbing(legend: &str, widest: &[&str], rows: &[String]) -> String {
    let stops = String::from_iter(widest.iter().map(|entry| format!(r"{entry}\qquad\= ")));
    format!(
        "\\par\\noindent {legend}\n\\begin{{tabbing}}\n{stops}\\kill\n{}\n\\end{{tabbing}}\n",
        rows.join(" \\\\\n")
    )
}
