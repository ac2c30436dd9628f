// In a browser that could not lay the element out, <sat-scope> is a plain message. This module runs first: it takes
// the element's name, so that nothing after it matters, not even an error. index.html has the same message.

const MESSAGE =
  "This browser is too old for satscope, which needs Safari 16, Chrome 105, Firefox 110 or later. On an iPhone or iPad, that is iOS 16.";

class TooOld extends HTMLElement {
  constructor() {
    super();
    const paragraph = document.createElement("p");
    paragraph.textContent = MESSAGE;
    this.attachShadow({ mode: "open" }).append(paragraph);
  }
}

// A test environment that imitates a browser may have no `CSS`, and lays nothing out.
const isTooOld = typeof CSS !== "undefined" && CSS.supports?.("container-type: inline-size") === false;
if (isTooOld && !customElements.get("sat-scope")) customElements.define("sat-scope", TooOld);

export {};
