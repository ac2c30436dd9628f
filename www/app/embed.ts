// The script of embed.html, the page inside an iframe. It is a classic script, which a sandboxed frame can load
// from any server.

const scope = document.querySelector("sat-scope");
const tell = (message: object): void => parent.postMessage(message, "*");

if (scope) {
  scope.link = location.hash || "#input=";
  addEventListener("hashchange", () => location.reload());
  scope.addEventListener("satscope-complete", ({ detail }) => tell({ type: "satscope-complete", ...detail }));
  new ResizeObserver(() =>
    tell({ type: "satscope-height", height: Math.ceil(scope.getBoundingClientRect().height) }),
  ).observe(scope);
}

export {};
