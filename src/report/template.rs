//! Templates of scripts, with placeholders such as `@P@`.

/// The template with each placeholder replaced by its text, in the order given.
pub(crate) fn fill(template: &str, values: &[(&str, String)]) -> String {
    let mut script = template.to_owned();
    for (placeholder, text) in values {
        script = script.replace(placeholder, text);
    }
    script
}
