// Draws the step that the address names, and keeps it up to date.

import { adjustStep } from "./adjust.js";
import { app, ask, href, Refusal, request, route, saving } from "./app.js";
import { dataStep, offerFiles } from "./data.js";
import { byID, emptyState, fill, h } from "./dom.js";
import { masthead, undo } from "./masthead.js";
import { openFiles, openStep } from "./open.js";
import { publishStep } from "./publish.js";
import { solveStep } from "./solve.js";
import { say, speak } from "./words.js";

/** @type {Record<string, (state: State, params: Record<string, string>) => Promise<Child>>} */
const steps = { data: dataStep, solve: solveStep, adjust: adjustStep, publish: publishStep };

let latest = 0;
let shownStep = "";
let stopped = false;
/** Drawing waits for this, since a button that is replaced while it is pressed gets no click. */
let released = Promise.resolve();

async function content() {
  const { term, step, params } = route();
  if (!term) {
    app.state = undefined;
    return openStep();
  }
  /** @type {State} */
  const state = app.state?.id === term ? app.state : await ask("state");
  app.state = state;
  if (Object.hasOwn(steps, step)) return step === "data" || state.counts ? steps[step](state, params) : mendFirst();
  history.replaceState(null, "", href(state.score ? "adjust" : "data"));
  return (state.score ? adjustStep : dataStep)(state, {});
}

const mendFirst = () =>
  emptyState(
    "alert",
    say("The data needs mending first"),
    h("p", {}, say("Something in your sheets is missing or cannot be read. The Data step shows what, and where.")),
    h("a", { class: "button primary", href: href("data") }, say("Go to Data")),
  );

/** @param {unknown} error */
function failure(error) {
  stopped = error instanceof Refusal && error.status === 0;
  if (stopped) app.state = undefined;
  return emptyState(
    stopped ? "check" : "alert",
    stopped ? say("The workbench is closed") : say("This cannot be shown"),
    h("p", {}, error instanceof Error ? error.message : String(error)),
    !stopped && h("a", { class: "button", href: "#/" }, say("Back to the start")),
  );
}

app.draw = async () => {
  const turn = ++latest;
  stopped = false;
  const shown = await content().catch(failure);
  await released;
  if (turn !== latest || app.held) return;
  const main = byID("main");
  const { step } = route();
  fill(byID("masthead"), masthead(app.state, stopped));
  fill(main, shown);
  main.className = step || "open";
  document.title = app.state ? `${app.state.settings.name} – jadual` : "jadual";
  main.querySelector(".names [aria-current]")?.scrollIntoView({ block: "nearest" });
  main.querySelector(".sheet .found")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  const wanted = main.querySelector("[data-wanted]");
  const heading = main.querySelector("h1");
  if (wanted instanceof HTMLElement) {
    wanted.focus();
  } else if (heading && (step !== shownStep || document.activeElement === document.body)) {
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
  }
  shownStep = step;
};

/** Follows a search, another tab, and edits to the working folder; and notices a server that has gone. */
async function watch() {
  const before = app.state;
  if (before && !document.hidden && !saving()) {
    /** @type {State | undefined} */
    const now = await ask("state").catch(() => undefined);
    if (
      app.state === before &&
      !saving() &&
      (now?.revision !== before.revision || now.searching !== before.searching)
    ) {
      app.state = now;
      await app.draw();
    }
  }
  setTimeout(watch, app.state?.searching ? 500 : 1500);
}

addEventListener("hashchange", () => {
  app.held = false;
  byID("toast").replaceChildren();
  app.draw();
});
addEventListener("pointerdown", ({ target }) => {
  if (target instanceof Element && target.closest("a, button:not(.tile)")) {
    released = new Promise((resolve) => {
      addEventListener("pointerup", () => setTimeout(resolve), { once: true });
      setTimeout(resolve, 1000);
    });
  }
});
addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.toggle("dropping", event.dataTransfer?.types.includes("Files"));
});
addEventListener("dragleave", () => document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  event.preventDefault();
  document.body.classList.remove("dropping");
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length && !document.querySelector("dialog")) (app.state ? offerFiles : openFiles)(files);
});
addEventListener("keydown", (event) => {
  const typing = event.target instanceof Element && event.target.closest("input, textarea, dialog");
  const key = event.key.toLowerCase();
  if (app.state && !typing && (event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
    event.preventDefault();
    undo(key === "y" || event.shiftKey ? "redo" : "undo");
  }
});

speak(await (await request("phrases", { browser: navigator.language.slice(0, 2) })).json());
await app.draw();
watch();
