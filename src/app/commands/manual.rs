//! The manual page and the shells' completions, both made from the command line's own definition.

use std::io::{self, Write, stdout};

use anyhow::Result;
use clap::{Command, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;

use crate::app::cli::Arguments;

/// The sections of the manual page that cannot be derived from the command line's definition.
const CLOSING_SECTIONS: &str = r".SH EXIT STATUS
0 on success, 2 for wrong usage, and 1 for any other failure.
.SH FILES
.TP
.I $XDG_CONFIG_HOME/riddle\-isle/settings.toml
The settings.
.TP
.I $XDG_DATA_HOME/riddle\-isle
Saves, records, screenshots and exports.
.TP
.I $XDG_CACHE_HOME/riddle\-isle
Compiled shaders, which may be deleted.
";

pub(crate) fn print_completions(shell: Shell) -> Result<()> {
    // `generate` panics if it cannot write, as to a closed pipe, so it is given a buffer.
    let (mut command, mut script) = (Arguments::command(), Vec::new());
    let name = command.get_name().to_owned();
    clap_complete::generate(shell, &mut command, name, &mut script);
    Ok(stdout().write_all(&script)?)
}

/// Returns the lines of one section of a manual page, without its headings.
fn body(render: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<String> {
    let mut roff = Vec::new();
    render(&mut roff)?;
    let roff = String::from_utf8(roff)?;
    let is_heading = |line: &str| line.starts_with(".SH");
    let lines = roff.lines().skip_while(|line| !is_heading(line)).filter(|line| !is_heading(line));
    Ok(lines.flat_map(|line| [line, "\n"]).collect())
}

/// Appends a subsection for each command below `parent`, so that one page holds them all.
fn describe_commands(parent: &Command, page: &mut Vec<u8>) -> Result<()> {
    for command in parent.get_subcommands() {
        let manual = Man::new(command.clone());
        let synopsis = body(|roff| manual.render_synopsis_section(roff))?;
        let description = body(|roff| manual.render_description_section(roff))?;
        let options = body(|roff| manual.render_options_section(roff))?;
        let name = command.get_bin_name().unwrap_or_default();
        write!(page, ".SS \"{name}\"\n{synopsis}.PP\n{description}{options}")?;
        describe_commands(command, page)?;
    }
    Ok(())
}

/// Returns the date of the latest release in the AppStream metadata.
fn release_date() -> &'static str {
    let metadata = include_str!("../../../resources/games.riddle_isle.RiddleIsle.metainfo.xml");
    metadata.split("date=\"").nth(1).and_then(|rest| rest.split('"').next()).unwrap_or_default()
}

pub(crate) fn print_page() -> Result<()> {
    let mut command = Arguments::command().disable_help_subcommand(true);
    command.build();
    let (manual, mut page) =
        (Man::new(command.clone()).section("6").date(release_date()), Vec::new());
    manual.render_title(&mut page)?;
    manual.render_name_section(&mut page)?;
    manual.render_synopsis_section(&mut page)?;
    manual.render_description_section(&mut page)?;
    manual.render_options_section(&mut page)?;
    writeln!(page, ".SH COMMANDS")?;
    describe_commands(&command, &mut page)?;
    write!(page, "{CLOSING_SECTIONS}")?;
    Ok(stdout().write_all(&page)?)
}
