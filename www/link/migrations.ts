// Where a field has gained a meaning, the links from before that keep the one that they had.

/**
 * Practice once reduced the decision tree whatever `build` said. A link from then that is past its start names steps of
 * that run, so a link that means another run says so by this field.
 */
const BY_BUILD = "by-build";

type Texts = Readonly<Record<string, string>>;

function hasPractisedBuild(method: string | undefined, mode: string | undefined, { build }: Texts): boolean {
  return method === "obdd" && mode === "practice" && (build === "bottom-up" || build === "top-down");
}

/** A link's fields as they would be written today. */
export function migrated({ [BY_BUILD]: isByBuild, ...fields }: Texts): Texts {
  const isPastStart = (fields.step ?? "0") !== "0" || fields.choices;
  const isOld = !isByBuild && isPastStart && hasPractisedBuild(fields.method, fields.mode, fields);
  return isOld ? { ...fields, build: "from-tree" } : fields;
}

/** The options, with whatever keeps `migrated` from taking them for old ones. */
export function marked(method: string, mode: string, options: Texts): Texts {
  return hasPractisedBuild(method, mode, options) ? { ...options, [BY_BUILD]: "on" } : options;
}
