//! Prime ideals, by their generators.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::{
    among,
    definitions::Script,
    fault::{Parsed, past_limit, refuse},
    field::Field,
    syntax::Form,
    token::{Kind, Token},
};
use crate::{Algebraic, Error, NumberField, PrimeIdeal, Result, algebra::integers::is_prime};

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

pub(super) fn read(text: &[char], field: &NumberField, given: Option<u64>) -> Parsed<Ideal> {
    let (script, last) = Script::read(text)?;
    let (names, mut body) = last.assignment();
    if names.len() > 1 || names.contains(&field.variable()) {
        body = last.clone();
    }
    // Oscar's <7, a + 3> and Magma's ideal<O | 7, a + 3>.
    if body.tokens.first().is_some_and(|first| first.is('<')) {
        let kind = Kind::Title("ideal");
        let at = body.at();
        body.tokens.insert(0, Token { kind, at });
    }
    if let [_, open, inside @ .., close] = &mut body.tokens[..]
        && open.is('<')
        && close.is('>')
    {
        (open.kind, close.kind) = (Kind::Sign('('), Kind::Sign(')'));
        inside
            .iter_mut()
            .filter(|token| token.is('|'))
            .for_each(|bar| bar.kind = Kind::Sign(','));
    }
    let evaluator = script.evaluator(&body, Field::Number(field.clone()))?;
    let tree = body.parse(&evaluator.variables())?;
    let node = tree.bare();
    let at = tree.at;
    let mut nodes = match (&node.form, given) {
        (Form::Call(function, nodes), _)
            if among("ideal Ideal fractional_ideal idealhnf", function) =>
        {
            &nodes[..]
        }
        (Form::List(nodes), _) => nodes,
        (_, None) => std::slice::from_ref(node),
        (_, Some(l)) => {
            let generator = evaluator.constant(node)?.exact();
            let degree = None;
            return Ok(Ideal {
                l,
                generator,
                degree,
            });
        }
    };
    if let [ring, rest @ ..] = nodes
        && let Some(name) = ring
            .name()
            .filter(|name| !evaluator.variables().contains(name))
        && (evaluator.is_field(name) || script.is_open(name))
    {
        nodes = rest;
    }
    if let [only] = nodes {
        nodes = only.list().unwrap_or(nodes);
    }
    if !matches!(nodes.len(), 1 | 2) {
        return refuse(at, "give a prime ideal by one generator, or as (l, g)");
    }
    let values = nodes
        .iter()
        .map(|node| Ok(evaluator.constant(node)?.exact()));
    let mut values = values.collect::<Parsed<Vec<_>>>()?;
    // A rational prime first, if there is one.
    values.sort_by_key(|x| {
        x.to_rational()
            .is_none_or(|n| !n.to_integer().abs().to_u64().is_some_and(is_prime))
    });
    let generator = values[values.len() - 1].clone();
    if values.iter().any(|x| x.bits() > 4096) {
        return past_limit(at, "a generator is past the limit of 4096 bits");
    }
    let Some(norms) = values.iter().map(integral_norm).collect::<Option<Vec<_>>>() else {
        return refuse(at, "this ideal is not integral, so it is not prime");
    };
    let root = |k| Some((norms[0].nth_root(k).to_u64()?, k));
    let mut roots = (1..=field.degree() as u32).filter_map(root);
    let power = roots.find(|&(l, k)| is_prime(l) && BigInt::from(l).pow(k) == norms[0]);
    match (power, values.len()) {
        (None, 1) => refuse(
            at,
            format!("this ideal has norm {}, so it is not prime", norms[0]),
        ),
        (Some((l, k)), count) if count == 1 || values[0].to_rational().is_some() => match given {
            Some(given) if given != l => refuse(
                at,
                format!("this ideal lies above {l}, but the prime given is l = {given}"),
            ),
            _ => Ok(Ideal {
                l,
                generator,
                degree: (count == 1).then_some(k),
            }),
        },
        _ => refuse(at, "of two generators, one must be the rational prime l"),
    }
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
