// Why there is no timetable, with the way to each thing that takes part.

import { ask, complain, go, href } from "./app.js";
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
      fill(panel, h("h2", "hard", icon("alert"), title), locks, reasons.slice(0, 12).map(reasonBox));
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

/** @param {Reason} reason */
function reasonBox(reason) {
  const most = 5;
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
    h("b", { lang: "en" }, reason.message),
    h(
      "ul",
      { lang: "en" },
      reason.remedies?.map((remedy) => h("li", {}, remedy)),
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
