//! The options of local search.

use crate::logic::Random;
use crate::trace::{Menu, Task, TextField};

pub const STRATEGY: Menu<bool> = Menu {
    name: "strategy",
    label: "Strategy",
    help: "WalkSAT flips within one false clause. GSAT flips the best atom of all, and restarts.",
    values: &[(false, "walksat", "WalkSAT"), (true, "gsat", "GSAT")],
};
pub const NOISE: TextField = TextField {
    name: "noise",
    label: "Noise",
    help: "The chance, from 0 to 1, that WalkSAT flips at random. Without it, 0.5.",
    example: "0.2",
    names_atoms: false,
};
pub const SEED: TextField = TextField {
    name: "seed",
    label: "Seed",
    help: "Any text. The same one gives the same walk.",
    example: "7",
    names_atoms: false,
};
pub const FLIPS: TextField = TextField {
    name: "flips",
    label: "Most flips",
    help: "Give up after so many. Without it, 100 times the square of the number of atoms, helpers included.",
    example: "1000",
    names_atoms: false,
};

const MOST_FLIPS: u64 = 20_000_000;

/// Why an option cannot be read.
#[derive(Debug, thiserror::Error)]
pub enum BadSetting {
    #[error("The option “Noise” takes a number from 0 to 1, such as 0.5.")]
    Noise,
    #[error("The option “Most flips” takes a whole number up to 20,000,000.")]
    Flips,
}

/// The options, once they are read.
#[derive(Clone, Copy)]
pub struct Settings {
    pub is_gsat: bool,
    pub noise: f64,
    pub seed: u64,
    pub most_flips: u64,
}

/// `0.25`, `.25` or `1`. The standard parser of floats would add 15 kB to the download.
fn decimal(text: &str) -> Option<f64> {
    let (whole, places) = text.split_once(['.', ',']).unwrap_or((text, ""));
    // More places than these would overflow, and make no difference.
    let places =
        places.get(..9).filter(|_| places.bytes().all(|byte| byte.is_ascii_digit())).unwrap_or(places);
    let digits: u32 = format!("{whole}{places}").parse().ok()?;
    Some(f64::from(digits) / f64::from(10_u32.checked_pow(places.len() as u32)?))
}

impl Settings {
    /// An empty text counts as none.
    pub fn of(task: &Task) -> Result<Settings, BadSetting> {
        let text =
            |field: &TextField| task.options.text(field).map(str::trim).filter(|text| !text.is_empty());
        let usual_flips = (task.clause_form().atom_count as u64).pow(2).saturating_mul(100).min(MOST_FLIPS);
        let flips = text(&FLIPS).map_or(Some(usual_flips), |text| text.replace(',', "").parse().ok());
        Ok(Settings {
            is_gsat: task.options.value(&STRATEGY),
            noise: text(&NOISE)
                .map_or(Some(0.5), decimal)
                .filter(|&noise| noise <= 1.0)
                .ok_or(BadSetting::Noise)?,
            seed: text(&SEED).map_or(0, Random::seed_from),
            most_flips: flips.filter(|&flips| flips <= MOST_FLIPS).ok_or(BadSetting::Flips)?,
        })
    }
}
