/* tslint:disable */
/* eslint-disable */
export const memory: WebAssembly.Memory;
export const __wbg_quickrun_free: (a: number, b: number) => void;
export const __wbg_tracedrun_free: (a: number, b: number) => void;
export const catalog: () => any;
export const decode: (a: number, b: number) => [number, number, number, number];
export const quickrun_new: (a: number, b: number, c: any) => [number, number, number];
export const quickrun_work: (a: number, b: number) => any;
export const report_panics: () => void;
export const tracedrun_find: (a: number, b: number, c: number, d: number, e: number) => number;
export const tracedrun_frame: (a: number, b: number, c: any) => [number, number, number];
export const tracedrun_new: (a: number, b: number, c: any) => [number, number, number];
export const tracedrun_opening: (a: number) => any;
export const tracedrun_stepForMove: (a: number, b: number, c: number, d: number) => number;
export const tracedrun_work: (a: number, b: number) => any;
export const __wbindgen_malloc: (a: number, b: number) => number;
export const __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
export const __wbindgen_free: (a: number, b: number, c: number) => void;
export const __wbindgen_exn_store: (a: number) => void;
export const __externref_table_alloc: () => number;
export const __wbindgen_externrefs: WebAssembly.Table;
export const __externref_table_dealloc: (a: number) => void;
export const __wbindgen_start: () => void;
