// The types that cross from Rust, generated with pkg/.

export type * from "../../pkg/satscope.js";
