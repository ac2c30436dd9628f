/* tslint:disable */
/* eslint-disable */
/**
 * A `RequestError` as JavaScript sees it.
 */
export type Failure = ({ kind: "input" } & ReadError) | { kind: "setup"; message: string; field: string | undefined };

/**
 * A button of an exercise. Its move may be legal or not.
 */
export interface Button {
    pick: Action;
    label: string;
    link: Link | undefined;
    /**
     * For a part of a move: whether it is in the selection.
     */
    pressed: boolean | undefined;
}

/**
 * A cell for each clause, however many there are.
 */
export interface Wall {
    clauses: number;
    /**
     * Those that are lit.
     */
    lit: number[];
    /**
     * What is so of them, to follow "3 of 20 clauses".
     */
    meaning: string;
    tone: Tone;
    /**
     * The one that this step is about.
     */
    current: number | undefined;
}

/**
 * A choice that was not made.
 */
export interface RefusedChoice {
    choice: Choice;
    reason: string;
}

/**
 * A kind of step that a run can be told to stop at.
 */
export type Breakpoint = "conflict" | "learned" | "restart" | "model" | "atom" | "clause";

/**
 * A kind of step to look for.
 */
export type Query = { kind: "next-big" } | { kind: "previous-big" } | { kind: "conflict" } | { kind: "model" } | { kind: "learned" } | { kind: "restart" } | { kind: "long-jump" } | { kind: "atom"; name: string } | { kind: "clause"; number: number } | { kind: "exercise"; skips_units: boolean };

/**
 * A legal move at a choice. Its `id` goes into links, so its meaning never changes.
 */
export interface Offer {
    id: string;
    label: string;
    link: Link | undefined;
}

/**
 * A line of pseudocode, indented by spaces, and the rules that light it.
 */
export type CodeLine = [string, Rule[]];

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
    note: string | undefined;
    /**
     * Where room is short, this stands for the note, or for the text if there is no note.
     */
    brief: string | undefined;
    /**
     * The stretches of the text that are struck out, counted in characters.
     */
    struck: [number, number][];
    shape: Shape;
    tone: Tone;
    link: Link | undefined;
    note_link: Link | undefined;
    /**
     * The step that a click on it goes to.
     */
    step: number | undefined;
    pick: Action | undefined;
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
 * A node of a tree, as a column of items.
 */
export interface TreeNode {
    parent: number | undefined;
    /**
     * Written on the edge from the parent.
     */
    edge: string | undefined;
    dashed: boolean;
    /**
     * In a tree of cards, which is set as an outline: it starts a branch.
     */
    indents: boolean;
    /**
     * On the branch that the method is working on.
     */
    live: boolean;
    /**
     * From top to bottom; never empty.
     */
    items: Item[];
}

/**
 * A note on how the text was read.
 */
export interface Doubt {
    note: ReadError;
    /**
     * The answer may not be to the problem that was meant.
     */
    bears_on_answer: boolean;
    other: OtherReading | undefined;
    /**
     * The text claims a law, and validity has not been asked.
     */
    offers_validity: boolean;
}

/**
 * A piece of text with one look.
 */
export interface Span {
    text: string;
    tone: Tone;
    link: Link | undefined;
    pick: Action | undefined;
}

/**
 * A premise or the goal, with values under its symbols.
 */
export interface ValuedLine {
    label: string;
    symbols: Symbol[];
    value: Tone;
}

/**
 * A rule of a method. Code goes by its id, so that its words are free to change.
 */
export interface Rule {
    /**
     * Unique within a method. Levels name it, and so it never changes.
     */
    id: string;
    /**
     * Where the course numbers its rules.
     */
    number: number | undefined;
    title: string;
    statement: string;
}

/**
 * A run as stretches of `stride` steps.
 */
export interface Chart {
    stride: number;
    /**
     * For each stretch, the greatest `Story::height` in it.
     */
    heights: number[];
    /**
     * For each stretch, how many of its steps are conflicts.
     */
    conflicts: number[];
    /**
     * This and the next two hold the first step of each stretch that has such a step.
     */
    big: number[];
    models: number[];
    restarts: number[];
}

/**
 * A size of problem, and what the default run on it must need.
 */
export interface Level {
    atoms: number;
    /**
     * Clauses, or the connectives of a formula.
     */
    size: number;
    /**
     * A rule that is named twice must be used twice.
     */
    rules: Rule[];
    occurrence: Occurrence | undefined;
    /**
     * From version 2 on, a sheet sets only problems without a model, since deciding one would skip all that is taught.
     */
    is_refuted_on_sheets: boolean;
}

/**
 * A step that an entry has made.
 */
export interface Made {
    /**
     * The step that it follows.
     */
    step: number;
    /**
     * The move, unless that is the default step.
     */
    id: string | undefined;
}

/**
 * A symbol of a formula. A connective has the value of the subformula that it heads, and a bracket has none.
 */
export interface Symbol {
    text: string;
    /**
     * True, false or open.
     */
    value: Tone | undefined;
    /**
     * It heads the whole formula.
     */
    is_main: boolean;
}

/**
 * All of a solution but its verdict and its picture. No formula in it is cut short.
 */
export interface Solution {
    opening: Opening;
    /**
     * Each with its rule, where it is one step as the page tells it.
     */
    items: [Rule | undefined, string][];
    /**
     * The number of steps that the items cover.
     */
    steps: number;
    products: Product[];
    /**
     * The method only converts, so a verdict is no part of its work.
     */
    is_conversion: boolean;
}

/**
 * All that is shown at one step.
 */
export interface Scene {
    sentence: Span[];
    /**
     * The rule that this step applied.
     */
    rule: Rule | undefined;
    picture: Picture;
    transition: Transition | undefined;
    /**
     * The method's state, beside the picture.
     */
    lists: List[];
    wall: Wall | undefined;
    plot: Plot | undefined;
    counts: [Count, string][];
    /**
     * What the method has made, by name, as text that can be the input of another.
     */
    results: [string, string][];
}

/**
 * All that the page needs for one step.
 */
export interface Frame {
    step: number;
    scene: Scene;
    /**
     * As `Story::height` has it.
     */
    height: number;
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
    repair: Repaired | undefined;
}

/**
 * An option as the page sees it.
 */
export interface OptionSpec {
    name: string;
    label: string;
    /**
     * What it does, in a sentence of plain words.
     */
    help: string;
    /**
     * A text that it takes, if it takes texts.
     */
    example: string;
    /**
     * Values with their labels, the default first. With none, the option is free text.
     */
    values: [string, string][];
    /**
     * Its text names atoms, so it does not carry over to another problem.
     */
    names_atoms: boolean;
}

/**
 * Each ends at what the step is about: the figure's current item, or the focus of a list.
 */
export type Transition = { kind: "backtrack" } | { kind: "backjump" } | { kind: "force"; clause: Link } | { kind: "move-watch"; clause: Link; from: number; to: number };

/**
 * From and to are places in the graph's `nodes`.
 */
export interface Edge {
    from: number;
    to: number;
    dashed: boolean;
    lit: boolean;
    /**
     * It carries a complement dot.
     */
    dot: boolean;
}

/**
 * How a number has changed over the latest steps.
 */
export interface Plot {
    title: string;
    values: number[];
}

/**
 * How much work may go into confirming an "unsat" that comes without a refutation. There must be a limit, since a
 * diagram settles some problems at once that have no short clausal proof.
 */
export type Confirmation = "none" | "brief" | "thorough";

/**
 * Its result, for the library.
 */
export interface Solved {
    verdict: Verdict;
    /**
     * Whether an independent checker has passed the verdict.
     */
    checked: boolean;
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

/**
 * Nodes and the edges between them, with the words around them.
 */
export interface Graph {
    title: string | undefined;
    caption: string | undefined;
    /**
     * The symbol between this graph and the one before it.
     */
    joint: string | undefined;
    nodes: Item[];
    edges: Edge[];
    arrows: boolean;
    layout: Layout;
    merge: Merge | undefined;
    /**
     * An edge from outside, to this node, and whether it has a complement dot.
     */
    pointer: [number, boolean] | undefined;
}

/**
 * One line of a list.
 */
export interface Row {
    label: string | undefined;
    /**
     * In a list that reorders: the atom as the option names it.
     */
    name: string | undefined;
    spans: Span[];
    note: string | undefined;
    tone: Tone;
    link: Link | undefined;
    pick: Action | undefined;
    /**
     * The spans on which the two watches stand.
     */
    watches: number[];
    /**
     * From 0 to 1, for a bar behind the row.
     */
    share: number;
}

/**
 * Something that a method has made, and that an exercise would ask for.
 */
export interface Product {
    title: string;
    /**
     * With headings this is a table. Without, each row is one line.
     */
    headings: string[];
    rows: string[][];
}

/**
 * Something that a run counts. Code goes by its id, so that its label is free to change.
 */
export interface Count {
    /**
     * Recorded runs name it, and so it never changes.
     */
    id: string;
    label: string;
}

/**
 * Something that happens in a run.
 */
export type Occurrence = "conflict" | "learned-clause" | "refutation" | "model" | "long-jump" | "shared-node";

/**
 * The answer as the page shows it.
 */
export interface Answer {
    verdict: Verdict;
    headline: string;
    detail: string;
    model: Span[];
    remarks: string[];
    /**
     * For a verdict other than unknown.
     */
    check: CheckReport | undefined;
    /**
     * A refutation can be had as DRAT.
     */
    has_proof: boolean;
}

/**
 * The columns from left to right, as lists of one length.
 */
export interface TreeShape {
    leaves: number;
    leaves_per_column: number;
    first_steps: number[];
    /**
     * How many levels go on unbroken from the column before.
     */
    shared: number[];
    /**
     * The mean level of the column's leaves.
     */
    depths: number[];
    has_model: boolean[];
}

/**
 * The exports that are written here, and not by the page.
 */
export type TextFormat = "dimacs" | "csv" | "drat" | "nnf" | "formulas-unicode" | "formulas-ascii" | "formulas-latex";

/**
 * The item `from`, of the step before, slides into the item `into` and is gone.
 */
export interface Merge {
    from: string;
    into: string;
}

/**
 * The likely repair, made.
 */
export interface Repaired {
    /**
     * What its button says.
     */
    label: string;
    /**
     * The whole text after it.
     */
    text: string;
}

/**
 * The main view of a step.
 */
export type Picture = { kind: "figure"; tree: TreeNode[]; rows: Item[]; graphs: Graph[]; phase: number | undefined } | { kind: "lists"; lists: List[] };

/**
 * The move `id` makes step `step`.
 */
export interface Choice {
    step: number;
    id: string;
}

/**
 * The problem as it was read.
 */
export interface Opening {
    method: string;
    question: string;
    /**
     * The same for all spellings of the problem.
     */
    fingerprint: string;
    /**
     * The notation and the size.
     */
    summary: string;
    /**
     * A label and a text for each of the first premises, then for the goal.
     */
    lines: [string | undefined, string][];
    /**
     * The last line is the goal.
     */
    has_goal: boolean;
    /**
     * On how the text was read.
     */
    doubts: Doubt[];
    /**
     * On the question and the options.
     */
    notes: string[];
    /**
     * The value of the setting `reading` that keeps this reading for good.
     */
    settled: string;
    /**
     * The value that keeps only what the user has decided against the odds.
     */
    overruled: string;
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

/**
 * The problems of a method's exercises.
 */
export interface Drill {
    shape: ProblemShape;
    /**
     * What the default run on a problem must come to, for it to be worth doing.
     */
    must_show: Occurrence | undefined;
    /**
     * Where more would not fit the picture.
     */
    most_atoms: number | undefined;
    /**
     * From easy to hard.
     */
    levels: Level[];
}

/**
 * The reading that was not taken.
 */
export interface OtherReading {
    /**
     * What its button says.
     */
    label: string;
    /**
     * The value of the setting `reading` that gives it.
     */
    reading: string;
    /**
     * The first part of the problem that differs, as it is read now and as it would be.
     */
    preview: [string, string] | undefined;
}

/**
 * The rows that have been judged since the last time.
 */
export interface Checked {
    lines: Judgement[];
    /**
     * How many rows are still to be checked, a refused one among them.
     */
    left: number;
    is_over: boolean;
}

/**
 * The ruling on a click, or on one row of what was written.
 */
export interface Judgement {
    ruling: Ruling;
    /**
     * The step that the entry follows. Of one that makes several, it is the step that the last follows.
     */
    step: number;
    /**
     * The move that makes the next step, unless that is the default step.
     */
    id: string | undefined;
    /**
     * The steps that it has made before that.
     */
    implied: Made[];
    /**
     * After a part: the new selection.
     */
    selection: string | undefined;
    /**
     * It makes no progress, but is to be kept, since later lines may rest on it.
     */
    is_aside: boolean;
    /**
     * Of a mistake.
     */
    kind: string | undefined;
    remark: Span[];
    /**
     * The row as it was written. A heading that was only implied is empty.
     */
    written: string;
    /**
     * The row as the record is to keep it.
     */
    text: string;
    /**
     * What of the row was not judged.
     */
    passed_over: string[];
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
     * A second row that the step is about, with its number. It may lie outside `rows`.
     */
    companion: [number, Row] | undefined;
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
 * What a click does.
 */
export type Action = { kind: "move"; id: string } | { kind: "select"; selection: string } | { kind: "deselect" } | { kind: "write"; text: string };

/**
 * What a link says.
 */
export interface LinkFields {
    /**
     * Without `v`, and with `z` unpacked into `input`.
     */
    fields: [string, string][];
    /**
     * A link that was written by hand has none.
     */
    version: string | undefined;
    /**
     * What was wrong with it.
     */
    complaint: string | undefined;
}

/**
 * What a method is called, what it can do, and how to start it.
 */
export interface Method {
    name: string;
    title: string;
    group: string;
    /**
     * What it is good for, in a few words for the menu.
     */
    purpose: string;
    /**
     * What the method does and what its picture shows, for someone who has never heard of it.
     */
    introduction: string;
    rules: Rule[];
    pseudocode: CodeLine[];
    options: OptionSpec[];
    pictures: string[];
    /**
     * What the user picks at a choice, if the method has any.
     */
    choice: string | undefined;
    abilities: Abilities;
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
     * What can be typed, for the empty box.
     */
    example: string;
    /**
     * Every move that a click in the picture can make, legal or not, so that a keyboard can make it too.
     */
    buttons: Button[];
    /**
     * The buttons that state the answer. The session adds them.
     */
    answers: Button[];
    /**
     * A propagation or its conflict, which the student may leave to the method.
     */
    is_unit: boolean;
}

/**
 * What a thing's look says about it. A tone looks the same in every view.
 */
export type Tone = "plain" | "quiet" | "open" | "true" | "false" | "decided" | "forced" | "conflict" | "model" | "pending" | "lit";

/**
 * What a valuation makes of the problem. Of a large one, only the start is given.
 */
export interface Trial {
    atoms: string[];
    lines: ValuedLine[];
    /**
     * The last line is the goal.
     */
    has_goal: boolean;
    /**
     * The clause form, where that is not the premises as typed and has no helpers.
     */
    clauses: Row[];
    sentence: string;
}

/**
 * What an attempt earns, and why.
 */
export interface Mark {
    ending: Ending;
    /**
     * Of the exercise's points, from 0 to 1.
     */
    share: number;
    /**
     * The moves, parts and shown steps that stand.
     */
    entries: number;
    /**
     * Those before the first that is refused, or that adds nothing.
     */
    accepted: number;
    mistakes: number;
    hints: number;
    /**
     * Also those that were undone, and moves that do not say what their step comes to.
     */
    shown: number;
    /**
     * Own moves that brought no progress. They are counted only where they make a difference to the share.
     */
    idle: number;
}

/**
 * What an entry comes to.
 */
export type Ruling = "move" | "part" | "known" | "prose" | "unreadable" | "mistake";

/**
 * What an independent checker has made of a verdict.
 */
export interface CheckReport {
    passed: boolean;
    text: string;
}

/**
 * What is known of a traced run.
 */
export interface Progress {
    steps: number;
    chart: Chart;
    /**
     * Of a method that searches a tree.
     */
    tree: TreeShape | undefined;
    /**
     * The run is over, and its tree, if it has one, is small enough to be drawn whole.
     */
    is_roomy: boolean;
    /**
     * There once the last step is known.
     */
    answer: Answer | undefined;
    /**
     * False while steps are still being found, or the answer's proof checked.
     */
    done: boolean;
    /**
     * The choices of the setup that were not made. The run goes on without them.
     */
    refused: RefusedChoice[];
}

/**
 * What is known of such a run.
 */
export interface UntracedProgress {
    conflicts: number;
    /**
     * It may be there before the run is done, while its proof is checked.
     */
    answer: Answer | undefined;
    done: boolean;
}

/**
 * What kind of graph it is, which decides how the page lays it out.
 */
export type Layout = "diagram" | "derivation" | "circuit" | "implications" | "chain" | "downward" | "shelves" | "lattice";

/**
 * What kind of problem to draw.
 */
export type ProblemShape = "clauses" | "clauses-with-units" | "horn-clauses" | "formula";

/**
 * What only some methods can do.
 */
export interface Abilities {
    /**
     * A click on any literal decides it.
     */
    decides_literals: boolean;
    /**
     * It finds all models when asked to.
     */
    counts_models: boolean;
    /**
     * The option and the value with which it does so, if it does not by itself.
     */
    all_models_option: [string, string] | undefined;
    /**
     * It makes clauses of its own, and those are what the DIMACS export writes.
     */
    makes_clauses: boolean;
    /**
     * What it builds can be exported as `.nnf`.
     */
    makes_nnf: boolean;
    /**
     * It records a clausal proof when asked to, so no other method need confirm it.
     */
    records_proofs: boolean;
    /**
     * It is one of the lines of the plot of steps against size.
     */
    is_plotted: boolean;
    /**
     * What "Run until…" can wait for.
     */
    breakpoints: Breakpoint[];
    /**
     * The option through which a finished run goes on with assumptions or added clauses.
     */
    rounds_option: string | undefined;
    /**
     * It searches a tree, which the overview shows whole.
     */
    has_search_tree: boolean;
    /**
     * What `Story::height` measures.
     */
    height: string | undefined;
    /**
     * For a problem that is too hard: an option, its quicker value, and the words for the offer.
     */
    quicker: [string, string, string] | undefined;
    /**
     * Its exercises mark propagation as such, so a student can leave that to the method.
     */
    can_skip_units: boolean;
    /**
     * An option of which only these values can be practised. The first is taken in place of any other, or of none.
     */
    practised_values: [string, string[]] | undefined;
    /**
     * How to draw problems for practice.
     */
    drill: Drill | undefined;
}

/**
 * What the student has done, and under which rules. With neither `id` nor `text`, they have asked to be shown the step.
 */
export interface Entry {
    /**
     * A move that was clicked.
     */
    id?: string | undefined;
    /**
     * The lines that were written.
     */
    text?: string | undefined;
    /**
     * The parts of the step so far.
     */
    selection?: string | undefined;
    /**
     * The events that stand. A line may refer to what was written in them.
     */
    earlier?: readonly object[];
    is_strict?: boolean;
    /**
     * Propagation is left to the method.
     */
    skips_units?: boolean;
}

/**
 * Where an attempt has come to.
 */
export type Ending = "finished" | "unfinished" | "no-answer" | "refused" | "too-long";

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
     * The picture is narrow, so long lines should be wrapped early.
     */
    is_narrow?: boolean;
    /**
     * What the user has clicked on the way to a move: the latest `Action::Select`.
     */
    selection?: string | undefined;
    /**
     * In a run that is watched: the steps after which the student is asked what happens next.
     */
    asks_at?: number[];
}

/**
 * With the input, all that determines a run.
 */
export interface Setup {
    /**
     * Without one, the fastest is taken.
     */
    method?: string | undefined;
    /**
     * Without one, the input decides.
     */
    question?: string | undefined;
    /**
     * Without one, it is worked out.
     */
    notation?: string | undefined;
    /**
     * The guesses that are settled. Without it, none is.
     */
    reading?: string | undefined;
    practice?: boolean;
    options?: [string, string][];
    choices?: Choice[];
    confirmation?: Confirmation;
}

/**
 * With the problem, all that determines an exercise.
 */
export interface Terms {
    setup?: Setup;
    /**
     * The steps up to this one are given.
     */
    start?: number;
    is_strict?: boolean;
    /**
     * Propagation may be left to the method.
     */
    skips_units?: boolean;
    /**
     * The rule of sheets of version 1, under which any legal move earns its share.
     */
    counts_idle_moves?: boolean;
}

export type Link = string;

export type Shape = "round" | "square" | "card" | "bare" | "fold";


/**
 * One solver that keeps what it has learned.
 */
export class IncrementalRun {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Throws a `Failure`.
     */
    add(text: string): string[];
    /**
     * Begins a search under the assumptions. Throws a `Failure`.
     */
    begin(assumptions: [string, boolean][]): void;
    /**
     * A solver with no input yet.
     */
    static create(): IncrementalRun;
    /**
     * Searches for about this long. Once it is over, gives the result and the atoms at fault.
     */
    work(milliseconds: number): [Solved, string[]] | undefined;
}

/**
 * A run whose steps can be looked at.
 */
export class TracedRun {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Judges more rows of the last entry, for about this long.
     */
    checkOn(milliseconds: number): Checked;
    /**
     * Throws a `Failure`.
     */
    export(format: TextFormat): string;
    /**
     * The figure alone, for laying out steps that are still to be shown.
     */
    figure(step: number, view: View): Picture | undefined;
    /**
     * The nearest step that fits the query.
     */
    find(from: number, query: Query): number | undefined;
    /**
     * What to show at the step, or at the last one known so far.
     */
    frame(step: number, view: View): Frame;
    /**
     * What a student's entry comes to, with step `from` on show.
     */
    judge(from: number, entry: Entry): Judgement;
    /**
     * Throws a `Failure`.
     */
    constructor(text: string, setup: Setup);
    /**
     * How the problem was read and converted.
     */
    opening(): Opening;
    /**
     * Why the move cannot follow `step`; nothing if it can.
     */
    refusal(step: number, id: string): Span[] | undefined;
    /**
     * The ids of the rules that the steps so far have applied, in order.
     */
    rules(): string[];
    /**
     * The step that a click on the move would make.
     */
    stepForMove(shown: number, id: string): number | undefined;
    /**
     * Gives up the last entry. The text is its rows that have not been accepted, if it had any.
     */
    stopChecking(): string | undefined;
    /**
     * What the values make of the problem: a `1`, a `0` or a `?` for each atom.
     */
    trial(values: string): Trial;
    /**
     * Runs ahead for about this long.
     */
    work(milliseconds: number): Progress;
}

/**
 * A run for the answer alone.
 */
export class UntracedRun {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Throws a `Failure`.
     */
    constructor(text: string, setup: Setup, proof: boolean);
    /**
     * The DRAT text, if the run has ended with a clausal proof.
     */
    proof(): string | undefined;
    /**
     * The result, once there is a verdict.
     */
    solved(): Solved | undefined;
    /**
     * Solves for about this long.
     */
    work(milliseconds: number): UntracedProgress;
}

export function __wbg_reset_state(): void;

/**
 * Every method's entry in the registry.
 */
export function catalog(): Method[];

/**
 * A file's text. Throws a `Failure`.
 */
export function decode(bytes: Uint8Array | number[]): string;

/**
 * For each token to colour: its start, its end and its kind.
 */
export function highlight(text: string): Uint32Array;

/**
 * What an attempt earns. Throws a `Failure`.
 */
export function mark(text: string, terms: Terms, events: readonly object[]): Mark;

/**
 * How many of an attempt's entries have brought progress. Throws a `Failure`.
 */
export function progressOf(text: string, terms: Terms, events: readonly object[]): number;

/**
 * The fields of a link's fragment.
 */
export function readLink(fragment: string): LinkFields;

/**
 * A panic would reach JavaScript as "unreachable", so its message is thrown instead. A trap that still says only that
 * is then a failed allocation, which does not come this way.
 */
export function report_panics(): void;

/**
 * The mark of an attempt that is nothing but Show me, at most so many times. Throws a `Failure`.
 */
export function shownAttempt(text: string, terms: Terms, most: number): Mark;

/**
 * The run as a worked solution. Throws a `Failure`.
 */
export function solution(text: string, setup: Setup, is_full: boolean): Solution;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_incrementalrun_free: (a: number, b: number) => void;
    readonly __wbg_tracedrun_free: (a: number, b: number) => void;
    readonly __wbg_untracedrun_free: (a: number, b: number) => void;
    readonly catalog: () => [number, number, number];
    readonly decode: (a: number, b: number) => [number, number, number, number];
    readonly highlight: (a: number, b: number) => [number, number];
    readonly incrementalrun_add: (a: number, b: number, c: number) => [number, number, number];
    readonly incrementalrun_begin: (a: number, b: any) => [number, number];
    readonly incrementalrun_create: () => number;
    readonly incrementalrun_work: (a: number, b: number) => [number, number, number];
    readonly mark: (a: number, b: number, c: any, d: any) => [number, number, number];
    readonly progressOf: (a: number, b: number, c: any, d: any) => [number, number, number];
    readonly readLink: (a: number, b: number) => [number, number, number];
    readonly report_panics: () => void;
    readonly shownAttempt: (a: number, b: number, c: any, d: number) => [number, number, number];
    readonly solution: (a: number, b: number, c: any, d: number) => [number, number, number];
    readonly tracedrun_checkOn: (a: number, b: number) => [number, number, number];
    readonly tracedrun_export: (a: number, b: any) => [number, number, number, number];
    readonly tracedrun_figure: (a: number, b: number, c: any) => [number, number, number];
    readonly tracedrun_find: (a: number, b: number, c: any) => [number, number, number];
    readonly tracedrun_frame: (a: number, b: number, c: any) => [number, number, number];
    readonly tracedrun_judge: (a: number, b: number, c: any) => [number, number, number];
    readonly tracedrun_new: (a: number, b: number, c: any) => [number, number, number];
    readonly tracedrun_opening: (a: number) => [number, number, number];
    readonly tracedrun_refusal: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly tracedrun_rules: (a: number) => [number, number, number];
    readonly tracedrun_stepForMove: (a: number, b: number, c: number, d: number) => number;
    readonly tracedrun_stopChecking: (a: number) => [number, number];
    readonly tracedrun_trial: (a: number, b: number, c: number) => [number, number, number];
    readonly tracedrun_work: (a: number, b: number) => [number, number, number];
    readonly untracedrun_new: (a: number, b: number, c: any, d: number) => [number, number, number];
    readonly untracedrun_proof: (a: number) => [number, number];
    readonly untracedrun_solved: (a: number) => [number, number, number];
    readonly untracedrun_work: (a: number, b: number) => [number, number, number];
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
