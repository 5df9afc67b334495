//! The page that looks into the frame: its ingredients, and its passes with their times.

use clap::ValueEnum;

use super::builder::{PageBuilder, note_of};
use crate::app::play::request::Request;
use crate::language::text;
use crate::render::switches::{Pass, Show, Switches};
use crate::ui::Statistics;

impl PageBuilder {
    /// Returns the legend of what is shown. Ingredients and passes keep the names that the command line has for them.
    pub fn renderer(&mut self, switches: &mut Switches, times: &Statistics) -> Option<String> {
        let ingredients = Show::value_variants().iter().map(|show| (Some(*show), show.name()));
        let choices: Vec<_> =
            [(None, text!("choice-picture"))].into_iter().chain(ingredients).collect();
        self.pick("row-ingredient", &mut switches.show, &choices);
        self.switch("row-freeze-culling", &mut switches.freezes_culling);
        self.button("row-hide", Request::HideMenu);
        self.group("group-passes");
        for pass in Pass::value_variants() {
            let (name, mut is_on) = (pass.name(), !switches.skip.contains(pass));
            let time =
                times.time_of(&name).map_or(text!("choice-on"), |time| format!("{time:.2} ms"));
            self.pick("row-pass", &mut is_on, &[(false, text!("choice-off")), (true, time)]);
            self.rows.last_mut().into_iter().for_each(|row| row.label.clone_from(&name));
            switches.skip.retain(|other| other != pass);
            switches.skip.extend((!is_on).then_some(*pass));
        }
        match switches.show {
            Some(show) => Some(text!(format!("legend-{}", show.name()))),
            None => note_of("page-renderer"),
        }
    }
}
