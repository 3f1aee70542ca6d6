// Paints when a lecturer, a group or a room can be used.

import { ask, change, href, refine } from "./app.js";
import { button, h, searchBox } from "./dom.js";
import { painter } from "./painter.js";
import { picker } from "./picker.js";
import { named, say } from "./words.js";

/** @type {Mark} */
let brush = "hard";

/**
 * Lists those of one kind, with a switch between the kinds and a search.
 * @param {{kinds: string[], kind: string, find: string, total: number}} list
 * @param {{name: string, link: string, current: boolean, hard?: boolean}[]} entries
 */
export function subjectList({ kinds, kind, find, total }, entries) {
  return [
    h(
      "div",
      "switch",
      kinds.map((each) =>
        button(named(each), () => refine({ kind: each, name: undefined, find: undefined }), {
          "aria-pressed": `${each === kind}`,
        }),
      ),
    ),
    searchBox(say("Find"), find, (find) => refine({ find })),
    h(
      "div",
      { class: "names scrolls", "data-key": `names ${kind}`, on: { keydown: stepThrough } },
      entries.map(({ name, link, current, hard }, i) =>
        h(
          "a",
          {
            href: link,
            "aria-current": current && "page",
            tabindex: current || (i === 0 && !entries.some((entry) => entry.current)) ? 0 : -1,
            "data-key": `name ${name}`,
          },
          h("span", {}, name || say("No room")),
          hard && h("span", { class: "badge hard", title: say("Clashes, or breaks a rule") }, "!"),
        ),
      ),
      entries.length === 0 && h("p", "muted", say("Nothing matches.")),
      total > entries.length && h("p", "muted", say("and %s more: search to find them", total - entries.length)),
    ),
  ];
}

/** @param {KeyboardEvent} event */
function stepThrough(event) {
  const link = /** @type {HTMLElement} */ (event.target);
  const next = { ArrowUp: link.previousElementSibling, ArrowDown: link.nextElementSibling }[event.key];
  if (next instanceof HTMLAnchorElement) {
    event.preventDefault();
    next.focus();
    next.click();
  }
}

/** @param {State} state @param {Record<string, string>} params */
export async function timesView({ counts }, params) {
  const kinds = [counts?.lecturers && "lecturer", counts?.groups && "group", "room"].filter(
    (kind) => typeof kind === "string",
  );
  const kind = kinds.includes(params.kind) ? params.kind : kinds[0];
  const find = params.find ?? "";
  /** @type {[Choices, Week]} */
  const [{ choices, total }, week] = await Promise.all([ask("names", { kinds: kind, find }), ask("week")]);
  const name = params.name ?? choices[0]?.target.Name;
  /** @type {Marks | undefined} */
  const own = await ask("times", { kind, name }).catch(() => undefined);
  const entries = choices.map(({ target }) => ({
    name: target.Name,
    link: href("data", { view: "times", kind, name: target.Name, find }),
    current: target.Name === name,
  }));
  return h(
    "div",
    "split",
    h("div", "list", subjectList({ kinds, kind, find, total }, entries)),
    h("div", "stage", own ? canvas(week, own) : h("h1", {}, say("Availability"))),
  );
}

/** @param {Week} week @param {Marks} own */
function canvas(week, own) {
  const words = { hard: say("Never"), soft: say("Rather not"), free: say("Free") };
  /** @type {Mark[]} */
  const brushes = own.kind === "room" ? ["hard", "free"] : ["hard", "soft", "free"];
  if (!brushes.includes(brush)) brush = "hard";
  /** @param {Mark} mark */
  const pick = (mark) => {
    brush = mark;
    refine({});
  };
  return [
    h("header", {}, h("div", {}, h("p", "eyebrow", say("Availability")), h("h1", {}, own.name)), sameAs(own)),
    h(
      "div",
      "row",
      h(
        "div",
        "switch brushes",
        brushes.map((mark) =>
          button([h("i", `paint ${mark}`), words[mark]], () => pick(mark), { "aria-pressed": `${mark === brush}` }),
        ),
      ),
      button(say("The whole week"), () => change("times", { ...own, marks: own.marks.map(() => brush) })),
      own.painted &&
        button(say("Back to the sheets' times"), () => change("times", { ...own, marks: null }), { class: "quiet" }),
    ),
    h(
      "div",
      { class: "panel scrolls compact", "data-key": "painter" },
      painter(week, own.marks, { brush: () => brush, words, done: () => change("times", own) }),
    ),
    h(
      "footer",
      "muted",
      h(
        "p",
        {},
        say("Drag over the hours to paint them, or click a day's name for all of it."),
        " ",
        h("a", { href: href("data", { view: "rules" }) }, say("Hours that are closed to everyone are a rule.")),
      ),
    ),
  ];
}

/** Joins two spellings that reading did not take for look-alikes. @param {Marks} own */
function sameAs({ kind, name }) {
  /** @type {Target[]} */
  const other = [];
  const changed = async () => {
    const meant = other[0]?.Name;
    if (meant && meant !== name && (await change("fix", { names: { [name]: meant } }))) refine({ name: meant });
  };
  const label = say("The same as…");
  return kind !== "room" && picker(other, { kinds: [kind], label, blank: label, one: true, changed });
}
