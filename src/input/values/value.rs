//! Evaluates formulas exactly, within limits on size and work.

use std::{cell::Cell, collections::BTreeMap};

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::field::Field;
use crate::{
    arithmetic::algebra::Ring,
    arithmetic::number_field::{Algebraic, NumberField},
    input::{
        MAX_BITS, MAX_EXPONENT, among,
        fault::{Parsed, past_limit, refuse},
        text::syntax::{Form, Node},
    },
};

/// The work allowed for one text, in products of machine words: a fraction of a second.
const BUDGET: u64 = 1 << 29;

/// The exponents of up to three unknowns.
pub(in crate::input) type Monomial = [u32; 3];
/// Coefficients that are not zero.
pub(in crate::input) type Polynomial = BTreeMap<Monomial, Value>;

const ONE: Monomial = [0; 3];

/// In a finite field a number stays rational for as long as it can, as exponents must.
#[derive(Clone, Debug, PartialEq)]
pub(in crate::input) enum Value {
    Exact(Algebraic),
    Residue(Vec<u32>),
}

impl Value {
    pub(in crate::input) fn bits(&self) -> usize {
        match self {
            Self::Exact(x) => x.bits(),
            Self::Residue(x) => 64 * x.len(),
        }
    }

    pub(in crate::input) fn is_zero(&self) -> bool {
        match self {
            Self::Exact(x) => x.is_zero(),
            Self::Residue(x) => x.is_empty(),
        }
    }

    /// A value of a number field.
    pub(in crate::input) fn exact(self) -> Algebraic {
        match self {
            Self::Exact(x) => x,
            Self::Residue(_) => unreachable!("a number field has no residues"),
        }
    }
}

#[derive(Clone)]
pub(in crate::input) struct Evaluator {
    pub(in crate::input) field: Field,
    /// The field of exact values.
    numbers: NumberField,
    /// The spellings of the generator.
    pub(in crate::input) generators: Vec<String>,
    /// The names of the field itself. `None` until the fields in the text are known to agree.
    pub(in crate::input) names: Option<Vec<String>>,
    unknowns: Vec<String>,
    work: Cell<u64>,
}

impl Evaluator {
    /// For formulas in the generator of `field` alone.
    pub(in crate::input) fn new(field: Field) -> Self {
        Self {
            numbers: match &field {
                Field::Number(field) => field.clone(),
                Field::Finite(_) => NumberField::rationals(),
            },
            generators: field.generators(),
            field,
            names: None,
            unknowns: Vec::new(),
            work: Cell::new(0),
        }
    }

    pub(in crate::input) fn rational() -> Self {
        Self::new(Field::rationals())
    }

    pub(in crate::input) fn with_unknowns(&self, unknowns: &[&str]) -> Self {
        let unknowns = unknowns.iter().map(|&name| name.into()).collect();
        Self {
            unknowns,
            ..self.clone()
        }
    }

    pub(in crate::input) fn variables(&self) -> Vec<&str> {
        let all = self.unknowns.iter().chain(&self.generators);
        all.map(String::as_str).collect()
    }

    pub(in crate::input) fn is_field(&self, name: &str) -> bool {
        self.names.iter().flatten().any(|known| known == name)
    }

    pub(in crate::input) fn whole(&self, n: impl Into<BigInt>) -> Value {
        Value::Exact(self.numbers.integer(n))
    }

    /// The value in the field itself, where equal values look the same.
    pub(in crate::input) fn reduced(&self, at: usize, x: Value) -> Parsed<Value> {
        match &self.field {
            Field::Number(_) => Ok(x),
            Field::Finite(field) => field.residue(at, &x).map(Value::Residue),
        }
    }

    /// The sum of two values if `sign` is `+`, and otherwise their product.
    pub(in crate::input) fn combine(
        &self,
        at: usize,
        x: &Value,
        sign: char,
        y: &Value,
    ) -> Parsed<Value> {
        self.afford(at, x.bits() + y.bits())?;
        Ok(match (x, y, &self.field) {
            (Value::Exact(x), Value::Exact(y), _) => {
                Value::Exact(if sign == '+' { x + y } else { x * y })
            }
            (_, _, Field::Finite(field)) => {
                let ring = &field.ring;
                let x = field.residue(at, x)?;
                let y = field.residue(at, y)?;
                Value::Residue(if sign == '+' {
                    ring.add(&x, &y)
                } else {
                    ring.mul(&x, &y)
                })
            }
            _ => unreachable!("a number field has no residues"),
        })
    }

    pub(in crate::input) fn reciprocal(&self, at: usize, x: &Value) -> Parsed<Value> {
        self.afford_inverse(at, x.bits())?;
        let inverse = match (x, &self.field) {
            (Value::Residue(x), Field::Finite(field)) => field.ring.inverse(x).map(Value::Residue),
            _ => x.clone().exact().inverse().map(Value::Exact),
        };
        inverse.map_or_else(|| refuse(at, "this divides by zero"), Ok)
    }

    /// The value of a formula that must be free of unknowns.
    pub(in crate::input) fn constant(&self, node: &Node) -> Parsed<Value> {
        let mut value = self.polynomial(node)?;
        let constant = value.remove(&ONE).unwrap_or_else(|| self.whole(0));
        if value.is_empty() {
            Ok(constant)
        } else {
            refuse(node.at, "this must be a number")
        }
    }

    pub(in crate::input) fn integer(&self, node: &Node, what: &str) -> Parsed<BigInt> {
        if let Value::Exact(x) = self.constant(node)?
            && let Some(x) = x.to_rational().filter(|x| x.is_integer())
        {
            return Ok(x.to_integer());
        }
        refuse(node.at, format!("{what} must be an integer"))
    }

    fn polynomial(&self, node: &Node) -> Parsed<Polynomial> {
        let at = node.at;
        match &node.form {
            Form::Number(digits) => {
                let n: BigInt = digits.parse().expect("a token of decimal digits");
                self.term(at, ONE, self.whole(n))
            }
            Form::Name(name) => self.variable(at, name),
            Form::Negative(operand) => self.negative(operand),
            Form::Inverse(divisor) => self.inverse(divisor),
            Form::Power(base, exponent) => self.power(base, exponent),
            Form::Sum(terms) => terms.iter().try_fold(Polynomial::new(), |sum, term| {
                self.sum(term.at, sum, self.polynomial(term)?)
            }),
            Form::Product(factors) => factors.iter().try_fold(self.one(), |product, factor| {
                self.product(factor.at, &product, &self.polynomial(factor)?)
            }),
            Form::Call(function, arguments) => self.call(at, function, arguments),
            Form::Over(_, base) if self.names.is_none() => refuse(base.at, "no field belongs here"),
            Form::Over(value, _) => self.coerced(value),
            Form::Equation(sides) => refuse(sides[1].at, "expected one value, not an equation"),
            Form::List(_) => refuse(at, "expected a number, not a list"),
            Form::Quoted(_) => refuse(at, "expected a number, not a quotation"),
        }
    }

    /// The left side of an equation minus its right side. A formula alone is set to zero.
    pub(in crate::input) fn difference(&self, node: &Node) -> Parsed<Polynomial> {
        match &node.form {
            Form::Equation(sides) => match &sides[..] {
                [left, right] => self.sum(node.at, self.polynomial(left)?, self.negative(right)?),
                _ => refuse(
                    sides[2].at,
                    "an equation has two sides, and this is a third",
                ),
            },
            _ => self.polynomial(node),
        }
    }

    /// Pays for inverting a number of this many bits.
    pub(in crate::input) fn afford_inverse(&self, at: usize, bits: usize) -> Parsed<()> {
        self.afford(at, bits * self.numbers.degree())
    }

    /// Pays for one operation whose result has this many bits in each coefficient.
    fn afford(&self, at: usize, bits: usize) -> Parsed<()> {
        let words = ((bits / 64 + 16) * self.numbers.degree()) as u64;
        self.work.set(self.work.get() + words * words);
        if self.work.get() > BUDGET {
            return past_limit(
                at,
                "the numbers are too many or too large to work out quickly",
            );
        }
        Ok(())
    }

    fn one(&self) -> Polynomial {
        [(ONE, self.whole(1))].into()
    }

    fn term(&self, at: usize, monomial: Monomial, coefficient: Value) -> Parsed<Polynomial> {
        let mut term = Polynomial::new();
        self.add_term(at, &mut term, monomial, coefficient)?;
        Ok(term)
    }

    fn add_term(
        &self,
        at: usize,
        sum: &mut Polynomial,
        monomial: Monomial,
        mut c: Value,
    ) -> Parsed<()> {
        self.afford(at, c.bits())?;
        if let Some(earlier) = sum.remove(&monomial) {
            c = self.combine(at, &c, '+', &earlier)?;
        }
        let bits = MAX_BITS / self.numbers.degree();
        let degree = match self.field {
            Field::Number(_) => NumberField::MAX_DEGREE,
            Field::Finite(_) => 30,
        };
        if c.bits() > bits {
            return past_limit(at, format!("a value is past the limit of {bits} bits"));
        }
        if monomial.iter().sum::<u32>() as usize > degree {
            return past_limit(at, format!("the degree is past the limit of {degree}"));
        }
        if !c.is_zero() {
            sum.insert(monomial, c);
        }
        Ok(())
    }

    fn sum(&self, at: usize, mut f: Polynomial, g: Polynomial) -> Parsed<Polynomial> {
        for (monomial, c) in g {
            self.add_term(at, &mut f, monomial, c)?;
        }
        Ok(f)
    }

    fn product(&self, at: usize, f: &Polynomial, g: &Polynomial) -> Parsed<Polynomial> {
        let mut product = Polynomial::new();
        for (m, a) in f {
            for (n, b) in g {
                let c = self.combine(at, a, '*', b)?;
                self.add_term(at, &mut product, [0, 1, 2].map(|i| m[i] + n[i]), c)?;
            }
        }
        Ok(product)
    }

    fn negative(&self, node: &Node) -> Parsed<Polynomial> {
        self.product(
            node.at,
            &[(ONE, self.whole(-1))].into(),
            &self.polynomial(node)?,
        )
    }

    fn inverse(&self, node: &Node) -> Parsed<Polynomial> {
        self.term(
            node.at,
            ONE,
            self.reciprocal(node.at, &self.constant(node)?)?,
        )
    }

    fn power(&self, base: &Node, exponent: &Node) -> Parsed<Polynomial> {
        let at = exponent.at;
        let n = self.integer(exponent, "an exponent")?;
        let limit = match self.field {
            Field::Number(_) => MAX_EXPONENT,
            Field::Finite(_) => u32::MAX,
        };
        let Some(size) = n.magnitude().to_u32().filter(|&size| size <= limit) else {
            return past_limit(at, format!("an exponent is past the limit of {limit}"));
        };
        let base = if n < BigInt::ZERO {
            self.inverse(base)?
        } else {
            self.polynomial(base)?
        };
        let mut power = self.one();
        for bit in (0..u32::BITS - size.leading_zeros()).rev() {
            power = self.product(at, &power, &power)?;
            if size >> bit & 1 == 1 {
                power = self.product(at, &power, &base)?;
            }
        }
        Ok(power)
    }

    fn variable(&self, at: usize, name: &str) -> Parsed<Polynomial> {
        let position = self.unknowns.iter().position(|unknown| unknown == name);
        match (position, self.generators.iter().any(|known| known == name)) {
            (Some(_), true) => refuse(
                at,
                format!(
                    "{name} can be a coordinate or the field's generator; \
                     rename the generator, or give the a-invariants"
                ),
            ),
            (Some(i), false) => self.term(at, [0, 1, 2].map(|k| u32::from(k == i)), self.whole(1)),
            (None, true) => self.generator(at),
            (None, false) => refuse(at, self.why_unknown(name)),
        }
    }

    fn generator(&self, at: usize) -> Parsed<Polynomial> {
        match &self.field {
            _ if self.generators.is_empty() => refuse(at, self.why_unknown("a generator")),
            Field::Number(field) => self.term(at, ONE, Value::Exact(field.generator())),
            Field::Finite(field) => self.term(at, ONE, Value::Residue(field.root.clone())),
        }
    }

    fn why_unknown(&self, name: &str) -> String {
        // A PDF sets x^2 on the line when it is copied.
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        if self.variables().contains(&stem) {
            let exponent = &name[stem.len()..];
            return format!(
                "{name} may have lost a raised exponent; write {stem}^{exponent}, \
                 and look for other lost exponents"
            );
        }
        match self.generators.first() {
            Some(generator) => format!("{name} is not known; the field's generator is {generator}"),
            None if matches!(self.field, Field::Number(_)) => {
                format!("{name} is not known in Q; give its field, such as 'a^2 - 2'")
            }
            None if self.field.degree() == 1 => format!("{name} is not known in {}", self.field),
            None => format!(
                "{name} is not known, as no modulus of {} is given; write the field as in \
                 GF(49, 'a', modulus=x^2 + 1)",
                self.field
            ),
        }
    }

    fn coerced(&self, node: &Node) -> Parsed<Polynomial> {
        let mut value = Polynomial::new();
        for (monomial, c) in self.polynomial(node)? {
            self.add_term(node.at, &mut value, monomial, self.reduced(node.at, c)?)?;
        }
        Ok(value)
    }

    fn call(&self, at: usize, function: &str, arguments: &[Node]) -> Parsed<Polynomial> {
        let converts = self.is_field(function);
        match (function, arguments) {
            ("gen", []) => self.generator(at),
            ("sqrt", [square]) => {
                let generator = self.numbers.generator();
                if self.numbers.degree() == 2
                    && self.constant(square)? == Value::Exact(generator.pow(2))
                {
                    return self.generator(at);
                }
                refuse(at, self.why_unknown("this square root"))
            }
            // The LMFDB writes elements by their coefficients: K([1,2]), Polrev([1,2]).
            (_, [only]) if only.list().is_some() && (converts || among("Pol Polrev", function)) => {
                let mut list: Vec<&Node> = only.list().into_iter().flatten().collect();
                let given = list.len();
                let degree = self.field.degree();
                if given > degree || (converts && given < degree) {
                    return refuse(
                        at,
                        format!("{given} coefficients do not fit a field of degree {degree}"),
                    );
                }
                if function != "Pol" {
                    list.reverse();
                }
                let generator = if given > 1 {
                    self.generator(at)?
                } else {
                    self.one()
                };
                list.into_iter().try_fold(Polynomial::new(), |value, c| {
                    self.sum(
                        c.at,
                        self.product(c.at, &value, &generator)?,
                        self.coerced(c)?,
                    )
                })
            }
            (_, [value]) if converts => self.coerced(value),
            _ => refuse(at, format!("{function}(...) is not known here")),
        }
    }
}

pub(in crate::input) fn integer(node: &Node) -> Parsed<BigInt> {
    Evaluator::rational().integer(node, "this")
}

/// A positive integer, or `u64::MAX` for one that is larger still.
pub(in crate::input) fn size(node: &Node) -> Parsed<u64> {
    match integer(node)? {
        n if n.is_negative() => refuse(node.at, "this must be a positive whole number"),
        n => Ok(n.to_u64().unwrap_or(u64::MAX)),
    }
}
