//! Reads several statements. The last one counts; each before it must define a name that the last
//! one uses, so that nothing is dropped.

use std::collections::BTreeSet;

use super::{
    constructor,
    definitions::{Mention, Script},
};
use crate::input::{
    MAX_DEPTH, MAX_LENGTH, among,
    fault::{Parsed, past_limit, refuse},
    text::{
        statement::{Statement, head_length, statements},
        syntax::{Form, Node},
        token::Token,
    },
    values::{field::Field, value::Evaluator},
};

impl Script {
    /// Also gives the last statement, with every name but a field's replaced by its definition.
    pub(in crate::input) fn read(text: &[char]) -> Parsed<(Self, Statement)> {
        let is_magma = |w: &[char]| match w {
            [before, '.', '1'] => !before.is_ascii_digit(),
            [before, '<', _] => before.is_ascii_alphanumeric(),
            _ => w[1..] == [':', '='],
        };
        let mut script = Self {
            fields: Vec::new(),
            variables: Vec::new(),
            is_magma: text.windows(3).any(is_magma),
        };
        let mut statements = statements(text)?;
        let mut last = statements.pop().expect("at least one statement");
        let mut formulas = Vec::new();
        for statement in &mut statements {
            substitute(statement, &mut formulas)?;
            let (names, body) = statement.assignment();
            let node = body.outline()?;
            let declaration = coefficient_field(&node);
            if declaration.is_some() {
                let declared = names.iter().map(ToString::to_string);
                script.variables.extend(declared);
            }
            match (declaration, &names[..]) {
                (Some(None), _) => {}
                (Some(Some(base)), _) => script
                    .fields
                    .push((String::new(), (base.at, constructor::base(base, &script)?))),
                (None, [name, ..]) if constructor::is_named(&node) => {
                    let field = constructor::assigned(&names, &node, &script)?;
                    script.fields.push((name.to_string(), (node.at, field)));
                }
                (None, [name]) => formulas.push((name.to_string(), body, false)),
                _ => return refuse(last.at(), SECOND),
            }
        }
        substitute(&mut last, &mut formulas)?;
        if formulas.iter().any(|(.., is_used)| !is_used) {
            return refuse(last.at(), SECOND);
        }
        Ok((script, last))
    }

    /// The fields other than Q that a tree names, which must be one. Also gives the place of a
    /// name such as K, if the text leaves that for the caller to define.
    pub(in crate::input) fn mentions(&self, node: &Node) -> Parsed<(Vec<Mention>, Option<usize>)> {
        let mut found = Vec::<Mention>::new();
        let mut open = None;
        let mut bases = 0;
        for part in node.parts() {
            match &part.form {
                Form::Over(_, base) if base.name().is_some_and(|name| self.is_open(name)) => {
                    open = Some(base.at)
                }
                Form::Over(_, base) if bases == MAX_DEPTH => {
                    return past_limit(
                        base.at,
                        format!("a field is named past the limit of {MAX_DEPTH} times"),
                    );
                }
                Form::Over(_, base) => {
                    bases += 1;
                    found.push((base.at, constructor::base(base, self)?));
                }
                Form::Name(name) | Form::Call(name, _) => {
                    let stem = name.split('.').next().unwrap_or(name);
                    let owner = self.fields.iter().rfind(|(known, (_, field))| {
                        known == stem || field.generators().contains(name)
                    });
                    found.extend(owner.map(|(_, (_, field))| (part.at, field.clone())));
                }
                _ => {}
            }
        }
        // The outermost field decides, and takes in what lies over Q.
        if let Some((_, first)) = found.first()
            && let Some((at, other)) = found
                .iter()
                .find(|(_, k)| !k.is_rationals() && !k.agrees(first))
        {
            return refuse(
                *at,
                format!("the text names two fields, {first} and {other}"),
            );
        }
        found.retain(|(_, field)| !field.is_rationals());
        Ok((found, open))
    }

    /// The evaluator for a statement that is to be read over `given`.
    pub(in crate::input) fn evaluator(
        &self,
        statement: &Statement,
        given: Field,
    ) -> Parsed<Evaluator> {
        let outline = statement.outline()?;
        let (own, open) = self.mentions(&outline)?;
        self.require_used(own.first().map(|(_, field)| field))?;
        if let Some(at) = open.filter(|_| given.is_rationals() || !own.is_empty()) {
            return refuse(
                at,
                "this field is not defined; write it out, as in QuadraticField(5)",
            );
        }
        let usual = ["K", "F"].into_iter().filter(|name| self.is_open(name));
        let defined = self
            .fields
            .iter()
            .filter(|(_, (_, k))| k.agrees(&given) || k.is_rationals());
        let names = defined.map(|(name, _)| name.as_str()).chain(usual);
        let names: Vec<String> = names.map(String::from).collect();
        let mut evaluator = Evaluator::new(given.clone());
        if let Some((at, field)) = own.first() {
            if !given.admits(field) {
                return refuse(
                    *at,
                    format!("this lies over {field}, but the field given is {given}"),
                );
            }
            // The text's own names come first. Those of the caller stay if they mean the same.
            let mut generators: Vec<_> = own.iter().flat_map(|(_, k)| k.generators()).collect();
            if !given.agrees(field) {
                evaluator = Evaluator::new(field.clone());
            }
            if !generators.is_empty() {
                let theirs = evaluator
                    .generators
                    .into_iter()
                    .filter(|name| !among("x y", name));
                let numbered = names
                    .iter()
                    .flat_map(|k| [0, 1].map(|i| format!("{k}.{i}")));
                generators.extend(theirs.chain(numbered).chain(["$.1".into()]));
            }
            let mut seen = BTreeSet::new();
            generators.retain(|name| seen.insert(name.clone()));
            evaluator.generators = generators;
        } else if open.is_none()
            && matches!(
                outline.keyword().map_or(&outline, |(_, x)| x).form,
                Form::Over(..)
            )
        {
            // It is said to lie over Q, so it cannot hold a generator.
            evaluator.generators.clear();
        }
        // The parser calls a conversion such as GF(7)(1) by the name K.
        evaluator.names = Some(names.into_iter().chain(["K".into()]).collect());
        Ok(evaluator)
    }
}

const SECOND: &str = "a second statement starts here, and does not use all that comes before it";

/// Replaces names by their formulas, in brackets, and marks those as used.
fn substitute(statement: &mut Statement, formulas: &mut [(String, Statement, bool)]) -> Parsed<()> {
    let old = &statement.tokens;
    let mut tokens = Vec::new();
    for (i, token) in old.iter().enumerate() {
        let before = |sign| old.get(i + 1).is_some_and(|next| next.is(sign));
        let is_keyword = before('=') && i > 0 && (old[i - 1].is('(') || old[i - 1].is(','));
        match formulas
            .iter_mut()
            .rfind(|(name, ..)| token.name() == Some(name))
        {
            Some((_, formula, is_used)) if i >= head_length(old) && !is_keyword && !before('(') => {
                *is_used = true;
                tokens.push(Token::sign('(', token.at));
                tokens.extend_from_slice(&formula.tokens);
                tokens.push(Token::sign(')', token.at));
            }
            _ => tokens.push(token.clone()),
        }
        if tokens.len() > 3 * MAX_LENGTH {
            return past_limit(token.at, "the definitions are too long to write out");
        }
    }
    statement.tokens = tokens;
    Ok(())
}

/// If the tree only declares variables, as `PolynomialRing(QQ)` and `QQ['x']` do, the field of
/// coefficients that it names.
fn coefficient_field(node: &Node) -> Option<Option<&Node>> {
    let Form::Call(function, arguments) = &node.form else {
        return None;
    };
    let (base, rest) = match function.as_str() {
        "var" => (None, &arguments[..]),
        "[]" | "polygen" | "polygens" | "PolynomialRing" | "polynomial_ring" => {
            (Some(arguments.first()?), &arguments[1..])
        }
        _ => return None,
    };
    let is_variable = |node: &Node| matches!(node.form, Form::Quoted(_) | Form::Number(_));
    let is_integers = |ring: &&Node| match &ring.form {
        Form::Call(name, arguments) => among("Integers IntegerRing", name) && arguments.is_empty(),
        _ => ring.name() == Some("ZZ"),
    };
    rest.iter()
        .all(is_variable)
        .then_some(base.filter(|ring| !is_integers(ring)))
}
