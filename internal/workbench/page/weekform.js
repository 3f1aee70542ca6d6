// Asks for the days and hours of teaching, and shows the week that they make.

import { app, ask, change, go, offerUndo } from "./app.js";
import { button, h, icon, select, toast } from "./dom.js";
import { weekGrid } from "./grid.js";
import { count, say } from "./words.js";

/** @typedef {{first: string, last: string, start: string, end: string, minutes: string}} Hours */

const days = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/** @param {string} text such as "Mon-Fri 07:30-12:00,13:00-17:30/50" @returns {Hours[]} none for another form */
function parse(text) {
  const [, first, last = first, spans = "", minutes = ""] =
    /^(\w{3})(?:-(\w{3}))? ([\d:,-]+)(?:\/(\d+))?$/.exec(text) ?? [];
  return [...spans.matchAll(/(\d\d:\d\d)-(\d\d:\d\d)/g)].map(([, start, end]) => ({
    first,
    last,
    start,
    end,
    minutes,
  }));
}

/** @param {string} clock such as 8.30 or 08:30 */
const tidy = (clock) => clock.replace(".", ":").padStart(5, "0");

/** Ends the hours with their last whole period. @param {Hours} hours */
function trim(hours) {
  const [start, end] = [hours.start, hours.end].map(tidy).map((text) => 60 * +text.slice(0, 2) + +text.slice(3));
  const last = end - ((end - start) % Number(hours.minutes) || 0);
  if (last > start) hours.end = [Math.floor(last / 60), last % 60].map((n) => `${n}`.padStart(2, "0")).join(":");
}

/** @param {Hours} hours */
const format = ({ first, last, start, end, minutes }) =>
  `${first === last ? first : `${first}-${last}`} ${start}-${end}${minutes && `/${minutes}`}`;

/** @param {State} state @param {DataOverview} data @param {string[] | undefined} advice */
export async function weekView(state, data, advice) {
  const given = (data.hours ?? (data.week.length ? data.week : (advice ?? []))).flatMap(parse);
  const fromSheets = state.counts && !data.week.length;
  const form = weekForm(given.length ? given : parse("Mon-Fri 08:00-17:00/60"), !state.counts, state.adoptable);
  const sheet = data.sheets.findIndex((sheet) => sheet.table === "week");
  return [
    h(
      "header",
      {},
      h(
        "div",
        {},
        h("p", "eyebrow", say("Teaching week")),
        h("h1", {}, state.counts ? count("%s period(s) a week", state.counts.periods) : say("When can classes meet?")),
      ),
      sheet >= 0 && fromSheets && button(say("Edit its sheet"), () => go("data", { sheet })),
      sheet >= 0 && data.week.length > 0 && button(say("Back to the sheets' week"), () => change("fix", { week: [] })),
    ),
    !data.whole &&
      (fromSheets
        ? h("details", { "data-key": "another week" }, h("summary", {}, say("Set another week")), form)
        : form),
    state.counts &&
      h(
        "div",
        { class: "panel scrolls compact", tabindex: 0, role: "group", "aria-label": say("Teaching week") },
        weekGrid(await ask("week")),
      ),
  ];
}

/** @param {Hours[]} rows @param {boolean} first whether there is no week yet @param {boolean} timed */
function weekForm(rows, first, timed) {
  const list = h("div", "stack");
  const draw = () => list.replaceChildren(...rows.map(line));

  /** @param {Hours} hours @param {number} i */
  function line(hours, i) {
    /** @param {"first" | "last"} name @param {string} label */
    const day = (name, label) =>
      select(
        label,
        days.map((day) => [day, say(day)]),
        hours[name],
        (day) => Object.assign(hours, { [name]: day }),
      );
    /**
     * @param {"start" | "end" | "minutes"} name
     * @param {string} label
     * @param {import("./dom.js").Properties} properties
     */
    const input = (name, label, properties) => {
      const element = h("input", { value: hours[name], "aria-label": label, name, ...properties });
      element.addEventListener("input", () => Object.assign(hours, { [name]: element.value }));
      return element;
    };
    const clock = {
      required: true,
      class: "clock",
      pattern: "\\d{1,2}[:.]\\d\\d",

      title: say("A time such as 08:00 or 13:30"),
    };
    const remove = () => {
      rows.splice(i, 1);
      draw();
    };
    return h(
      "div",
      "row hours",
      h("span", "row", day("first", say("First day")), "–", day("last", say("Last day"))),
      h("span", "row", input("start", say("Start"), clock), "–", input("end", say("End"), clock)),
      h(
        "span",
        "row",
        say("in periods of"),
        input("minutes", say("Minutes in a period"), { type: "number", min: 5, max: 720 }),
        say("minutes"),
      ),
      rows.length > 1 && button(icon("cross"), remove, { class: "quiet square", "aria-label": say("Remove this row") }),
    );
  }

  const add = () => {
    const last = rows[rows.length - 1];
    const allDay = tidy(last.start) < "12:00" && tidy(last.end) > "14:00";
    rows.push({ ...last, start: "13:00", end: allDay ? last.end : "17:00" });
    if (allDay) last.end = "12:15";
    rows.slice(allDay ? -2 : -1).forEach(trim);
    draw();
    list.lastElementChild?.querySelector("input")?.focus();
  };
  /** @param {SubmitEvent} event */
  const submit = async (event) => {
    event.preventDefault();
    const week = rows.map((hours) => format({ ...hours, start: tidy(hours.start), end: tidy(hours.end) }));
    if (!(await change("fix", { week }))) return;
    const lost = app.state?.score?.lost;
    if (lost) offerUndo(count("The data has changed, and %s class(es) in the timetable no longer fit.", lost), true);
    if (app.state?.counts) return;
    /** @type {DataOverview} */
    const { messages } = await ask("data");
    if (messages.some((message) => message.level === "error" && (!message.row || message.file === "the week"))) return; // it may be about the week
    await go("data");
    toast(say("The week is set."));
  };
  draw();
  return h(
    "form",
    { class: "card", on: { submit } },
    h(
      "p",
      "muted",
      say("A class's length is counted in periods. For a lunch break, give the morning and the afternoon a row each."),
    ),
    list,
    !timed &&
      h(
        "p",
        "muted",
        say(
          "One credit is one period. For other lengths, add a column “meetings” to your courses, with 3 or 2+2 in it.",
        ),
      ),
    h(
      "div",
      "row",
      h("button", { class: "primary", "data-key": "use week" }, first ? say("Use this week") : say("Change the week")),
      button([icon("plus"), say("Add a break, or more hours")], add, { class: "quiet" }),
    ),
  );
}
