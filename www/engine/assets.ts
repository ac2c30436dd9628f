// Files on the site, and data URLs in the single-file builds.

export { default as wasmUrl } from "../../pkg/satscope_bg.wasm?url";
