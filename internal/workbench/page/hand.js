// The meeting that is picked up: its prices on the week, and dropping it by pointer or by key.

import { app, ask, change, complain, offerUndo, refine } from "./app.js";
import { button, fill, h, keyed, toast } from "./dom.js";
import { areaOf, neighbour, periodAt } from "./grid.js";
import { consent, details, needsConsent, summary, tag, toneOf } from "./prices.js";
import { say } from "./words.js";

/**
 * @typedef {{week: Week, subject: Subject, grid: HTMLElement, panel: HTMLElement, idle: () => Child}} Board
 * @typedef {{card: Card, room: string, revision?: number, priced: Promise<void>, prices?: Prices, at?: number}} Hand
 */

/** @type {Board | undefined} */
let board;
/** @type {Hand | undefined} */
let hand;

/** The key of the chosen meeting. It goes by place, since a meeting's number may change with the timetable. */
export const chosen = { key: "", wanted: false };

/** @param {Card} card */
export const keyOf = (card, place = card.place) =>
  `meeting ${card.title} ${card.code} ${place}${card.placed || place !== card.place ? "" : card.id}`;

/** Takes each newly drawn week. @param {Board} drawn */
export function attach(drawn) {
  board = drawn;
  if (hand?.revision !== app.state?.revision || (hand?.prices && !shows(hand.card))) hand = undefined;
  draw();
}

/** @param {Card} card */
function shows(card) {
  const { kind, name } = board?.subject ?? {};
  const listed = card.shown.some((subject) => subject.kind === kind && subject.name === name);
  return (
    listed ||
    (kind === "room" && !card.placed) ||
    !card.shown.length ||
    !!board?.week.tiles.some((tile) => tile.id === card.id)
  );
}

/** In a room's view a meeting stays in that room. */
const roomOnShow = () => (board?.subject.kind === "room" ? board.subject.name : "");

/** @param {Card} card @returns {Promise<Prices>} */
const askPrices = (card) => ask("prices", { meeting: card.id, room: roomOnShow() });

/** Picks a meeting up. @param {Card} card @param {boolean} byKey @param {Promise<Prices>} [asked] */
export function lift(card, byKey, asked) {
  const room = roomOnShow();
  if (board?.week.locked.includes(card.id)) return void toast(say("This class is locked. Unlock it to move it."), true);
  if (board?.week.fixed.includes(card.id)) {
    return void toast(say("Your sheets fix this class's time. To move it, change that under Data."), true);
  }
  chosen.key = keyOf(card);
  const priced = asked ?? askPrices(card);
  const view = shows(card)
    ? undefined
    : refine({ kind: card.shown[0].kind, name: card.shown[0].name, find: undefined });
  /** @type {Hand} */
  const own = {
    card,
    room,
    revision: app.state?.revision,
    priced: Promise.all([priced, view]).then(
      ([prices]) => {
        own.prices = prices;
        if (hand !== own) return;
        draw();
        if (byKey)
          keyed(
            `spot ${own.prices && own.prices.from >= 0 ? own.prices.from : (Object.keys(prices.prices)[0] ?? 0)}`,
          )?.focus();
      },
      (error) => {
        complain(error);
        putBack();
      },
    ),
  };
  hand = own;
  draw();
}

export function putBack() {
  const card = hand?.card;
  hand = undefined;
  draw();
  if (card) keyed(keyOf(card))?.focus({ preventScroll: true });
}

/** Shows the prices over the week or, with nothing in hand, takes them away. */
export function draw() {
  if (!board) return;
  const { grid, week, panel } = board;
  for (const old of grid.querySelectorAll(".spot, .shadow")) old.remove();
  const prices = hand?.prices;
  grid.classList.toggle("lifted", !!prices);
  for (const tile of grid.querySelectorAll("button.tile")) {
    tile.toggleAttribute("inert", !!prices);
    tile.classList.toggle("chosen", tile.getAttribute("data-key") === chosen.key);
  }
  if (!hand) return fill(panel, board.idle());
  const legend = [
    ["even", "0", say("free, and no worse")],
    ["good", "−2", say("better")],
    ["soft", "+3", say("worse")],
    ["even taken", "⇄1", say("others move to make room")],
    ["hard", "✕", say("clashes")],
    ["barred", "", say("not allowed")],
  ];
  fill(
    panel,
    h("p", "eyebrow", say("Moving")),
    h("h2", {}, hand.card.title),
    h(
      "div",
      { class: "offer stack" },
      h(
        "p",
        "muted",
        say("Drop it on the hour where it should start. A number is the change in penalty points, for wishes not met."),
      ),
    ),
    h(
      "ul",
      "legend",
      legend.map(([tone, sign, words]) => h("li", {}, h("span", `tag ${tone}`, sign), words)),
    ),
    button(say("Put it back (Esc)"), putBack),
  );
  if (prices)
    grid.append(
      ...week.slots.map((_, period) => spot(week, prices, period)),
      h("div", { class: "shadow", hidden: true }),
    );
}

/** @param {Week} week @param {Prices} prices @param {number} period */
function spot(week, prices, period) {
  const slot = week.slots[period];
  const price = period === prices.from ? undefined : prices.prices[period];
  let words = price ? summary(price) : say("not allowed");
  if (period === prices.from) words = say("where it is now");
  return h(
    "button",
    {
      type: "button",
      class: `spot ${price ? toneOf(price) : period === prices.from ? "home" : "barred"} ${price && needsConsent(price) ? "taken" : ""}`,
      style: areaOf(slot),
      tabindex: -1,
      "data-period": period,
      "data-key": `spot ${period}`,
      on: {
        focus: () => point(period),
        pointermove: () => point(period),
        click: () => drop(period),
        keydown: (event) => {
          const to = neighbour(week, period, event.key);
          if (to === undefined) return;
          event.preventDefault();
          keyed(`spot ${to}`)?.focus();
        },
      },
    },
    h("span", "unseen", `${slot.when}: ${words}`),
    price && h("span", { class: `tag ${toneOf(price)}`, "aria-hidden": "true" }, tag(price)),
  );
}

/**
 * A start that the hard rules forbid is priced when it is pointed at, to say which.
 * @param {Hand} own
 * @param {number} period
 * @returns {Promise<Price>}
 */
const priceAt = async (own, period) =>
  own.prices?.prices[period] ?? ask("price", { meeting: own.card.id, room: own.room, period });

/** @param {number} period */
async function point(period) {
  const own = hand;
  const shadow = board?.grid.querySelector(".shadow");
  if (!board || !own?.prices || own.at === period || !(shadow instanceof HTMLElement)) return;
  own.at = period;
  const { slots } = board.week;
  const fits = slots[period].run >= own.prices.length;
  const end = slots[period + Math.min(own.prices.length, slots[period].run) - 1].end;
  shadow.style.gridArea = areaOf({ ...slots[period], end })["grid-area"];
  shadow.hidden = false;
  for (const each of board.grid.querySelectorAll(".spot"))
    each.setAttribute("tabindex", each.getAttribute("data-period") === `${period}` ? "0" : "-1");
  /** @type {Child} */
  let words = h("p", "notice hard", tooLong());
  if (period === own.prices.from) words = h("p", "notice even", say("This is where it is now."));
  else if (fits) words = await priceAt(own, period).then(details, () => undefined);
  const offer = board.panel.querySelector(".offer");
  if (offer && hand === own && own.at === period) fill(offer, words);
}

const tooLong = () => say("It is too long to start here: a break or the day's end is in the way.");

/** @param {number} period */
async function drop(period) {
  const own = hand;
  if (!own?.prices || !board) return;
  if (period === own.prices.from) return putBack();
  if (board.week.slots[period].run < own.prices.length) return toast(tooLong(), true);
  putBack();
  await move(own.card, period, own.room, priceAt(own, period));
}

/** @param {Card} card @param {number} period @param {string} room @param {Promise<Price>} priced */
export async function move(card, period, room, priced) {
  const revision = app.state?.revision;
  const price = await priced.catch((error) => void complain(error));
  if (price && price.moves[0].from === price.moves[0].to && !price.restaffs)
    return toast(say("No other room would do at this time."), true);
  if (!price || (needsConsent(price) && !(await consent(price)))) return draw();
  if (app.state?.revision !== revision)
    return toast(say("The work was changed in another tab. This is the latest; please try again."), true);
  Object.assign(chosen, { key: keyOf(card, price.moves[0].to), wanted: true });
  if (await change("move", { meeting: card.id, period, room })) {
    offerUndo(`${card.title}: ${price.moves[0].to}`);
  }
}

/** Lifts a meeting once the pointer has pulled it a little way. @param {PointerEvent} down @param {Card} card */
export function drag(down, card) {
  if (down.button !== 0) return;
  const asked = board?.week.locked.includes(card.id) ? undefined : askPrices(card); // ready when the pull begins
  asked?.catch(() => {}); // lifting reports it, and a click does not need it
  const listening = new AbortController();
  const ghost = h("div", { class: `ghost c${card.colour}`, "aria-hidden": "true" }, card.title);
  /** @param {PointerEvent} event */
  const follow = (event) => {
    if (!ghost.isConnected) {
      if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < 5) return;
      lift(card, false, asked);
      document.body.append(ghost);
    }
    if (!hand) return end(event);
    ghost.style.translate = `${event.clientX + 12}px ${event.clientY + 14}px`;
    const period = periodAt(event);
    if (period !== undefined) point(period);
  };
  /** @param {PointerEvent} event */
  const end = async (event) => {
    listening.abort();
    if (!ghost.isConnected) return;
    ghost.remove();
    await hand?.priced;
    const period = event.type === "pointerup" ? periodAt(event) : undefined;
    if (period !== undefined) await drop(period);
    if (hand) putBack();
  };
  addEventListener("pointermove", follow, listening);
  addEventListener("pointerup", end, listening);
  addEventListener("pointercancel", end, listening);
}

addEventListener("keydown", (event) => event.key === "Escape" && hand && putBack());
