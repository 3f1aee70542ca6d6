// Rules, read and written as sentences. The form follows the catalogue, so a new rule needs no code here.

import { ask, change, refine } from "./app.js";
import { button, dialog, field, fill, h, icon, searchBox, select } from "./dom.js";
import { painter } from "./painter.js";
import { picker, targetWords } from "./picker.js";
import { capital, count, say, sentence } from "./words.js";

const [eachClass, eachPerson, between] = [0, 1, 2]; // problem.Scope
const [unused, optional] = [0, 1]; // problem.Need
const [hard, off] = [-1, -2]; // problem.Weight

/** @param {string} kind @param {Record<string, Child>} parts for {for}, {value}, {rooms} and {when} */
const worded = (kind, parts) =>
  sentence(kind)
    .split(/\{(\w+)\}/)
    .map((piece, i) => (i % 2 ? parts[piece] : piece));

/** What a rule applies to when it names nothing. @param {Catalogued | undefined} entry */
const everything = (entry) => (entry?.scope === eachPerson ? say("every lecturer and group") : say("all classes"));

/** @param {State} state @param {Record<string, string>} params */
export async function rulesView(state, params) {
  /** @type {RuleList} */
  const { rules, total, catalogue } = await ask("rules", { find: params.find });
  return [
    h(
      "header",
      {},
      h("div", {}, h("p", "eyebrow", say("Limits and wishes")), h("h1", {}, say("Rules"))),
      h(
        "div",
        "row",
        (total > 8 || !!params.find) && searchBox(say("Find"), params.find ?? "", (find) => refine({ find })),
        button([icon("plus"), say("Add a rule")], async () => ruleForm(state, catalogue, await ask("week")), {
          class: "primary",
        }),
      ),
    ),
    h(
      "p",
      "muted",
      say(
        "Clashes are always ruled out, and a room must seat its class. Add whatever else must hold, or would be nice.",
      ),
    ),
    h(
      "ul",
      { class: "rules scrolls", "data-key": "rules", tabindex: 0, "aria-label": say("Rules") },
      rules.map((rule) =>
        ruleRow(
          rule,
          catalogue.find((entry) => entry.kind === rule.kind),
        ),
      ),
      rules.length === 0 &&
        h(
          "li",
          "muted",
          params.find
            ? say("Nothing matches.")
            : say(
                "No rules besides what is under Availability. A good first one keeps an hour free, such as Friday prayer.",
              ),
        ),
      total > rules.length && h("li", "muted", say("and %s more: search to find them", total - rules.length)),
    ),
  ];
}

/** @param {string[]} names */
const some = (names) => names.slice(0, 6).join(", ") + (names.length > 6 ? ` +${names.length - 6}` : "");

/** @param {ListedRule} rule @param {Catalogued | undefined} entry */
function ruleRow(rule, entry) {
  const when = some(
    (rule.when ?? []).map(({ day = "", start, end }) =>
      start === end ? say(day) : `${say(day)} ${start}–${end === "00:00" ? "24:00" : end}`.trim(),
    ),
  );
  const words = worded(rule.kind, {
    for: h("b", {}, some((rule.for ?? []).map(targetWords)) || everything(entry)),
    value: h("b", {}, rule.value),
    rooms: h("b", {}, some(rule.rooms ?? [])),
    when: h("b", {}, when),
  });
  const weight =
    { [hard]: say("Must"), [off]: say("Off") }[rule.weight] ?? count("Wish, %s point(s)", rule.weight || 1);
  const about = [
    rule.label,
    (rule.priority ?? 1) > 1 && say("priority %s", rule.priority ?? 1),
    rule.added === null && say("from your sheets"),
  ];
  return h(
    "li",
    {},
    h("span", `flag ${rule.weight === hard ? "must" : "soft"}`, weight),
    h(
      "div",
      {},
      h(
        "p",
        "sentence",
        words,
        when && entry?.when === optional && [` (${say("counting only")} `, h("b", {}, when), ")"],
      ),
      h("small", "muted", about.filter(Boolean).join(" · ")),
      rule.fault && h("p", "message hard", `${say("Not applied")}: ${rule.fault}`),
    ),
    rule.added !== null &&
      button(say("Remove"), () => change("remove-rule", { added: rule.added }), { class: "quiet" }),
  );
}

/** @param {Catalogued[]} catalogue @param {(entry: Catalogued) => void} choose */
function kindMenu(catalogue, choose) {
  const scopes = [say("When and where classes meet"), say("The days of a lecturer or group"), say("Between classes")];
  const blanks = { for: "…", value: "N", rooms: "…", when: "…" };
  const often = [
    "avoid",
    "only",
    "max per day",
    "max in a row",
    "max days",
    "max gaps",
    "early",
    "prefer rooms",
    "apart",
  ];
  /** @param {string} kind */
  const option = (kind) => h("option", { value: kind }, capital(worded(kind, blanks).join("").replace(/^…:? /, "")));
  /** @param {string} label @param {string[]} kinds */
  const group = (label, kinds) => h("optgroup", { label }, kinds.map(option));
  const menu = h("select", { name: "kind" }, [
    group(say("Often used"), often),
    [eachClass, eachPerson, between].map((scope) =>
      group(
        scopes[scope],
        catalogue.filter((entry) => entry.scope === scope && !often.includes(entry.kind)).map(({ kind }) => kind),
      ),
    ),
  ]);
  const chosen = () => choose(catalogue.find((entry) => entry.kind === menu.value) ?? catalogue[0]);
  menu.addEventListener("change", chosen);
  chosen();
  return menu;
}

/** @param {State} state @param {Catalogued[]} catalogue @param {Week} week */
function ruleForm(state, catalogue, week) {
  /** @type {Target[]} */
  const targets = [];
  /** @type {Target[]} */
  const rooms = [];
  /** @type {Mark[]} */
  const marks = week.slots.map(() => "free");
  const people = ["lecturer", "group", ...(state.counts?.students ? ["student"] : [])];
  const value = h("input", { type: "number", min: 0, value: 1, required: true, "aria-label": say("Number") });
  const label = h("input", { name: "label", placeholder: say("Such as: Friday prayer") });
  const body = h("div", "stack");
  const fault = h("p", { class: "message hard", role: "alert", hidden: true });
  let entry = catalogue[0];
  let weight = hard;

  /** @param {Catalogued} chosen */
  function draw(chosen) {
    if (chosen.scope !== entry.scope) targets.length = 0;
    entry = chosen;
    const kinds = [
      ["course", ...people, "cohort", "tag", "room"],
      [...people, "cohort", "room"],
      ["course", ...people, "cohort", "tag"],
    ][entry.scope];
    const words = { hard: "✓", soft: "✓", free: say("not chosen") };
    const hours = h(
      "div",
      "panel compact choosing",
      painter(week, marks, { brush: () => "hard", words, done: () => {} }),
    );
    fill(
      body,
      h(
        "div",
        "sentence composing",
        worded(entry.kind, {
          for: picker(targets, {
            kinds,
            label: say("Who or what it is for"),
            blank: everything(entry),
            every: [[], [...people, "room"], people][entry.scope],
          }),
          rooms: picker(rooms, { kinds: ["room"], label: say("Rooms"), blank: say("choose rooms") }),
          when: h("b", {}, say("the hours painted below")),
          value,
        }),
      ),
      entry.when === optional
        ? h("details", {}, h("summary", {}, say("Count only some hours")), hours)
        : entry.when !== unused && hours,
    );
  }

  const weights = [
    [`${hard}`, say("Must hold")],
    ["10", say("A strong wish (10 penalty points)")],
    ["3", say("A wish (3 points)")],
    ["1", say("Nice to have (1 point)")],
    [`${off}`, say("Does not apply")],
  ];
  dialog(
    say("Add a rule"),
    (close) => {
      /** @param {unknown} error */
      const refused = (error) => {
        fault.textContent = capital(error instanceof Error ? error.message : String(error));
        fault.hidden = false;
      };
      /** @param {SubmitEvent} event */
      const submit = async (event) => {
        event.preventDefault();
        const periods = entry.when === unused ? [] : marks.flatMap((mark, period) => (mark === "free" ? [] : [period]));
        if (entry.when > optional && !periods.length) return refused(say("Paint some hours on the week first."));
        const rule = {
          kind: entry.kind,
          for: targets,
          value: entry.value === unused ? 0 : value.valueAsNumber,
          rooms: entry.rooms === unused ? [] : rooms.map((room) => room.Name),
          label: label.value.trim(),
          periods,
          weight,
        };
        if (await change("rule", rule, refused)) close();
      };
      return h(
        "form",
        { on: { submit } },
        field(say("Kind of rule"), kindMenu(catalogue, draw)),
        body,
        h(
          "div",
          "pair",
          field(
            say("How much it matters"),
            select(say("How much it matters"), weights, `${weight}`, (chosen) => {
              weight = Number(chosen);
            }),
          ),
          field(say("Your own name for it, if you like"), label),
        ),
        fault,
        h("footer", {}, button(say("Cancel"), close), h("button", "primary", say("Add the rule"))),
      );
    },
    "wide",
  );
}
