// One of the user's sheets, with each column's meaning above it.

import { ask, change, refine } from "./app.js";
import { cellGrid } from "./cells.js";
import { button, h, searchBox, select } from "./dom.js";
import { named, say } from "./words.js";

/** @param {SheetTab} sheet */
export const sheetTitle = ({ name, file }) =>
  /^((Sheet|Lembar|Helaian) ?1)?$/.test(name) ? file.replace(/\.\w+$/, "") : name;

/** @param {number} column from 1 @returns {string} */
export const letters = (column) =>
  (column > 26 ? letters(Math.floor((column - 1) / 26)) : "") + String.fromCharCode(65 + ((column - 1) % 26));

/** @param {DataOverview} data @param {number} sheet @param {Record<string, string>} params */
export async function sheetView(data, sheet, params) {
  /** @type {SheetPage} */
  const page = await ask("sheet", { ...params, sheet });
  const jump = params.row ? { row: Number(params.row), column: Number(params.column || 1) } : undefined;
  refine({ sheet, page: page.page || undefined, row: undefined, column: undefined }, false);
  /** @param {Params} said */
  const correct = (said) => change("mapping", { sheet, ...said });
  const tab = data.sheets[sheet];
  const columns = Array.from({ length: page.width + 1 }, (_, i) => i + 1);
  const status = h("p", { class: "cell-status", role: "status" });
  // Enter must find a row below one that is not saved yet.
  const blank = [0, 1, 2].map((i) => ({ number: page.next + i, cells: [] }));
  const rows = page.page === page.pages - 1 && !params.find ? [...page.rows, ...blank] : page.rows;
  return [
    h(
      "header",
      {},
      h("div", {}, h("p", "eyebrow", tab.name ? tab.file : say("Sheet")), h("h1", {}, sheetTitle(tab))),
      searchBox(say("Find in this sheet"), params.find ?? "", (find) => refine({ find, page: undefined })),
    ),
    h("div", "row reading", reading(data, page, correct)),
    h(
      "div",
      { class: "panel scrolls", "data-key": `sheet ${sheet} ${page.page}` },
      h(
        "table",
        { class: "sheet", role: "grid", "aria-label": sheetTitle(tab) },
        h(
          "thead",
          {},
          h(
            "tr",
            {},
            h("th", { scope: "col" }, h("span", "unseen", say("Row"))),
            columns.map((column) => meaningOf(page, column, correct, status)),
          ),
        ),
        cellGrid({
          sheet,
          header: page.guess.header_row ?? 0,
          rows,
          columns,
          status,
          jump,
          find: params.find?.trim().toLowerCase(),
        }),
      ),
    ),
    h("footer", {}, status, page.pages > 1 && pager(page)),
  ];
}

/**
 * How the sheet as a whole is read.
 * @param {DataOverview} data
 * @param {SheetPage} page
 * @param {(said: Params) => unknown} correct
 */
function reading(data, { guess, next, meanings }, correct) {
  const tables = [...new Set([...data.tables, "timetable", guess.table, "unused"])].map((table) => [
    table,
    named(table),
  ]);
  const header = guess.header_row ?? -1;
  const headers = Array.from({ length: Math.max(header, Math.min(next - 1, 30)) }, (_, i) => [
    `${i + 1}`,
    say("row %s", `${i + 1}`),
  ]);
  const groupings = [
    ["semester", say("by semester and section")],
    ["section", say("by section")],
    ["none", say("there are none")],
  ];
  const repeats = [
    ["team", say("teach together")],
    ["parallel", say("teach a class each")],
    ["refused", say("are a mistake")],
  ];
  /**
   * @param {string} label
   * @param {string[][]} options
   * @param {string} chosen
   * @param {(value: string) => unknown} choose
   */
  const choice = (label, options, chosen, choose) =>
    h("label", "inline", label, select(label, options, chosen, choose));
  const listsGroups = guess.columns?.some((column) => column.means === "groups");
  return [
    choice(say("This sheet holds"), tables, guess.table, (table) => correct({ table })),
    guess.groups &&
      !listsGroups &&
      choice(say("Student groups"), groupings, guess.groups, (groups) => correct({ groups })),
    guess.lines?.map((means, i) =>
      choice(say("Line %s of each cell", i + 1), meaningMenu(meanings, means), means, (means) =>
        correct({ line: i + 1, means }),
      ),
    ),
    guess.table !== "unused" &&
      h(
        "details",
        { "data-key": "more reading" },
        h("summary", {}, say("More")),
        h(
          "div",
          "row",
          choice(say("Headers"), [...headers, ["-1", say("none")]], `${header}`, (row) =>
            correct({ header: Number(row) }),
          ),
          guess.repeats &&
            choice(say("Lecturers on repeated rows"), repeats, guess.repeats, (repeats) => correct({ repeats })),
        ),
      ),
  ];
}

/** @param {SheetPage} page @param {number} number @param {(said: Params) => unknown} correct @param {Element} status */
function meaningOf(page, number, correct, status) {
  const column = page.guess.columns?.find((column) => column.number === number);
  const means = column?.means || "ignore";
  const help = page.meanings.find(({ name }) => name === means)?.help;
  const label = say("Meaning of column %s", letters(number));
  if (number > page.width || !page.meanings.length) return h("th", { scope: "col", class: "spare" }, letters(number));
  const heading = column?.heads || (page.guess.shape === "grid" && column?.means === "ignore");
  if (heading && !page.meanings.some(({ name }) => name === column.means && name !== "ignore")) {
    const options = [
      ["", column.heads ? named(column.heads) : say("Use")],
      ["ignore", say("Not used")],
    ];
    const choose = (/** @type {string} */ means) => correct({ column: number, means });
    const look = column.means ? "unused" : "used";
    return h(
      "th",
      { scope: "col" },
      select(label, options, column.means ?? "", choose, { class: look, "data-key": `means ${number}` }),
    );
  }
  return h(
    "th",
    { scope: "col" },
    select(label, meaningMenu(page.meanings, means), means, (means) => correct({ column: number, means }), {
      class: means === "ignore" ? "unused" : "used",
      title: help,
      "data-key": `means ${number}`,
      on: { focus: () => help && status.replaceChildren(`${named(means)}: ${help}`) },
    }),
  );
}

/** @param {SheetPage} page */
function pager({ page, pages }) {
  return h(
    "div",
    "row pager",
    button("‹", () => refine({ page: page - 1 }), { "aria-label": say("Previous page"), disabled: page === 0 }),
    say("Page %s of %s", page + 1, pages),
    button("›", () => refine({ page: page + 1 }), { "aria-label": say("Next page"), disabled: page === pages - 1 }),
  );
}

/** @param {SheetPage["meanings"]} meanings @param {string} chosen */
function meaningMenu(meanings, chosen) {
  const known = meanings.filter(({ name }) => name !== "ignore").map(({ name, help }) => [name, named(name), help]);
  const options = [["ignore", say("Not used")], ...known];
  return options.some(([name]) => name === chosen) ? options : [...options, [chosen, named(chosen)]];
}
