// What "satscope/element" is outside a browser. A framework imports it on the server while it renders a page, and
// there it does nothing. A test runner that imitates a browser gets the element.

if (typeof document !== "undefined") await import("./element.ts");

export {};
