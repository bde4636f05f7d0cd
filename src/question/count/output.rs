//! The answers of `count`, for reading, for scripts and for a paper.

use serde_json::{Value, json};

use crate::{
    arithmetic::algebra::formula::write_residues,
    modular::count::{Entry, Fibres},
    report::{
        counts::{self, Cell},
        document::{Block, Table, counted, formula, prose},
        latex,
        notation::element,
    },
};

pub(crate) fn entry_json(entry: &Entry) -> Value {
    json!({"count": entry.count, "p": entry.p, "q": entry.q})
}

pub(crate) fn entry_latex(Entry { p, q, count }: &Entry) -> String {
    latex::line(&formula(format!(
        r"#X_{{\mathrm{{ns}}}}^{{+}}({p})(\mathbf{{F}}_{{{q}}}) = {count}"
    )))
}

pub(crate) fn table_latex(entries: &[Entry]) -> String {
    let cell = |&Entry { p, q, count }: &Entry| Cell {
        p: u32::try_from(p).expect("a level is within its limit"),
        q,
        count,
        text: formula(count),
    };
    let cells = Vec::from_iter(entries.iter().map(cell));
    latex::lone_table("count", counts::table(&cells, ""))
}

/// Rows that may run over several pages.
pub(crate) fn fibres_latex(&Entry { p, q, count }: &Entry, fibres: &Fibres) -> String {
    let mut legend = prose(format!(
        r"The {} of $X_{{\mathrm{{ns}}}}^{{+}}({p})$ over $\mathbf{{F}}_{{{q}}}$",
        counted(count as usize, "point")
    ));
    if q != u64::from(fibres.characteristic()) {
        legend.extend(prose(", where $z$ is a root of "));
        legend.extend(formula(element(fibres.modulus(), "z")));
    }
    legend.extend(prose("."));
    let rows = fibres
        .iter()
        .map(|(j, points)| vec![formula(element(&j, "z")), formula(points)]);
    let cusps = vec![formula(r"\infty"), formula(fibres.cusps())];
    let table = Table::new(false, &["$j$", "points"], rows.chain([cusps]));
    latex::block(&Block::LongTable(legend, table)) + "\n"
}

pub(crate) fn table_text(entries: &[Entry]) -> String {
    let row = |Entry { p, q, count }: &Entry| format!("{p}\t{q}\t{count}\n");
    String::from("p\tq\tcount\n") + &String::from_iter(entries.iter().map(row))
}

pub(crate) fn table_json(entries: &[Entry]) -> Value {
    json!({"counts": Vec::from_iter(entries.iter().map(entry_json))})
}

pub(crate) fn fibres_text(entry: &Entry, fibres: &Fibres) -> String {
    let p = entry.p;
    let q = entry.q;
    let l = fibres.characteristic();
    let mut text = format!("X_ns^+({p}) over F_{q}");
    if entry.q != u64::from(fibres.characteristic()) {
        text += &format!(" = F_{l}[z]/({})", write_residues(fibres.modulus(), "z"));
    }
    let mut rows = vec![("j".into(), "points".into())];
    rows.extend(
        fibres
            .iter()
            .map(|(j, points)| (write_residues(&j, "z"), points.to_string())),
    );
    rows.push(("cusps".into(), fibres.cusps().to_string()));
    rows.push(("total".into(), fibres.total().to_string()));
    let width = rows
        .iter()
        .map(|(j, _): &(String, String)| j.len())
        .max()
        .unwrap_or(0);
    text.extend(
        rows.iter()
            .map(|(j, points)| format!("\n{j:width$}  {points}")),
    );
    text
}

pub(crate) fn fibres_json(entry: &Entry, fibres: &Fibres) -> Value {
    let fibre = |(j, count): (Vec<u32>, u64)| match j[..] {
        [residue] => json!({"j": residue, "count": count}),
        _ => json!({"j": j, "count": count}),
    };
    let mut value = entry_json(entry);
    value["l"] = fibres.characteristic().into();
    if entry.q != u64::from(fibres.characteristic()) {
        value["modulus"] = fibres.modulus().into();
    }
    value["cusps"] = fibres.cusps().into();
    value["fibres"] = fibres.iter().map(fibre).collect();
    value
}
