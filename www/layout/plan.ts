// A run is known before it is shown. So the steps of each phase are laid out together, and each reveals its part in
// place. Where the future is unknown or too long, a picture is laid out by itself.

import { type Arrangement, arrange, fit } from "./arrange.ts";
import { draw } from "./draw.ts";
import { type Bounds, enclosing, type Figure, type FigurePicture } from "./figure.ts";
import { Union } from "./union.ts";

/** Beyond these, looking ahead would make a seek slow. */
const LONGEST_RUN = 2000;
const LONGEST_PHASE = 300;
/** The camera rests on all phases of a run that is no longer than this. */
const SHORT_RUN = 250;

/** Steps that share one layout. */
interface Stretch {
  first: number;
  last: number;
  arrangement: Arrangement;
  aliases: Map<string, string>;
}

/** `isLarge` says that the run will not fit the view. */
export function layOut(picture: FigurePicture, isLarge = false): Figure {
  return draw(picture, arrange(picture, isLarge));
}

/** Splits consecutive pictures, the first being that of `firstStep`, wherever one does not go with those before it. */
function unite(pictures: FigurePicture[], firstStep: number): { first: number; last: number; union: Union }[] {
  const unions: ReturnType<typeof unite> = [];
  for (const [index, picture] of pictures.entries()) {
    const [step, latest] = [firstStep + index, unions.at(-1)];
    if (latest?.union.add(picture)) {
      latest.last = step;
    } else {
      const union = new Union();
      union.add(picture);
      unions.push({ first: step, last: step, union });
    }
  }
  return unions;
}

/** For one of the pictures of a run that has ended. */
export class Plan {
  readonly #pictureAt: (step: number) => FigurePicture | undefined;
  readonly #lastStep: number;
  readonly #isLarge: boolean;
  readonly #stretches: Stretch[] = [];
  readonly #longPhases = new Set<number>();
  #stage: Bounds | undefined;

  constructor(pictureAt: (step: number) => FigurePicture | undefined, lastStep: number, isLarge: boolean) {
    this.#pictureAt = pictureAt;
    this.#lastStep = lastStep;
    this.#isLarge = isLarge;
    if (lastStep <= SHORT_RUN) this.#planAll();
  }

  #planAll(): void {
    for (let step = 0; step <= this.#lastStep; step++) {
      const picture = this.#pictureAt(step);
      if (picture) step = this.#stretchAt(step, picture)?.last ?? step;
    }
    const stage = enclosing(
      this.#stretches.filter(({ first }) => first < this.#lastStep).map(({ arrangement }) => arrangement.bounds),
    );
    if (fit(stage) >= 1) this.#stage = stage;
  }

  figure(step: number, picture: FigurePicture): Figure {
    const stretch = this.#stretchAt(step, picture);
    if (!stretch) return layOut(picture, this.#isLarge);
    // A last step with a layout of its own is the result, which gets the whole view.
    const stage = (stretch.first < this.#lastStep && this.#stage) || stretch.arrangement.bounds;
    return { ...draw(picture, stretch.arrangement, stretch.aliases), stage };
  }

  #stretchAt(step: number, picture: FigurePicture): Stretch | undefined {
    const { phase } = picture;
    if (phase === undefined || this.#lastStep > LONGEST_RUN || this.#longPhases.has(phase)) return undefined;
    const known = (): Stretch | undefined => this.#stretches.find(({ first, last }) => first <= step && step <= last);
    if (!known()) this.#planPhase(step, picture, phase);
    return known();
  }

  #planPhase(step: number, picture: FigurePicture, phase: number): void {
    const walk = (direction: number): FigurePicture[] => {
      const pictures: FigurePicture[] = [];
      for (
        let at = step + direction;
        at >= 0 && at <= this.#lastStep && pictures.length < LONGEST_PHASE;
        at += direction
      ) {
        const next = this.#pictureAt(at);
        if (next?.phase !== phase) break;
        pictures.push(next);
      }
      return pictures;
    };
    // A tree is one phase from start to end, so its length is known without a look. A large one folds as it goes,
    // and would be mostly gaps.
    const isTooLong = picture.tree.length > 0 && (this.#isLarge || this.#lastStep > LONGEST_PHASE);
    const [before, after] = isTooLong ? [[], []] : [walk(-1), walk(1)];
    if (isTooLong || before.length + after.length > LONGEST_PHASE - 1) {
      this.#longPhases.add(phase);
      return;
    }
    const unions = unite([...before.reverse(), picture, ...after], step - before.length);
    for (const { first, last, union } of unions) {
      const arrangement = arrange(union.picture(), this.#isLarge || unions.length > 1);
      this.#stretches.push({ first, last, arrangement, aliases: union.aliases });
    }
  }
}
