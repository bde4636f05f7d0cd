//! The polynomial that defines a field.

use num_bigint::BigInt;

use super::definitions::Script;
use crate::{
    arithmetic::{algebra::integers::factor, number_field::NumberField},
    input::{
        among,
        fault::{Parsed, past_limit, placed, refuse},
        text::{
            glyph,
            syntax::{Form, Node},
        },
        values::{
            field::Field,
            value::{Evaluator, Value, integer, size},
        },
    },
};

pub(super) const NOT_A_FIELD: &str =
    "this is not known as a field; give the polynomial of its generator";

/// The field of a root of a polynomial over `ground`, or else over the field of its coefficients.
pub(super) fn extension(
    node: &Node,
    ground: Option<Field>,
    name: Option<&str>,
    script: &Script,
) -> Parsed<Field> {
    let at = node.at;
    let (own, open) = script.mentions(node)?;
    let ground = ground
        .or(own.first().map(|(_, field)| field.clone()))
        .unwrap_or(Field::rationals());
    if open.is_some() || ground.degree() > 1 || own.iter().any(|(_, field)| !field.agrees(&ground))
    {
        return refuse(at, "give the field by one polynomial over its prime field");
    }
    let mut evaluator = Evaluator::new(ground.clone());
    evaluator.names = Some(Vec::new());
    let (f, variable) = polynomial(node, &evaluator)?;
    if let ([constant, _], Some(variable)) = (&f[..], variable)
        && constant.is_zero()
        && !among("a t x y $.1", variable)
        && !script.variables.iter().any(|known| known == variable)
    {
        // As in `nfinit(T)`, a letter alone is nearly always a polynomial that was left behind.
        return refuse(at, NOT_A_FIELD);
    }
    let name = name
        .or(variable.filter(|name| !name.contains('.')))
        .unwrap_or("a");
    match ground {
        Field::Finite(ground) => ground.extension(at, &f, name).map(Field::Finite),
        Field::Number(_) => {
            let f = f
                .into_iter()
                .map(|c| c.exact().coefficients().swap_remove(0));
            placed(at, NumberField::new(f.collect(), name)).map(Field::Number)
        }
    }
}

/// The coefficients, constant term first, and the variable if there is one.
fn polynomial<'a>(node: &'a Node, evaluator: &Evaluator) -> Parsed<(Vec<Value>, Option<&'a str>)> {
    let whole = |f: Vec<BigInt>| f.into_iter().map(|c| evaluator.whole(c)).collect();
    if let Form::Call(function, arguments) = &node.form
        && let [first, variable @ ..] = &arguments[..]
        && variable.len() < 2
    {
        let (f, usual): (Vec<Value>, _) = match (function.as_str(), &first.form) {
            ("polcyclo" | "cyclotomic_polynomial" | "CyclotomicPolynomial", _) => {
                (whole(cyclotomic(first.at, size(first)?)?), "x")
            }
            ("quadpoly", _) => (whole(of_discriminant(first.at, integer(first)?)?), "x"),
            ("Pol" | "Polrev" | "Polynomial" | "R" | "Qx", Form::List(list)) => {
                // With its comma lost, [2, 0, -5] would be linear and define Q.
                if list.len() == 2 && list.iter().any(|c| matches!(c.form, Form::Sum(_))) {
                    return refuse(first.at, "a comma may be missing between two coefficients");
                }
                let mut f = list
                    .iter()
                    .map(|c| evaluator.constant(c))
                    .collect::<Parsed<Vec<_>>>()?;
                if function == "Pol" {
                    f.reverse();
                }
                (f, if function == "Pol" { "x" } else { "a" })
            }
            _ => return refuse(node.at, format!("{function}(...) is not known here")),
        };
        let name = variable.first().map(|name| one_name(name, None));
        return Ok((f, Some(name.unwrap_or(Ok(usual))?)));
    }
    if node.list().is_some() {
        return refuse(
            node.at,
            "a list can start with either end; write out the polynomial",
        );
    }
    let variable = node.parts().into_iter().find_map(Node::name);
    let mut f = Vec::new();
    for ([degree, ..], c) in evaluator
        .with_unknowns(variable.as_slice())
        .difference(node)?
    {
        f.resize(degree as usize, evaluator.whole(0));
        f.push(c);
    }
    if let (2, Some(variable)) = (f.len(), variable) {
        require_plainly_linear(node, variable)?;
    }
    Ok((f, variable))
}

/// Any unknown word is a polynomial of degree one in itself, and so is `x3 - 2` or `x*3 - 2`,
/// which has lost an exponent. Each would define Q, so only the likes of `2x - 1` pass.
fn require_plainly_linear(node: &Node, variable: &str) -> Parsed<()> {
    let stem = variable.trim_end_matches(|c: char| c.is_ascii_digit());
    if stem != variable && is_letter(stem) {
        let exponent = &variable[stem.len()..];
        let cause = format!("{variable} may have lost a raised exponent; write {stem}^{exponent}");
        return refuse(node.at, cause);
    }
    let parts = node.parts();
    let is_variable = |node: &Node| node.name().is_some();
    let is_used_once = parts.iter().filter(|part| is_variable(part)).count() == 1;
    let has_factor_after = parts.iter().any(|part| match &part.form {
        Form::Product(factors) => factors.windows(2).any(|pair| {
            pair[0].parts().into_iter().any(is_variable)
                && !matches!(pair[1].form, Form::Inverse(_))
        }),
        _ => false,
    });
    // Another letter, as in `nfinit(f)` or `nfinit(-f)`, is more often the name of a polynomial.
    let is_usual = among("a b t u w x y z T X Y", variable) || glyph::is_greek(variable);
    let is_plain = (is_letter(variable) && is_usual) || variable == "$.1";
    if is_plain && is_used_once && !has_factor_after {
        Ok(())
    } else {
        refuse(node.at, NOT_A_FIELD)
    }
}

/// Whether this is one letter, and not the usual name of a field or a number.
pub(super) fn is_letter(name: &str) -> bool {
    let is_taken = among("i k pi zeta omega phi", name) || name.starts_with(char::is_uppercase);
    among("T X Y", name) || ((name.len() == 1 || glyph::is_greek(name)) && !is_taken)
}

/// The n-th cyclotomic polynomial up to sign: the product of (1 - x^(n/d))^mu(d) over d | n.
pub(super) fn cyclotomic(at: usize, n: u64) -> Parsed<Vec<BigInt>> {
    if n == 0 {
        return refuse(at, "the order of a root of unity is positive");
    }
    let limit = NumberField::MAX_DEGREE as u64;
    let primes = factor(n.min(1 << 20));
    let degree = primes
        .iter()
        .map(|&(r, e)| r.pow(e - 1) * (r - 1))
        .product::<u64>();
    if degree > limit {
        return past_limit(at, format!("the degree is past the limit of {limit}"));
    }
    let mut f = vec![0_i64; degree as usize + 1];
    f[0] = 1;
    for subset in 0..1_u32 << primes.len() {
        let chosen = primes
            .iter()
            .enumerate()
            .filter(|(i, _)| subset >> i & 1 == 1);
        let step = chosen.fold(n, |m, (_, (r, _))| m / r) as usize;
        match subset.count_ones() % 2 {
            0 => (step..f.len()).rev().for_each(|i| f[i] -= f[i - step]),
            _ => (step..f.len()).for_each(|i| f[i] += f[i - step]),
        }
    }
    Ok(f.into_iter().map(Into::into).collect())
}

/// PARI's `quadpoly(d)`: x^2 - d/4 or x^2 - x - (d - 1)/4.
pub(super) fn of_discriminant(at: usize, d: BigInt) -> Parsed<Vec<BigInt>> {
    if d.bit(1) {
        return refuse(at, "a discriminant is 0 or 1 mod 4");
    }
    Ok(vec![-(&d >> 2_u8), -BigInt::from(d.bit(0)), 1.into()])
}

/// The name that an argument gives to a generator, which must be any that is `known` already.
pub(super) fn one_name<'a>(node: &'a Node, known: Option<&str>) -> Parsed<&'a str> {
    match &node.form {
        Form::Name(name) | Form::Quoted(name)
            if name.starts_with(|c: char| c.is_ascii_alphabetic())
                && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
                && known.is_none_or(|known| known == name) =>
        {
            Ok(name)
        }
        _ => refuse(node.at, "expected one name for the generator, as in 'a'"),
    }
}
