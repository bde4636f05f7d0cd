//! Prime ideals, by their generators.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::{
    among,
    fault::{Parsed, past_limit, refuse},
    fields::definitions::Script,
    text::{
        statement::Statement,
        syntax::{Form, Node},
        token::{Kind, Token},
    },
    values::{field::Field, value::Evaluator},
};
use crate::{
    Algebraic, Error, NumberField, PrimeIdeal, Result, arithmetic::algebra::integers::is_prime,
};

/// The ideal (l, generator), which may yet fail to be prime.
pub(super) struct Ideal {
    l: u64,
    generator: Algebraic,
    /// If the text gave the generator alone, its norm is l to this power.
    degree: Option<u32>,
}

impl Ideal {
    pub(super) fn prime(self) -> Result<PrimeIdeal> {
        let generator = &self.generator;
        let prime = PrimeIdeal::new(generator.field(), self.l, Some(generator))?;
        match self.degree {
            Some(degree) if degree as usize != prime.degree() => Err(Error::BadInput(format!(
                "({generator}) is not a prime ideal: it is a power of {prime}"
            ))),
            _ => Ok(prime),
        }
    }
}

/// Reads an ideal. `given` is the rational prime that it must lie above, if that is known.
pub(super) fn read(text: &[char], field: &NumberField, given: Option<u64>) -> Parsed<Ideal> {
    let (script, last) = Script::read(text)?;
    let (names, mut body) = last.assignment();
    if names.len() > 1 || names.contains(&field.variable()) {
        body = last.clone();
    }
    rewrite_angle_brackets(&mut body);
    let evaluator = script.evaluator(&body, Field::Number(field.clone()))?;
    let tree = body.parse(&evaluator.variables())?;
    let node = tree.bare();
    let arguments = match (&node.form, given) {
        (Form::Call(function, nodes), _)
            if among("ideal Ideal fractional_ideal idealhnf", function) =>
        {
            &nodes[..]
        }
        (Form::List(nodes), _) => nodes,
        (_, None) => std::slice::from_ref(node),
        (_, Some(l)) => {
            return Ok(Ideal {
                l,
                generator: evaluator.constant(node)?.exact(),
                degree: None,
            });
        }
    };
    let nodes = generator_nodes(arguments, &evaluator, &script);
    if !matches!(nodes.len(), 1 | 2) {
        return refuse(tree.at, "give a prime ideal by one generator, or as (l, g)");
    }
    let mut generators = Vec::new();
    for node in nodes {
        generators.push(evaluator.constant(node)?.exact());
    }
    let ideal = generated_by(tree.at, generators, field)?;
    match given {
        Some(given) if given != ideal.l => refuse(
            tree.at,
            format!(
                "this ideal lies above {}, but the prime given is l = {given}",
                ideal.l
            ),
        ),
        _ => Ok(ideal),
    }
}

/// Turns Oscar's `<7, a + 3>` and Magma's `ideal<O | 7, a + 3>` into calls of `ideal`.
fn rewrite_angle_brackets(body: &mut Statement) {
    if body.tokens.first().is_some_and(|first| first.is('<')) {
        let kind = Kind::Title("ideal");
        let at = body.at();
        body.tokens.insert(0, Token { kind, at });
    }
    if let [_, open, inside @ .., close] = &mut body.tokens[..]
        && open.is('<')
        && close.is('>')
    {
        open.kind = Kind::Sign('(');
        close.kind = Kind::Sign(')');
        for bar in inside.iter_mut().filter(|token| token.is('|')) {
            bar.kind = Kind::Sign(',');
        }
    }
}

/// The generators among the arguments, which may name the ring first and may hold them in a list.
fn generator_nodes<'a>(
    arguments: &'a [Node],
    evaluator: &Evaluator,
    script: &Script,
) -> &'a [Node] {
    let mut nodes = arguments;
    if let [ring, rest @ ..] = nodes
        && let Some(name) = ring.name()
        && !evaluator.variables().contains(&name)
        && (evaluator.is_field(name) || script.is_open(name))
    {
        nodes = rest;
    }
    match nodes {
        [only] => only.list().unwrap_or(nodes),
        _ => nodes,
    }
}

/// The ideal of one generator, whose norm must be a prime power, or of two, of which one must be
/// a rational prime.
fn generated_by(at: usize, mut generators: Vec<Algebraic>, field: &NumberField) -> Parsed<Ideal> {
    // A rational prime first, if there is one.
    generators.sort_by_key(|x| {
        x.to_rational()
            .is_none_or(|n| !n.to_integer().abs().to_u64().is_some_and(is_prime))
    });
    if generators.iter().any(|x| x.bits() > 4096) {
        return past_limit(at, "a generator is past the limit of 4096 bits");
    }
    let Some(norms) = generators
        .iter()
        .map(integral_norm)
        .collect::<Option<Vec<_>>>()
    else {
        return refuse(at, "this ideal is not integral, so it is not prime");
    };
    match (
        &generators[..],
        as_prime_power(&norms[0], field.degree() as u32),
    ) {
        ([generator], Some((l, k))) => Ok(Ideal {
            l,
            generator: generator.clone(),
            degree: Some(k),
        }),
        ([_], None) => refuse(
            at,
            format!("this ideal has norm {}, so it is not prime", norms[0]),
        ),
        ([first, generator], Some((l, _))) if first.to_rational().is_some() => Ok(Ideal {
            l,
            generator: generator.clone(),
            degree: None,
        }),
        _ => refuse(at, "of two generators, one must be the rational prime l"),
    }
}

/// The prime l and the exponent k with n = l^k, if l fits in 64 bits and k is at most `most`.
fn as_prime_power(n: &BigInt, most: u32) -> Option<(u64, u32)> {
    (1..=most).find_map(|k| {
        let l = n.nth_root(k).to_u64()?;
        (is_prime(l) && BigInt::from(l).pow(k) == *n).then_some((l, k))
    })
}

/// The size of the norm of x, if x is integral. The Faddeev-LeVerrier recurrence gives the
/// coefficients of its characteristic polynomial, which must all be integers.
fn integral_norm(x: &Algebraic) -> Option<BigInt> {
    let field = x.field();
    let mut adjugate = field.integer(1);
    let mut coefficient = field.integer(1);
    for k in 1..=field.degree() {
        let product = x * &adjugate;
        let trace = product
            .numerator()
            .iter()
            .zip(field.traces())
            .map(|(c, t)| c * t)
            .sum();
        coefficient = field
            .integer(1)
            .scaled(&trace, &(product.denominator() * k));
        coefficient.to_rational().filter(|c| c.is_integer())?;
        adjugate = product - &coefficient;
    }
    Some(coefficient.to_rational()?.to_integer().abs())
}
