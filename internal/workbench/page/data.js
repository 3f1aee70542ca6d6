// The Data step: the user's sheets, the week, availability and rules, beside what reading has to say.

import { ask, change, download, go, href, termPath } from "./app.js";
import { button, dialog, emptyState, fileButton, h, icon, select } from "./dom.js";
import { messagePanel, weekAdvice } from "./messages.js";
import { rulesView } from "./rules.js";
import { sheetTitle, sheetView } from "./sheet.js";
import { timesView } from "./times.js";
import { weekView } from "./weekform.js";
import { named, say } from "./words.js";

/** @param {State} state @param {Record<string, string>} params */
export async function dataStep(state, params) {
  /** @type {DataOverview} */
  const data = await ask("data");
  const view = params.view ?? "sheet";
  const sheet = Number(params.sheet) < data.sheets.length ? Number(params.sheet) : likeliest(data.sheets);
  let shown;
  if (view === "week") shown = await weekView(state, data, weekAdvice(data));
  else if (view === "sheet") shown = data.sheets.length ? await sheetView(data, sheet, params) : noSheets(state, data);
  else if (!state.counts)
    shown = emptyState("alert", say("Mend the errors first"), h("p", {}, say("They are listed on the right.")));
  else shown = await (view === "times" ? timesView(state, params) : rulesView(state, params));
  return [
    menu(state, data, view, sheet),
    h("section", "stage", shown),
    messagePanel(state, data, () => manage(state, data)),
  ];
}

/** @param {SheetTab[]} sheets */
function likeliest(sheets) {
  const courses = sheets.findIndex((sheet) => sheet.table === "courses" || sheet.table === "timetable");
  const faulty = sheets.findIndex((sheet) => sheet.errors > 0);
  return faulty >= 0 ? faulty : Math.max(0, courses);
}

/** @param {State} state @param {DataOverview} data @param {string} view @param {number} shown */
function menu(state, data, view, shown) {
  /** @param {Params} params @param {boolean} current @param {...Child} words */
  const item = (params, current, ...words) =>
    h(
      "a",
      { href: href("data", params), "aria-current": current && "page", "data-key": JSON.stringify(params) },
      words,
    );
  /** @param {number | string} text */
  const badge = (text) => h("span", "badge hard", text);
  return h(
    "nav",
    { class: "side scrolls", "aria-label": say("Data"), "data-key": "data menu" },
    h("h2", "eyebrow", say("Your sheets")),
    data.whole && item({ view: "sheet" }, view === "sheet", icon("sheet"), data.whole),
    data.sheets.map((sheet, i) =>
      item(
        { sheet: i },
        view === "sheet" && i === shown,
        icon("sheet"),
        h(
          "span",
          {},
          sheetTitle(sheet),
          sheetTitle(sheet).toLowerCase() !== say(sheet.table) && h("small", {}, named(sheet.table)),
        ),
        sheet.errors > 0 && badge(sheet.errors),
      ),
    ),
    button([icon("plus"), say("Add or replace…")], () => manage(state, data), { class: "quiet" }),
    h("h2", "eyebrow", say("Limits and wishes")),
    item({ view: "week" }, view === "week", icon("calendar"), say("Teaching week"), weekAdvice(data) && badge("!")),
    item({ view: "times" }, view === "times", icon("clock"), say("Availability")),
    item(
      { view: "rules" },
      view === "rules",
      icon("rules"),
      say("Rules"),
      !!state.counts?.rules && h("span", "badge", state.counts.rules),
    ),
  );
}

/** @param {State} state @param {DataOverview} data */
function noSheets(state, data) {
  if (!data.whole)
    return emptyState("alert", say("No sheet could be opened"), h("p", {}, say("The reason is on the right.")));
  const skip = () => change("settings", { ...state.settings, skip_unsupported: true });
  return emptyState(
    "sheet",
    data.whole,
    h("p", {}, say("This file holds a whole term. To edit its courses and rooms, turn it into tables.")),
    state.counts
      ? button(say("Turn into clean tables"), () => change("tidy"))
      : /\.fet$/i.test(data.whole) &&
          !state.settings.skip_unsupported &&
          button(say("Go on without the unsupported constraints"), skip),
  );
}

/** @param {State} state @param {DataOverview} data */
function manage(state, data) {
  dialog(
    say("Your sheets"),
    (close) => {
      /** @param {string} name @returns {(content: unknown) => Promise<unknown>} */
      const act = (name) => (content) => {
        close();
        return change(name, content);
      };
      /** @param {string} title @param {string} about @param {Child} control */
      const option = (title, about, control) =>
        h("div", "option", h("div", {}, h("b", {}, title), h("p", "muted", about)), control);
      /** @param {string} table */
      const addTable = async (table) => {
        await act("table")({ table });
        /** @type {DataOverview} */
        const { sheets } = await ask("data");
        go("data", { sheet: sheets.findIndex((sheet) => !data.sheets.some((old) => old.file === sheet.file)) });
      };
      let table = "rooms";
      const tables = data.tables.map((name) => [name, named(name)]);
      return [
        option(
          say("A newer version"),
          say(
            "Replaces the file that holds the same things. Rules, availability, the timetable and what you typed here stay.",
          ),
          fileButton(say("Replace…"), act("replace")),
        ),
        !data.whole &&
          option(
            say("Another file"),
            say("Such as a list of rooms, read along with these."),
            fileButton(say("Add…"), act("files")),
          ),
        !data.whole &&
          option(
            say("An empty table"),
            say("To type in what your files lack."),
            h(
              "div",
              "row",
              select(say("An empty table"), tables, table, (chosen) => {
                table = chosen;
              }),
              button(say("Add"), () => addTable(table)),
            ),
          ),
        state.counts && [
          option(
            say("Clean tables"),
            say("Replaces the sheets with one tidy table for each kind of thing, as they were understood."),
            button(say("Tidy up"), () => act("tidy")({})),
          ),
          option(
            say("A copy for next term"),
            say("A workbook of the data, with all that you corrected and added."),
            button([icon("down"), "Excel"], () => download(termPath("download"), { format: "tables" })),
          ),
        ],
        h("footer", {}, button(say("Close"), close)),
      ];
    },
    "wide",
  );
}

/** Asks what files that were dropped on an open term are for. @param {File[]} files */
export function offerFiles(files) {
  dialog(files.map((file) => file.name).join(", "), (close) => {
    /** @param {string} words @param {string} name */
    const choice = (words, name) =>
      button(words, async () => {
        close();
        if (await change(name, files)) go(name === "timetable" ? "adjust" : "data");
      });
    return [
      h("p", {}, say("What should be done with this?")),
      h(
        "div",
        "stack",
        choice(say("Read it along with my sheets"), "files"),
        choice(say("Replace my sheets with it"), "replace"),
        choice(say("Open it as this term's timetable"), "timetable"),
      ),
      h("footer", {}, button(say("Cancel"), close)),
    ];
  });
}
