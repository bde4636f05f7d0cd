//! Tells a CM point, a j-invariant and a curve apart by the name in front of them.

use super::{
    curve::{self, Model},
    label,
};
use crate::{
    EllipticCurve, NumberField, Point,
    input::{
        FiniteField, among,
        fault::{Parsed, past_limit, placed, refuse},
        fields::definitions::{Mention, Script},
        text::{
            statement::{self, Statement},
            syntax::Form,
            token::{Kind, OVER, Token},
        },
        values::{
            field::Field,
            value::{Evaluator, Value},
        },
    },
};

/// What a text gives, by its form alone.
enum Subject {
    Label([i64; 5]),
    Cm(Point),
    J(Script, Statement),
    Curve(Script, Statement),
}

pub(in crate::input) fn read(text: &[char], field: &NumberField) -> Parsed<Point> {
    let subject = match subject(text)? {
        Subject::Cm(point) => return Ok(point),
        subject => subject,
    };
    let (at, model, evaluator) = model(subject, Field::Number(field.clone()))?;
    Ok(Point::Curve(match model {
        Model::J(j) => EllipticCurve::from_j(j.exact()),
        Model::Constructed(a_invariants) => {
            placed(at, EllipticCurve::new(a_invariants.map(Value::exact)))?
        }
        Model::Invariants(a_invariants) => {
            // The j-invariant divides by the discriminant, which has weight 12.
            let bits = a_invariants.iter().zip([1, 2, 3, 4, 6]);
            evaluator.afford_inverse(at, bits.map(|(a, weight)| a.bits() * 12 / weight).sum())?;
            EllipticCurve::new(a_invariants.map(Value::exact))
                .or_else(|_| refuse(at, "the curve is singular: its discriminant is 0"))?
        }
    }))
}

pub(in crate::input) fn read_finite(text: &[char], field: &FiniteField) -> Parsed<[Vec<u32>; 5]> {
    let (at, model, _) = model(subject(text)?, Field::Finite(field.clone()))?;
    let a_invariants = match model {
        Model::J(j) => field.curve_with_j(&field.residue(at, &j)?),
        Model::Invariants(a_invariants) | Model::Constructed(a_invariants) => *a_invariants,
    };
    let [a1, a2, a3, a4, a6] = a_invariants.map(|a| field.coefficients(at, &a));
    Ok([a1?, a2?, a3?, a4?, a6?])
}

pub(in crate::input) fn read_finite_j(
    text: &[char],
    field: &FiniteField,
) -> Parsed<Option<Vec<u32>>> {
    match model(subject(text)?, Field::Finite(field.clone()))? {
        (at, Model::J(j), _) => field.coefficients(at, &j).map(Some),
        _ => Ok(None),
    }
}

/// The field that a text brings, unless that is Q.
pub(in crate::input) fn field(text: &[char]) -> Parsed<Option<Mention>> {
    match subject(text)? {
        Subject::J(script, body) | Subject::Curve(script, body) => {
            Ok(script.mentions(&body.outline()?)?.0.into_iter().next())
        }
        _ => Ok(None),
    }
}

fn subject(text: &[char]) -> Parsed<Subject> {
    let range = statement::trimmed(text);
    let whole: String = text[range.clone()].iter().collect();
    if label::is_label(&whole) {
        return label::curve(range.start, &whole).map(Subject::Label);
    }
    let (script, last) = Script::read(text)?;
    let cm = |body: &Statement| {
        script
            .require_used(None)
            .and(cm_point(body))
            .map(Subject::Cm)
    };
    let tokens = &last.tokens;
    let is_e = last.tokens[0].name() == Some("E");
    let end = tokens
        .iter()
        .position(|token| token.is(':') || token.is('='));
    let head = &tokens[..end.unwrap_or(0)];
    let mut body = last.after(end.map_or(0, |end| end + 1));
    let spelt: String = head.iter().map(spelling).collect();
    let is_colon = end.is_some_and(|end| tokens[end].is(':'));
    match head {
        _ if among("cm CM Cm D d", &spelt) => return cm(&body),
        _ if among("j J j(E) j_E", &spelt) => return Ok(Subject::J(script, body)),
        // E_{-67}, and E-67 as a PDF gives it.
        [] if is_e && tokens.get(1).is_some_and(|next| next.is('-')) => return cm(&last.after(1)),
        [] if is_e && tokens.get(1).is_some_and(|next| next.is('_')) => return cm(&last.after(2)),
        _ if among("[a_1,a_2,a_3,a_4,a_6] [a1,a2,a3,a4,a6]", &spelt) => {}
        // The name in E_{-11}: y^2 = ...
        [_, low, ..]
            if is_e
                && low.is('_')
                && spelt[2..].chars().all(|c| c.is_ascii_digit() || c == '-') => {}
        [_, slash, base @ ..] if spelt.starts_with('E') && slash.is('/') => {
            body.tokens.push(Token {
                kind: OVER,
                at: slash.at,
            });
            body.tokens.extend_from_slice(base);
        }
        [name] if name.name().is_some() && is_colon => {}
        _ => body = last.clone(),
    }
    Ok(Subject::Curve(script, body))
}

/// What follows `name =`, unless that starts an equation such as `ay = x^3 - y^2`.
fn without_name(statement: &Statement, variables: &[&str]) -> Statement {
    let (names, body) = statement.assignment();
    let is_named = match (
        &names[..],
        body.outline().as_ref().map(|node| &node.bare().form),
    ) {
        ([name], _) if name.contains(['y', 'Y']) => false,
        ([_], Ok(Form::Sum(_) | Form::Product(_) | Form::Power(..) | Form::Negative(_))) => {
            let is_scaled_list = body.tokens.iter().any(|token| token.is('['));
            is_scaled_list
                || (names[0].starts_with(['E', 'C', 'F', 'f']) && !variables.contains(&names[0]))
        }
        (names, _) => names.len() == 1,
    };
    if is_named { body } else { statement.clone() }
}

fn spelling(token: &Token) -> String {
    match &token.kind {
        Kind::Number(text) | Kind::Name(text) => text.clone(),
        Kind::Sign('{' | '}') => String::new(),
        Kind::Sign(sign) => sign.to_string(),
        _ => "?".into(),
    }
}

/// Also gives the place of the curve, and the evaluator that read it.
fn model(subject: Subject, field: Field) -> Parsed<(usize, Model, Evaluator)> {
    let known = |a_invariants| {
        let evaluator = Evaluator::new(field.clone());
        Ok((0, Model::integral(a_invariants, &evaluator), evaluator))
    };
    let (script, body) = match &subject {
        Subject::Label(a_invariants) => return known(*a_invariants),
        Subject::Cm(Point::Cm(point)) => return known(point.curve().a_invariants),
        Subject::Cm(_) => return refuse(0, "this discriminant has no curve over Q"),
        Subject::J(script, body) | Subject::Curve(script, body) => (script, body),
    };
    let evaluator = script.evaluator(body, field)?;
    let is_upper = body.tokens.iter().any(|token| token.name() == Some("Y"));
    let all = if is_upper {
        ["X", "Y", "Z"]
    } else {
        ["x", "y", "z"]
    };
    // A generator z keeps its name, and the equation is then affine.
    let coordinates = &all[..3 - usize::from(evaluator.variables().contains(&all[2]))];
    let model = match subject {
        Subject::J(..) => {
            let node = body.parse(&evaluator.variables())?;
            match node.form {
                Form::Equation(sides) => curve::from_j(&sides, &evaluator)?,
                _ => curve::from_j(&[node], &evaluator)?,
            }
        }
        _ => {
            let body = without_name(body, &evaluator.variables());
            let node = body.parse(&evaluator.with_unknowns(coordinates).variables())?;
            curve::read(&node, &evaluator, coordinates)?
        }
    };
    Ok((body.at(), model, evaluator))
}

fn cm_point(body: &Statement) -> Parsed<Point> {
    let mut number = body.clone();
    let r = number.tokens.iter().rposition(|token| !token.is('}'));
    let r = r.filter(|&last| number.tokens[last].name() == Some("r"));
    let is_ramified = r.map(|r| number.tokens.remove(r)).is_some();
    let d = Evaluator::rational().integer(&number.parse(&[])?, "a discriminant")?;
    match (i64::try_from(&d), is_ramified) {
        (Ok(d), false) => placed(body.at(), Point::of_discriminant(d)),
        (Ok(d), true) => placed(body.at(), format!("{d}r").parse()).map(Point::Cm),
        _ => past_limit(body.at(), "a discriminant is past the limit of 2^63"),
    }
}
