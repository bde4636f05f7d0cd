//! Curves: lists of a-invariants, Weierstrass equations, and the commands that wrap them.

use super::{label, system::System};
use crate::input::{
    among,
    fault::{Parsed, refuse},
    fields::constructor::is_number,
    text::syntax::{CURVES, Form, J_IN_FIELD, Node, RATIONALS},
    values::{
        field::Field,
        value::{Evaluator, Monomial, Polynomial, Value},
    },
};

/// A curve over any field, which may yet be singular.
pub(super) enum Model {
    Invariants(Box<[Value; 5]>),
    /// A j-invariant, for which the text leaves the equation to us.
    J(Value),
    /// The equation that another system makes from j. Over a number field it is not singular.
    Constructed(Box<[Value; 5]>),
}

impl Model {
    pub(super) fn integral(a_invariants: [i64; 5], evaluator: &Evaluator) -> Self {
        Self::Invariants(a_invariants.map(|a| evaluator.whole(a)).into())
    }
}

/// The `coordinates` are the names of x, y and z in an equation.
pub(super) fn read(node: &Node, evaluator: &Evaluator, coordinates: &[&str]) -> Parsed<Model> {
    let inner = |node| read(node, evaluator, coordinates);
    if let Some(model) = constructed(node, None, evaluator) {
        return model;
    }
    match &node.form {
        Form::Over(curve, _) => inner(curve),
        Form::List(entries) => list(node.at, entries, evaluator),
        Form::Quoted(text) => Ok(Model::integral(label::curve(node.at + 1, text)?, evaluator)),
        Form::Call(function, arguments) => match &arguments[..] {
            [only] if among(CURVES, function) => inner(only),
            _ if among(CURVES, function) => {
                refuse(node.at, "give one curve, and at most its field")
            }
            _ => refuse(node.at, format!("{function}(...) is not known here")),
        },
        // PARI's [1, 4]*Mod(1, 13).
        Form::Product(factors) => match &factors[..] {
            [curve, one] | [one, curve]
                if curve.list().is_some()
                    && matches!(&one.form, Form::Over(one, _) if matches!(&one.form, Form::Number(n) if n == "1")) =>
            {
                inner(curve)
            }
            _ => equation(node, &evaluator.with_unknowns(coordinates)),
        },
        _ => equation(node, &evaluator.with_unknowns(coordinates)),
    }
}

/// The curve of a command such as `EllipticCurve(j=5)`, if the tree is one. `later` is the field
/// to which the text moves the curve once it is made.
fn constructed(node: &Node, later: Option<&Node>, evaluator: &Evaluator) -> Option<Parsed<Model>> {
    let (function, argument) = match &node.form {
        Form::Over(curve, base) => return constructed(curve, Some(base), evaluator),
        Form::Call(function, arguments) if arguments.len() == 1 => (function, &arguments[0]),
        _ => return None,
    };
    let (system, j) = match (argument.keyword(), System::of_function(function)) {
        (None, Some(system)) => (system, argument),
        (Some(("j", j)), _) if function == "EllipticCurve" || function == J_IN_FIELD => {
            (System::Sage, j)
        }
        (Some(("j", j)), _) if among(CURVES, function) => (System::Unknown, j),
        _ if among(CURVES, function) => return constructed(argument, later, evaluator),
        _ => return None,
    };
    // With no field in the text, j lies in the field of the question.
    let is_rational = evaluator.field.is_rationals()
        || match later {
            Some(base) if function == J_IN_FIELD => {
                base.name().is_some_and(|q| among(RATIONALS, q))
            }
            Some(_) => is_number(j),
            None => false,
        };
    let model = |j: Value| {
        let j = if is_rational {
            j
        } else {
            evaluator.reduced(node.at, j)?
        };
        let a_invariants = match (&j, &evaluator.field) {
            (Value::Residue(j), Field::Finite(field)) => {
                let a_invariants = system.model(&field.ring, j, false);
                a_invariants.map(|a| a.map(Value::Residue))
            }
            _ => {
                let j = j.clone().exact();
                let a_invariants = system.model(j.field(), &j, is_rational);
                a_invariants.map(|a| a.map(Value::Exact))
            }
        };
        Ok(a_invariants.map_or(Model::J(j), |a| Model::Constructed(a.into())))
    };
    Some(evaluator.constant(j).and_then(model))
}

/// As on the LMFDB, j may be given in several equal ways.
pub(super) fn from_j(values: &[Node], evaluator: &Evaluator) -> Parsed<Model> {
    let value = |node: &Node| evaluator.reduced(node.at, evaluator.constant(node)?);
    let j = value(&values[0])?;
    for other in &values[1..] {
        if value(other)? != j {
            return refuse(other.at, "this value of j differs from the first");
        }
    }
    Ok(Model::J(j))
}

fn list(at: usize, entries: &[Node], evaluator: &Evaluator) -> Parsed<Model> {
    let given = entries.len();
    if given != 2 && given != 5 {
        let cause =
            format!("a curve is [a1,a2,a3,a4,a6] or [a4,a6], and this list has length {given}");
        return refuse(at, cause);
    }
    let mut a_invariants = [0; 5].map(|zero| evaluator.whole(zero));
    for (a, entry) in a_invariants[5 - given..].iter_mut().zip(entries) {
        *a = evaluator.constant(entry)?;
    }
    Ok(Model::Invariants(a_invariants.into()))
}

fn equation(node: &Node, evaluator: &Evaluator) -> Parsed<Model> {
    let at = node.at;
    let terms = evaluator.difference(node)?;
    if !matches!(node.form, Form::Equation(_)) && terms.keys().all(|&monomial| monomial == [0; 3]) {
        return refuse(
            at,
            "a number alone can be a j-invariant or a discriminant; put j: or cm: before it",
        );
    }
    let mut terms = affine(at, terms)?;
    let mut take = |[x, y]: [u32; 2]| terms.remove(&[x, y, 0]).unwrap_or(evaluator.whole(0));
    let [square, cube] = [[0, 2], [3, 0]].map(&mut take);
    let mut a_invariants = [[1, 1], [2, 0], [0, 1], [1, 0], [0, 0]].map(take);
    if let Some(&[x, y, _]) = terms.keys().next() {
        return refuse(
            at,
            format!(
                "a Weierstrass equation has no term in {}",
                monomial_name(x, y)
            ),
        );
    }
    let sum = evaluator.combine(at, &square, '+', &cube)?;
    if square.is_zero() || !evaluator.reduced(at, sum)?.is_zero() {
        return refuse(
            at,
            "a Weierstrass equation has y^2 and x^3 on opposite sides, with one coefficient",
        );
    }
    let scale = evaluator.reciprocal(at, &square)?;
    for (a, sign) in a_invariants.iter_mut().zip([1, -1, 1, -1, -1]) {
        let signed = evaluator.combine(at, a, '*', &evaluator.whole(sign))?;
        *a = evaluator.combine(at, &signed, '*', &scale)?;
    }
    Ok(Model::Invariants(a_invariants.into()))
}

/// Sets z = 1 in a homogeneous cubic.
fn affine(at: usize, terms: Polynomial) -> Parsed<Polynomial> {
    let is_cubic = |monomial: &Monomial| monomial.iter().sum::<u32>() == 3;
    if terms.keys().any(|&[_, _, z]| z > 0) && !terms.keys().all(is_cubic) {
        return refuse(
            at,
            "with z, every term must have degree 3; a generator z needs its field",
        );
    }
    Ok(terms
        .into_iter()
        .map(|([x, y, _], c)| ([x, y, 0], c))
        .collect())
}

fn monomial_name(x: u32, y: u32) -> String {
    let power = |(name, exponent): (&str, u32)| match exponent {
        0 => None,
        1 => Some(name.to_owned()),
        _ => Some(format!("{name}^{exponent}")),
    };
    [("x", x), ("y", y)]
        .into_iter()
        .filter_map(power)
        .collect::<Vec<_>>()
        .join("*")
}
