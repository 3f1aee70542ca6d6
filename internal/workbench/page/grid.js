// A week's frame, which the timetable, the painter and the preview all draw on.

import { h } from "./dom.js";
import { say } from "./words.js";

/** The first row and column hold the labels. @param {Box} box */
export const areaOf = ({ day, first, end }) => ({ "grid-area": `${first + 2} / ${day + 2} / ${end + 2} / ${day + 3}` });

/** @param {Week} week @param {...Child} content */
export function weekGrid(week, ...content) {
  const rows = week.bands.map((band) =>
    band.break ? "1.5em" : `minmax(calc(var(--scale) * ${band.height}em), ${band.height}fr)`,
  );
  return h(
    "div",
    {
      class: "week",
      style: {
        "--days": week.days.length,
        "--bands": week.bands.length,
        "grid-template-rows": `auto ${rows.join(" ")}`,
      },
    },
    week.days.map((name, day) => h("b", { class: "day", style: { "grid-column": day + 2 } }, name)),
    week.bands.map((band, i) => [
      h("span", { class: "time", style: { "grid-row": i + 2 }, "aria-hidden": "true" }, band.start),
      band.break && h("i", { class: "break", style: { "grid-row": i + 2 }, "aria-hidden": "true" }, say("Break")),
    ]),
    week.slots.map((slot) => h("div", { class: "slot", style: areaOf(slot) })),
    content,
  );
}

/**
 * The period that an arrow key leads to, which at an edge is the same one. Any other key gives undefined.
 * @param {Week} week @param {number} from @param {string} key
 */
export function neighbour({ slots }, from, key) {
  const { day, first } = slots[from];
  if (key === "ArrowUp" || key === "ArrowDown") {
    const to = from + (key === "ArrowUp" ? -1 : 1);
    return slots[to]?.day === day ? to : from;
  }
  if (key !== "ArrowLeft" && key !== "ArrowRight") return undefined;
  const beside = slots.filter((slot) => slot.day === day + (key === "ArrowLeft" ? -1 : 1));
  beside.sort((a, b) => Math.abs(a.first - first) - Math.abs(b.first - first));
  return beside.length ? slots.indexOf(beside[0]) : from;
}

/** The period under a pointer, among elements with data-period. @param {PointerEvent} event */
export function periodAt(event) {
  const period = document
    .elementFromPoint(event.clientX, event.clientY)
    ?.closest("[data-period]")
    ?.getAttribute("data-period");
  return period ? Number(period) : undefined;
}
