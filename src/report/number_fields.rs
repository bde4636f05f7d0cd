//! The claims `rational_points`, `endomorphisms` and `named_curves`, as one theorem for each field.

use necklace_check::{
    CurveGroup, FieldTable, TableRow,
    format::{EndomorphismClaim, Integer, Rational, Statement},
    tables,
};

use super::{
    document::{Block, Line, Span, Table, counted, formula, joined, plain, prose, series},
    formula::Formula,
    notation::over_one_denominator,
};

/// Up to so many curves with p of their own are all listed, even those with no point.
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
    let mut blocks = match table.only_row() {
        Some(row) => vec![Block::Theorem(sentence(table.field, row))],
        None if table.groups.is_empty() => Vec::new(),
        None => of_groups(table),
    };
    if !table.endomorphisms.is_empty() {
        let mut lead = prose("An elliptic curve over ");
        lead.extend(formula(field(table.field)));
        lead.extend(prose(
            " with this $j$ has an endomorphism of discriminant $d$: ",
        ));
        let entry = |row: &&EndomorphismClaim| {
            let j = Formula::parse("j = ") + over_one_denominator(&row.j, "x");
            [formula(j), prose(format!(" and $d = {}$", row.d))].concat()
        };
        let entries = joined(table.endomorphisms.iter().map(entry), "; ");
        blocks.push(Block::Theorem([lead, entries, prose(".")].concat()));
    }
    blocks
}

/// One theorem, and a table for each group that has rows. Several groups are numbered.
fn of_groups(table: &FieldTable) -> Vec<Block> {
    let mut theorem =
        prose(r"Let $N(p, j)$ be the number of points of $X_{\mathrm{ns}}^{+}(p)$ over ");
    theorem.extend(formula(field(table.field)));
    theorem.extend(prose(" above $j$."));
    let mut listings = Vec::new();
    let mut long_names = Vec::new();
    for (number, group) in (1..).zip(&table.groups) {
        let mark = match table.groups.len() {
            1 => String::new(),
            _ => format!("Part {number}. "),
        };
        theorem.extend(prose(format!(" {mark}{}", claim(group))));
        if !group.rows.is_empty() {
            let legend = prose(mark + &legend(group));
            listings.push(Block::LongTable(legend, listing(group, &mut long_names)));
        }
    }
    listings.insert(0, Block::Theorem(theorem));
    if !long_names.is_empty() {
        listings.push(Block::Entries(
            prose("The numbered rows are these."),
            long_names,
        ));
    }
    listings
}

fn listing(group: &CurveGroup, long_names: &mut Vec<Line>) -> Table {
    let mut rows = Vec::new();
    for curve in group.rows.chunk_by(|a, b| (a.curve, a.j) == (b.curve, b.j)) {
        let mut name = name(&curve[0], long_names);
        let mut cm = cm(&curve[0]);
        for row in curve {
            for levels in row.levels.chunks(PRIMES_IN_A_ROW) {
                let levels = joined(levels.iter().map(formula), ", ");
                let [name, cm] = [&mut name, &mut cm].map(std::mem::take);
                rows.push(vec![name, levels, number(row), cm]);
            }
        }
    }
    Table::new(
        false,
        &["curve", "$p$", "$N(p, j)$", "CM"],
        rows.into_iter(),
    )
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
fn claim(group: &CurveGroup) -> String {
    let kinds = [
        (group.curves, "elliptic curve"),
        (group.invariants, "$j$-invariant"),
    ];
    let present = kinds.into_iter().filter(|&(number, _)| number > 0);
    let subjects = series(present.map(|(number, noun)| counted(number, noun)));
    let Some(levels) = &group.levels else {
        return format!("For the {subjects} in the table below, $N(p, j)$ is as given there.");
    };
    let levels = series(levels.iter().map(|p| format!("${p}$")));
    let exceptions = match group.rows.is_empty() {
        true => "",
        false => ", except as in the table below",
    };
    format!(
        "For the {subjects} that the file `statement.json` of the archive has with $p =$ {levels}, \
         and for these $p$, we have $N(p, j) = 0${exceptions}."
    )
}

/// The label, the model or j. If that is long, it joins `long_names`, and a number stands for it.
fn name(row: &TableRow, long_names: &mut Vec<Line>) -> Line {
    let (name, length) = match row.curve.map(|curve| (&curve.label, &curve.model)) {
        Some((Some(label), _)) => {
            // LaTeX may have to set a character as its code point, such as [U+041A].
            let width = |c: char| if c.is_ascii() { 1 } else { 8 };
            // In quotation marks, a label cannot pass for a blank, a model or a j.
            let quoted = vec![Span::Code(format!("\"{label}\""))];
            (quoted, label.chars().map(width).sum())
        }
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

/// As prose.
fn legend(group: &CurveGroup) -> String {
    let mut legend = String::from(
        "A number under CM is the discriminant of an endomorphism, and an empty place there \
         claims nothing.",
    );
    let mut curves = group.rows.iter().filter_map(|row| row.curve);
    if curves.any(|curve| curve.label.is_some()) {
        legend += " The labels are not checked; the archive has the model of each curve.";
    }
    legend
}
