// Building elements. Content is only ever appended as text or as nodes, so a name from a file cannot become markup.

/** @type {(id: string) => any} */
export const byId = (id) => document.getElementById(id);

/**
 * @param {string} tag
 * @param {object} properties
 * @param {...(Node | string | false | null | undefined)} children
 * @returns {any}
 */
export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(.../** @type {(Node | string)[]} */ (children.filter(Boolean)));
  return node;
}

/** The entries of a description list. Those without a value are left out. @param {[string, Node | string | false | null | undefined][]} facts */
export const terms = (facts) =>
  facts.flatMap(([name, value]) => (value ? [[element("dt", {}, name), element("dd", {}, value)]] : []));

/** Shows a dialog, and resolves with the value of the button that closed it. @type {(id: string) => Promise<string>} */
export function ask(id) {
  const dialog = byId(id);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }));
}

/** @param {string} colour */
export function swatch(colour) {
  const node = element("i", { className: "swatch" });
  node.style.background = colour;
  return node;
}

/** @type {(label: string, value?: string | number) => HTMLOptionElement} */
export const option = (label, value = label) => new Option(label, String(value));

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
ruler.font = `700 11px ${getComputedStyle(document.documentElement).fontFamily}`;

/** The pixels that a bold label of the drawings takes. @type {(label: string) => number} */
export const labelWidth = (label) => ruler.measureText(label).width;

/** Shows a text beside the pointer, or hides it. @type {(text?: string, event?: MouseEvent) => void} */
export function tooltip(text, event) {
  const tip = byId("tooltip");
  tip.hidden = !text;
  if (text && event) {
    tip.textContent = text;
    tip.style.left = `${Math.min(event.clientX + 12, innerWidth - tip.offsetWidth - 8)}px`;
    tip.style.top = `${Math.min(event.clientY + 14, innerHeight - tip.offsetHeight - 8)}px`;
  }
}

/** Clears a canvas and matches it to the screen's resolution. `colour` looks up the theme's. @param {HTMLCanvasElement} node */
export function prepareCanvas(node) {
  const [width, height] = [node.clientWidth, node.clientHeight];
  const pixels = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
  if (node.width !== pixels.width || node.height !== pixels.height) Object.assign(node, pixels);
  const pen = /** @type {CanvasRenderingContext2D} */ (node.getContext("2d"));
  const style = getComputedStyle(node);
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, width, height);
  pen.textBaseline = "middle";
  return {
    pen,
    width,
    height,
    font: style.fontFamily,
    colour: (/** @type {string} */ name) => style.getPropertyValue(`--${name}`),
  };
}
