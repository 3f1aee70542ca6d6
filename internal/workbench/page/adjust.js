// The Adjust step: one week at a time, beside the meetings left out and the broken rules.

import { ask, change, href, refine } from "./app.js";
import { button, emptyState, h, icon } from "./dom.js";
import { areaOf, weekGrid } from "./grid.js";
import { attach, chosen, drag, draw, keyOf, lift } from "./hand.js";
import { inspector } from "./inspector.js";
import { moveList } from "./prices.js";
import { search, stopButton } from "./solve.js";
import { subjectList } from "./times.js";
import { count, named, say } from "./words.js";

/** @type {{state: State, aside: Promise<Aside>} | undefined} it is the same in every view */
let cached;

/** @param {State} state @param {Record<string, string>} params */
export async function adjustStep(state, params) {
  if (!state.score || state.searching) return notYet(state);
  const find = params.find ?? "";
  if (cached?.state !== state) cached = { state, aside: ask("aside") };
  /** @param {string} kind @param {string | undefined} name @returns {Promise<Week | undefined>} */
  const weekOf = async (kind, name) =>
    name === undefined ? undefined : ask("week", { kind, name }).catch(() => undefined);
  /** @type {[Subjects, Aside, Week | undefined]} */
  const [list, aside, asked] = await Promise.all([
    ask("subjects", { kind: params.kind, find }),
    cached.aside,
    weekOf(params.kind, params.name ?? (params.unnamed && "")),
  ]);
  const subject = { kind: list.kind, name: asked ? (params.name ?? "") : list.subjects[0]?.name };
  const week = asked ?? (await weekOf(subject.kind, subject.name));
  const entries = list.subjects.map(({ kind, name, hard }) => ({
    name,
    hard,
    link: href("adjust", { kind, name, find, unnamed: name ? undefined : 1 }),
    current: name === subject.name,
  }));
  const panel = h("section", { class: "card inspector", "aria-label": say("The chosen class") });
  return [
    h("nav", { class: "side list", "aria-label": say("Timetables") }, subjectList({ ...list, find }, entries)),
    h(
      "section",
      "stage",
      week
        ? stage(state.score, state.published || state.adoptable, week, subject, panel)
        : emptyState("calendar", say("Nothing matches.")),
    ),
    h(
      "aside",
      { class: "aside scrolls", "aria-label": say("What is left to do"), "data-key": "aside" },
      week && panel,
      sidebar(state.score, aside),
    ),
  ];
}

/** @param {State} state */
export const notYet = (state) =>
  emptyState(
    "calendar",
    state.searching ? say("Searching…") : say("There is no timetable yet"),
    h(
      "p",
      {},
      state.searching
        ? say("The timetable appears here when the search ends.")
        : say("Let jadual make one first. You can then move anything by hand."),
    ),
    state.searching
      ? [h("progress", { "aria-label": say("Searching…") }), stopButton()]
      : h("a", { class: "button primary", href: href("solve") }, say("Go to Solve")),
  );

/**
 * @param {NonNullable<State["score"]>} score
 * @param {boolean} known whether people may rely on the timetable already
 * @param {Week} week @param {Subject} subject @param {HTMLElement} panel
 */
function stage(score, known, week, subject, panel) {
  const grid = weekGrid(
    week,
    week.closed.map((box) => h("div", { class: "closed", style: areaOf(box) }, box.label)),
    week.tiles.map((each) => tile(each, week)),
  );
  chosen.wanted = false;
  attach({
    week,
    subject,
    grid,
    panel,
    idle: () =>
      inspector(
        week,
        week.tiles.find((each) => keyOf(each) === chosen.key),
        subject,
      ),
  });
  const movable = week.tiles.map(({ id }) => id).filter((id) => !week.fixed.includes(id));
  const locked = movable.length > 0 && week.locked.length === movable.length;
  const [aim, words, title] =
    known && score.hard > 0
      ? /** @type {const} */ (["repair", say("Mend"), say("Moves as few classes as it can")])
      : /** @type {const} */ (["improve", say("Solve the rest"), say("Searches again, and moves no locked class")]);
  return [
    h(
      "header",
      {},
      h("div", {}, h("p", "eyebrow", named(subject.kind), h("span", {}, week.about)), h("h1", {}, week.title)),
      h(
        "div",
        "row",
        movable.length > 0 &&
          button(
            [icon("lock"), locked ? say("Unlock these") : say("Lock these")],
            () => change("lock", { meetings: movable, locked: !locked }),
            { "data-key": "lock these" },
          ),
        (score.locked > 0 || score.hard > 0) && button([icon("play"), words], () => search(aim), { title }),
        h("a", { class: "button primary", href: href("publish") }, say("Next: Publish"), icon("next")),
      ),
    ),
    h("div", { class: "panel scrolls", "data-key": "week" }, grid),
  ];
}

/** @param {Tile} card @param {Week} week */
function tile(card, week) {
  const locked = week.locked.includes(card.id);
  const fixed = week.fixed.includes(card.id);
  const choose = () => {
    chosen.key = keyOf(card);
    draw();
  };
  /** @param {KeyboardEvent} event */
  const keydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Enter" || event.key === " ") lift(card, true);
    else if (event.key.toLowerCase() === "l" && !fixed) change("lock", { meetings: [card.id], locked: !locked });
    else if (event.key === "Delete") change("unplace", { meeting: card.id });
    else return;
    event.preventDefault();
  };
  const worst = card.flags[0];
  return h(
    "button",
    {
      type: "button",
      class: `tile c${card.colour} ${worst?.hard ? "broken" : ""}`,
      style: { ...areaOf(card), "--lane": card.lane, "--lanes": card.lanes },
      "data-key": keyOf(card),
      "data-wanted": chosen.wanted && keyOf(card) === chosen.key,
      on: { focus: choose, click: choose, pointerdown: (event) => drag(event, card), keydown },
    },
    h(
      "span",
      "signs",
      worst &&
        h(
          "span",
          { class: `badge ${worst.hard ? "hard" : "soft"}`, title: worst.rule },
          worst.hard ? "!" : "~",
          h("span", "unseen", worst.rule),
        ),
      locked && [icon("lock"), h("span", "unseen", say("Locked"))],
      fixed && [icon("pin"), h("span", "unseen", say("Fixed in the data"))],
    ),
    h("b", {}, card.title),
    h("span", "unseen", week.days[card.day]),
    h("span", "when", [card.room, card.hours].filter(Boolean).join(" · ")),
    h("span", {}, [card.code, ...card.lines].filter(Boolean).join(" · ")),
  );
}

/** @param {NonNullable<State["score"]>} score @param {Aside} aside */
function sidebar(score, { searched, tray, clashes, breaches, total }) {
  /** @param {Card} card */
  const show = (card) => {
    Object.assign(chosen, { key: keyOf(card), wanted: true });
    refine({ kind: card.shown[0]?.kind, name: card.shown[0]?.name, find: undefined });
  };
  /** @param {number} left */
  const more = (left) => left > 0 && h("p", "muted", say("and %s more", left));
  return [
    searched &&
      (searched.total
        ? [
            h("h2", {}, count("The search made %s change(s)", searched.total)),
            moveList(searched.moves),
            more(searched.total - searched.moves.length),
          ]
        : h("p", "notice even", say("That search found nothing better. A longer one may."))),
    score.lost > 0 &&
      h(
        "p",
        "message soft",
        count("The data has changed, and %s class(es) in the timetable no longer fit.", score.lost),
        h("b", {}, score.lostNames?.join(", ")),
      ),
    score.unplaced > 0 && [
      h("h2", "hard", say("Not placed"), h("span", "badge hard", score.unplaced)),
      h("p", "muted", say("Drag one onto the week, or click it to see where it can go.")),
      tray.map((card) =>
        button(
          [
            h("b", {}, card.title),
            h(
              "span",
              {},
              [card.code, ...card.lines, ...card.shown.map(({ name }) => name)].filter(Boolean).join(" · "),
            ),
          ],
          () => lift(card, true),
          {
            class: `tile c${card.colour}`,
            "data-key": keyOf(card),
            on: { pointerdown: (event) => drag(event, card) },
          },
        ),
      ),
      more(score.unplaced - tray.length),
    ],
    clashes.length > 0 && h("h2", {}, say("Clashes for the most students")),
    clashes.map(({ classes, students, meeting }, i) =>
      button(
        [h("b", {}, count("%s student(s)", students)), h("span", {}, classes.join(" × "))],
        () => meeting && show(meeting),
        { class: "message breach hard", "data-key": `clash ${i}` },
      ),
    ),
    total > 0 && h("h2", {}, say("Rules and wishes not met")),
    breaches.map(({ rule, text, hard, cost, meeting }, i) =>
      button(
        [h("b", {}, rule, h("span", {}, hard ? count("%s problem(s)", cost) : `+${cost}`)), h("span", {}, text)],
        () => meeting && show(meeting),
        {
          class: `message breach ${hard ? "hard" : "soft"}`,
          "data-key": `breach ${i}`,
        },
      ),
    ),
    more(total - breaches.length),
    total + score.unplaced === 0 && h("p", "notice good", icon("check"), say("Every rule and every wish is met.")),
    score.locked > 0 &&
      button([icon("lock"), say("Unlock all (%s)", score.locked)], () => change("lock", { locked: false }), {
        class: "quiet",
      }),
  ];
}
