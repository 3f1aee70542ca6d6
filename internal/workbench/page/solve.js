// The Solve step: start a search, watch it, and go on from what it found.

import { app, ask, change, complain, go, href, send, termPath } from "./app.js";
import { costChart } from "./chart.js";
import { button, fileButton, fill, h, icon, select } from "./dom.js";
import { census, doubts } from "./messages.js";
import { reasonsPanel } from "./reasons.js";
import { usualWishes } from "./wishes.js";
import { costOf, count, say } from "./words.js";

let seconds = "0";

/** @param {"afresh" | "improve" | "repair"} aim */
export const search = (aim) => change("search", { aim, seconds: Number(seconds) });

/** @param {State} state */
export async function solveStep(state) {
  /** @type {Progress} */
  const progress = await ask("search");
  const counts = /** @type {Counts} */ (state.counts);
  let shown;
  if (state.searching) {
    shown = running(progress);
  } else {
    const now = state.score ? finished(state, state.score, progress) : unstarted(counts, state.adoptable);
    shown = [
      now,
      reasonsPanel(state),
      counts.wishes === 0 && usualWishes(counts, () => state.score && !state.published && search("improve")),
      doubts(state),
      otherWays(state),
    ];
  }
  return h(
    "div",
    "column",
    [progress.error, state.unusable].map((fault) => fault && h("p", "message hard", fault)),
    shown,
  );
}

function budget() {
  const options = [
    ["0", say("a short while")],
    ["10", count("%s second(s)", 10)],
    ["60", count("%s minute(s)", 1)],
    ["300", count("%s minute(s)", 5)],
    ["1800", count("%s minute(s)", 30)],
  ];
  return h(
    "label",
    "inline",
    say("Search for"),
    select(say("Search for"), options, seconds, (chosen) => {
      seconds = chosen;
    }),
  );
}

/** @param {string} name @returns {(content?: unknown) => Promise<unknown>} */
const open = (name) => async (content) => (await change(name, content)) && go("adjust");

/** @param {Counts} counts @param {boolean} timed whether the sheets are a timetable */
const unstarted = (counts, timed) =>
  h(
    "section",
    "card hero",
    h("h1", {}, timed ? say("Your sheets have times already") : say("Ready to make the timetable")),
    h(
      "p",
      "muted",
      timed
        ? say(
            "Start from them to see the clashes and change as little as you must, or let jadual choose every time anew.",
          )
        : say("jadual gives every class its times and rooms with no clashes, and then meets as many wishes as it can."),
    ),
    census(counts),
    h(
      "div",
      "row",
      timed && button(say("Use the times in my sheets"), () => open("adopt")(), { class: "primary large" }),
      button([icon("play"), timed ? say("Make a new timetable") : say("Make the timetable")], () => search("afresh"), {
        class: timed ? "large" : "primary large",
        "data-key": "start",
      }),
      budget(),
    ),
  );

/** @param {string} name @param {string | number} value @param {string} about */
const figure = (name, value, about, tone = "") =>
  h("div", `figure ${tone}`, h("dt", {}, name), h("dd", "value", value), h("dd", {}, about));

/** @param {Score | undefined} score @param {...Child} more */
const figures = (score, ...more) =>
  h(
    "dl",
    "figures",
    figure(
      say("Problems to fix"),
      score?.hard ?? "–",
      say("Each period of a clash or a broken rule counts one. Must be 0."),
      score && (score.hard ? "hard" : "good"),
    ),
    figure(
      say("Penalty points"),
      score ? costOf(score) : "–",
      say("For wishes not met. Fewer is better, and 0 is not needed."),
    ),
    more,
  );

/** @param {Progress} first */
function running(first) {
  const live = h("div", "stack");
  /** @param {Progress} progress */
  const show = ({ points, done }) =>
    fill(
      live,
      h("progress", { value: points.length ? done : undefined, "aria-label": say("Searching…") }),
      figures(
        points.at(-1),
        figure(say("Seconds"), Math.round(points.at(-1)?.seconds ?? 0), say("The best so far is saved as it goes.")),
      ),
      costChart(points),
    );
  const follow = async () => {
    /** @type {Progress | undefined} */
    const progress = live.isConnected ? await ask("search").catch(() => undefined) : undefined;
    if (!progress) return;
    if (progress.running) {
      show(progress);
      setTimeout(follow, 250);
    } else {
      app.state = undefined;
      app.draw();
    }
  };
  show(first);
  setTimeout(follow, 200);
  return h("section", "card hero", h("header", {}, h("h1", {}, say("Searching…")), stopButton()), live);
}

/** @param {State} state @param {NonNullable<State["score"]>} score @param {Progress} progress */
function finished(state, score, progress) {
  const meetings = state.counts?.meetings ?? 0;
  const perfect = score.hard === 0 && !score.soft?.some(Boolean);
  const last = progress.points.at(-1);
  const current =
    last &&
    (state.undo === "search" || progress.moved === 0) &&
    last.hard === score.hard &&
    costOf(last) === costOf(score);
  let about = say("It can be used as it is. A longer search may meet more wishes.");
  if (score.hard) about = say("Some problems are left. Search again, or fix them by hand under Adjust.");
  else if (perfect) about = say("Every rule and every wish is met.");
  else if (current && progress.stop === "optimal") about = say("No timetable can meet more wishes than this one.");
  else if (current && progress.moved === 0) about = say("That search found nothing better. A longer one may.");
  const next = h(
    "a",
    { class: `button large ${score.hard ? "" : "primary"}`, href: href("adjust"), "data-key": "start" },
    say("See the timetable"),
    icon("next"),
  );
  /** @param {string} words @param {Parameters<typeof search>[0]} aim @param {string} title */
  const again = (words, aim, title, look = "") =>
    button(words, () => search(aim), { title, class: look, "data-key": aim });
  return h(
    "section",
    "card hero",
    h(
      "header",
      {},
      h(
        "div",
        {},
        h("h1", {}, score.hard ? say("The timetable is not complete") : say("Your timetable is ready")),
        h("p", "muted", about),
      ),
      next,
    ),
    figures(
      score,
      figure(
        say("Given a time"),
        `${say("%s", meetings - score.unplaced)} / ${say("%s", meetings)}`,
        score.locked ? say("%s locked, which no search moves.", score.locked) : "",
      ),
    ),
    current &&
      progress.mended &&
      progress.moved > 0 &&
      h(
        "p",
        "notice even",
        count("The search made %s change(s)", progress.moved),
        " · ",
        h("a", { href: href("adjust") }, say("See which")),
      ),
    current && !score.hard && last.seconds > 0.5 && costChart(progress.points),
    h(
      "div",
      "row actions",
      score.hard > 0 &&
        again(say("Mend with the fewest changes"), "repair", say("Moves as few classes as it can"), "primary"),
      !perfect &&
        !(current && progress.stop === "optimal") &&
        again(
          say("Keep improving"),
          "improve",
          say("Goes on from this timetable, and keeps it unless it finds a better one"),
        ),
      again(say("Try another timetable"), "afresh", say("Starts again. Undo brings this one back.")),
      budget(),
    ),
  );
}

/** @param {NonNullable<State["others"]>} others */
const sharing = ({ meetings, shared, unknown }) => [
  meetings
    ? h("p", {}, count("jadual works around %s class(es) of others:", meetings), " ", h("b", {}, shared.join("; ")))
    : h("p", "message hard", say("Their files name none of your rooms and lecturers, so nothing is kept free.")),
  unknown.length > 0 && h("p", "muted", say("Not among your rooms: %s", unknown.join("; "))),
];

/** @param {State} state */
function otherWays(state) {
  return h(
    "div",
    "pair",
    h(
      "section",
      "card",
      h("h2", {}, say("Have a timetable already?")),
      h("p", "muted", say("Open it to see its clashes, and to change as little as you must.")),
      h(
        "div",
        "row",
        fileButton(say("Open a timetable…"), open("timetable")),
        state.adoptable && state.score && button(say("Use the times in my sheets"), () => open("adopt")()),
      ),
    ),
    h(
      "section",
      "card",
      h("h2", {}, say("Sharing rooms or lecturers?")),
      state.others
        ? sharing(state.others)
        : h("p", "muted", say("Give the other departments' timetables, and jadual works around them.")),
      h(
        "div",
        "row",
        fileButton(say("Choose their files…"), (files) => change("keep", files)),
        state.others && button(say("Remove"), () => change("unkeep")),
      ),
    ),
  );
}

export const stopButton = () =>
  button([icon("stop"), say("Stop and keep the best")], () => send(termPath("stop")).catch(complain), {
    "data-key": "start",
  });
