//! Reads a field from its name, its printed form or the command that makes it.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive};

use super::{
    definitions::Script,
    polynomial::{NOT_A_FIELD, cyclotomic, extension, is_letter, of_discriminant, one_name},
};
use crate::{
    arithmetic::algebra::integers::{factor, is_prime},
    arithmetic::number_field::NumberField,
    input::{
        FiniteField, among,
        fault::{Parsed, placed, refuse},
        index,
        text::{
            statement,
            syntax::{FIELDS, Form, Node, RATIONALS},
        },
        values::{
            field::Field,
            value::{Evaluator, integer, size},
        },
    },
};

/// Reads a whole text. With `by_size`, a number stands for the finite field of that size.
pub(in crate::input) fn read(text: &[char], by_size: bool) -> Parsed<Field> {
    let range = statement::trimmed(text);
    if let Some(field) = labelled(range.start, &String::from_iter(&text[range])) {
        return field;
    }
    let (script, last) = Script::read(text)?;
    let (mut names, mut body) = last.assignment();
    if body.is_equation_in(&names) {
        names = Vec::new();
        body = last.clone();
    }
    let node = body.outline()?;
    let field = match by_size && is_number(&node) {
        true => Field::Finite(FiniteField::conway(node.at, size(&node)?, None)?),
        false => assigned(&names, &node, &script)?,
    };
    script.require_used(Some(&field))?;
    Ok(field)
}

/// The LMFDB's label of Q or of a quadratic field, with the polynomial that it has there.
fn labelled(at: usize, text: &str) -> Option<Parsed<Field>> {
    let parts: Option<Vec<u32>> = text.split('.').map(|part| part.parse().ok()).collect();
    let [degree, real, size, number] = parts?[..] else {
        return None;
    };
    let d = i64::from(size) * if real == 0 { -1 } else { 1 };
    let is_fundamental = || match squarefree(d) {
        core if core.rem_euclid(4) == 1 => d == core,
        core => d == 4 * core,
    };
    Some(match (degree, real, size, number) {
        (1, 1, 1, 1) => Ok(Field::rationals()),
        (2, 0 | 2, 3.., 1) if is_fundamental() => {
            of_discriminant(at, d.into()).and_then(|f| number_field(at, f, "a"))
        }
        _ => refuse(
            at,
            "only the labels of quadratic fields are known; paste the polynomial",
        ),
    })
}

/// Whether a tree is the name of a field, or the command for one.
pub(in crate::input) fn is_named(node: &Node) -> bool {
    match &node.form {
        Form::Name(name) => among(RATIONALS, name),
        Form::Call(name, _) => among(FIELDS, name) || among(RATIONALS, name) || name == "[]",
        _ => false,
    }
}

/// The field on the right of `K.<a> =`, given the names on the left.
pub(in crate::input) fn assigned(names: &[&str], node: &Node, script: &Script) -> Parsed<Field> {
    let is_generator = matches!(&node.form, Form::Call(name, _) if among("ffgen quadgen", name));
    match names {
        // In PARI's `t = ffgen(f, 'u)`, formulas use t, and u is only printed.
        [name] if is_generator => Ok(match field(node, None, script)? {
            Field::Number(k) => {
                Field::Number(placed(node.at, NumberField::new(k.polynomial(), name))?)
            }
            Field::Finite(mut k) => {
                if let Some(first) = k.generators.first_mut() {
                    *first = name.to_string();
                }
                Field::Finite(k)
            }
        }),
        [] | [_] => field(node, None, script),
        [_, name] => field(node, Some(name), script),
        _ => refuse(node.at, "a field has one generator here"),
    }
}

/// The field that something is said to lie over. A number there is a prime, as in PARI.
pub(in crate::input) fn base(node: &Node, script: &Script) -> Parsed<Field> {
    match node.name() {
        Some(name) if is_letter(name) && script.field(name).is_none() => {
            refuse(node.at, NOT_A_FIELD)
        }
        _ if is_number(node) => prime_field(node),
        _ => field(node, None, script),
    }
}

/// `name` is what the text around the tree calls the generator.
fn field(node: &Node, name: Option<&str>, script: &Script) -> Parsed<Field> {
    let at = node.at;
    match &node.form {
        Form::Name(known) => {
            if let Some(field) = script.field(known) {
                return Ok(field.clone());
            } else if among(RATIONALS, known) {
                return Ok(Field::rationals());
            } else if let Some(q) = index(known, "F GF") {
                return FiniteField::conway(at, q, name).map(Field::Finite);
            }
        }
        Form::Over(inner, ground) if !is_number(ground) => {
            let field = field(inner, name, script)?;
            let ground = base(ground, script)?;
            return match ground.degree() == 1 && field.contains(&ground) {
                true => Ok(field),
                false => refuse(at, "give the field by one polynomial over its prime field"),
            };
        }
        Form::Call(function, arguments) if is_named(node) || function == "Number Field" => {
            return command(at, function, arguments, name, script);
        }
        Form::Equation(sides) => {
            if let [left, right] = &sides[..]
                && let Some(field) = named_quotient(left, right, name, script)
            {
                return field;
            }
        }
        // Q[a]/(a^2 - 2), as answers print it.
        Form::Product(factors) => {
            if let [ring, divisor] = &factors[..]
                && let Form::Inverse(f) = &divisor.form
                && let Form::Call(function, parts) = &ring.form
                && let ("[]", [ground, variable]) = (function.as_str(), &parts[..])
                && variable.name().is_some()
                && variable.name() == f.parts().into_iter().find_map(Node::name)
            {
                return extension(f, Some(base(ground, script)?), name, &script.declaring(f));
            }
        }
        _ => {}
    }
    extension(node, None, name, script)
}

/// `Q(a) = Q[x]/(f)`, where the left side only names the generator.
fn named_quotient(
    left: &Node,
    quotient: &Node,
    name: Option<&str>,
    script: &Script,
) -> Option<Parsed<Field>> {
    let (Form::Call(function, arguments), Form::Product(_)) = (&left.form, &quotient.form) else {
        return None;
    };
    let root = match &arguments[..] {
        [root] if among(RATIONALS, function) => root,
        [ground, root] if function == "[]" && among(RATIONALS, ground.name()?) => root,
        _ => return None,
    };
    let read = || {
        let field = field(quotient, Some(one_name(root, name)?), script)?;
        // A name such as i or zeta_5 says by itself what its polynomial is.
        let is_consistent = adjoined(root, None).map_or(true, |known| known.agrees(&field));
        if !is_consistent || !field.contains(&Field::rationals()) {
            return refuse(quotient.at, "the two sides name different fields");
        }
        Ok(field)
    };
    Some(read())
}

/// The arguments of a command, sorted by what they say.
struct Arguments<'a> {
    /// Those that are known by their place.
    positional: Vec<&'a Node>,
    /// The name of the generator.
    name: Option<&'a str>,
    degree: Option<&'a Node>,
    modulus: Option<&'a Node>,
    /// Whether they come from a printed form, such as `Finite Field in z2 of size 7^2`.
    is_printed: bool,
    /// Whether the command has no arguments of any kind.
    is_empty: bool,
}

impl<'a> Arguments<'a> {
    /// `name` is what the text around the command calls the generator.
    fn sort(function: &str, nodes: &'a [Node], name: Option<&'a str>) -> Parsed<Self> {
        let mut sorted = Self {
            positional: Vec::new(),
            name,
            degree: None,
            modulus: None,
            is_printed: nodes
                .iter()
                .any(|node| matches!(node.keyword(), Some(("in", _)))),
            is_empty: nodes.is_empty(),
        };
        for node in nodes {
            match (node.keyword(), &node.form) {
                (Some(("name" | "names" | "in", value)), _) => {
                    sorted.name = Some(one_name(value, sorted.name)?);
                }
                (_, Form::Quoted(_)) => sorted.name = Some(one_name(node, sorted.name)?),
                (Some(("degree", n)), _) if sorted.degree.is_none() => sorted.degree = Some(n),
                (Some(("characteristic", l)), _) if function == "GF" => {
                    sorted.positional.push(l);
                    sorted.positional.extend(sorted.degree);
                }
                (Some(("modulus", f)), _) if sorted.modulus.is_none() => sorted.modulus = Some(f),
                _ => sorted.positional.push(node),
            }
        }
        Ok(sorted)
    }
}

/// The field that a command makes, if all its arguments agree with it.
fn command(
    at: usize,
    function: &str,
    nodes: &[Node],
    name: Option<&str>,
    script: &Script,
) -> Parsed<Field> {
    let mut arguments = Arguments::sort(function, nodes, name)?;
    let field = construct(at, function, &mut arguments, script)?;
    match (arguments.modulus, arguments.degree) {
        (Some(f), _) => refuse(f.at, "no modulus belongs here"),
        (_, Some(n)) if size(n)? != field.degree() as u64 => {
            refuse(n.at, format!("{field} has degree {}", field.degree()))
        }
        _ => Ok(field),
    }
}

/// The table of commands. One that uses the modulus takes it out of `arguments`.
fn construct(
    at: usize,
    function: &str,
    arguments: &mut Arguments,
    script: &Script,
) -> Parsed<Field> {
    let name = arguments.name;
    let is_rationals = among(RATIONALS, function) || function == "RationalsAsNumberField";
    let is_finite = among("GF FiniteField GaloisField finite_field ffgen", function);
    Ok(match (function, &arguments.positional[..]) {
        (_, []) if is_rationals && arguments.is_empty => Field::rationals(),
        ("[]", [ground, root]) if base(ground, script)?.is_rationals() => adjoined(root, name)?,
        ("Q" | "QQ", [root]) => adjoined(root, name)?,
        ("NumberField" | "number_field", [f]) => {
            extension(f, Some(Field::rationals()), name, script)?
        }
        ("Number Field", [f]) => {
            // This is a field as its system prints it, so that f is never the name of a polynomial.
            let script = script.declaring(f);
            extension(f, Some(Field::rationals()), name.or(Some("a")), &script)?
        }
        ("extension", [ground, f]) => extension(f, Some(base(ground, script)?), name, script)?,
        // Other flags make PARI change the generator.
        ("nfinit" | "bnfinit", [f, flag @ ..])
            if flag.len() < 2 && flag.iter().all(|flag| size(flag).is_ok_and(|n| n < 2)) =>
        {
            extension(f, Some(Field::rationals()), name, script)?
        }
        ("QuadraticField", [d]) => square_root(at, &radicand(d, script)?, name.or(Some("a")))?,
        ("quadratic_field", [d]) => square_root(at, &integer(d)?, name)?,
        ("quadgen", [d]) => {
            number_field(at, of_discriminant(d.at, integer(d)?)?, name.unwrap_or("w"))?
        }
        ("CyclotomicField" | "cyclotomic_field", [n]) => root_of_unity(at, size(n)?, name)?,
        ("Zmod" | "Integers" | "IntegerModRing", [l]) => prime_field(l)?,
        ("ffgen" | "finite_field", [f]) if !is_number(f) => {
            Field::Finite(extension(f, None, name, script)?.finite(at)?)
        }
        (_, [_] | [_, _]) if is_finite => finite_command(at, function, arguments, script)?,
        _ => {
            return refuse(
                at,
                "this field is not known with these arguments; give its polynomial",
            );
        }
    })
}

/// The number whose square root generates `QuadraticField(d)`. Magma takes the squarefree part of
/// d, and Sage d itself.
fn radicand(d: &Node, script: &Script) -> Parsed<BigInt> {
    let n = integer(d)?;
    if !script.is_magma {
        return Ok(n);
    }
    match n.to_i32() {
        Some(n) if n != 0 => Ok(squarefree(n.into()).into()),
        _ => refuse(d.at, "give this field by its polynomial"),
    }
}

/// A finite field given by its size. Its generator has no name where the modulus is unknown.
fn finite_command(
    at: usize,
    function: &str,
    arguments: &mut Arguments,
    script: &Script,
) -> Parsed<Field> {
    let name = arguments.name;
    let modulus = arguments.modulus.take();
    let mut field = finite(at, &arguments.positional, modulus, name, script)?;
    // PARI picks a modulus of its own. Sage prints none, and only its usual name tells.
    let is_usual = name.is_some_and(|name| field.generators.iter().skip(1).any(|z| z == name));
    if function == "ffgen" || (arguments.is_printed && !is_usual) {
        field.generators.clear();
    }
    Ok(Field::Finite(field))
}

/// The field of `GF(49)`, `GF(7, 2)` or `ffgen([7, 2])`, with any modulus that is given.
fn finite(
    at: usize,
    given: &[&Node],
    modulus: Option<&Node>,
    name: Option<&str>,
    script: &Script,
) -> Parsed<FiniteField> {
    let q = match (given, given[0].list()) {
        ([q], None) => size(q)?,
        (&[l, n], None) | ([_], Some([l, n])) if is_prime(size(l)?) => {
            size(l)?.saturating_pow(size(n)?.min(64) as u32)
        }
        _ => return refuse(at, "give the size of the field, or a prime and a degree"),
    };
    let conway = FiniteField::conway(at, q, name)?;
    let Some(f) = modulus.filter(|f| !matches!(&f.form, Form::Quoted(kind) if kind == "conway"))
    else {
        return Ok(conway);
    };
    let ground = FiniteField::conway(at, conway.characteristic().into(), None)?;
    let name = name.map_or(format!("z{}", conway.degree()), String::from);
    let field = match f.list() {
        // Sage takes the coefficients, constant term first.
        Some(list) => {
            let evaluator = Evaluator::rational();
            let coefficients: Parsed<Vec<_>> = list.iter().map(|c| evaluator.constant(c)).collect();
            ground.extension(f.at, &coefficients?, &name)?
        }
        None => extension(f, Some(Field::Finite(ground)), Some(&name), script)?.finite(at)?,
    };
    match field.size() {
        size if size == q => Ok(field),
        size => refuse(f.at, format!("this modulus gives {size} elements, not {q}")),
    }
}

/// Q(i), Q(sqrt 5) or Q(zeta_5).
fn adjoined(root: &Node, name: Option<&str>) -> Parsed<Field> {
    let at = root.at;
    let word = root.name().unwrap_or_default();
    match (&root.form, index(word, "sqrt"), index(word, "zeta mu")) {
        (Form::Call(function, d), ..) if function == "sqrt" => {
            square_root(at, &integer(&d[0])?, name)
        }
        (_, Some(d), _) => square_root(at, &d.into(), name),
        (.., Some(n)) => root_of_unity(at, n, name),
        _ if among("i I", word) => square_root(at, &(-1).into(), name),
        _ => refuse(
            at,
            "Q is extended by i, sqrt(d) or zeta_n; for another field give its polynomial",
        ),
    }
}

/// The root is not called a, which the LMFDB keeps for a generator of the ring of integers.
fn square_root(at: usize, d: &BigInt, name: Option<&str>) -> Parsed<Field> {
    let own = match d.is_negative() {
        true if d.magnitude().is_one() => "i".into(),
        true => format!("sqrtm{}", -d),
        false => format!("sqrt{d}"),
    };
    number_field(at, vec![-d, 0.into(), 1.into()], name.unwrap_or(&own))
}

fn root_of_unity(at: usize, n: u64, name: Option<&str>) -> Parsed<Field> {
    number_field(at, cyclotomic(at, n)?, name.unwrap_or(&format!("zeta{n}")))
}

fn number_field(at: usize, f: Vec<BigInt>, name: &str) -> Parsed<Field> {
    let f = f.into_iter().map(Into::into).collect();
    placed(at, NumberField::new(f, name)).map(Field::Number)
}

fn squarefree(d: i64) -> i64 {
    let primes = factor(d.unsigned_abs()).into_iter();
    primes.fold(d.signum(), |core, (r, e)| core * (r as i64).pow(e % 2))
}

fn prime_field(l: &Node) -> Parsed<Field> {
    match FiniteField::conway(l.at, size(l)?, None) {
        Ok(field) if field.degree() > 1 => refuse(
            l.at,
            "a modulus must be prime; write a larger field as GF(49)",
        ),
        field => field.map(Field::Finite),
    }
}

pub(in crate::input) fn is_number(node: &Node) -> bool {
    let is_word = |part: &&Node| matches!(part.form, Form::Name(_) | Form::Call(..));
    !node.parts().iter().any(is_word)
}
