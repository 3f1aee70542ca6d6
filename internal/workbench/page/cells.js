// A sheet's cells, edited in place with a spreadsheet's keys.

import { app, change, offerUndo, refine } from "./app.js";
import { fill, h, icon } from "./dom.js";
import { capital, say } from "./words.js";

/** @type {Record<string, number[]>} */
const arrows = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** Once a cell is clicked or typed in, Tab moves along the row as in a spreadsheet, until Esc. */
const typing = { on: false, from: -1 };
addEventListener("hashchange", () => Object.assign(typing, { on: false, from: -1 }));

/**
 * @param {{sheet: number, header: number, rows: SheetRow[], columns: number[], status: HTMLElement,
 *   jump?: {row: number, column: number}, find?: string}} view
 */
export function cellGrid({ sheet, header, rows, columns, status, jump, find }) {
  /** @param {{row: number, column: number, text: string}[]} cells */
  const save = (cells) => change("cells", { sheet, cells });

  /** @type {HTMLElement[][]} */
  const cells = rows.map((row, r) => columns.map((column, c) => cell(row, column, r, c)));
  let entry = cells[0]?.[0]; // the one cell that Tab stops at
  entry?.setAttribute("tabindex", "0");

  /** @param {SheetRow} row @param {number} column */
  const marksOf = (row, column) => (row.marks ?? []).filter((mark) => mark.column === column || mark.column === 0);

  /** @param {SheetRow} row @param {number} column @param {number} r @param {number} c */
  function cell(row, column, r, c) {
    const marks = (row.marks ?? []).filter((mark) => mark.column === column);
    return h(
      "td",
      {
        tabindex: -1,
        class:
          toneOf(marks) ?? (find && !row.header && row.cells[c]?.toLowerCase().includes(find) ? "found" : undefined),
        title: marks.map((mark) => capital(mark.text)).join("\n") || undefined,
        "aria-invalid": toneOf(marks) === "hard" && "true",
        "data-key": `cell ${row.number} ${column}`,
        "data-wanted": jump?.row === row.number && jump.column === column,
        on: {
          focus: () => arrive(r, c),
          dblclick: () => edit(r, c),
          keydown: (event) => press(event, r, c),
          pointerdown: () => Object.assign(typing, { on: true, from: -1 }),
        },
      },
      row.cells[c] ?? "",
    );
  }

  /** @param {number} r @param {number} c */
  function arrive(r, c) {
    entry?.setAttribute("tabindex", "-1");
    entry = cells[r][c];
    entry.tabIndex = 0;
    const marks = marksOf(rows[r], columns[c]);
    status.className = `cell-status ${toneOf(marks) ?? ""}`;
    if (marks.length) fill(status, icon("alert"), marks.map((mark) => capital(mark.text)).join(" · "));
    else if (typing.on)
      fill(status, say("Tab goes to the next cell, and Enter to the next row. Esc, then Tab, leaves the sheet."));
    else hint();
  }

  function hint() {
    fill(
      status,
      say(
        "Check the meaning above each column. Double-click a cell to change it, or point at a row's number to add a row.",
      ),
    );
  }

  /** @param {KeyboardEvent} tab @param {number} r @param {number} c */
  function beside(tab, r, c) {
    if (typing.from < 0) typing.from = c;
    return tab.shiftKey ? (cells[r][c - 1] ?? cells[r - 1]?.at(-1)) : (cells[r][c + 1] ?? cells[r + 1]?.[0]);
  }

  /** Enter goes back to the column where the Tabs began. @param {number} r @param {number} c */
  function below(r, c) {
    const column = typing.from < 0 ? c : typing.from;
    typing.from = -1;
    return cells[r + 1]?.[column] ?? cells[r][c];
  }

  /** @param {KeyboardEvent} event @param {number} r @param {number} c */
  function press(event, r, c) {
    if (event.target !== cells[r][c] || event.ctrlKey || event.metaKey || event.altKey) return;
    const step = arrows[event.key];
    if (event.key === "Escape") typing.on = false;
    if (step) typing.from = -1;
    if (step) cells[r + step[0]]?.[c + step[1]]?.focus();
    else if (event.key === "Tab" && typing.on && beside(event, r, c)) beside(event, r, c)?.focus();
    else if (event.key === "Enter" && typing.from >= 0) below(r, c).focus();
    else if (event.key === "Insert" || (event.key === "Enter" && event.shiftKey)) insertBelow(r);
    else if (event.key === "Enter" || event.key === "F2") edit(r, c);
    else if (event.key === "Delete" && event.shiftKey) clearRow(r);
    else if (event.key === "Delete" || event.key === "Backspace")
      save([{ row: rows[r].number, column: columns[c], text: "" }]);
    else if (event.key.length === 1 || event.key === "Dead")
      return edit(r, c, ""); // the key then lands in the editor
    else return;
    event.preventDefault();
  }

  /** @param {number} r */
  async function clearRow(r) {
    const { number, cells } = rows[r];
    if (await save(cells.map((_, c) => ({ row: number, column: c + 1, text: "" }))))
      offerUndo(say("Row %s is removed.", `${number}`));
  }

  /** @param {number} r */
  function insertBelow(r) {
    const row = rows[r].number + 1;
    typing.on = true;
    refine({ blank: row, row, find: undefined }, false); // drawn once, or a key pressed in between would be undone
    change("row", { sheet, row });
  }

  /** @param {number} r @param {number} c @param {string} [typed] in place of the cell's text */
  function edit(r, c, typed) {
    const td = cells[r][c];
    if (td.querySelector("textarea")) return;
    const before = td.textContent ?? "";
    const input = h(
      "textarea",
      { rows: 1, "aria-label": say("row %s", `${rows[r].number}`), spellcheck: "false" },
      typed ?? before,
    );
    let ended = false;
    /** @param {boolean} keep @param {HTMLElement} [next] */
    const end = (keep, next) => {
      if (ended) return;
      ended = true;
      app.held = false;
      const text = keep ? input.value : before;
      next?.focus();
      td.replaceChildren(text);
      if (text !== before) save([{ row: rows[r].number, column: columns[c], text }]);
      else setTimeout(app.draw, 200); // after any click that ended it has landed
    };
    input.addEventListener("blur", () => end(true));
    input.addEventListener("keydown", (event) => {
      if (event.key === "Escape") end(false, td);
      else if (event.key === "Enter" && (event.altKey || event.shiftKey || event.ctrlKey))
        input.setRangeText("\n", input.selectionStart, input.selectionEnd, "end");
      else if (event.key === "Enter") end(true, below(r, c));
      else if (event.key === "Tab") end(true, beside(event, r, c) ?? td);
      else return;
      event.preventDefault();
    });
    app.held = true;
    typing.on = true;
    fill(status, say("Enter keeps it, and Esc does not. Alt+Enter starts a new line in the cell."));
    td.append(input);
    input.focus();
    input.setSelectionRange(input.value.length, input.value.length);
  }

  /** @param {ClipboardEvent} event */
  function paste(event) {
    const r = cells.findIndex((row) => row.some((td) => td === document.activeElement));
    if (r < 0 || !entry) return;
    event.preventDefault();
    const lines = (event.clipboardData?.getData("text/plain") ?? "").replace(/\r?\n$/, "").split(/\r?\n/);
    const first = columns[cells[r].indexOf(entry)];
    save(
      lines.flatMap((line, i) =>
        line.split("\t").map((text, j) => ({ row: rows[r].number + i, column: first + j, text })),
      ),
    );
  }

  hint();
  return h(
    "tbody",
    { on: { paste } },
    rows.map((row, r) => {
      const whole = (row.marks ?? []).filter((mark) => mark.column === 0);
      /** @param {import("./dom.js").Icon} sign @param {string} title @param {(r: number) => unknown} act */
      const tool = (sign, title, act) =>
        h("button", { type: "button", class: sign, tabindex: -1, title, on: { click: () => act(r) } }, icon(sign));
      const tools = [
        tool("plus", say("Add a row below"), insertBelow),
        tool("cross", say("Remove this row"), clearRow),
      ];
      return h(
        "tr",
        { class: row.header ? "headers" : row.number < header ? "above" : isHeading(row) && "heading" },
        h(
          "th",
          { scope: "row", class: toneOf(whole) },
          row.cells.length
            ? [h("span", {}, row.number), h("div", "row-tools", tools)]
            : h("span", { title: say("A new row") }, "+"),
        ),
        cells[r],
      );
    }),
  );
}

/** Its first cell may run over the next two, and need not widen its column. @param {SheetRow} row */
const isHeading = ({ cells }) => !!cells[0] && !cells[1] && !cells[2];

/** @param {{level: Level}[]} marks */
function toneOf(marks) {
  if (marks.length === 0) return undefined;
  return marks.some((mark) => mark.level === "error") ? "hard" : "soft";
}
