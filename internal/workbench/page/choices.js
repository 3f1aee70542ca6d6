// What can be chosen for a class besides its place: its lecturer, its students' sections, and whether it is an elective.

import { ask, change, href } from "./app.js";
import { button, dialog, field, fill, h, select } from "./dom.js";
import { count, say } from "./words.js";

/** Fills itself in. @param {Card} card @param {Subject} subject whose week is on show */
export function choices(card, subject) {
  const box = h("div", "stack");
  /** @param {ClassView} view */
  const show = (view) =>
    fill(
      box,
      (view.overlaps || view.elective) &&
        button(view.overlaps ? say("These are electives: let them overlap") : say("It is no elective after all"), () =>
          change("elect", { meeting: card.id }),
        ),
      view.lecturers.length > 0 && lecturerMenu(card, view),
      view.sections.length > 0 && students(card, view, subject),
    );
  // The page's own watch reports a lost server.
  ask("class", { meeting: card.id }).then(show, () => {});
  return box;
}

/** @param {Card} card @param {ClassView} view */
function lecturerMenu(card, { lecturer, lecturers }) {
  const options = lecturers.map(({ name, load, most }) => [
    name,
    `${name} (${most ? say("%s of %s periods", load, most) : count("%s period(s)", load)})`,
  ]);
  if (!lecturer) options.unshift(["", say("nobody yet")]);
  const label = say("Taught by");
  return field(
    label,
    select(label, options, lecturer, (lecturer) => lecturer && change("appoint", { meeting: card.id, lecturer })),
  );
}

/** @param {Section} section */
const size = ({ students, limit }) =>
  limit ? say("%s of %s students", students.length, limit) : count("%s student(s)", students.length);

/** @param {Card} card @param {ClassView} view @param {Subject} subject */
function students(card, view, subject) {
  const shown = view.sections.filter(({ name }) => !view.section || name === view.section);
  const label = say("Section of %s", subject.name);
  const options = view.sections.map((section) => [section.name, `${section.name} (${size(section)})`]);
  /** @param {string} section */
  const seat = (section) => change("seat", { meeting: card.id, student: subject.name, section });
  return [
    subject.kind === "student" &&
      view.section &&
      options.length > 1 &&
      field(label, select(label, options, view.section, seat)),
    button(say("List of students"), () => sectionLists(card, shown)),
  ];
}

/** @param {Card} card @param {Section[]} sections */
function sectionLists(card, sections) {
  /** @param {() => void} close */
  const content = (close) => [
    sections.map((section) => [
      h("h3", {}, [section.name, size(section)].filter(Boolean).join(": ")),
      h(
        "p",
        "links",
        section.students.map((name) =>
          h("a", { href: href("adjust", { kind: "student", name, find: name }), on: { click: close } }, name),
        ),
      ),
    ]),
    h("footer", {}, button(say("Close"), close)),
  ];
  dialog(card.title, content, "wide");
}
