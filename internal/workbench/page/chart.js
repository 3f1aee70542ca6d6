// The cost of the best timetable, as the search goes on.

import { svg } from "./dom.js";
import { say } from "./words.js";

const [width, height, left, top] = [760, 190, 52, 14];

/**
 * Until some timetable keeps every hard rule, it plots those that are broken. The axis is
 * logarithmic, since either starts far above where it ends.
 * @param {Point[]} points
 */
export function costChart(points) {
  const seeking = !!points.at(-1)?.hard;
  /** @param {Point} point */
  const total = (point) => (seeking ? point.hard : (point.soft ?? []).reduce((sum, cost) => sum + cost, 0));
  const seconds = Math.max(0.1, points.at(-1)?.seconds ?? 0);
  const highest = Math.max(10, ...points.map(total));
  /** @param {number} time */
  const x = (time) => left + (time / seconds) * (width - left - 12);
  /** @param {number} cost */
  const y = (cost) => top + height - (Math.log1p(cost) / Math.log1p(highest)) * height;
  const steps = points
    .map((point, i) => `${i ? "H" : "M"}${x(i ? point.seconds : 0)}${i ? "V" : ","}${y(total(point))}`)
    .join("");
  const ticks = [0, 3, 10, 30, 100, 300, 1e3, 1e4, 1e5, 1e6].filter(
    (cost) => cost <= highest && (highest < 1e3 || cost % 3 || !cost),
  );
  const valid = points.findIndex((point) => point.hard === 0);
  const invalid = valid > 0 ? x(points[valid].seconds) - left : 0;
  const last = points.at(-1);
  return svg(
    "svg",
    {
      class: seeking ? "chart hard" : "chart even",
      viewBox: `0 0 ${width} ${top + height + 26}`,
      role: "img",
      "aria-label": say("Penalty points as the search goes on"),
    },
    last && invalid > 0 && svg("rect", { x: left, y: top, width: invalid, height }),
    last && invalid > 200 && svg("text", { x: left + 8, y: top + 16 }, say("still with problems")),
    svg(
      "text",
      { x: width - 12, y: top - 4, "text-anchor": "end" },
      seeking ? say("Problems to fix") : say("Penalty points"),
    ),
    ticks.map((cost) => [
      svg("line", { x1: left, x2: width - 12, y1: y(cost), y2: y(cost) }),
      svg("text", { x: left - 8, y: y(cost) + 4, "text-anchor": "end" }, say("%s", cost)),
    ]),
    svg("text", { x: left, y: top + height + 20 }, "0"),
    svg("text", { x: width - 12, y: top + height + 20, "text-anchor": "end" }, say("%s s", Number(seconds.toFixed(1)))),
    last && [
      svg("path", { class: "area", d: `${steps}V${y(0)}H${left}Z` }),
      svg("path", { class: "line", d: steps }),
      svg("circle", { cx: x(last.seconds), cy: y(total(last)), r: 4.5 }),
    ],
  );
}
