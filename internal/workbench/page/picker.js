// Picks names from lists that may be too long to show, by typing a part of one.

import { ask, complain } from "./app.js";
import { button, fill, h, icon } from "./dom.js";
import { count, named, say } from "./words.js";

/** @param {Target} target */
export function targetWords({ Kind, Name, Section, Part }) {
  if (Name === "*") return say("every %s", say(Kind));
  const name = [Name, Section].filter(Boolean).join("/") + (Part ? ` (${Part})` : "");
  return Kind === "course" || Kind === "lecturer" ? name : `${say(Kind)} ${name}`;
}

let pickers = 0;

/**
 * @param {Target[]} chosen changed in place
 * @param {{kinds: string[], label: string, blank: string, every?: string[],
 *   one?: boolean, changed?: () => void}} options
 * blank is what choosing nothing means, and every the kinds that can be chosen all at once
 */
export function picker(chosen, { kinds, label, blank, every = [], one = false, changed = () => {} }) {
  const id = `choices-${++pickers}`;
  const chips = h("span", "chips");
  const list = h("div", { id, role: "listbox", "aria-label": label, hidden: true, tabindex: -1 });
  const input = h("input", {
    role: "combobox",
    "aria-label": label,
    "aria-controls": id,
    "aria-expanded": "false",
    autocomplete: "off",
  });
  /** @type {Choice[]} */
  let choices = [];
  let active = 0;
  let finding = Promise.resolve(); // Enter waits for the list of all that was typed

  function drawChips() {
    /** @param {number} i */
    const remove = (i) => {
      chosen.splice(i, 1);
      drawChips();
      changed();
      input.focus();
    };
    fill(
      chips,
      chosen.map((target, i) =>
        button([targetWords(target), icon("cross")], () => remove(i), { title: say("Remove") }),
      ),
    );
    input.placeholder = chosen.length ? "" : blank;
    input.size = Math.max(3, input.placeholder.length);
  }

  /** @param {boolean} open */
  function drawList(open) {
    list.hidden = !open || choices.length === 0;
    input.ariaExpanded = `${!list.hidden}`;
    input.setAttribute("aria-activedescendant", list.hidden ? "" : `${id}-${active}`);
    fill(
      list,
      choices.map(({ target, about, seats }, i) =>
        h(
          "div",
          { id: `${id}-${i}`, role: "option", "aria-selected": `${i === active}`, on: { click: () => take(target) } },
          target.Name === "*" ? targetWords(target) : targetWords({ ...target, Kind: "course" }),
          h(
            "small",
            {},
            [seats && count("%s seat(s)", seats), about].filter(Boolean).join(" · ") || named(target.Kind),
          ),
        ),
      ),
    );
    list.children[active]?.scrollIntoView({ block: "nearest" });
  }

  async function find() {
    const text = input.value;
    /** @type {Choices | undefined} */
    const found = await ask("names", { kinds: kinds.join(), find: text }).catch((error) => void complain(error));
    if (!found || text !== input.value || document.activeElement !== input) return;
    const all = every.map((Kind) => ({ target: { Kind, Name: "*" }, about: "" }));
    choices = [...all.filter(({ target }) => targetWords(target).includes(text)), ...found.choices];
    active = 0;
    drawList(true);
  }

  /** @param {Target} target */
  function take(target) {
    if (one) chosen.length = 0;
    if (!chosen.some((other) => JSON.stringify(other) === JSON.stringify(target))) chosen.push(target);
    input.value = "";
    drawChips();
    drawList(false);
    changed();
  }

  input.addEventListener("input", () => {
    finding = find();
  });
  input.addEventListener("click", find);
  input.addEventListener("blur", () => {
    input.value = ""; // what was typed and not chosen must not look chosen
    drawList(false);
  });
  list.addEventListener("mousedown", (event) => event.preventDefault()); // the input keeps the focus
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) find();
    else if (step) {
      active = (active + step + choices.length) % choices.length;
      drawList(true);
    } else if (event.key === "Enter" && (input.value || !list.hidden))
      finding.then(() => !list.hidden && take(choices[active].target));
    else if (event.key === "Escape" && !list.hidden) drawList(false);
    else if (event.key !== "Enter") return;
    event.preventDefault();
  });
  drawChips();
  return h("span", "picker", chips, input, list);
}
