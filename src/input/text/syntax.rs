//! The grammar of formulas, lists and calls. Whatever has two readings is refused here.

use super::token::{Kind, OVER, THOUSANDS, Token};
use crate::input::{
    MAX_DEPTH, among,
    fault::{Parsed, past_limit, refuse},
};

pub(in crate::input) const RATIONALS: &str = "Q QQ Rationals RationalField rational_field";
/// The functions that make a field.
pub(in crate::input) const FIELDS: &str = "Rationals RationalField rational_field RationalsAsNumberField \
    NumberField number_field nfinit bnfinit QuadraticField quadratic_field quadgen \
    CyclotomicField cyclotomic_field GF FiniteField GaloisField finite_field ffgen \
    Zmod Integers IntegerModRing extension";
pub(in crate::input) const CURVES: &str = "EllipticCurve elliptic_curve ellinit";
/// The function in `EllipticCurve(K, j=5)`, which makes the curve in K itself.
pub(in crate::input) const J_IN_FIELD: &str = "EllipticCurve in";
/// Functions of an object and a field, in this order.
const EXTENSIONS: &str = "Mod change_ring base_extend ChangeRing BaseChange BaseExtend";

#[derive(Debug)]
pub(in crate::input) struct Node {
    pub(in crate::input) form: Form,
    /// The number of characters before it.
    pub(in crate::input) at: usize,
}

/// Sums and products are flat, so that only brackets make a tree deep.
#[derive(Debug)]
pub(in crate::input) enum Form {
    Number(String),
    Name(String),
    Quoted(String),
    Negative(Box<Node>),
    Inverse(Box<Node>),
    Power(Box<Node>, Box<Node>),
    Sum(Vec<Node>),
    Product(Vec<Node>),
    /// Two or more sides with `=` between them.
    Equation(Vec<Node>),
    List(Vec<Node>),
    /// `f(a, b)`, `a.f(b)` or Magma's `f!a`. The function of `K[x]` is `[]`.
    Call(String, Vec<Node>),
    /// An object, and the field that it is said to lie over.
    Over(Box<Node>, Box<Node>),
}

impl Node {
    pub(in crate::input) fn name(&self) -> Option<&str> {
        match &self.form {
            Form::Name(name) => Some(name),
            _ => None,
        }
    }

    pub(in crate::input) fn list(&self) -> Option<&[Node]> {
        match &self.form {
            Form::List(entries) => Some(entries),
            _ => None,
        }
    }

    /// The object itself, without the fields that it is said to lie over.
    pub(in crate::input) fn bare(&self) -> &Node {
        match &self.form {
            Form::Over(inner, _) => inner.bare(),
            _ => self,
        }
    }

    /// The keyword and the value of an argument such as `j=0`.
    pub(in crate::input) fn keyword(&self) -> Option<(&str, &Node)> {
        match &self.form {
            Form::Equation(sides) if sides.len() == 2 => Some((sides[0].name()?, &sides[1])),
            _ => None,
        }
    }

    /// It and all its parts, outermost first, but for the fields that they lie over.
    pub(in crate::input) fn parts(&self) -> Vec<&Node> {
        let children = match &self.form {
            Form::Number(_) | Form::Name(_) | Form::Quoted(_) => vec![],
            Form::Negative(x) | Form::Inverse(x) | Form::Over(x, _) => vec![&**x],
            Form::Power(x, n) => vec![&**x, n],
            Form::Sum(all) | Form::Product(all) | Form::Equation(all) => all.iter().collect(),
            Form::List(all) | Form::Call(_, all) => all.iter().collect(),
        };
        let parts = children.into_iter().flat_map(Self::parts);
        [self].into_iter().chain(parts).collect()
    }

    fn with_base(self, base: Self) -> Self {
        let at = self.at;
        let form = Form::Over(Box::new(self), Box::new(base));
        Self { form, at }
    }

    /// A call, with any argument that is a base field moved out of it.
    fn call(at: usize, function: &str, mut arguments: Vec<Self>) -> Self {
        let is_model = |node: &Self| matches!(node.form, Form::List(_) | Form::Quoted(_));
        let base = match &arguments[..] {
            [_, _] if among(EXTENSIONS, function) => {
                return arguments.remove(0).with_base(arguments.remove(0));
            }
            [_, _] if function == "base_change" => {
                return arguments.remove(1).with_base(arguments.remove(0));
            }
            [first, _] if among(CURVES, function) => {
                Some(arguments.remove(usize::from(function == "ellinit" || is_model(first))))
            }
            _ => None,
        };
        let is_j = |node: &Self| matches!(node.keyword(), Some(("j", _)));
        let function = match base {
            Some(_) if function == "EllipticCurve" && is_j(&arguments[0]) => J_IN_FIELD,
            _ => function,
        };
        let form = Form::Call(function.into(), arguments);
        base.into_iter().fold(Self { form, at }, Self::with_base)
    }

    fn wrapped(self, wrap: fn(Box<Node>) -> Form) -> Self {
        Self {
            at: self.at,
            form: wrap(Box::new(self)),
        }
    }

    /// Joins one or more nodes; one alone stays as it is.
    fn joined(mut nodes: Vec<Node>, join: fn(Vec<Node>) -> Form) -> Self {
        if nodes.len() == 1 {
            nodes.remove(0)
        } else {
            Self {
                at: nodes[0].at,
                form: join(nodes),
            }
        }
    }
}

/// The tree of all the tokens, which stop at character `end`. A name before a bracket is a
/// factor if it is one of the `variables`, and otherwise a function.
pub(in crate::input) fn parse(tokens: &[Token], end: usize, variables: &[&str]) -> Parsed<Node> {
    let mut parser = Parser {
        rest: tokens,
        end,
        variables,
        depth: 0,
    };
    let mut node = parser.equation()?;
    if parser.eat_kind(&OVER) {
        node = node.with_base(parser.sum()?);
    }
    match parser.rest {
        [] => Ok(node),
        [comma, ..] if comma.is(',') => refuse(
            comma.at,
            format!("a comma outside a list; put a list in [ ], {THOUSANDS}"),
        ),
        _ => parser.expected("the end of the text"),
    }
}

struct Parser<'a> {
    rest: &'a [Token],
    end: usize,
    variables: &'a [&'a str],
    depth: usize,
}

impl Parser<'_> {
    fn at(&self) -> usize {
        self.rest.first().map_or(self.end, |token| token.at)
    }

    fn sees(&self, sign: char) -> bool {
        self.rest.first().is_some_and(|token| token.is(sign))
    }

    fn eat(&mut self, sign: char) -> bool {
        self.eat_kind(&Kind::Sign(sign))
    }

    fn eat_kind(&mut self, kind: &Kind) -> bool {
        let found = self.rest.first().is_some_and(|token| token.kind == *kind);
        if found {
            self.rest = &self.rest[1..];
        }
        found
    }

    fn expected<T>(&self, what: &str) -> Parsed<T> {
        let found = match self.rest.first().map(|token| &token.kind) {
            None => "the text ends".into(),
            Some(Kind::Sign(sign)) => format!("found '{sign}'"),
            Some(Kind::Name(name)) => format!("found '{name}'"),
            Some(Kind::Number(_) | Kind::Fraction) => "found a number".into(),
            Some(Kind::Quoted(_)) => "found a quotation".into(),
            Some(Kind::Title(_) | Kind::Clause(_)) => "found words".into(),
        };
        refuse(self.at(), format!("expected {what}, but {found}"))
    }

    fn equation(&mut self) -> Parsed<Node> {
        let mut sides = vec![self.sum()?];
        while self.eat('=') {
            sides.push(self.sum()?);
        }
        Ok(Node::joined(sides, Form::Equation))
    }

    fn sum(&mut self) -> Parsed<Node> {
        let mut terms = vec![self.signed(Self::product)?];
        loop {
            if self.eat('+') {
                terms.push(self.signed(Self::product)?);
            } else if self.eat('-') {
                terms.push(self.signed(Self::product)?.wrapped(Form::Negative));
            } else {
                return Ok(Node::joined(terms, Form::Sum));
            }
        }
    }

    /// At most one sign, and then `operand`.
    fn signed(&mut self, operand: fn(&mut Self) -> Parsed<Node>) -> Parsed<Node> {
        let at = self.at();
        if self.eat('-') {
            return Ok(Node {
                form: Form::Negative(Box::new(operand(self)?)),
                at,
            });
        }
        self.eat('+');
        operand(self)
    }

    fn product(&mut self) -> Parsed<Node> {
        let mut start = self.rest;
        let mut factors = vec![self.power()?];
        let mut divided = false;
        loop {
            let previous = &start[..start.len() - self.rest.len()];
            start = self.rest;
            if self.eat('*') {
                divided = false;
                factors.push(self.signed(Self::power)?);
            } else if self.eat('/') {
                divided = true;
                factors.push(self.signed(Self::power)?.wrapped(Form::Inverse));
            } else if self.factor_follows(previous)? {
                if divided {
                    return refuse(
                        self.at(),
                        "a factor after a division can be above or below the line; \
                         write 1/2*x or 1/(2*x)",
                    );
                }
                factors.push(self.power()?);
            } else {
                return Ok(Node::joined(factors, Form::Product));
            }
        }
    }

    /// Whether a factor follows the tokens of the `previous` one with no sign between them.
    fn factor_follows(&self, previous: &[Token]) -> Parsed<bool> {
        let Some(next) = self.rest.first() else {
            return Ok(false);
        };
        let is_number = |token: &Token| matches!(token.kind, Kind::Number(_));
        let after_number = previous.last().is_some_and(is_number);
        let after_power = previous.iter().any(|token| token.is('^'));
        // LaTeX's braces are invisible: `2{3}` is set as 23.
        let visible = self
            .rest
            .iter()
            .find(|token| !token.is('{'))
            .unwrap_or(next);
        match &visible.kind {
            // 2^15 3^3 and 2^{15} 3 are products, but 2^15 3 may be a number broken in two.
            Kind::Number(_) => {
                let raised = self.rest.get(1).is_some_and(|token| token.is('^'));
                let closed = previous.last().is_some_and(|token| token.is('}'));
                if after_power && (raised || closed) {
                    Ok(true)
                } else if after_number {
                    refuse(next.at, format!("two numbers in a row; {THOUSANDS}"))
                } else {
                    refuse(
                        next.at,
                        "a number after a factor; write ^ for a power or * for a product",
                    )
                }
            }
            Kind::Fraction if after_number && !after_power => refuse(
                next.at,
                "a number before a fraction can be a sum or a product; write + or *",
            ),
            Kind::Name(_) | Kind::Fraction | Kind::Sign('(') => Ok(true),
            _ => Ok(false),
        }
    }

    fn power(&mut self) -> Parsed<Node> {
        let base = self.atom()?;
        if !self.eat('^') {
            return Ok(base);
        }
        let exponent = self.signed(Self::atom)?;
        if self.sees('^') {
            return refuse(
                self.at(),
                "a power of a power needs brackets: (2^3)^4 or 2^(3^4)",
            );
        }
        Ok(Node {
            at: base.at,
            form: Form::Power(Box::new(base), Box::new(exponent)),
        })
    }

    fn descend(&mut self) -> Parsed<()> {
        if self.depth > MAX_DEPTH {
            let cause = format!("brackets are nested past the limit of {MAX_DEPTH}");
            return past_limit(self.at(), cause);
        }
        self.depth += 1;
        Ok(())
    }

    /// A number, a name, a bracket or a call, with the methods that follow it.
    fn atom(&mut self) -> Parsed<Node> {
        let depth = self.depth;
        self.descend()?;
        let mut node = self.primary()?;
        loop {
            let at = node.at;
            let is_field = matches!(&node.form, Form::Call(name, _) if among(FIELDS, name));
            let may_be_field = is_field || node.name().is_some();
            node = if is_field && (self.eat('!') || self.sees('(')) {
                Node::call(at, "K", vec![self.atom()?]).with_base(node)
            } else if may_be_field && self.eat('[') {
                let mut arguments = self.entries(']')?;
                arguments.insert(0, node);
                Node::call(at, "[]", arguments)
            } else if let [dot, method, open, rest @ ..] = self.rest
                && let (true, Some(name), true) = (dot.is('.'), method.name(), open.is('('))
            {
                self.rest = rest;
                let mut arguments = self.entries(')')?;
                if among("gen ideal fractional_ideal", name) {
                    Node::call(method.at, name, arguments).with_base(node)
                } else {
                    arguments.insert(0, node);
                    Node::call(method.at, name, arguments)
                }
            } else {
                self.depth = depth;
                return Ok(node);
            };
            self.descend()?;
        }
    }

    fn primary(&mut self) -> Parsed<Node> {
        let start = self.rest;
        let at = self.at();
        self.rest = start.get(1..).unwrap_or_default();
        let form = match start.first().map(|token| &token.kind) {
            Some(Kind::Number(digits)) => Form::Number(digits.clone()),
            Some(Kind::Quoted(text)) => Form::Quoted(text.clone()),
            Some(Kind::Title(function)) => return self.printed(at, function),
            Some(Kind::Name(name)) => {
                let arguments = if among("sqrt Sqrt", name) {
                    return Ok(Node::call(at, "sqrt", vec![self.signed(Self::atom)?]));
                } else if self.eat('!') {
                    vec![self.atom()?]
                } else if among("F GF", name) && self.eat('_') {
                    return Ok(Node::call(at, "GF", vec![self.group()?]));
                } else if !self.variables.contains(&name.as_str()) && self.eat('(') {
                    self.entries(')')?
                } else {
                    let form = Form::Name(name.clone());
                    return Ok(Node { form, at });
                };
                return Ok(Node::call(at, name, arguments));
            }
            Some(Kind::Fraction) => {
                Form::Product(vec![self.group()?, self.group()?.wrapped(Form::Inverse)])
            }
            // Julia's symbol :a.
            Some(Kind::Sign(':'))
                if self.rest.first().is_some_and(|name| name.name().is_some()) =>
            {
                let name = self.rest[0].name().unwrap_or_default();
                self.rest = &self.rest[1..];
                Form::Quoted(name.into())
            }
            Some(Kind::Sign('[')) => {
                // Magma's [K | 1, 2].
                let mut ahead = self.rest.iter().take(24);
                let bar = ahead.find(|token| "|[]".chars().any(|sign| token.is(sign)));
                let mut base = None;
                if bar.is_some_and(|token| token.is('|')) {
                    base = Some(self.sum()?);
                    if !self.eat('|') {
                        return self.expected("'|'");
                    }
                }
                let form = Form::List(self.entries(']')?);
                return Ok(base.into_iter().fold(Node { form, at }, Node::with_base));
            }
            Some(Kind::Sign(open @ ('(' | '{'))) => {
                let mut entries = self.entries(if *open == '(' { ')' } else { '}' })?;
                match entries.len() {
                    1 => entries.remove(0).form,
                    _ => Form::List(entries),
                }
            }
            _ => {
                self.rest = start;
                return self.expected("a number, a variable or a bracket");
            }
        };
        Ok(Node { form, at })
    }

    /// What follows a title: `Finite Field in a of size 7^2` is `GF(name=a, 7^2)`.
    fn printed(&mut self, at: usize, function: &str) -> Parsed<Node> {
        let mut arguments = Vec::new();
        let mut base = None;
        if function == "Zmod" {
            arguments.push(self.sum()?);
        } else if self.eat('(') {
            arguments = self.entries(')')?;
        }
        while let [clause, rest @ ..] = self.rest
            && let Kind::Clause(key) = &clause.kind
            && function != "RationalField"
            && (*key != "equation" || function == "EllipticCurve")
            && (*key != "over" || base.is_none())
        {
            self.rest = rest;
            let value = self.equation()?;
            let at = clause.at;
            match *key {
                "over" => base = Some(value),
                "" | "equation" => arguments.push(value),
                _ => {
                    let form = Form::Name(key.to_string());
                    arguments.push(Node::joined(vec![Node { form, at }, value], Form::Equation));
                }
            }
        }
        let form = Form::Call(function.into(), arguments);
        Ok(base.into_iter().fold(Node { form, at }, Node::with_base))
    }

    /// An argument of `\frac`.
    fn group(&mut self) -> Parsed<Node> {
        if self.sees('{') {
            self.atom()
        } else {
            self.expected("braces, as in \\frac{1}{2}")
        }
    }

    /// What stands between an opening bracket, already read, and `close`.
    fn entries(&mut self, close: char) -> Parsed<Vec<Node>> {
        let mut entries = Vec::new();
        let mut spaced = false;
        let mut in_number = None;
        while !self.eat(close) {
            if !entries.is_empty() {
                let comma = self.at();
                if !self.eat(',') {
                    return self.expected(&format!("'{close}'"));
                }
                spaced |= self.at() > comma + 1;
                if let Some(Kind::Number(digits)) = self.rest.first().map(|token| &token.kind)
                    && self.at() == comma + 1
                    && digits.len() == 3
                {
                    in_number = Some(comma);
                }
            }
            entries.push(self.equation()?);
        }
        match in_number {
            // In [0, 0, -1,234, 5] the odd comma may well belong to a number.
            Some(comma) if spaced => refuse(
                comma,
                "this comma can part two entries or mark thousands; add a space or remove it",
            ),
            _ => Ok(entries),
        }
    }
}
