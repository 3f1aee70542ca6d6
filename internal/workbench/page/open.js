// The first screen: start from files, the template or an example, or go on with a term.

import { complain, download, href, request, send } from "./app.js";
import { button, fileButton, h, icon } from "./dom.js";
import { language, named, say } from "./words.js";

/** @param {string} path @param {unknown} content */
async function start(path, content) {
  document.body.classList.add("saving");
  try {
    location.hash = href("data", {}, await send(path, content, { name: say("New term") }));
  } catch (error) {
    complain(error);
  }
  document.body.classList.remove("saving");
}

/** @param {File[]} files */
export const openFiles = (files) => start("upload", files);

export async function openStep() {
  /** @type {Shelf} */
  const shelf = await (await request("terms")).json();
  return h(
    "div",
    "column",
    h(
      "header",
      "welcome",
      h("h1", {}, say("Make this term's timetable")),
      h("p", {}, say("Start from the spreadsheet that your faculty already has. Nothing leaves this computer.")),
    ),
    shelf.terms.length > 0 && recent(shelf),
    h(
      "section",
      "dropzone",
      icon("up"),
      h("h2", {}, say("Drop your files here")),
      h("p", {}, say("A list of courses, or last term's timetable: Excel workbooks, CSV files, or a FET file.")),
      fileButton(say("Choose files"), openFiles, { class: "primary" }),
      h("small", {}, say("jadual works on a copy. Your own files are never changed.")),
    ),
    h(
      "div",
      "pair",
      h(
        "section",
        "card",
        h("h2", {}, say("No spreadsheet yet?")),
        h("p", "muted", say("Type your classes and rooms here, or fill in the full template in Excel.")),
        h(
          "div",
          "row",
          button(say("Type them here"), () => start("example", { name: say("New term") })),
          button([icon("down"), say("Download the template")], () => download("template.xlsx")),
        ),
      ),
      h(
        "section",
        "card",
        h("h2", {}, say("Try an example")),
        h("p", "muted", say("Five faculties from published studies, and an exam period.")),
        h(
          "div",
          "row",
          shelf.examples.map((example) => {
            const name = example.length > 4 ? named(example) : example.toUpperCase();
            return button(name, () => start("example", { example, name: say("%s example", name) }));
          }),
        ),
      ),
    ),
    h("p", "muted footnote", say("Every change is saved at once, in %s", shelf.folder)),
  );
}

/** @param {Shelf} shelf */
function recent({ terms }) {
  const when = new Intl.DateTimeFormat(language() === "en" ? "en-GB" : language(), {
    dateStyle: "medium",
    timeStyle: "short",
  });
  return h(
    "section",
    "card recent",
    h("h2", {}, say("Go on with your work")),
    h(
      "ul",
      "scrolls",
      terms.map(({ id, name, changed }) =>
        h(
          "li",
          {},
          h(
            "a",
            { href: href("", {}, id) },
            icon("calendar"),
            h("b", {}, name),
            h("span", {}, when.format(new Date(changed))),
            icon("next"),
          ),
        ),
      ),
    ),
  );
}
