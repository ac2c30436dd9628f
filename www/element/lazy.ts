/** A module that is fetched when first asked for. Until it is there the answer is undefined; then `ready` is called. */
export function lazy<T>(load: () => Promise<T>): (ready: () => void) => T | undefined {
  let loaded: T | undefined;
  let loading: Promise<unknown> | undefined;
  return (ready) => {
    if (loaded) return loaded;
    loading ??= load().then((module) => {
      loaded = module;
    });
    // Offline before the first full visit, the part stays away and the rest of the page goes on.
    loading.then(ready, () => undefined);
    return undefined;
  };
}
