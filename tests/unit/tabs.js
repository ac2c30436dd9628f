// A browser for the tests of kept work: one storage, and tabs that hear of each other's writes only when they are told to.

import { vi } from "vitest";
import { TracedRun } from "../../pkg/satscope.js";
import { encodeFields } from "../../www/link/link.ts";
import { Practice } from "../../www/run/practice.ts";
import { Workspace } from "../../www/run/workspace.ts";
import { CourseSystem } from "../../www/sheet/course-system.ts";
import { Workbook } from "../../www/sheet/workbook.ts";
import { memoryDisk } from "../../www/work/storage.ts";
import { Store } from "../../www/work/store.ts";
import { playerApi } from "../course-system.js";
import { SlowEngine } from "./engine.js";

/** The engine's calls go by `setImmediate`, which stays real. */
export function useFakeTimers() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval"] });
}

/** A check then needs a call for each row after the first, however fast the computer is. */
export function oneRowAtATime() {
  const { checkOn } = TracedRun.prototype;
  vi.spyOn(TracedRun.prototype, "checkOn").mockImplementation(function () {
    // The engine looks at the clock once for its deadline, and then before each row.
    let looks = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => looks++);
    const checked = checkOn.call(this, 1.5);
    clock.mockRestore();
    return checked;
  });
}

export class Tab {
  #listeners = [];

  constructor(texts) {
    const watch = (listener, signal) => this.#listeners.push(() => signal?.aborted || listener());
    this.disk = { ...memoryDisk(texts), watch };
    this.store = new Store(this.disk);
    this.engine = new SlowEngine();
    this.elements = [];
  }

  /** The event `storage`. */
  async hear() {
    for (const listener of [...this.#listeners]) listener();
    await this.settle();
  }

  /** What `<sat-scope>` is, without its DOM. */
  element(fields, { shelf, resumes } = {}) {
    const workspace = new Workspace(this.engine.connect, () => {});
    const completions = [];
    const practice = new Practice(
      workspace.viewer,
      () => {},
      (each) => completions.push(each),
      this.store,
    );
    if (shelf) practice.setForMarks(shelf);
    void workspace.openLink(encodeFields(fields), { resumes });
    const write = (text) => {
      practice.draft = text;
      void practice.submit();
      return this.settle();
    };
    this.elements.push({ workspace, practice, completions, write });
    return this.elements.at(-1);
  }

  /** Until the engine has answered and the method has taken its own steps. */
  async settle() {
    await this.engine.settle();
    while (this.elements.some(({ practice, workspace }) => workspace.viewer.current && !practice.isIdle)) {
      vi.advanceTimersByTime(1000);
      await this.engine.settle();
    }
  }

  close() {
    this.#listeners = [];
    for (const { workspace } of this.elements) workspace.suspend();
    this.book?.course?.leave();
  }

  /** `launch` is a gradebook, with the data that its player was made with. */
  openBook(sheet, launch) {
    const api =
      launch && playerApi(launch.data ?? launch.gradebook.launchData(), (changes) => launch.gradebook.receive(changes));
    api?.LMSInitialize("");
    const course =
      api && new CourseSystem(api, { cameBack: launch.cameBack, isOnline: () => launch.isOnline?.() ?? true });
    this.book = new Workbook(sheet, this.store, () => {}, course);
    this.disk.watch(() => this.book.catchUp());
    return this.book;
  }

  /** The element of an exercise of the open sheet, from 0. It is made when it is first wanted, as on the page. */
  async exercise(at) {
    const { key, problem, exercise } = this.book.tasks[at].place;
    const name = `${key} ${this.book.editionOf(key)}`;
    let element = this.elements.find((each) => each.name === name);
    element ??= Object.assign(
      this.element({ ...exercise.fields, input: problem }, { shelf: this.book.shelfFor(key) }),
      { name },
    );
    await this.settle();
    return element;
  }
}
