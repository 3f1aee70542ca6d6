// Offers the wishes that most faculties have, to a term that has none.

import { ask, change } from "./app.js";
import { button, h } from "./dom.js";
import { say } from "./words.js";

/** @param {Counts} counts @param {() => unknown} added */
export function usualWishes({ groups }, added) {
  const add = async () => {
    if (groups) await change("rule", { kind: "max gaps", for: [{ Kind: "group", Name: "*" }], weight: 3 });
    /** @type {Week} */
    const { slots } = await ask("week");
    const periods = slots.flatMap(({ day }, period) => {
      const own = slots.filter((slot) => slot.day === day);
      return period - slots.indexOf(own[0]) >= 0.8 * own.length ? [period] : [];
    });
    if (
      !periods.length ||
      (await change("rule", { kind: "avoid", periods, weight: 2, label: say("The day's last hours") }))
    )
      added();
  };
  return h(
    "section",
    "card",
    h(
      "header",
      {},
      h(
        "div",
        {},
        h("h2", {}, say("No wishes yet")),
        h(
          "p",
          "muted",
          say(
            "Days may be scattered and end late. Most faculties wish for few idle hours, and few classes late in the day.",
          ),
        ),
      ),
      button(say("Add these wishes"), add),
    ),
  );
}
