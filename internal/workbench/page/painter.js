// Marks periods on a week, by dragging over a block of them or by keyboard.

import { app } from "./app.js";
import { h } from "./dom.js";
import { areaOf, neighbour, periodAt, weekGrid } from "./grid.js";

/**
 * A stroke that starts on a period that has the brush's mark rubs it out.
 * @param {Week} week
 * @param {Mark[]} marks by period; changed in place
 * @param {{brush: () => Mark, words: Record<Mark, string>, done: () => unknown}} options
 */
export function painter(week, marks, { brush, words, done }) {
  const spots = week.slots.map((slot, period) =>
    h("button", {
      type: "button",
      tabindex: period ? -1 : 0,
      style: areaOf(slot),
      "data-period": period,
      "data-key": `paint ${period}`,
      on: {
        focus: () => {
          for (const spot of spots) spot.tabIndex = spot === spots[period] ? 0 : -1;
        },
        pointerdown: (event) => event.button === 0 && stroke(period),
        click: (event) => event.detail === 0 && paintAll([period]),
        keydown: (event) => {
          const to = neighbour(week, period, event.key);
          if (to === undefined) return;
          event.preventDefault();
          spots[to].focus();
          if (event.shiftKey) paintAll([to], marks[period]);
        },
      },
    }),
  );

  function show() {
    for (const [period, spot] of spots.entries()) {
      const mark = marks[period];
      spot.className = `paint ${mark}`;
      spot.textContent = mark === "free" ? "" : words[mark];
      spot.ariaLabel = `${week.slots[period].when}: ${words[mark]}`;
    }
  }

  /** @param {number[]} periods @returns {Mark} */
  const markFor = (periods) => (periods.every((period) => marks[period] === brush()) ? "free" : brush());

  /** @param {number[]} periods */
  function paintAll(periods, mark = markFor(periods)) {
    for (const period of periods) marks[period] = mark;
    show();
    done();
  }

  /** @param {number} from */
  function stroke(from) {
    const before = [...marks];
    const mark = markFor([from]);
    const listening = new AbortController();
    /** @param {number} to */
    const reach = (to) => {
      const [a, b] = [week.slots[from], week.slots[to]];
      for (const [period, slot] of week.slots.entries()) {
        const inside =
          (slot.day - a.day) * (slot.day - b.day) <= 0 && (slot.first - a.first) * (slot.first - b.first) <= 0;
        marks[period] = inside ? mark : before[period];
      }
      show();
    };
    const end = () => {
      listening.abort();
      app.held = false;
      done();
    };
    /** @param {PointerEvent} event */
    const follow = (event) => {
      const to = periodAt(event);
      if (to !== undefined) reach(to);
    };
    app.held = true;
    reach(from);
    addEventListener("pointermove", follow, listening);
    addEventListener("pointerup", end, listening);
    addEventListener("pointercancel", end, listening);
  }

  show();
  const grid = weekGrid(week, spots);
  for (const [day, heading] of grid.querySelectorAll(".day").entries()) {
    const periods = week.slots.flatMap((slot, period) => (slot.day === day ? [period] : []));
    heading.replaceChildren(
      h("button", { type: "button", "data-key": `day ${day}`, on: { click: () => paintAll(periods) } }, week.days[day]),
    );
  }
  return grid;
}
