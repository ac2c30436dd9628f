import { expect, test } from "vitest";
import { findCycles, findUndocumented } from "../../scripts/rust-structure.js";

const modules = (texts) => new Map(Object.entries(texts));

test("a cycle between siblings is found, also through their parent's exports", () => {
  const texts = {
    read: "pub use labels::Label;",
    "read::labels": "use super::lexer::{Kind, Token};",
    "read::lexer": "",
  };
  expect(findCycles(modules(texts))).toEqual([]);
  for (const use of ["use super::labels::is_number;", "use super::{Fault, Label};", "crate::read::labels::mark()"])
    expect(findCycles(modules({ ...texts, "read::lexer": use }))).toEqual([
      "read::labels → read::lexer → read::labels",
    ]);
});

test("a cycle between folders is found", () => {
  const texts = { logic: "", "logic::print": "use crate::read::Token;", read: "use crate::logic::Atom;" };
  expect(findCycles(modules(texts))).toEqual(["logic → read → logic"]);
});

test("a module without a header and a public function without a comment are found", () => {
  const text = "/// Yes.\n#[inline]\npub fn one() {}\npub(super) fn two() {}\nfn three() {}";
  expect(findUndocumented(modules({ a: text, b: "//! Yes." }))).toEqual(["a", "a::two"]);
});
