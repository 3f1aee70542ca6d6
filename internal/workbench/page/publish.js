// The Publish step: every format, and what changed since the last time.

import { notYet } from "./adjust.js";
import { app, ask, change, complain, download, href, termPath } from "./app.js";
import { button, dialog, field, h, icon, select, toast } from "./dom.js";
import { doubts } from "./messages.js";
import { picker } from "./picker.js";
import { count, language, languages, say } from "./words.js";

/** @type {{term: string, targets: Target[]}} whose timetable the downloads hold; none is everyone's */
let only = { term: "", targets: [] };

/** @param {Partial<Settings>} changed */
const set = (changed) => app.state && change("settings", Object.assign(app.state.settings, changed));

/** @param {string} format */
function fetchAs(format, targets = only.targets) {
  return download(termPath("download"), { format, for: targets.map(({ Kind, Name }) => `${Kind}:${Name}`)[0] });
}

/** @param {State} state */
export async function publishStep(state) {
  if (!state.score || state.searching) return notYet(state);
  if (only.term !== state.id) only = { term: state.id, targets: [] };
  /** @type {ChangeList} */
  const changes = await ask("changes");
  return h(
    "div",
    "column",
    headline(state, changes),
    doubts(state),
    changes.total > 0 && changeList(changes),
    formats(state, changes),
  );
}

/** @param {State} state @param {ChangeList} changes */
function headline({ published, score, settings }, { total, titles, issued: done }) {
  const publishNow = async () => (await fetchAs("html", [])) && change("publish");
  const publish = () => (score?.hard && !done ? confirm(score, publishNow) : publishNow());
  let title = say("Publish the timetable");
  let about = say(
    "You get one web page with every group's, lecturer's and room's week. Put it on your site, or send it round.",
  );
  if (published && total) title = count("%s change(s) since you published", total);
  if (done) {
    title = say("Published");
    about = say(
      "Put the page from your downloads on your site, or send it round. Any later change is listed here, with whom to tell.",
    );
  }
  const heading = h("input", { value: settings.name, "data-key": "title" });
  heading.addEventListener("change", () => set({ name: heading.value }));
  return h(
    "section",
    "card hero",
    h(
      "header",
      {},
      h("div", {}, h("h1", done ? "good" : "", done && icon("check"), title), h("p", "muted", about)),
      button([icon("down"), done ? say("Download it again") : say("Publish")], publish, {
        class: done ? "large" : "primary large",
        "data-key": "publish",
      }),
    ),
    !!score?.hard &&
      h(
        "p",
        "message hard",
        count("The timetable still has %s problem(s) to fix.", score.hard),
        h("a", { href: href("adjust") }, say("Go to Adjust")),
      ),
    field(say("Title"), heading),
    titles.length > 0 && titleLines(titles, settings.name),
    h(
      "div",
      "pair",
      field(
        say("Who will read it"),
        select(
          say("Who will read it"),
          [
            ["", say("Students: timetables only")],
            ["private", say("Staff: with wishes, problems and warnings")],
          ],
          settings.private ? "private" : "",
          (chosen) => set({ private: !!chosen }),
        ),
      ),
      field(
        say("In which language"),
        select(say("In which language"), languages, settings.language || language(), (language) => set({ language })),
      ),
    ),
  );
}

/** @param {NonNullable<State["score"]>} score @param {() => unknown} publish */
function confirm({ hard, unplaced }, publish) {
  dialog(say("Publish it as it is?"), (close) => {
    const agree = () => {
      close();
      publish();
    };
    return [
      h("p", {}, count("The timetable still has %s problem(s) to fix.", hard)),
      unplaced > 0 && h("p", {}, count("%s class(es) without a time would be missing from it.", unplaced)),
      h(
        "footer",
        {},
        button(say("Cancel"), close, { autofocus: true }),
        button(say("Publish anyway"), agree, { class: "danger" }),
      ),
    ];
  });
}

/** Each line is put into the title, or taken out, by a click. @param {string[]} lines @param {string} title */
function titleLines(lines, title) {
  /** @param {string} line */
  const taken = (line) => title.split(" · ").includes(line);
  /** @param {string} line */
  const toggle = (line) => set({ name: lines.filter((each) => taken(each) !== (each === line)).join(" · ") });
  return h(
    "div",
    "row title-lines",
    h("span", "muted", say("Or take it from your sheet:")),
    lines.map((line) =>
      button([icon(taken(line) ? "check" : "plus"), line], () => toggle(line), { "aria-pressed": `${taken(line)}` }),
    ),
  );
}

/** @param {ChangeList} changes */
function changeList({ moves, total, tell, issued }) {
  const lines = moves.map((move) => `${move.class}: ${move.from} → ${move.to} (${move.tell.join("; ")})`);
  if (total > moves.length) lines.push(say("and %s more", total - moves.length));
  const copy = () => navigator.clipboard.writeText(lines.join("\n")).then(() => toast(say("Copied.")), complain);
  const headers = [say("Class"), say("Before"), say("Now"), say("Whom to tell")];
  return h(
    "section",
    "card",
    h(
      "header",
      {},
      h("h2", {}, issued ? say("Whom to tell of this publication") : say("Whom to tell")),
      button(say("Copy the list"), copy),
    ),
    h(
      "p",
      "people",
      tell.slice(0, 60).map((name) => h("span", "flag", name)),
      tell.length > 60 && say("and %s more", tell.length - 60),
    ),
    h(
      "table",
      "listing",
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          headers.map((words) => h("th", { scope: "col" }, words)),
        ),
      ),
      h(
        "tbody",
        {},
        moves.map((move) =>
          h(
            "tr",
            {},
            h("th", { scope: "row" }, move.class),
            h("td", "muted", move.from),
            h("td", {}, move.to),
            h("td", {}, move.tell.join("; ")),
          ),
        ),
      ),
    ),
    total > moves.length &&
      h("p", "muted", say("and %s more, which the downloads for staff list", total - moves.length)),
  );
}

/** @param {State} state @param {ChangeList} changes */
function formats(state, { formats: available, dated }) {
  /** @param {import("./dom.js").Icon} sign @param {string} title @param {string} about @param {() => unknown} act */
  const format = (sign, title, about, act) =>
    button([icon(sign), h("b", {}, title), h("span", {}, about)], act, { class: "format", "data-key": title });
  const kinds = ["group", "lecturer", "room", ...(state.counts?.students ? ["student"] : [])];
  const others = available.filter((name) => !["html", "xlsx", "ics"].includes(name));
  return h(
    "section",
    "card",
    h(
      "header",
      {},
      h("h2", {}, say("Downloads")),
      h(
        "div",
        "inline",
        say("For"),
        picker(only.targets, {
          kinds,
          label: say("Whose timetable"),
          blank: say("everyone, or type a name"),
          one: true,
        }),
      ),
    ),
    h(
      "div",
      "formats",
      format("page", say("Web page"), say("Searchable, fits a phone, and prints a page for each group."), () =>
        fetchAs("html"),
      ),
      format("sheet", say("Excel workbook"), say("The list of classes, and week grids to print."), () =>
        fetchAs("xlsx"),
      ),
      format("calendar", say("Calendar"), say("For Google Calendar, Outlook and phones."), () =>
        dated ? fetchAs("ics") : calendarDialog(state.settings),
      ),
    ),
    h(
      "div",
      "row",
      h("span", "muted", say("For other programs")),
      others.map((name) => button(name.toUpperCase(), () => fetchAs(name))),
    ),
  );
}

/** @param {Settings} settings */
function calendarDialog(settings) {
  const first = h("input", { type: "date", name: "first", value: settings.first, required: true });
  const last = h("input", { type: "date", name: "last", value: settings.last, required: true });
  const holidays = h("textarea", { rows: 3 }, settings.holidays ?? "");
  const [from, to] = [h("input", { type: "date" }), h("input", { type: "date" })];
  const addHoliday = () => {
    if (from.value) holidays.value = `${holidays.value}\n${from.value}${to.value && `..${to.value}`}`.trim();
    from.value = "";
    to.value = "";
  };
  let timezone = settings.timezone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zones = [...new Set([timezone, ...Intl.supportedValuesOf("timeZone")])].map((zone) => [zone, zone]);
  dialog(say("Calendar"), (close) => {
    /** @param {SubmitEvent} event */
    const submit = async (event) => {
      event.preventDefault();
      addHoliday();
      close();
      await set({ first: first.value, last: last.value, holidays: holidays.value, timezone });
      fetchAs("ics");
    };
    return h(
      "form",
      { on: { submit } },
      h("div", "pair", field(say("First day of teaching"), first), field(say("Last day of teaching"), last)),
      h("div", "pair", field(say("Holiday from"), from), field(say("to, if it is longer than a day"), to)),
      button([icon("plus"), say("Add this holiday")], addHoliday),
      field(say("Holidays, one date or range a line"), holidays),
      field(
        say("Time zone"),
        select(say("Time zone"), zones, timezone, (zone) => {
          timezone = zone;
        }),
      ),
      h("footer", {}, button(say("Cancel"), close), h("button", "primary", icon("down"), say("Download"))),
    );
  });
}
