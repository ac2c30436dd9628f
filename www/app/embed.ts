// The script of embed.html, the page inside an iframe. It is a classic script, which a sandboxed frame can load
// from any server.

const scope = document.querySelector("sat-scope");
let height = 0;
/** Each message has the height, since a host may read it without asking for the type. */
const tell = (message: object): void => parent.postMessage({ ...message, height }, "*");

/** Asks the host for the height that shows everything at ease, and makes do with the one that there is. */
function fit(element: HTMLElement): void {
  element.classList.remove("fitted");
  height = Math.ceil(element.getBoundingClientRect().height);
  element.classList.toggle("fitted", height > innerHeight + 1);
  tell({ type: "satscope-height" });
  tell({ subject: "lti.frameResize" });
}

if (scope) {
  scope.link = location.hash || "#input=";
  addEventListener("hashchange", () => location.reload());
  for (const type of ["satscope-step", "satscope-verdict", "satscope-complete"] as const)
    scope.addEventListener(type, ({ detail }) => tell({ type, ...detail }));

  // Fitting changes the element's size, so it waits for the next frame, where that sets off no loop.
  const fitSoon = (): unknown => requestAnimationFrame(() => fit(scope));
  new ResizeObserver(fitSoon).observe(scope);
  addEventListener("resize", fitSoon);
  for (const type of ["satscope-step", "satscope-verdict"]) scope.addEventListener(type, fitSoon, { once: true });
}

export {};
