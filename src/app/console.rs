//! Messages for standard error.

use std::io::{Write, stderr};

pub(crate) fn warn(warnings: &[String]) {
    warnings.iter().for_each(|warning| _ = writeln!(stderr(), "warning: {warning}"));
}

pub(crate) fn report(error: &anyhow::Error) {
    // If even standard error is gone, there is nowhere left to say so.
    let _ = writeln!(stderr(), "error: {error:#}");
}
