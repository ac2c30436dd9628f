// Where a student's work on a sheet is kept between visits.

import type { Work } from "./hand-in.ts";

export interface KeptWork extends Work {
  /** What is in the box “Your step”. */
  draft?: string;
  /** Of a finished exercise whose moves had to be left out to save room: the share of its points that it earned. */
  share?: number;
}

export interface Progress {
  student: string;
  /** Also that on the problems of names that were typed earlier. */
  work: KeptWork[];
}

export interface Keeper {
  /** A course system says who the student is. */
  readonly student?: { id: string; name: string };
  load(): Progress | undefined;
  /** False if the work could not be kept. `points` are those earned, and those that there are. */
  save(progress: Progress, result: { points: [number, number]; isComplete: boolean }): boolean;
}

/** For a preview. */
export const NO_KEEPER: Keeper = { load: () => undefined, save: () => true };

export function browserKeeper(title: string): Keeper {
  const key = `satscope.sheet ${title}`;
  return {
    load() {
      try {
        const kept: Partial<Progress> | null = JSON.parse(localStorage.getItem(key) ?? "null");
        return kept?.student !== undefined && kept.work ? { student: kept.student, work: kept.work } : undefined;
      } catch {
        return undefined;
      }
    },
    save(progress) {
      try {
        localStorage.setItem(key, JSON.stringify({ version: 1, ...progress }));
        return true;
      } catch {
        return false;
      }
    },
  };
}
