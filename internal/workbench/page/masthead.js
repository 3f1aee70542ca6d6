// The bar at the top: the term's name, the steps, the score and undo.

import { app, ask, change, complain, href, request, route, send, settled } from "./app.js";
import { button, dialog, field, h, icon, select, toast } from "./dom.js";
import { costOf, count, language, languages, say, speak } from "./words.js";

/** @param {State | undefined} state @param {boolean} stopped */
export function masthead(state, stopped) {
  return [
    h(
      "div",
      "identity",
      h(
        "a",
        { class: "brand", href: "#/", title: say("All terms"), "aria-label": `jadual: ${say("All terms")}` },
        h("img", { src: "icon.svg", alt: "" }),
        !state && "jadual",
      ),
      state &&
        button(state.settings.name, () => rename(state), { class: "name", title: say("Rename"), "data-key": "name" }),
    ),
    state && stepper(state),
    !stopped &&
      h(
        "div",
        "tools",
        state && [verdict(state), undoing(state)],
        select(
          say("Language"),
          state ? languages.map(([code, name]) => [code, code.toUpperCase(), name]) : languages,
          language(),
          setLanguage,
          { "data-key": "language" },
        ),
        !state && button(say("Quit"), quit),
      ),
  ];
}

/** @param {State} state */
function stepper(state) {
  const steps = [
    { step: "data", name: say("Data"), done: state.errors === 0 },
    { step: "solve", name: say("Solve"), done: !!state.score && !state.searching },
    { step: "adjust", name: say("Adjust"), done: state.current && state.score?.hard === 0 },
    { step: "publish", name: say("Publish"), done: state.current },
  ];
  return h(
    "nav",
    { class: "stepper", "aria-label": say("Steps") },
    steps.map(({ step, name, done }, i) =>
      h(
        "a",
        { href: href(step), "aria-current": route().step === step && "step", "data-key": `step ${step}` },
        h("span", { "aria-hidden": "true" }, done ? icon("check") : i + 1),
        name,
      ),
    ),
  );
}

/** @param {State} state */
function verdict({ errors, searching, score, warnings }) {
  /** @param {string} tone @param {string} step @param {...Child} words */
  const pill = (tone, step, ...words) => h("a", { class: `pill ${tone}`, href: href(step) }, words);
  if (errors) return pill("hard", "data", count("%s error(s)", errors));
  if (searching) return pill("soft", "solve", say("Searching…"));
  if (!score) return undefined;
  const words = score.hard ? count("%s problem(s) to fix", score.hard) : say("No clashes found");
  return [
    warnings > 0 &&
      h(
        "a",
        {
          class: "pill soft",
          href: href("data"),
          title: count("%s warning(s)", warnings),
          "aria-label": count("%s warning(s)", warnings),
        },
        icon("alert"),
        warnings,
      ),
    pill(
      `score ${score.hard ? "hard" : "good"}`,
      "adjust",
      `${words} · ${count("%s penalty point(s)", costOf(score))}`,
    ),
  ];
}

/** @param {string} step as the server names it */
function stepWords(step) {
  /** @type {Record<string, string>} */
  const steps = {
    move: say("a move"),
    unplace: say("setting a class aside"),
    choice: say("a choice of lecturer or section"),
    lock: say("a lock"),
    unlock: say("unlocking"),
    search: say("the search"),
    timetable: say("opening a timetable"),
    publish: say("publishing"),
    settings: say("a setting"),
    outside: say("a change made outside the workbench"),
  };
  return steps[step] ?? say("a change to the data");
}

/** @param {"undo" | "redo"} way */
export async function undo(way) {
  await settled();
  const step = app.state?.[way];
  if (step && (await change("undo", { redo: way === "redo" })))
    toast(way === "undo" ? say("Undone: %s", stepWords(step)) : say("Redone: %s", stepWords(step)));
}

/** @param {State} state */
function undoing(state) {
  /** @param {"undo" | "redo"} way @param {string} verb */
  const control = (way, verb) => {
    const label = state[way] ? `${verb}: ${stepWords(state[way])}` : verb;
    return button(icon(way), () => undo(way), {
      class: "square",
      title: label,
      "aria-label": label,
      "data-key": way,
      disabled: !state[way] || state.searching,
    });
  };
  return [control("undo", say("Undo")), control("redo", say("Redo"))];
}

/** @param {State} state */
function rename(state) {
  const name = h("input", { value: state.settings.name, required: true });
  dialog(say("This term"), (close) =>
    h(
      "form",
      {
        on: {
          submit: (event) => {
            event.preventDefault();
            close();
            change("settings", { ...state.settings, name: name.value });
          },
        },
      },
      field(say("Name, as it heads the published timetable"), name),
      h("p", "muted", say("Every change is saved at once, in %s", state.folder)),
      h("footer", {}, button(say("Cancel"), close), h("button", "primary", say("Rename"))),
    ),
  );
}

/** @param {string} code */
async function setLanguage(code) {
  await send("language", code).catch(complain);
  speak(await (await request("phrases", { browser: code })).json());
  if (app.state) app.state = await ask("state").catch(() => undefined);
  app.draw();
}

async function quit() {
  await send("quit").catch(complain);
  setTimeout(app.draw, 300);
}
