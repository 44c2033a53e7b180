//! A manuscript as a figure, a table or a definition, for use in other programs.

mod latex;
pub mod tables;
mod tikz;

use super::manuscript::{Manuscript, to_jflap};
use crate::error::Result;
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum ExportFormat {
    /// The text forms of the editor.
    #[default]
    List,
    GermanList,
    Table,
    Own,
    Jflap,
    Tikz,
    Tuple,
    Csv,
    Markdown,
}

pub fn export(manuscript: &Manuscript, format: ExportFormat) -> Result<String> {
    match format {
        ExportFormat::List => Ok(manuscript.to_list()),
        ExportFormat::GermanList => Ok(manuscript.to_german_list()),
        ExportFormat::Table => manuscript.to_table(),
        ExportFormat::Own => Ok(manuscript.to_own_file()),
        ExportFormat::Jflap => to_jflap(&manuscript.within_alphabet()?),
        ExportFormat::Tikz => tikz::to_tikz(manuscript),
        ExportFormat::Tuple => tables::to_tuple(manuscript),
        ExportFormat::Csv => tables::to_csv(&manuscript.with_disjoint_columns()?),
        ExportFormat::Markdown => tables::to_markdown(&manuscript.with_disjoint_columns()?),
    }
}
