// What a move would do, in a cell's few characters and in full.

import { button, dialog, h, icon } from "./dom.js";
import { count, say } from "./words.js";

/** @param {Price} price */
const clashes = (price) => price.breaks || (price.inTheWay.length > 0 && price.moves.length === 1);

/** @param {Price} price */
export const needsConsent = (price) => clashes(price) || price.restaffs || price.moves.length > 1;

/** @param {Price} price */
export function toneOf(price) {
  if (clashes(price)) return "hard";
  if (price.sign === 0) return "even";
  return price.sign < 0 ? "good" : "soft";
}

/** @param {Price} price */
export function tag(price) {
  if (clashes(price)) return "✕";
  return price.delta.replaceAll("-", "−") + (price.moves.length > 1 ? ` ⇄${price.moves.length - 1}` : "");
}

/** @param {Price} price */
export function summary(price) {
  if (clashes(price)) return say("Clashes, or breaks a rule");
  const cost = /[1-9]/.test(price.delta)
    ? say("Penalty points %s", price.delta.replaceAll("-", "−"))
    : say("No better and no worse");
  return price.moves.length > 1 ? `${cost}, ${count("moving %s other class(es)", price.moves.length - 1)}` : cost;
}

/** @param {Move[]} moves */
export const moveList = (moves) =>
  h(
    "ol",
    "moves",
    moves.map((move) =>
      h("li", {}, h("b", {}, move.class), h("span", "muted", move.from), h("span", {}, icon("next"), move.to)),
    ),
  );

/** @param {Price} price */
function effects({ rules, inTheWay, restaffs }) {
  const amount = (/** @type {Breach} */ rule) =>
    `${rule.cost > 0 ? "+" : "−"}${Math.abs(rule.cost)}${rule.hard ? ` ${say("must fix")}` : ""}`;
  const tone = (/** @type {Breach} */ rule) => (rule.cost < 0 ? "good" : rule.hard ? "hard" : "soft");
  return [
    restaffs && h("p", "notice soft", say("Another lecturer would teach it.")),
    rules.length > 0 &&
      h(
        "ul",
        "effects",
        rules.map((rule) => h("li", {}, rule.rule, h("b", tone(rule), amount(rule)))),
      ),
    inTheWay.length > 0 && [
      h("h3", "eyebrow", say("In the way")),
      h(
        "ul",
        "plain",
        inTheWay.map((words) => h("li", {}, words)),
      ),
    ],
  ];
}

/** @param {Price} price */
export const details = (price) => [
  h("p", {}, h("b", {}, price.moves[0].to)),
  h("p", `notice ${toneOf(price)}`, summary(price)),
  effects(price),
  price.moves.length > 1 && [h("h3", "eyebrow", say("To make room")), moveList(price.moves.slice(1))],
];

/** Asks before a move that moves others or breaks a hard rule. @param {Price} price */
export async function consent(price) {
  let agreed = false;
  const bad = clashes(price);
  await dialog(bad ? say("This move clashes, or breaks a rule") : say("Make room for it?"), (close) => {
    const agree = () => {
      agreed = true;
      close();
    };
    return [
      moveList(price.moves),
      !bad && h("p", `notice ${toneOf(price)}`, summary(price)),
      effects(price),
      h(
        "footer",
        {},
        button(say("Cancel"), close, { autofocus: bad }),
        button(
          bad
            ? say("Move anyway")
            : price.moves.length > 1
              ? say("Make these %s moves", price.moves.length)
              : say("Move"),
          agree,
          {
            class: bad ? "danger" : "primary",
            autofocus: !bad,
            "data-key": "agree",
          },
        ),
      ),
    ];
  });
  return agreed;
}
