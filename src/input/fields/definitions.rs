//! The fields that a text has defined so far.

use crate::input::{
    among,
    fault::{Parsed, refuse},
    text::syntax::Node,
    values::field::Field,
};

/// Names that a text may use for the field, or its ring of integers, without defining them.
const USUAL_NAMES: &str = "K K0 K1 K2 L M N F k Fp Fq nf bnf O OK O_K ZK";

/// A field, and the place at which the text names it.
pub(in crate::input) type Mention = (usize, Field);

/// What the statements before the last one define.
#[derive(Clone)]
pub(in crate::input) struct Script {
    pub(in crate::input) fields: Vec<(String, Mention)>,
    /// The names in the declarations of polynomial rings.
    pub(in crate::input) variables: Vec<String>,
    pub(in crate::input) is_magma: bool,
}

impl Script {
    /// The same script, in which the variable of this polynomial is declared too.
    pub(in crate::input) fn declaring(&self, polynomial: &Node) -> Self {
        let mut script = self.clone();
        let variable = polynomial.parts().into_iter().find_map(Node::name);
        script.variables.extend(variable.map(String::from));
        script
    }
    pub(in crate::input) fn field(&self, name: &str) -> Option<&Field> {
        let found = self.fields.iter().rfind(|(known, _)| known == name);
        found.map(|(_, (_, field))| field)
    }
    pub(in crate::input) fn is_open(&self, name: &str) -> bool {
        among(USUAL_NAMES, name) && self.field(name).is_none()
    }
    /// Refuses the definition of a field that is neither `used` nor its prime field.
    pub(in crate::input) fn require_used(&self, used: Option<&Field>) -> Parsed<()> {
        for (_, (at, field)) in &self.fields {
            if !field.is_rationals() && !used.is_some_and(|used| used.contains(field)) {
                return refuse(
                    *at,
                    format!("{field} is defined, but what follows does not lie over it"),
                );
            }
        }
        Ok(())
    }
}
