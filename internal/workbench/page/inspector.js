// All about the chosen meeting, and what can be done with it.

import { ask, change, href } from "./app.js";
import { choices } from "./choices.js";
import { button, h, icon } from "./dom.js";
import { lift, move } from "./hand.js";
import { picker } from "./picker.js";
import { named, say } from "./words.js";

/** @param {Week} week @param {Tile | undefined} card @param {Subject} subject */
export function inspector(week, card, subject) {
  if (!card) {
    return [
      h("h2", {}, icon("move"), say("Drag to move")),
      h(
        "p",
        "muted",
        say("Pick a class up, and every hour shows whether it can go there. Click one to lock it or change its room."),
      ),
      h(
        "p",
        "muted keys",
        say("By keyboard: Tab to a class, Enter to pick it up, arrows to choose an hour, Enter to drop it. L locks."),
      ),
    ];
  }
  const locked = week.locked.includes(card.id);
  const fixed = week.fixed.includes(card.id);
  return [
    card.code && h("p", "eyebrow", card.code),
    h("h2", {}, card.title),
    h("p", {}, card.place),
    h(
      "p",
      "links",
      card.shown.map(({ kind, name }) => h("a", { href: href("adjust", { kind, name }), title: named(kind) }, name)),
    ),
    card.flags.map(({ rule, text, hard }) => h("p", `message ${hard ? "hard" : "soft"}`, h("b", {}, rule), text)),
    fixed && h("p", "muted", icon("pin"), say("Fixed in the data")),
    h(
      "div",
      "row",
      !fixed &&
        button(
          [icon("lock"), locked ? say("Unlock") : say("Lock")],
          () => change("lock", { meetings: [card.id], locked: !locked }),
          { "data-key": "lock" },
        ),
      !locked && !fixed && button([icon("move"), say("Move")], () => lift(card, true)),
      !locked &&
        button(say("Set aside"), () => change("unplace", { meeting: card.id }), {
          title: say("Puts it among the classes that are not placed"),
        }),
    ),
    roomChange(week, card),
    choices(card, subject),
  ];
}

/** @param {Week} week @param {Tile} card */
function roomChange(week, card) {
  /** @type {Target[]} */
  const rooms = [];
  const period = week.slots.findIndex((slot) => slot.day === card.day && slot.first === card.first);
  /** @param {string} room empty is the best that is free */
  const moveTo = (room) => move(card, period, room, ask("price", { meeting: card.id, period, room }));
  const changed = () => rooms[0] && rooms[0].Name !== card.room && moveTo(rooms[0].Name);
  return [
    card.room && card.flags.some((flag) => flag.hard) && button(say("Keep the time, find a room"), () => moveTo("")),
    picker(rooms, {
      kinds: ["room"],
      label: say("Change its room…"),
      blank: say("Change its room…"),
      one: true,
      changed,
    }),
  ];
}
