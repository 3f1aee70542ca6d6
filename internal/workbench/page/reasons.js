// Why there is no timetable, with the way to each thing that takes part.

import { ask, change, complain, go, href } from "./app.js";
import { button, fill, h, icon } from "./dom.js";
import { say } from "./words.js";

/** Fills itself in once the proofs have run. @param {State} state */
export function reasonsPanel(state) {
  if (state.score?.hard === 0) return undefined;
  const panel = h("section", { class: "card reasons", hidden: true, "aria-live": "polite" });

  /** @param {boolean} deep */
  async function explain(deep) {
    if (deep)
      fill(
        panel,
        h("h2", {}, say("Looking for the cause…")),
        h("progress", { "aria-label": say("Looking for the cause…") }),
      );
    /** @type {Explanation | undefined} */
    const found = await ask("reasons", { deep: deep ? 1 : undefined }).catch((error) => void complain(error));
    const reasons = found?.reasons ?? [];
    panel.hidden = !reasons.length && !state.score;
    if (reasons.length) {
      const title = reasons[0].proved
        ? say("No complete timetable is possible with this data")
        : say("The search gets stuck on these");
      const locks =
        !!state.score?.locked && h("p", "muted", say("Locked classes count as fixed. Unlocking some may help."));
      fill(
        panel,
        h("h2", "hard", icon("alert"), title),
        locks,
        reasons.slice(0, 12).map((reason) => reasonBox(reason, found?.locked ?? [])),
      );
    } else if (found?.verdict === "possible") {
      fill(
        panel,
        h("h2", "good", icon("check"), say("A complete timetable exists")),
        h("p", "muted", say("Mend this one, or search for longer.")),
      );
    } else {
      fill(
        panel,
        h(
          "header",
          {},
          h("h2", {}, say("Is a complete timetable possible at all?")),
          button(say("Find out"), () => explain(true)),
        ),
      );
    }
  }

  explain(false);
  return panel;
}

/** @param {ClassKey} key */
const nameOf = ({ course, section, part }) => [course, section, part].filter(Boolean).join("/");

/** @param {Reason} reason @param {ClassKey[]} locked */
function reasonBox(reason, locked) {
  const most = 5;
  const isLocked = new Set(locked.map(nameOf));
  const locks = (reason.classes ?? []).filter((key) => isLocked.has(nameOf(key))).slice(0, most);
  /** @param {string} kind @param {string[] | undefined} names */
  const times = (kind, names = []) =>
    names
      .slice(0, most)
      .map((name) =>
        h("a", { class: "button", href: href("data", { view: "times", kind, name }) }, icon("clock"), name),
      );
  const courses = [...new Set((reason.classes ?? []).map((key) => key.course))];
  return h(
    "div",
    "message hard",
    h("b", {}, reason.message),
    h(
      "ul",
      {},
      reason.remedies?.map((remedy) => h("li", {}, remedy)),
    ),
    locks.length > 0 &&
      h(
        "div",
        "row",
        locks.map((key) =>
          button([icon("lock"), say("Unlock %s", nameOf(key))], () => change("lock", { class: key, locked: false })),
        ),
      ),
    h(
      "div",
      "row",
      h("span", {}, say("Go to")),
      times("lecturer", reason.lecturers),
      times("group", reason.groups),
      times("room", reason.rooms),
      courses.slice(0, most).map((find) => button([icon("sheet"), find], () => go("data", { find }))),
      reason.rules?.some((rule) => rule.startsWith("the hard rule")) &&
        h("a", { class: "button", href: href("data", { view: "rules" }) }, icon("rules"), say("Rules")),
    ),
  );
}
