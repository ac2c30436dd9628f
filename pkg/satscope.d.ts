/* tslint:disable */
/* eslint-disable */
/**
 * A legal move at a choice. Its `id` goes into links, so its meaning never changes.
 */
export interface Offer {
    id: string;
    label: string;
    link: string;
    /**
     * For a part of a move: it is in the selection.
     */
    pressed: boolean;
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
    /**
     * Within the shaded region of its graph.
     */
    shaded: boolean;
    row: number;
}

/**
 * An error or a note, and where in the text it belongs.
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
 * From and to are places in the graph's `nodes`.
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
 * What a practising student is asked for at one step.
 */
export interface Exercise {
    prompt: Span[];
    /**
     * Says where to look, without giving the move.
     */
    hint: Span[];
    /**
     * Every move that a click in the picture can make, legal or not, so that a keyboard can make it too.
     */
    buttons: Offer[];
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
    picture?: number;
    /**
     * For each list, the row in the middle of what is visible.
     */
    scrolled?: [string, number][];
    /**
     * Whether a list moves to the row that the step is about.
     */
    follows?: boolean;
    /**
     * What the user has clicked on the way to a move: the last `pick` that began with `?`, without it.
     */
    selection?: string;
}

/**
 * Why a run could not start.
 */
export type Failure = ({ kind: "input" } & ReadError) | { kind: "setup"; message: string };

/**
 * With the input, all that determines a run.
 */
export interface Setup {
    /**
     * Empty for the fastest.
     */
    method?: string;
    /**
     * Empty to take it from the input.
     */
    question?: string;
    /**
     * Empty to work it out.
     */
    notation?: string;
    practice?: boolean;
    /**
     * Options that the method does not have are ignored, so that they can stay when the method is changed.
     */
    options?: [string, string][];
    choices?: Choice[];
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
    /**
     * A refutation can be had as DRAT.
     */
    has_proof: boolean;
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
    exercise: Exercise | undefined;
    /**
     * `1`, `0` or `?` for each of `Opening::atoms`.
     */
    values: string;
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
    arrows: boolean;
    /**
     * Edges run to the right, not downwards.
     */
    sideways: boolean;
    merge: Merge | undefined;
}

export interface Headway {
    conflicts: number;
    /**
     * It may be there before the run is done, while its proof is checked.
     */
    answer: Answer | undefined;
    done: boolean;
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
    placed_notes: ReadError[];
    /**
     * The names of the atoms that `Frame::values` speaks of.
     */
    atoms: string[];
    premises: number;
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
     * False while steps are still being found, or the answer's proof checked.
     */
    done: boolean;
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
    /**
     * What the method has made, by name, as text that can be the input of another.
     */
    results: [string, string][];
}

export interface Solved {
    verdict: Verdict;
    holds: boolean | undefined;
    /**
     * The user's atoms, in natural order, separated by spaces. One string crosses to JavaScript much faster than many.
     */
    atoms: string;
    /**
     * A `1` or a `0` for each atom.
     */
    model: string | undefined;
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


export class IncrementalRun {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Throws a `Failure`.
     */
    add(text: string): string[];
    begin(assumptions: [string, boolean][]): void;
    static create(): IncrementalRun;
    work(milliseconds: number): [Solved, string[]] | undefined;
}

export class QuickRun {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Throws a `Failure`.
     */
    constructor(text: string, setup: Setup, proof: boolean);
    proof(): string | undefined;
    solved(): Solved | undefined;
    work(milliseconds: number): Headway;
}

export class TracedRun {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Throws a `Failure`.
     */
    export(format: string): string;
    find(from: number, mark: string, forwards: boolean): number | undefined;
    frame(step: number, view: View): Frame;
    /**
     * Throws a `Failure`.
     */
    constructor(text: string, setup: Setup);
    opening(): Opening;
    refusal(step: number, id: string): Span[] | undefined;
    stepForMove(shown: number, id: string): number | undefined;
    work(milliseconds: number): Progress;
}

export function catalog(): Method[];

/**
 * A file's text. Throws a `Failure`.
 */
export function decode(bytes: Uint8Array | number[]): string;

export function highlight(text: string): Uint32Array;

/**
 * What is wrong with the link, if anything, and then each field's name and value.
 */
export function readLink(fragment: string): string[];

/**
 * A panic only reaches JavaScript as "unreachable", so its message goes to the console first.
 */
export function report_panics(): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_incrementalrun_free: (a: number, b: number) => void;
    readonly __wbg_quickrun_free: (a: number, b: number) => void;
    readonly __wbg_tracedrun_free: (a: number, b: number) => void;
    readonly catalog: () => any;
    readonly decode: (a: number, b: number) => [number, number, number, number];
    readonly highlight: (a: number, b: number) => [number, number];
    readonly incrementalrun_add: (a: number, b: number, c: number) => [number, number, number];
    readonly incrementalrun_begin: (a: number, b: any) => [number, number];
    readonly incrementalrun_create: () => number;
    readonly incrementalrun_work: (a: number, b: number) => any;
    readonly quickrun_new: (a: number, b: number, c: any, d: number) => [number, number, number];
    readonly quickrun_proof: (a: number) => [number, number];
    readonly quickrun_solved: (a: number) => any;
    readonly quickrun_work: (a: number, b: number) => any;
    readonly readLink: (a: number, b: number) => [number, number];
    readonly report_panics: () => void;
    readonly tracedrun_export: (a: number, b: number, c: number) => [number, number, number, number];
    readonly tracedrun_find: (a: number, b: number, c: number, d: number, e: number) => number;
    readonly tracedrun_frame: (a: number, b: number, c: any) => [number, number, number];
    readonly tracedrun_new: (a: number, b: number, c: any) => [number, number, number];
    readonly tracedrun_opening: (a: number) => any;
    readonly tracedrun_refusal: (a: number, b: number, c: number, d: number) => any;
    readonly tracedrun_stepForMove: (a: number, b: number, c: number, d: number) => number;
    readonly tracedrun_work: (a: number, b: number) => any;
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __externref_drop_slice: (a: number, b: number) => void;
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
