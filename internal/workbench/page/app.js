// Where the page is, what it knows of the open term, and how it talks to the server.

import { button, byID, toast } from "./dom.js";
import { language, say } from "./words.js";

export const app = {
  /** @type {State | undefined} */
  state: undefined,
  /** @type {() => Promise<void>} draws the page again; main.js sets it */
  draw: async () => {},
  /** Set while a cell is being typed in or a week painted, which drawing would cut short. */
  held: false,
};

/** The address is #/TERM/STEP?PARAMS, so a reload comes back to the same view. */
export function route() {
  const [path, search] = location.hash.slice(2).split("?");
  const [term, step = ""] = path.split("/");
  return { term: decodeURIComponent(term), step, params: Object.fromEntries(new URLSearchParams(search)) };
}

/** @param {Params} params */
function query(params) {
  const given = Object.entries(params).filter(([, value]) => value !== undefined && value !== "");
  return given.length ? `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : "";
}

/** @param {string} step @param {Params} params */
export const href = (step, params = {}, term = route().term) => `#/${encodeURIComponent(term)}/${step}${query(params)}`;

/** @param {string} step @param {Params} params */
export function go(step, params = {}) {
  history.pushState(null, "", href(step, params));
  return app.draw();
}

/** Changes some of the view's parameters, with no new entry for the Back button. @param {Params} params */
export function refine(params, redraw = true) {
  const now = route();
  history.replaceState(null, "", href(now.step, { ...now.params, ...params }));
  return redraw ? app.draw() : undefined;
}

export class Refusal extends Error {
  /** @param {string} message @param {number} status 0 when the server is not there */
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

/** @param {string} path @param {Params} params @param {RequestInit} options */
export async function request(path, params = {}, options = {}) {
  const response = await fetch(`api/${path}${query({ lang: language(), ...params })}`, options).catch(() => undefined);
  if (!response || response.status === 403) {
    throw new Refusal(say("jadual has stopped. Your work is saved: start jadual again to go on."), 0);
  }
  if (response.ok) return response;
  const { error } = await response.json().catch(() => ({ error: response.statusText }));
  throw new Refusal(say(error), response.status);
}

/** @param {string} name */
export const termPath = (name) => `terms/${encodeURIComponent(route().term)}/${name}`;

/** @template T @param {string} name @param {Params} params @returns {Promise<T>} */
export const ask = async (name, params = {}) => (await request(termPath(name), params)).json();

/**
 * @template T
 * @param {string} path
 * @param {unknown} content a list of files, or JSON
 * @param {Params} params
 * @returns {Promise<T>}
 */
export async function send(path, content = {}, params = {}) {
  const headers = { Revision: String(app.state?.revision) };
  const files = Array.isArray(content) && content[0] instanceof File;
  const form = new FormData();
  for (const file of files ? content : []) form.append("file", file, file.name);
  return (
    await request(path, params, { method: "POST", headers, body: files ? form : JSON.stringify(content) })
  ).json();
}

/** @param {unknown} error */
export const complain = (error) => toast(error instanceof Error ? error.message : String(error), true);

let queue = Promise.resolve(true);
let waiting = 0;

export const saving = () => waiting > 0;

/**
 * Makes a change to the term. Changes go one at a time, each from the revision that the last one made.
 * @param {string} name @param {unknown} content @param {(error: unknown) => void} refused
 * @returns {Promise<boolean>} whether it was made, once the page shows it
 */
export async function change(name, content = {}, refused = complain) {
  const path = termPath(name);
  waiting++;
  byID("toast").querySelector("button")?.remove(); // its Undo would now undo this change
  document.body.classList.add("saving");
  queue = queue.then(async () => {
    try {
      app.state = await send(path, content);
      return true;
    } catch (error) {
      refused(error);
      app.state = await ask("state").catch(() => app.state);
      return false;
    }
  });
  const made = await queue;
  if (--waiting === 0) await app.draw();
  document.body.classList.toggle("saving", waiting > 0);
  return made;
}

/** Resolves when every change so far is saved. */
export const settled = () => queue;

/** @param {string} path @param {Params} params */
export async function download(path, params = {}) {
  try {
    await queue;
    document.body.classList.add("saving");
    const response = await request(path, params);
    const [, encoded, plain] =
      /filename\*=utf-8''(.*)|filename="?([^"]*)/.exec(response.headers.get("Content-Disposition") ?? "") ?? [];
    const link = document.createElement("a");
    link.download = encoded ? decodeURIComponent(encoded) : plain;
    link.href = URL.createObjectURL(await response.blob());
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    toast(say("%s is in your downloads.", link.download));
    return true;
  } catch (error) {
    complain(error);
    return false;
  } finally {
    document.body.classList.toggle("saving", waiting > 0);
  }
}

/** Tells of a change, and offers to take it back. @param {string} text */
export function offerUndo(text, fault = false) {
  toast([text, button(say("Undo"), () => change("undo"))], fault);
}
