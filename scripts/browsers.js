/**
 * The oldest browsers that satscope supports: the first with container queries, which lay the element out.
 * The names are those of MDN's compatibility data. The README and the two "too old" messages repeat the versions.
 */
export const OLDEST_BROWSERS = { safari: 16, safari_ios: 16, chrome: 105, firefox: 110 };

/** The same, as the bundler names them. */
export const BUILD_TARGETS = Object.entries(OLDEST_BROWSERS).map(
  ([name, version]) => `${name.replace("safari_", "")}${version}`,
);
