//! The answer of `fibre`. Its text and JSON are shared with `points`, which lists every fibre.

use crate::{
    Fibre, Level, Reduction, Result,
    question::{
        Answer, Format, View,
        points::output::{cusps_json, cusps_text},
        shared::scene::{Scene, json, script, text},
    },
    report::svg::svg,
};

/// The points above one j.
#[derive(Debug)]
pub enum ListedFibre {
    Curve {
        fibre: Fibre,
        /// Whether the points that are not rational follow the others.
        all: bool,
        /// The second line of the text, which says what was read.
        read: Option<String>,
    },
    Cusps {
        level: Level,
        q: u64,
        cusps: Vec<Reduction>,
    },
}

impl Answer for ListedFibre {
    fn write(&self, view: View) -> Result<String> {
        match self {
            Self::Curve { fibre, all, read } => {
                write_fibre(fibre, *all, read.as_deref(), view.format)
            }
            Self::Cusps { level, q, cusps } => match view.format {
                Format::Text => Ok(cusps_text(level, *q, cusps, false)),
                Format::FullText => Ok(cusps_text(level, *q, cusps, true)),
                Format::Json => Ok(cusps_json(level, *q, cusps)),
                format => format.refuse("the cusps"),
            },
        }
    }
}

fn write_fibre(fibre: &Fibre, all: bool, read: Option<&str>, format: Format) -> Result<String> {
    let scene = || Scene::of_fibre(fibre, all);
    let note = format.model_note(fibre.is_our_model());
    Ok(match format {
        Format::Text => text::fibre(fibre, &scene(), read, false),
        Format::FullText => text::fibre(fibre, &scene(), read, true),
        Format::Json => json::fibre(fibre, &scene()),
        Format::Gp => script::GP.scene(&scene()) + &note,
        Format::Sage => script::SAGE.scene(&scene()) + &note,
        Format::Svg => svg(&scene().picture()),
        Format::Latex => return format.refuse("a fibre"),
    })
}
