//! Cuts a text into statements.

use std::ops::Range;

use super::{
    syntax::{self, CURVES, FIELDS, Form, Node, RATIONALS},
    token::{self, Token},
};
use crate::input::{
    MAX_DEPTH, among,
    fault::{Parsed, past_limit, refuse},
};

/// Tokens without the punctuation that ends them.
#[derive(Clone, Debug)]
pub(in crate::input) struct Statement {
    pub(in crate::input) tokens: Vec<Token>,
    /// The number of characters before its end.
    pub(in crate::input) end: usize,
}

impl Statement {
    /// The number of characters before it.
    pub(in crate::input) fn at(&self) -> usize {
        self.tokens.first().map_or(self.end, |token| token.at)
    }

    /// What follows the first n tokens.
    pub(in crate::input) fn after(&self, n: usize) -> Self {
        let tokens = self.tokens[n..].to_vec();
        Self { tokens, ..*self }
    }

    pub(in crate::input) fn parse(&self, variables: &[&str]) -> Parsed<Node> {
        syntax::parse(
            &token::split_products(&self.tokens, variables),
            self.end,
            variables,
        )
    }

    /// Its tree before the field is known. A name is a variable only if it somewhere stands
    /// without a bracket after it: t in `t(t - 1)`, but not f in `f(5)`.
    pub(in crate::input) fn outline(&self) -> Parsed<Node> {
        let is_bare = |&i: &usize| self.tokens.get(i + 1).is_none_or(|next| !next.is('('));
        let bare = (0..self.tokens.len()).filter(is_bare);
        let mut names: Vec<&str> = bare.filter_map(|i| self.tokens[i].name()).collect();
        names.retain(|name| !among(RATIONALS, name));
        names.sort_unstable();
        names.dedup();
        syntax::parse(&self.tokens, self.end, &names)
    }

    /// The names in `K =`, `K.<a> =`, `K<a> :=` or `K, a =`, and what follows them.
    pub(in crate::input) fn assignment(&self) -> (Vec<&str>, Self) {
        let length = head_length(&self.tokens);
        let names = self.tokens[..length].iter().filter_map(Token::name);
        (names.collect(), self.after(length))
    }

    /// Whether `name = self` is an equation, and no assignment: `a = a^2 - 1`, or `a3 = a + 1`,
    /// which has lost an exponent.
    pub(in crate::input) fn is_equation_in(&self, names: &[&str]) -> bool {
        let [name] = names else { return false };
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let mut used = self.tokens.iter().filter_map(Token::name);
        let has_call = self.outline().is_ok_and(|node| {
            let mut parts = node.parts().into_iter();
            parts.any(|part| matches!(part.form, Form::Call(..)))
        });
        let is_power_of_coordinate = stem != *name && among("x y", stem) && !has_call;
        is_power_of_coordinate || used.any(|used| used == *name || (used == stem && !has_call))
    }
}

pub(in crate::input) fn head_length(tokens: &[Token]) -> usize {
    let mut shape = String::new();
    for token in tokens.iter().take(10) {
        let sign = ".<>,=".chars().find(|&sign| token.is(sign));
        shape.push(sign.unwrap_or(if token.name().is_some() || token.is('_') {
            'n'
        } else {
            '?'
        }));
    }
    let heads = "n= n,n= n<n>= n.<n>= n<n,n>= n.<n,n>= n<n,n,n>= n.<n,n,n>=";
    heads
        .split(' ')
        .find(|head| shape.starts_with(head))
        .map_or(0, str::len)
}

/// The text without surrounding spaces, and without the quotation marks that a Windows shell
/// leaves on an argument.
pub(in crate::input) fn trimmed(text: &[char]) -> Range<usize> {
    let visible = |c: &char| !c.is_whitespace();
    let start = text.iter().position(visible).unwrap_or(0);
    let end = text.iter().rposition(visible).map_or(0, |last| last + 1);
    match &text[start..end] {
        [open @ ('\'' | '"'), inside @ .., close] if open == close && !inside.contains(open) => {
            start + 1..end - 1
        }
        _ => start..end,
    }
}

/// A semicolon ends a statement. So does a line break after an assignment, before another or
/// before a command.
pub(in crate::input) fn statements(text: &[char]) -> Parsed<Vec<Statement>> {
    let range = trimmed(text);
    let mut tokens = token::tokens(text, range.clone())?;
    let last_stop = tokens.pop_if(|token| token.is('.') || token.is(','));
    tokens.push(Token::sign(
        ';',
        last_stop.map_or(range.end, |stop| stop.at),
    ));
    let mut statements = Vec::new();
    let mut start = 0;
    let mut depth = 0;
    for (i, token) in tokens.iter().enumerate() {
        let is_command = |name| among(CURVES, name) || among(FIELDS, name);
        let is_new_line = depth == 0
            && head_length(&tokens[start..i]) > 0
            && !"=+-*/^".chars().any(|sign| tokens[i - 1].is(sign))
            && text[tokens[i - 1].at..token.at].contains(&'\n')
            && (head_length(&tokens[i..]) > 0 || token.name().is_some_and(is_command));
        if token.is(';') || is_new_line {
            let tokens = tokens[start..i].to_vec();
            let end = token.at;
            statements.extend((start < i).then_some(Statement { tokens, end }));
            start = i + usize::from(!is_new_line);
        }
        depth +=
            i32::from(token.is('(') || token.is('[')) - i32::from(token.is(')') || token.is(']'));
    }
    match statements.get(MAX_DEPTH) {
        Some(extra) => past_limit(
            extra.at(),
            format!("the text is past the limit of {MAX_DEPTH} statements"),
        ),
        None if statements.is_empty() => refuse(range.end, "there is nothing to read"),
        None => Ok(statements),
    }
}
