// The sheet's side of SCORM 1.2: it takes the student from the course system, and leaves progress and score there.

import { browserKeeper, type Keeper, type KeptWork } from "./keeping.ts";
import { exercisesOf, problemOf, type Sheet } from "./sheet.ts";
import { resume, suspend } from "./suspend-data.ts";

interface Api {
  LMSInitialize(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
}

/** Each commit may be a request to the course system's server. */
const COMMIT_DELAY_MS = 500;

/** The standard puts it in a window above this one, or above its opener. */
function findApi(start: Window | null): Api | undefined {
  try {
    for (let own = start; own; own = own === own.parent ? null : own.parent) {
      if ("API" in own && own.API) return own.API as Api;
    }
  } catch {
    // A window of another origin cannot be looked into.
  }
  return undefined;
}

function timeSpan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, "0"))
    .join(":");
}

/** Undefined outside a course system. */
export function scormKeeper(sheet: Sheet): Keeper | undefined {
  const api = findApi(window) ?? findApi(window.top?.opener ?? null);
  if (!api || String(api.LMSInitialize("")) !== "true") return undefined;
  const name = api.LMSGetValue("cmi.core.student_name");
  const student = { id: api.LMSGetValue("cmi.core.student_id") || name, name };
  // The browser has room for all moves, which a hand-in needs.
  const spare = browserKeeper(`${sheet.title} of ${student.id}`);
  const set = (field: string, value: string | number): boolean =>
    String(api.LMSSetValue(field, String(value))) === "true";
  let commit: ReturnType<typeof setTimeout> | undefined;
  let isOver = false;

  set("cmi.core.exit", "suspend");
  addEventListener("pagehide", () => {
    if (isOver) return;
    isOver = true;
    clearTimeout(commit);
    set("cmi.core.session_time", timeSpan(performance.now()));
    api.LMSCommit("");
    api.LMSFinish("");
  });
  return {
    student,
    load() {
      const [suspended, local] = [resume(api.LMSGetValue("cmi.suspend_data")), spare.load()?.work ?? []];
      const work = exercisesOf(sheet).flatMap((exercise): KeptWork[] => {
        const own = suspended.find(({ key }) => key === exercise.key);
        const whole = own?.share !== undefined && local.find(({ key, finished }) => key === own.key && finished);
        return own ? [whole || { ...own, problem: problemOf(exercise, student.id) ?? "" }] : [];
      });
      return { student: student.id, work };
    },
    save(progress, result) {
      if (isOver) return false;
      const [[earned, all], { data, isWhole }] = [result.points, suspend(progress.work)];
      spare.save(progress, result);
      const scores = { min: 0, max: 100, raw: Math.round((10_000 * earned) / all) / 100 };
      for (const [field, value] of all > 0 ? Object.entries(scores) : []) set(`cmi.core.score.${field}`, value);
      set("cmi.core.lesson_status", result.isComplete ? "completed" : "incomplete");
      clearTimeout(commit);
      commit = setTimeout(() => api.LMSCommit(""), COMMIT_DELAY_MS);
      return set("cmi.suspend_data", data) && isWhole;
    },
  };
}
