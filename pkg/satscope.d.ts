/* tslint:disable */
/* eslint-disable */
/**
 * A legal move at a choice. Its `id` goes into links, so its meaning never changes.
 */
export interface Offer {
    id: string;
    label: string;
    link: string;
}

/**
 * A method's entry in the registry.
 */
export interface Method {
    name: string;
    title: string;
    group: string;
    /**
     * What the method does and what its picture shows, for someone who has never heard of it.
     */
    introduction: string;
    rules: Rule[];
    options: OptionSpec[];
    pictures: string[];
    /**
     * What the user picks at a choice; empty if the method has none.
     */
    choice: string;
}

/**
 * A name and a statement.
 */
export type Rule = [string, string];

/**
 * A node of a graph, or one of the things that hang on a node of a tree.
 */
export interface Item {
    /**
     * The same from step to step, so that the item can move.
     */
    id: string;
    text: string;
    /**
     * Small print beside it.
     */
    note: string;
    shape: Shape;
    tone: Tone;
    link: string;
    note_link: string;
    /**
     * The step that a click on it goes to.
     */
    step: number | undefined;
    /**
     * The move that a click on it makes.
     */
    pick: string;
    /**
     * The step is about this item.
     */
    current: boolean;
    row: number;
}

/**
 * From and to are places in the graph's `nodes`. Edges run downwards.
 */
export interface Edge {
    from: number;
    to: number;
    dashed: boolean;
    lit: boolean;
}

/**
 * The first step of each stretch that holds a mark.
 */
export interface Ticks {
    big: number[];
    conflict: number[];
    model: number[];
}

/**
 * The item `from`, of the step before, slides into the item `into` and is gone.
 */
export interface Merge {
    from: string;
    into: string;
}

/**
 * The move `id` makes step `step`.
 */
export interface Choice {
    step: number;
    id: string;
}

/**
 * The visible part of a list of any length.
 */
export interface List {
    id: string;
    title: string;
    total: number;
    /**
     * The number of the first of `rows`.
     */
    start: number;
    rows: Row[];
    /**
     * The row that the step is about.
     */
    focus: number | undefined;
    /**
     * With headings, the list is a table and each span a cell.
     */
    headings: Span[];
    /**
     * The rows are the atoms in order, and can be dragged.
     */
    reorders: boolean;
}

/**
 * What a thing's look says about it. A tone looks the same in every view.
 */
export type Tone = "plain" | "quiet" | "open" | "true" | "false" | "decided" | "forced" | "conflict" | "model" | "pending" | "lit";

/**
 * Whether the premises and the negated goal have a model.
 */
export type Verdict = "sat" | "unsat" | "unknown";

/**
 * Which parts of a scene the page wants.
 */
export interface View {
    /**
     * Which of the method's pictures.
     */
    picture: number;
    /**
     * For each list, the row in the middle of what is visible.
     */
    scrolled: [string, number][];
    /**
     * Whether a list moves to the row that the step is about.
     */
    follows: boolean;
}

/**
 * Why a run could not start.
 */
export type Failure = ({ kind: "input" } & ReadError) | { kind: "setup"; message: string };

/**
 * Why a text could not be read, and where.
 */
export interface ReadError {
    message: string;
    /**
     * From 1.
     */
    line: number;
    /**
     * From 1, in characters.
     */
    column: number;
    /**
     * The span, in the UTF-16 units that an editor counts.
     */
    from: number;
    to: number;
}

/**
 * With the input, all that determines a run.
 */
export interface Setup {
    /**
     * Empty for the fastest.
     */
    method: string;
    /**
     * Empty to take it from the input.
     */
    question: string;
    /**
     * Options that the method does not have are ignored, so that they can stay when the method is changed.
     */
    options: [string, string][];
    choices: Choice[];
}

export interface Answer {
    verdict: Verdict;
    headline: string;
    detail: string;
    model: Span[];
    remarks: string[];
    /**
     * What an independent checker has confirmed; empty if nothing.
     */
    checked: string;
}

export interface Frame {
    step: number;
    scene: Scene;
    /**
     * The legal moves for the next step, if that is a choice.
     */
    next: Offer[];
    /**
     * The legal moves for the step shown, if that was one.
     */
    instead: Offer[];
}

export interface Graph {
    title: string;
    caption: string;
    /**
     * The symbol between this graph and the one before it.
     */
    joint: string;
    nodes: Item[];
    edges: Edge[];
    merge: Merge | undefined;
}

export interface Opening {
    method: string;
    question: string;
    /**
     * The notation and the size.
     */
    summary: string;
    /**
     * A label and a text for each of the first premises, then for the goal.
     */
    lines: [string, string][];
    notes: string[];
    /**
     * How the question became a satisfiability problem, and that became clauses.
     */
    reduction: string[];
}

export interface OptionSpec {
    name: string;
    label: string;
    /**
     * Values with their labels, the default first. With none, the option is free text.
     */
    values: [string, string][];
}

export interface Progress {
    steps: number;
    ticks: Ticks;
    /**
     * There once the last step is known.
     */
    answer: Answer | undefined;
    /**
     * A choice of the setup that was not legal. The run goes on without it and the later ones.
     */
    refused: Choice | undefined;
}

export interface Row {
    label: string;
    spans: Span[];
    note: string;
    tone: Tone;
    link: string;
    /**
     * The move that a click on the row makes.
     */
    pick: string;
    /**
     * The spans on which the two watches stand.
     */
    watches: number[];
    /**
     * From 0 to 1, for a bar behind the row.
     */
    share: number;
}

export interface Scene {
    sentence: Span[];
    /**
     * The name of the rule that this step applied; empty at the start.
     */
    rule: string;
    picture: Picture;
    /**
     * The method's state, beside the picture.
     */
    lists: List[];
    counts: [string, string][];
}

export interface Solved {
    verdict: Verdict;
    holds: boolean | undefined;
    /**
     * Every atom of the user's, in natural order.
     */
    model: [string, boolean][] | undefined;
    models: string | undefined;
    obddNodes: number | undefined;
    notes: string[];
}

export interface Span {
    text: string;
    tone: Tone;
    /**
     * Things with the same link light up together.
     */
    link: string;
    /**
     * The move that a click on it makes.
     */
    pick: string;
}

export interface TreeNode {
    parent: number | undefined;
    /**
     * Written on the edge from the parent.
     */
    edge: string;
    dashed: boolean;
    /**
     * On the branch that the method is working on.
     */
    live: boolean;
    /**
     * From top to bottom; never empty.
     */
    items: Item[];
}

export type Picture = { kind: "figure"; tree: TreeNode[]; rows: Item[]; graphs: Graph[] } | { kind: "lists"; lists: List[] };

export type Shape = "round" | "square" | "card" | "bare" | "fold";


export class QuickRun {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Throws a `Failure`.
     */
    constructor(text: string, setup: Setup);
    work(milliseconds: number): Solved | undefined;
}

export class TracedRun {
    free(): void;
    [Symbol.dispose](): void;
    find(from: number, mark: string, forwards: boolean): number | undefined;
    frame(step: number, view: View): Frame;
    /**
     * Throws a `Failure`.
     */
    constructor(text: string, setup: Setup);
    opening(): Opening;
    stepForMove(shown: number, id: string): number | undefined;
    work(milliseconds: number): Progress;
}

export function catalog(): Method[];

/**
 * A file's text. Throws a `Failure`.
 */
export function decode(bytes: Uint8Array | number[]): string;

/**
 * A panic only reaches JavaScript as "unreachable", so its message goes to the console first.
 */
export function report_panics(): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_quickrun_free: (a: number, b: number) => void;
    readonly __wbg_tracedrun_free: (a: number, b: number) => void;
    readonly catalog: () => any;
    readonly decode: (a: number, b: number) => [number, number, number, number];
    readonly quickrun_new: (a: number, b: number, c: any) => [number, number, number];
    readonly quickrun_work: (a: number, b: number) => any;
    readonly report_panics: () => void;
    readonly tracedrun_find: (a: number, b: number, c: number, d: number, e: number) => number;
    readonly tracedrun_frame: (a: number, b: number, c: any) => [number, number, number];
    readonly tracedrun_new: (a: number, b: number, c: any) => [number, number, number];
    readonly tracedrun_opening: (a: number) => any;
    readonly tracedrun_stepForMove: (a: number, b: number, c: number, d: number) => number;
    readonly tracedrun_work: (a: number, b: number) => any;
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
