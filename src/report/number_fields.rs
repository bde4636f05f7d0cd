//! The claims `rational_points`, `endomorphisms` and `named_curves`, as one theorem for each field.

use necklace_check::{
    Coverage, FieldTable, TableRow,
    format::{Integer, Rational, Statement},
    tables,
};

use super::{
    document::{Block, Line, Table, counted, formula, joined, plain, prose, series},
    formula::Formula,
    notation::over_one_denominator,
};

/// Up to so many bare j-invariants with the same p are all listed, even those with no point.
const MOST_LISTED: usize = 12;
/// A longer name of a curve does not stand in the table, but below it.
const LONGEST_NAME: usize = 40;
/// So many primes fit in one row of the table.
const PRIMES_IN_A_ROW: usize = 10;

pub(super) fn section(statement: &Statement) -> Vec<Block> {
    let tables = tables(statement, MOST_LISTED);
    tables.iter().flat_map(of_field).collect()
}

fn of_field(table: &FieldTable) -> Vec<Block> {
    if table.is_one_row() {
        return vec![Block::Theorem(sentence(table.field, &table.rows[0]))];
    }
    let covered = series(table.coverage.iter().map(coverage));
    let mut theorem = prose("Let ");
    theorem.extend(formula(Formula::parse("K = ") + field(table.field)));
    theorem.extend(prose(format!(
        r". The file `statement.json` of the archive has {covered}. For these, "
    )));
    if table.rows.is_empty() {
        theorem.extend(prose(
            r"$X_{\mathrm{ns}}^{+}(p)$ has no point over $K$ above $j$.",
        ));
        return vec![Block::Theorem(theorem)];
    }
    theorem.extend(prose(
        r"the number of points of $X_{\mathrm{ns}}^{+}(p)$ over $K$ above $j$ is as in the following table, and is $0$ wherever the table has no entry.",
    ));

    let mut long_names = Vec::new();
    let mut rows = Vec::new();
    for curve in table.rows.chunk_by(|a, b| (a.curve, a.j) == (b.curve, b.j)) {
        let mut name = name(&curve[0], &mut long_names);
        let mut cm = cm(&curve[0]);
        for row in curve {
            for levels in row.levels.chunks(PRIMES_IN_A_ROW) {
                let levels = joined(levels.iter().map(formula), ", ");
                let [name, cm] = [&mut name, &mut cm].map(std::mem::take);
                rows.push(vec![name, levels, number(row), cm]);
            }
        }
    }
    let head = ["curve", "$p$", "points", "CM"];
    let listing = Table::new(false, &head, rows.into_iter());
    let mut blocks = vec![
        Block::Theorem(theorem),
        Block::LongTable(legend(table), listing),
    ];
    if !long_names.is_empty() {
        blocks.push(Block::Entries(
            prose("The numbered rows are these."),
            long_names,
        ));
    }
    blocks
}

fn sentence(polynomial: &[Integer], row: &TableRow) -> Line {
    let (p, [least, most]) = (row.levels[0], row.bounds);
    let mut line = prose(format!(r"The curve $X_{{\mathrm{{ns}}}}^{{+}}({p})$ has "));
    let points = counted(most as usize, "point");
    line.extend(prose(if least == most {
        format!("exactly {points} over ")
    } else {
        format!("at least {least} and at most {points} over ")
    }));
    line.extend(formula(field(polynomial)));
    line.extend(prose(" above "));
    line.extend(formula(invariant(row)));
    line.extend(prose("."));
    if least < most {
        line.extend(prose(
            " The bounds differ, so the exact number is not certified.",
        ));
    }
    if let Some(d) = row.d {
        line.extend(prose(format!(
            " A curve with this $j$ has an endomorphism of discriminant ${d}$."
        )));
    }
    line
}

fn field(polynomial: &[Integer]) -> Formula {
    let rationals = Formula::parse(r"\mathbb{Q}");
    if polynomial.len() == 2 {
        return rationals;
    }
    let coefficients = polynomial.iter().map(|c| Formula::from(&c.0));
    rationals + "[x]/(" + Formula::polynomial(coefficients, &Formula::parse("x")) + ")"
}

fn invariant(row: &TableRow) -> Formula {
    Formula::parse("j = ") + over_one_denominator(row.j, "x")
}

/// As prose.
fn coverage(group: &Coverage) -> String {
    let kinds = [
        (group.curves, "elliptic curve"),
        (group.invariants, "$j$-invariant"),
    ];
    let present = kinds.into_iter().filter(|&(number, _)| number > 0);
    let subjects = series(present.map(|(number, noun)| counted(number, noun)));
    let levels = series(group.levels.iter().map(|p| format!("${p}$")));
    format!("{subjects} over $K$ for $p =$ {levels}")
}

/// The label, the model or j. If that is long, it joins `long_names`, and a number stands for it.
fn name(row: &TableRow, long_names: &mut Vec<Line>) -> Line {
    let (name, length) = match row.curve.map(|curve| (&curve.label, &curve.model)) {
        Some((Some(label), _)) => (plain(label), label.chars().count()),
        Some((None, model)) => {
            let each = model
                .iter()
                .map(|a| formula(over_one_denominator(&a.0, "x")));
            let line = [plain("["), joined(each, ", "), plain("]")].concat();
            (line, model.iter().map(|a| length(&a.0)).sum())
        }
        None => (formula(invariant(row)), length(row.j)),
    };
    if length <= LONGEST_NAME {
        return name;
    }
    let number = plain(format!("({})", long_names.len() + 1));
    long_names.push([number.clone(), plain(" "), name].concat());
    number
}

/// About how many characters an element of K takes.
fn length(coordinates: &[Rational]) -> usize {
    coordinates.iter().map(|c| c.0.to_string().len() + 2).sum()
}

fn number(row: &TableRow) -> Line {
    match row.bounds {
        [least, most] if least == most => formula(most),
        [least, most] => prose(format!("${least}$ to ${most}$, left open")),
    }
}

fn cm(row: &TableRow) -> Line {
    match row.d {
        Some(d) => prose(format!("${d}$")),
        None if row.has_cm => prose("yes"),
        None => Line::new(),
    }
}

fn legend(table: &FieldTable) -> Line {
    let mut legend = String::from(
        "A number under CM is the discriminant of an endomorphism, and an empty place there \
         claims nothing.",
    );
    let mut curves = table.rows.iter().filter_map(|row| row.curve);
    if curves.any(|curve| curve.label.is_some()) {
        legend += " The labels are not checked; the archive has the model of each curve.";
    }
    prose(legend)
}
