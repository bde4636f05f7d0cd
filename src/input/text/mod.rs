//! From characters to tokens, statements and trees.

pub(super) mod glyph;
pub(super) mod statement;
pub(super) mod syntax;
pub(super) mod token;
