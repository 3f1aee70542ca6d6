// Builds the page from elements and text nodes alone, so that no name can become markup.

/**
 * @typedef {{[E in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[E]) => unknown}} Listeners
 * @typedef {{on?: Listeners, style?: Params, [attribute: string]: unknown}} Properties
 */

/**
 * Makes an element. An attribute that is false or undefined is left out.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Properties | string} properties or just its class
 * @param {...Child} children
 */
export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  const { on = {}, style = {}, ...attributes } = typeof properties === "string" ? { class: properties } : properties;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : String(value));
  }
  for (const [name, value] of Object.entries(style)) element.style.setProperty(name, String(value));
  for (const [name, listener] of Object.entries(on))
    element.addEventListener(name, /** @type {EventListener} */ (listener));
  element.append(...nodes(children));
  return element;
}

/** @param {Child} child @returns {(Node | string)[]} */
function nodes(child) {
  if (Array.isArray(child)) return child.flatMap(nodes);
  if (child === false || child === null || child === undefined) return [];
  return [typeof child === "number" ? String(child) : child];
}

/** @param {string} tag @param {Params} attributes @param {...Child} children */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...nodes(children));
  return element;
}

const outlines = {
  undo: "M9 14 4 9l5-5M4 9h10a6 6 0 0 1 0 12h-3",
  redo: "m15 14 5-5-5-5M20 9H10a6 6 0 0 0 0 12h3",
  lock: "M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3",
  pin: "M9 4h6l-1 6 3 4H7l3-4zM12 14v7",
  up: "M12 16V4M7 9l5-5 5 5M4 16v4h16v-4",
  down: "M12 4v12M7 11l5 5 5-5M4 16v4h16v-4",
  check: "m5 13 4.5 4.5L19 7",
  cross: "M6 6l12 12M18 6 6 18",
  plus: "M12 5v14M5 12h14",
  next: "M5 12h14M13 6l6 6-6 6",
  alert: "M12 4 2.5 20h19zM12 10v5M12 17.5v.1",
  sheet: "M4 4h16v16H4zM4 9.5h16M4 15h16M10 4v16",
  calendar: "M4 6h16v14H4zM4 11h16M8 3v5M16 3v5",
  clock: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 7v5l3 2",
  rules: "M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1",
  page: "M3 5h18v14H3zM3 9h18",
  play: "M7 4.5v15l12-7.5z",
  stop: "M6 6h12v12H6z",
  move: "M12 3v18M3 12h18M9 6l3-3 3 3M9 18l3 3 3-3M6 9l-3 3 3 3M18 9l3 3-3 3",
};

/** @typedef {keyof typeof outlines} Icon */

/** @param {Icon} name */
export const icon = (name) =>
  svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: outlines[name] }));

/** @param {Child} label @param {() => unknown} act @param {Properties} properties */
export function button(label, act, properties = {}) {
  const element = h("button", { type: "button", ...properties }, label);
  element.dataset.key ??= element.textContent ?? "";
  element.addEventListener("click", act);
  return element;
}

/**
 * @param {string} label for those who cannot see its place
 * @param {string[][]} options each a value, its words, and perhaps its help
 * @param {string} chosen
 * @param {(value: string) => unknown} choose
 * @param {Properties} properties
 */
export function select(label, options, chosen, choose, properties = {}) {
  const element = h(
    "select",
    { "aria-label": label, "data-key": label, ...properties },
    options.map(([value, words, help]) => h("option", { value, selected: value === chosen, title: help }, words)),
  );
  element.addEventListener("change", () => choose(element.value));
  return element;
}

/** @param {string} label @param {...Child} controls */
export const field = (label, ...controls) => h("label", "field", h("span", {}, label), controls);

/** @param {string} label @param {string} text @param {(text: string) => unknown} find */
export function searchBox(label, text, find) {
  const input = h("input", { type: "search", "aria-label": label, placeholder: label, value: text, "data-key": label });
  input.addEventListener("input", () => find(input.value));
  return input;
}

/** @param {Child} label @param {(files: File[]) => unknown} take @param {Properties} properties */
export function fileButton(label, take, properties = {}) {
  const input = h("input", { type: "file", multiple: true, hidden: true });
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length) take(files);
  });
  return [button(label, () => input.click(), properties), input];
}

/** @param {string} key */
export function keyed(key) {
  const found = document.querySelector(`[data-key="${CSS.escape(key)}"]`);
  return found instanceof HTMLElement ? found : undefined;
}

/**
 * Replaces an element's content. What has the same data-key as before keeps the
 * focus, the text being typed, and how far it is scrolled or opened.
 * @param {Element} parent @param {...Child} children
 */
export function fill(parent, ...children) {
  const active = parent.contains(document.activeElement) ? document.activeElement : null;
  const kept = [...parent.querySelectorAll(".scrolls[data-key], details[data-key]")].map((old) => ({
    key: old.getAttribute("data-key") ?? "",
    at: { top: old.scrollTop, left: old.scrollLeft },
    open: old.hasAttribute("open"),
  }));
  parent.replaceChildren(...nodes(children));
  for (const { key, at, open } of kept) {
    if (open) keyed(key)?.setAttribute("open", "");
    keyed(key)?.scrollTo(at);
  }
  const heir = keyed(active?.getAttribute("data-key") ?? "");
  heir?.focus({ preventScroll: true });
  if (heir instanceof HTMLInputElement && active instanceof HTMLInputElement && active.type === "search") {
    heir.value = active.value;
    heir.setSelectionRange(active.selectionStart, active.selectionEnd);
  }
}

/** @param {string} id */
export const byID = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} title @param {(close: () => void) => Child} content @returns {Promise<void>} once it is closed */
export function dialog(title, content, kind = "") {
  const box = h("dialog", { "aria-labelledby": "dialog-title", class: kind }, h("h2", { id: "dialog-title" }, title));
  box.append(...nodes(content(() => box.close())));
  document.body.append(box);
  box.showModal();
  return new Promise((resolve) => box.addEventListener("close", () => resolve(box.remove())));
}

let toastTimer = 0;

/** A fault stays until the next toast or a click. @param {Child} content */
export function toast(content, fault = false) {
  const area = byID("toast");
  const clear = () => area.replaceChildren();
  clearTimeout(toastTimer);
  area.replaceChildren(
    h("div", { class: fault ? "fault" : "", on: { click: clear } }, icon(fault ? "alert" : "check"), content),
  );
  toastTimer = setTimeout(clear, fault ? 20_000 : 6000);
}

/**
 * What a step shows when there is nothing to do in it yet.
 * @param {Icon} sign
 * @param {string} title
 * @param {...Child} rest
 */
export const emptyState = (sign, title, ...rest) => h("section", "empty", icon(sign), h("h1", {}, title), rest);
