//! The words that a player reads, from the Fluent catalogues of `resources/language/`.

#[cfg(test)]
mod tests;

use std::cell::Cell;
use std::sync::{Arc, OnceLock, PoisonError, RwLock};

use anyhow::{Result, anyhow};
pub(crate) use fluent_bundle::FluentArgs;
use fluent_bundle::FluentResource;
use fluent_bundle::concurrent::FluentBundle;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, Serialize, Deserialize)]
pub(crate) enum Language {
    #[value(name = "en")]
    #[serde(rename = "en")]
    English,
    #[value(name = "zh-CN", alias = "zh")]
    #[serde(rename = "zh-CN", alias = "zh-cn", alias = "zh_cn", alias = "zh")]
    SimplifiedChinese,
}

macro_rules! catalogue {
    ($tag:literal) => {
        catalogue!($tag, "boards", "interface", "islanders", "messages", "models", "story", "voyage")
    };
    ($tag:literal, $($file:literal),*) => {
        concat!($(include_str!(concat!("../../resources/language/", $tag, "/", $file, ".ftl"))),*)
    };
}

type Bundle = FluentBundle<FluentResource>;

/// The bundle of each language as revised under `--assets`. It is `None` otherwise.
static REVISED: RwLock<Option<Vec<Arc<Bundle>>>> = RwLock::new(None);

thread_local! {
    /// This thread's language. It is English on every thread that has not chosen, so that the commands' output does not
    /// vary.
    static CURRENT: Cell<Language> = const { Cell::new(Language::English) };
}

impl Language {
    pub const ALL: [Self; 2] = [Self::English, Self::SimplifiedChinese];

    /// Returns this thread's language.
    pub fn current() -> Self {
        CURRENT.get()
    }

    pub fn make_current(self) {
        CURRENT.set(self);
    }

    pub fn of_system() -> Self {
        Self::first_among(sys_locale::get_locales())
    }

    /// Returns the first language among `locales` that the game has, or else English. `locales` are BCP 47 tags, the
    /// most wanted first.
    fn first_among(locales: impl IntoIterator<Item = String>) -> Self {
        let known = |locale: String| {
            let language = locale.split('-').next()?;
            Self::ALL.into_iter().find(|own| own.tag().split('-').next() == Some(language))
        };
        locales.into_iter().find_map(known).unwrap_or(Self::English)
    }

    fn tag(self) -> &'static str {
        ["en", "zh-CN"][self as usize]
    }

    pub fn source(self) -> &'static str {
        [catalogue!("en"), catalogue!("zh-CN")][self as usize]
    }

    /// Makes a bundle of the built-in words, with the messages of `revisions` in place of their namesakes.
    fn build(self, revisions: impl IntoIterator<Item = FluentResource>) -> Arc<Bundle> {
        let mut bundle = FluentBundle::new_concurrent(self.tag().parse().into_iter().collect());
        // Both languages run from left to right, and the fonts have no isolation marks.
        bundle.set_use_isolating(false);
        let resource = FluentResource::try_new(self.source().into());
        bundle.add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
        revisions.into_iter().for_each(|revision| bundle.add_resource_overriding(revision));
        Arc::new(bundle)
    }

    fn bundle(self) -> Arc<Bundle> {
        static BUILT_IN: [OnceLock<Arc<Bundle>>; Language::ALL.len()] =
            [const { OnceLock::new() }; _];
        match &*REVISED.read().unwrap_or_else(PoisonError::into_inner) {
            Some(bundles) => bundles[self as usize].clone(),
            None => BUILT_IN[self as usize].get_or_init(|| self.build([])).clone(),
        }
    }

    /// Formats a message, if the catalogue has it. `key` is a message's name, or that and an attribute's name with a
    /// dot between them.
    pub fn lookup(self, key: &str, arguments: Option<&FluentArgs>) -> Option<String> {
        let bundle = self.bundle();
        let pattern = match key.split_once('.') {
            Some((name, attribute)) => bundle.get_message(name)?.get_attribute(attribute)?.value(),
            None => bundle.get_message(key)?.value()?,
        };
        let mut errors = Vec::new();
        let words = bundle.format_pattern(pattern, arguments, &mut errors).into_owned();
        debug_assert!(errors.is_empty() || is_revised(), "{key}: {errors:?}");
        Some(words)
    }
}

/// Says whether the words come from a checkout. While they are being edited, a missing message is shown as its key and
/// is no fault of the program.
fn is_revised() -> bool {
    REVISED.read().unwrap_or_else(PoisonError::into_inner).is_some()
}

/// Takes the words from `files`, each a path below `resources/language` and its text. If any file has a mistake, the
/// words stay as they were.
pub(crate) fn revise(files: &[(&str, String)]) -> Result<()> {
    let parse = |(path, text): &(&str, String)| {
        FluentResource::try_new(text.clone()).map_err(|(_, mistakes)| {
            let (at, cause) = mistakes
                .first()
                .map(|first| (first.pos.start, first.to_string()))
                .unwrap_or_default();
            let line = 1 + text.bytes().take(at).filter(|byte| *byte == b'\n').count();
            anyhow!("resources/language/{path} is wrong: line {line}: {cause}")
        })
    };
    let build = |language: Language| {
        let own = files.iter().filter(|(path, _)| path.split('/').next() == Some(language.tag()));
        Ok(language.build(own.map(parse).collect::<Result<Vec<_>>>()?))
    };
    let bundles = Language::ALL.into_iter().map(build).collect::<Result<_>>()?;
    *REVISED.write().unwrap_or_else(PoisonError::into_inner) = Some(bundles);
    Ok(())
}

/// Returns a message in the current language. Call it through [`text`].
pub(crate) fn translate(key: &str, arguments: Option<&FluentArgs>) -> String {
    let words = Language::current().lookup(key, arguments);
    debug_assert!(words.is_some() || is_revised(), "{key} is not in the catalogue");
    words.unwrap_or_else(|| key.into())
}

/// `text!("key", count = 3)` gives that message in the current language.
macro_rules! text {
    ($key:expr) => {
        $crate::language::translate(&$key, None)
    };
    ($key:expr, $($name:ident = $value:expr),+ $(,)?) => {{
        let mut arguments = $crate::language::FluentArgs::new();
        $(arguments.set(stringify!($name), $value);)+
        $crate::language::translate(&$key, Some(&arguments))
    }};
}
pub(crate) use text;

/// Wraps `work` so that it uses this thread's language on whichever thread it runs.
pub(crate) fn with_current<T>(work: impl FnOnce() -> T) -> impl FnOnce() -> T {
    let language = Language::current();
    move || {
        language.make_current();
        work()
    }
}
