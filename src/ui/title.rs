//! The title screen: the logo, what there is to continue, and a picture for each mode.

use egui::{Align2, Area, Color32, Context, Id, Painter, Rect, Sense, StrokeKind, pos2, vec2};

use super::images::image;
use super::menu::{Place, Step, mouse};
use super::style::{
    BRASS, GOLD, INK, LARGE, MARGIN, NIGHT, ROUNDING, SMALL, Span, backing, label, plate, pointer,
};
use crate::game::Mode;
use crate::language::{Language, text};

/// The modes, each with the name of its picture in `texture/modes` and of its message.
const MODES: [(Mode, &str); 7] = [
    (Mode::Story, "story"),
    (Mode::Voyage, "voyage"),
    (Mode::Boards, "boards"),
    (Mode::Classic, "classic"),
    (Mode::TimeTrial, "time-trial"),
    (Mode::SkyRun, "sky-run"),
    (Mode::Hangar, "hangar"),
];
/// The logo's greatest width. All the lengths in this file are in points.
const LOGO_WIDTH: f32 = 470.0;
const WIDEST_CARD: f32 = 160.0;
const CAPTION_HEIGHT: f32 = 28.0;
const CONTINUE_SIZE: egui::Vec2 = vec2(330.0, 58.0);
const BUTTON_SIZE: egui::Vec2 = vec2(120.0, 34.0);
/// The height that is kept above the cards, for the line about the chosen one.
const ABOUT_HEIGHT: f32 = 52.0;
const GAP: f32 = 9.0;
const WHOLE: Rect = Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TitleChoice {
    ContinueVoyage,
    ContinueStory,
    Begin(Mode),
    Library,
    NewVoyage,
    Players,
    Settings,
    Quit,
}

#[derive(Default)]
pub(crate) struct TitleScreen {
    /// The games that can be continued, the latest first, each with a text that says where the player is in it.
    pub saved: Vec<(TitleChoice, String)>,
    /// The player whose saves these are, counted from 0.
    pub player: usize,
    pub has_voyage: bool,
    /// Whether nothing has been played yet. The story is then offered alone, with the other modes one step behind it.
    pub is_first_start: bool,
}

impl TitleScreen {
    /// Returns the choices in the order that the keys go through them.
    pub fn choices(&self) -> Vec<TitleChoice> {
        let saved = self.saved.iter().map(|(choice, _)| *choice);
        let modes = MODES.map(|(mode, _)| TitleChoice::Begin(mode));
        let afresh = self.has_voyage.then_some(TitleChoice::NewVoyage);
        saved
            .chain(modes)
            .chain([TitleChoice::Library])
            .chain(afresh)
            .chain([TitleChoice::Players, TitleChoice::Settings, TitleChoice::Quit])
            .collect()
    }

    /// Draws the title screen, moves `place` under the mouse, and returns the step that a click or the wheel makes
    /// there.
    pub fn show(&self, context: &Context, place: &mut Place) -> Option<Step> {
        let (screen, (is_moving, mut step)) = (context.content_rect(), mouse(context));
        let inner = screen.shrink(MARGIN);
        let pitch = ((inner.width() + GAP) / MODES.len() as f32).min(WIDEST_CARD + GAP);
        let card = vec2(pitch - GAP, (pitch - GAP) * 0.75 + CAPTION_HEIGHT);
        let shelf = Align2::CENTER_BOTTOM
            .anchor_size(inner.center_bottom(), vec2(pitch * MODES.len() as f32 - GAP, card.y));
        let saved_height = self.saved.len() as f32 * (CONTINUE_SIZE.y + GAP);
        let logo_height =
            (shelf.top() - ABOUT_HEIGHT - saved_height - inner.top()).clamp(0.0, LOGO_WIDTH / 2.0);
        let logo =
            Rect::from_min_size(pos2(shelf.left(), inner.top()), vec2(2.0, 1.0) * logo_height);
        let under_logo = |index: usize| {
            let left = (logo.center().x - CONTINUE_SIZE.x / 2.0).max(shelf.left());
            Rect::from_min_size(
                pos2(left, logo.bottom() + GAP + index as f32 * (CONTINUE_SIZE.y + GAP)),
                CONTINUE_SIZE,
            )
        };
        let (choices, hides_modes) = (self.choices(), self.is_first_start && !place.has_seen_modes);
        let area_of = |index: usize| match index.checked_sub(self.saved.len()) {
            None => under_logo(index),
            Some(0) if hides_modes => under_logo(0),
            Some(1) if hides_modes => Align2::CENTER_TOP
                .anchor_size(under_logo(1).center_top(), vec2(1.6, 1.0) * BUTTON_SIZE),
            Some(mode) if mode < MODES.len() => {
                Rect::from_min_size(shelf.min + vec2(pitch * mode as f32, 0.0), card)
            }
            Some(_) => {
                // The buttons stand in pairs in the top right corner, with the last pair uppermost.
                let from_end = choices.len() - 1 - index;
                let offset = vec2(-((from_end % 2) as f32), (from_end / 2) as f32)
                    * (BUTTON_SIZE + vec2(GAP, GAP));
                Align2::RIGHT_TOP.anchor_size(inner.right_top() + offset, BUTTON_SIZE)
            }
        };
        Area::new(Id::unique("title")).fixed_pos(screen.min).show(context, |ui| {
            let canvas = &ui.painter().with_clip_rect(screen);
            draw_logo(canvas, logo);
            for (index, choice) in choices.iter().copied().enumerate() {
                if hides_modes && (2..MODES.len()).contains(&index) {
                    continue;
                }
                let (area, is_chosen) = (area_of(index), index == place.row);
                let response = ui.allocate_rect(area, Sense::CLICK);
                if hides_modes && index == 1 {
                    place.has_seen_modes =
                        response.clicked() || (1..MODES.len()).contains(&place.row);
                    draw_button(canvas, area, &text!("other-modes"), response.hovered());
                    continue;
                }
                if response.clicked() || (response.hovered() && is_moving) {
                    place.row = index;
                }
                step = step.or(response.clicked().then_some(Step::Accept));
                match choice {
                    TitleChoice::Begin(_) if hides_modes => {
                        draw_offer(canvas, area, &text!("begin"), &text!("begin.about"), is_chosen)
                    }
                    TitleChoice::Library => {
                        draw_button(canvas, area, &text!("page-files"), is_chosen)
                    }
                    TitleChoice::NewVoyage => {
                        draw_button(canvas, area, &text!("page-new-voyage"), is_chosen)
                    }
                    TitleChoice::Players => draw_button(
                        canvas,
                        area,
                        &text!(format!("player-{}", self.player + 1)),
                        is_chosen,
                    ),
                    TitleChoice::Begin(_) => {
                        draw_mode(canvas, area, MODES[index - self.saved.len()].1, is_chosen, shelf)
                    }
                    TitleChoice::Settings => {
                        draw_button(canvas, area, &text!("page-settings"), is_chosen)
                    }
                    TitleChoice::Quit => draw_button(canvas, area, &text!("quit"), is_chosen),
                    _ => draw_offer(
                        canvas,
                        area,
                        &text!("continue"),
                        &self.saved[index].1,
                        is_chosen,
                    ),
                }
            }
        });
        step
    }
}

fn draw_logo(canvas: &Painter, area: Rect) {
    image(canvas.ctx(), "texture/logo.png")
        .inspect(|logo| _ = canvas.image(logo.id(), area, WHOLE, Color32::WHITE));
    // The logo is lettered in English.
    if Language::current() != Language::English {
        let name = Span::heading(canvas, &text!("game-name"), area.height() / 8.0, GOLD);
        plate(canvas, Align2::LEFT_BOTTOM, area.lerp_inside(vec2(0.81, 0.97)), &[vec![name]]);
    }
}

/// Draws the plate of a choice, and returns the colour for its words.
fn draw_frame(canvas: &Painter, area: Rect, is_chosen: bool) -> Color32 {
    backing(canvas, area);
    if is_chosen {
        canvas.rect(area, ROUNDING, NIGHT, (2.5, GOLD), StrokeKind::Outside);
    }
    if is_chosen { GOLD } else { INK }
}

fn draw_button(canvas: &Painter, area: Rect, words: &str, is_chosen: bool) {
    let ink = draw_frame(canvas, area, is_chosen);
    label(canvas, area.center(), Align2::CENTER_CENTER, words, LARGE - 2.0, ink);
}

fn draw_offer(canvas: &Painter, area: Rect, title: &str, place: &str, is_chosen: bool) {
    let ink = draw_frame(canvas, area, is_chosen);
    pointer(canvas, area.left_center() + vec2(20.0, 0.0), if is_chosen { GOLD } else { BRASS });
    let at = area.left_center() + vec2(40.0, 4.0);
    Span::heading(canvas, title, LARGE + 2.0, ink).draw_at(canvas, Align2::LEFT_BOTTOM, at);
    label(canvas, at, Align2::LEFT_TOP, place, SMALL - 1.0, INK);
}

fn draw_mode(canvas: &Painter, area: Rect, name: &str, is_chosen: bool, shelf: Rect) {
    let ink = draw_frame(canvas, area, is_chosen);
    let picture = area.with_max_y(area.bottom() - CAPTION_HEIGHT + 3.0).shrink(3.0);
    let light = Color32::from_gray(if is_chosen { 255 } else { 205 });
    image(canvas.ctx(), &format!("texture/modes/{name}.jpg"))
        .inspect(|shot| _ = canvas.image(shot.id(), picture, WHOLE, light));
    let caption = Span::heading(
        canvas,
        &text!(format!("mode-{name}")),
        (area.width() / 6.0).min(LARGE - 2.0),
        ink,
    );
    caption.draw_at(
        canvas,
        Align2::CENTER_CENTER,
        area.center_bottom() - vec2(0.0, CAPTION_HEIGHT / 2.0),
    );
    if is_chosen {
        let about = Span::words(canvas, &text!(format!("mode-{name}.about")), SMALL + 1.0, INK);
        plate(
            canvas,
            Align2::CENTER_BOTTOM,
            shelf.center_top() - vec2(0.0, GAP + 2.0),
            &[vec![about]],
        );
    }
}
