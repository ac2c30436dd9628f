//! A method's options. They arrive as texts, are checked once, and are read as typed values.

use serde::{Serialize, Serializer};
use tsify::Tsify;

/// An option as the page sees it.
#[derive(Serialize, Tsify)]
pub struct OptionSpec {
    pub name: &'static str,
    pub label: &'static str,
    /// What it does, in a sentence of plain words.
    pub help: &'static str,
    /// A text that it takes, if it takes texts.
    pub example: &'static str,
    /// Values with their labels, the default first. With none, the option is free text.
    pub values: Vec<(&'static str, &'static str)>,
    /// Its text names atoms, so it does not carry over to another problem.
    pub names_atoms: bool,
}

/// An option of any type, for a method's list.
pub trait MethodOption {
    /// Its name, label and values as texts.
    fn spec(&self) -> OptionSpec;
}

impl Serialize for dyn MethodOption {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.spec().serialize(serializer)
    }
}

/// An option with a fixed set of values.
pub struct Menu<T: 'static> {
    pub name: &'static str,
    pub label: &'static str,
    pub help: &'static str,
    /// Each value with its name in links and its label, the default first.
    pub values: &'static [(T, &'static str, &'static str)],
}

/// The values of a switch that is off by default.
pub const OFF_OR_ON: &[(bool, &str, &str)] = &[(false, "off", "off"), (true, "on", "on")];
/// The values of a switch that is on by default.
pub const ON_OR_OFF: &[(bool, &str, &str)] = &[(true, "on", "on"), (false, "off", "off")];

impl<T> MethodOption for Menu<T> {
    fn spec(&self) -> OptionSpec {
        let values = self.values.iter().map(|&(_, name, label)| (name, label)).collect();
        let Menu { name, label, help, .. } = *self;
        OptionSpec { name, label, help, example: "", values, names_atoms: false }
    }
}

/// An option that takes any text.
pub struct TextField {
    pub name: &'static str,
    pub label: &'static str,
    pub help: &'static str,
    pub example: &'static str,
    pub names_atoms: bool,
}

/// The order of the atoms, which several methods take.
pub const ORDER: TextField = TextField {
    name: "order",
    label: "Atom order",
    help: "These atoms come first, and the others follow alphabetically.",
    example: "d f a",
    names_atoms: true,
};

/// The same, for a search.
pub const SIGNED_ORDER: TextField = TextField {
    help: "These atoms are decided first, and the others alphabetically. A ¬ or a + sets an atom's first value.",
    example: "d ¬f a",
    ..ORDER
};

/// The value that a search tries first.
pub const FIRST: Menu<bool> = Menu {
    name: "first",
    label: "First value",
    help: "The value that a decision tries first.",
    values: &[(true, "true", "true"), (false, "false", "false")],
};

/// The value of every atom in the first row of a truth table, whether it is drawn or exported.
pub const ROWS: Menu<bool> = Menu {
    name: "rows",
    label: "First row",
    help: "The rows count down from all true, or up from all false.",
    values: &[(true, "true-first", "all true"), (false, "false-first", "all false")],
};

impl MethodOption for TextField {
    fn spec(&self) -> OptionSpec {
        let TextField { name, label, help, example, names_atoms } = *self;
        OptionSpec { name, label, help, example, values: Vec::new(), names_atoms }
    }
}

/// A value that its option does not have.
#[derive(Debug)]
pub struct UnknownValue {
    pub option: &'static str,
    pub given: String,
    pub known: Vec<&'static str>,
}

/// The options given for one method. Each is one of its own, and has a value that it knows.
#[derive(Default)]
pub struct GivenOptions(Vec<(String, String)>);

impl GivenOptions {
    /// Options that are not among `declared` are left out, so that they can stay when the method is changed.
    pub fn check(given: Vec<(String, String)>, declared: &[&dyn MethodOption]) -> Result<Self, UnknownValue> {
        let mut own = Vec::new();
        for (name, value) in given {
            let Some(spec) = declared.iter().map(|option| option.spec()).find(|spec| spec.name == name)
            else {
                continue;
            };
            let known: Vec<&str> = spec.values.iter().map(|&(name, _)| name).collect();
            if !known.is_empty() && !known.contains(&value.as_str()) {
                return Err(UnknownValue { option: spec.name, given: value, known });
            }
            own.push((name, value));
        }
        Ok(GivenOptions(own))
    }

    fn given(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(own, _)| own == name).map(|(_, value)| value.as_str())
    }

    /// The value that was given, or else the default.
    pub fn value<T: Copy>(&self, menu: &Menu<T>) -> T {
        self.given_value(menu).unwrap_or(menu.values[0].0)
    }

    /// The value, if one was given.
    pub fn given_value<T: Copy>(&self, menu: &Menu<T>) -> Option<T> {
        let given = self.given(menu.name)?;
        menu.values.iter().find(|&&(_, name, _)| name == given).map(|value| value.0)
    }

    /// The text, if one was given.
    pub fn text(&self, field: &TextField) -> Option<&str> {
        self.given(field.name)
    }
}

/// The names in an option's text. No atom's name has a space, but a comma may be among its arguments or indices.
pub fn names_in(text: &str) -> impl Iterator<Item = &str> {
    let (mut depth, mut has_letter, mut rest) = (0, false, text.chars());
    let is_separator = move |c: char| {
        rest.next();
        depth += i32::from("([".contains(c)) - i32::from(")]".contains(c));
        let is_in_index =
            c == ',' && has_letter && rest.as_str().starts_with(|next: char| next.is_ascii_digit());
        let separates = c.is_whitespace() || (depth == 0 && matches!(c, ',' | '<') && !is_in_index);
        has_letter = !separates && (has_letter || c.is_alphabetic());
        separates
    };
    text.split(is_separator).filter(|name| !name.is_empty())
}

/// A name without its sign, and the value that the sign stands for.
pub fn unsigned(name: &str) -> (&str, Option<bool>) {
    match (name.strip_prefix(['¬', '~', '-', '−', '!']), name.strip_prefix('+')) {
        (Some(rest), _) => (rest, Some(false)),
        (_, Some(rest)) => (rest, Some(true)),
        _ => (name, None),
    }
}
