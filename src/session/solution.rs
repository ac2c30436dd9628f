//! A run as a solution that can be handed out.

use super::error::RequestError;
use super::opening::Opening;
use super::setup::Setup;
use super::walk::Walk;
use crate::scene::{Product, Rule, View, Worked, spans};
use crate::trace::{Finding, RunSettings};
use serde::Serialize;
use tsify::Tsify;

const MOST_ITEMS: usize = 2000;

/// All of a solution but its verdict and its picture. No formula in it is cut short.
#[derive(Serialize, Tsify)]
pub struct Solution {
    pub opening: Opening,
    /// Each with its rule, where it is one step as the page tells it.
    pub items: Vec<(Option<&'static Rule>, String)>,
    /// The number of steps that the items cover.
    pub steps: u32,
    pub products: Vec<Product>,
    /// The method only converts, so a verdict is no part of its work.
    pub is_conversion: bool,
}

/// With `is_full` every step is an item; otherwise the steps are written as a tutor would.
pub fn solution(text: &str, setup: &Setup, is_full: bool) -> Result<Solution, RequestError> {
    let settings = RunSettings { is_traced: true, is_unabridged: true, ..RunSettings::default() };
    let (prepared, stepper) = setup.prepare(text, settings)?;
    let mut walk = Walk { stepper, step: 0, choices: &setup.choices };
    let plain = |text: &str| spans(text).into_iter().map(|span| span.text).collect::<String>();
    let mut items: Vec<(Option<&'static Rule>, String)> = Vec::new();
    while items.len() < MOST_ITEMS && walk.advance(None) {
        match (if is_full { Worked::AsTold } else { walk.stepper.worked() }, items.last_mut()) {
            (Worked::Omitted, _) => {}
            (Worked::Addition(text), Some((_, item))) => *item = format!("{item} {}", plain(&text)),
            (Worked::Addition(text), None) => items.push((None, plain(&text))),
            (Worked::Items(texts), _) => items.extend(texts.iter().map(|text| (None, plain(text)))),
            (Worked::AsTold, _) => {
                let scene = walk.stepper.scene(&View { is_for_picture: true, ..View::default() });
                items.push((scene.rule, scene.sentence.into_iter().map(|span| span.text).collect()));
            }
        }
    }
    let finding = walk.stepper.outcome().map(|outcome| &outcome.finding);
    let has_result = finding.is_some_and(|finding| !matches!(finding, Finding::GaveUp));
    Ok(Solution {
        opening: Opening::of(&prepared),
        items,
        steps: walk.step,
        products: if has_result { walk.stepper.products() } else { Vec::new() },
        is_conversion: has_result && prepared.method.group == crate::methods::NORMAL_FORMS,
    })
}
