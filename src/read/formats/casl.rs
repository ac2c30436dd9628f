//! Propositional CASL: `spec N = props A, B . axiom . goal %implied end`.

use crate::logic::{Connective, Formula};
use crate::read::build::Builder;
use crate::read::error::quoted;
use crate::read::expression::Parser;
use crate::read::lexer::expect_known;
use crate::read::token::{BULLET, Kind, Token};
use crate::read::yard::Code;
use crate::read::{Fault, Notes, Parsed, brackets};

/// Whether the text looks like a CASL specification.
pub fn recognises(text: &str, tokens: &[Token]) -> bool {
    let is_heading = |three: &[Token]| {
        three[0].text(text) == "spec" && three[1].kind == Kind::Name && three[2].kind == Kind::Equal
    };
    tokens.windows(3).any(is_heading)
}

/// Reads the axioms as premises, and those that are marked as implied as the goal.
pub fn read(text: &str, mut tokens: Vec<Token>, notes: &mut Notes) -> Result<Parsed, Fault> {
    expect_known(text, &tokens)?;
    brackets::partners(text, &tokens)?;
    // A bullet may stand for the dot. Within a line, cleaning has made it a middle dot.
    for token in tokens.iter_mut().filter(|token| matches!(token.text(text), "·" | BULLET)) {
        token.kind = Kind::Dot;
    }
    let mut parser = Parser::new(text, tokens, notes);
    let mut builder = Builder::default();
    let mut goals = Vec::new();
    let (mut in_spec, mut all_implied) = (false, false);
    loop {
        let token = parser.next();
        match (token.kind, token.text(text)) {
            (Kind::End, _) => break,
            (Kind::LineEnd | Kind::Semicolon, _) | (_, "end") => {}
            (_, "logic" | "library") if !in_spec => drop(parser.next()),
            (_, "spec") if in_spec => return Err(token.fault("Give one specification at a time.")),
            (_, "spec") => {
                in_spec = true;
                parser.at += 2;
            }
            (_, "then") => all_implied = parser.take(Kind::Implied).is_some(),
            (_, "props" | "prop") => declare(&mut parser, &mut builder)?,
            (Kind::Dot, _) => {
                let formula = axiom(&mut parser, &mut builder)?;
                parser.skip_line_ends();
                if parser.take(Kind::Implied).is_some() || all_implied {
                    goals.push(formula)
                } else {
                    builder.add_premise(formula)
                }
            }
            _ => return Err(token.fault("“props”, “end” or a dot with a formula is expected here.")),
        }
    }
    if goals.len() > 1 {
        let remark = "Several formulas are marked as implied; the goal is that all of them hold.";
        parser.notes.warn(parser.peek(0).fault(remark));
    }
    let goal = (!goals.is_empty()).then(|| builder.formulas.join(Connective::And, &goals));
    Ok((builder.finish(goal), "a CASL specification"))
}

fn declare<'a>(parser: &mut Parser<'a>, builder: &mut Builder<'a>) -> Result<(), Fault> {
    loop {
        parser.skip_line_ends();
        let name = parser.next();
        if name.kind != Kind::Name {
            return Err(name.fault("The name of a proposition is expected here."));
        }
        builder.build(parser.text, &[Code::Atom(name)])?;
        if parser.take(Kind::Comma).is_none() {
            return Ok(());
        }
    }
}

fn axiom<'a>(parser: &mut Parser<'a>, builder: &mut Builder<'a>) -> Result<Formula, Fault> {
    let code = parser.formula()?;
    let declared = builder.atom_count();
    for &instruction in &code {
        if let Code::Atom(name) = instruction
            && builder.atom(&name.text(parser.text).replace(' ', "")).index() >= declared
        {
            let message =
                format!("{} is not declared. Add it after “props”.", quoted(name.text(parser.text)));
            return Err(name.fault(message));
        }
    }
    builder.build(parser.text, &code)
}
