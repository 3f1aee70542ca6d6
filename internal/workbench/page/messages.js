// What reading has to say, with the way to each message's cell and its ready fixes.

import { change, href, offerUndo } from "./app.js";
import { button, field, h, icon } from "./dom.js";
import { letters, sheetTitle } from "./sheet.js";
import { capital, count, named, say } from "./words.js";

/** @param {Message} message */
const asksForWeek = (message) => message.level === "error" && message.fixes?.find((fix) => fix.week)?.week;

/** The week that reading proposes, where it has none. @param {DataOverview} data */
export const weekAdvice = (data) => data.messages.map(asksForWeek).find(Boolean) || undefined;

/** @param {Counts} counts */
export const census = (counts) =>
  h(
    "ul",
    "census",
    [
      count("%s class(es)", counts.classes),
      counts.meetings !== counts.classes && count("%s meeting(s) a week", counts.meetings),
      count("%s lecturer(s)", counts.lecturers),
      count("%s group(s)", counts.groups),
      count("%s room(s)", counts.rooms),
      counts.students ? count("%s student(s)", counts.students) : count("%s period(s)", counts.periods),
    ].map((words) => words && h("li", {}, words)),
  );

/** @param {State} state @param {DataOverview} data @param {() => void} manage opens the dialog on files */
export function messagePanel(state, data, manage) {
  /** @param {Level} level */
  const listed = (level) =>
    data.messages.filter((message) => message.level === level).map((message) => note(message, data, manage));
  const notes = listed("note");
  return h(
    "aside",
    { class: "aside scrolls", "aria-label": say("How your files were read"), "data-key": "messages", tabindex: 0 },
    state.counts
      ? h(
          "section",
          "card ready",
          state.doubts.length
            ? h("h2", "soft", icon("alert"), say("Ready, but some clashes may go unnoticed"))
            : h("h2", "good", icon("check"), say("Ready to solve")),
          census(state.counts),
          h(
            "a",
            { class: "button primary", href: href("solve"), "data-key": "to solve" },
            say("Next: Solve"),
            icon("next"),
          ),
        )
      : h("h2", "hard", icon("alert"), count("%s thing(s) to mend", state.errors)),
    data.newer && differences(data.newer),
    listed("error"),
    state.warnings > 0 && [
      h("h2", "soft", icon("alert"), count("%s thing(s) to check", state.warnings)),
      listed("warning"),
    ],
    data.defaults &&
      h(
        "div",
        "message",
        h("b", {}, say("Where your sheets are blank")),
        Object.entries(data.defaults).map(([means, value]) => defaultForm({ means, default: value }, true)),
      ),
    notes.length > 0 &&
      h(
        "details",
        { "data-key": "notes" },
        h("summary", {}, say("How your files were read"), h("span", "badge", notes.length)),
        notes,
      ),
    data.more > 0 && h("p", "muted", say("and %s more", data.more)),
  );
}

/** @param {NonNullable<DataOverview["newer"]>} newer */
function differences({ added, removed, changed }) {
  const most = 12;
  /** @param {string} title @param {string[] | null} names */
  const line = (title, names) =>
    names &&
    h(
      "p",
      {},
      `${title}: ${names.slice(0, most).join(", ")} `,
      names.length > most && say("and %s more", names.length - most),
    );
  return h(
    "div",
    "message",
    h("b", {}, say("What the newer file changed")),
    added || removed || changed
      ? [line(say("New"), added), line(say("Gone"), removed), line(say("Changed"), changed)]
      : say("No class is different."),
  );
}

/** A quoted cell spells its line breaks. @param {string} text */
const readable = (text) => capital(text.replaceAll("\\n", " ↵ "));

/** @param {Message} message */
const rowsOf = ({ row, rows }) => (rows ? count("%s row(s)", rows.length) : row && say("row %s", String(row)));

/** @param {Message} message @param {DataOverview} data @param {() => void} manage */
function note(message, data, manage) {
  if (asksForWeek(message) && !data.week.length && !message.row) {
    return h(
      "div",
      "message hard",
      h("b", {}, say("When can classes meet?")),
      h("p", {}, say("Your files do not give the days and hours of teaching.")),
      h(
        "a",
        { class: "button primary", href: href("data", { view: "week" }), "data-key": "set week" },
        say("Set the week"),
      ),
    );
  }
  const sheet = data.sheets.findIndex(({ file, name }) => file === message.file && name === (message.sheet ?? ""));
  const aboutWeek = message.file === "the week";
  const row = message.row || message.rows?.[0];
  const place = [sheet < 0 ? message.file : sheetTitle(data.sheets[sheet]), rowsOf(message), message.header]
    .filter(Boolean)
    .join(" · ");
  return h(
    "div",
    `message ${{ error: "hard", warning: "soft", note: "" }[message.level]}`,
    aboutWeek
      ? h("a", { href: href("data", { view: "week" }) }, say("Teaching week"))
      : sheet < 0
        ? place && h("b", {}, place)
        : h("a", { href: href("data", { sheet, row, column: message.column }) }, place),
    h("p", {}, readable(message.text)),
    message.fixes?.map((fix) =>
      fix.default && fix.default !== "0" ? defaultForm(fix) : button(fixWords(fix), () => follow(fix)),
    ),
    message.english.includes("add rooms.csv") && button(say("Add or replace…"), manage),
    message.level === "warning" &&
      !message.fixes?.some(isLeavingOut) &&
      button([icon("check"), acceptWords(message)], () => change("accept", { text: message.english }), {
        class: "quiet accept",
      }),
  );
}

/** @param {Fix} fix */
async function follow(fix) {
  if (await change("fix", fix)) offerUndo(say("Done. Your sheets were read again."));
}

/** @param {Fix} fix */
const isLeavingOut = (fix) => fix.means === "ignore" || (!!fix.sheet && fix.table === "unused");

/** @param {Fix} fix */
const respelling = (fix) => Object.entries(fix.names ?? {}).find(([spelling, name]) => spelling !== name)?.[1];

/** @param {Message} message */
const acceptWords = ({ fixes }) => (fixes?.some(respelling) ? say("They are different") : say("That is right"));

/** @param {Fix} fix */
function fixWords(fix) {
  const name = respelling(fix);
  if (fix.names) return name ? say("The same: keep “%s”", name) : say("They are different");
  if (fix.default) return say("Leave out the rows where it is blank");
  if (fix.week) return say("Use the week %s", fix.week.join("; "));
  if (fix.only) return say("Keep only the rows where “%s” is %s", fix.header ?? "", fix.only);
  const what = fix.sheet ?? fix.header?.replace(/^#(\d+)$/, (_, number) => letters(Number(number))) ?? "";
  if (isLeavingOut(fix)) return say("Leave “%s” out", what);
  return say("Read “%s” as %s", what, named((fix.sheet ? fix.table : fix.means) ?? ""));
}

/** A value for blank cells is only a proposal, so it can be changed. @param {Fix} fix */
function defaultForm(fix, inUse = false) {
  const value = h("input", { value: fix.default, required: true, size: 4 });
  /** @param {SubmitEvent} event */
  const submit = (event) => {
    event.preventDefault();
    follow({ ...fix, default: value.value });
  };
  const label = inUse ? named(fix.means ?? "") : say("Where it is blank, take %s as", say(fix.means ?? ""));
  return h(
    "form",
    { class: "default", on: { submit } },
    field(label, value),
    h("button", {}, inUse ? say("Change") : say("Use")),
  );
}

/** Keeps "no clashes found" from reading as "no clashes" when some were never looked for. @param {State} state */
export const doubts = ({ doubts, moreDoubts }) =>
  doubts.length > 0 &&
  h(
    "div",
    "message soft",
    h("b", {}, say("Some clashes may go unnoticed")),
    h(
      "ul",
      {},
      doubts.map((doubt) =>
        h(
          "li",
          {},
          readable(
            [[doubt.sheet ?? doubt.file, rowsOf(doubt)].filter(Boolean).join(", "), doubt.text]
              .filter(Boolean)
              .join(": "),
          ),
        ),
      ),
    ),
    moreDoubts > 0 && say("and %s more", moreDoubts),
    h("a", { href: href("data") }, say("Go to Data")),
  );
