// The page's words. A phrase is known by its English, as in phrases.tsv.

/** @type {Phrasebook} */
let book = { language: "en", phrases: {}, sentences: {} };

export const languages = [
  ["en", "English"],
  ["id", "Bahasa Indonesia"],
  ["ms", "Bahasa Melayu"],
];

/** @param {Phrasebook} chosen */
export function speak(chosen) {
  book = chosen;
  document.documentElement.lang = book.language;
}

export const language = () => book.language;

/** Fills each %s in order. @param {string} english @param {...(string | number)} values */
export function say(english, ...values) {
  const phrase = Object.hasOwn(book.phrases, english) ? book.phrases[english] : english;
  return phrase.replace(/%s/g, () => {
    const value = values.shift() ?? "";
    return typeof value === "number" ? value.toLocaleString(book.language) : value;
  });
}

/** Only English has a plural. @param {string} english such as "%s class(es)" @param {number | string} n */
export const count = (english, n) => say(english, n).replace(/\((e?s)\)/g, `${n}` === "1" ? "" : "$1");

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Words one of the server's names: a table, a column's meaning or a kind of subject. @param {string} name */
export const named = (name) => capital(say(name));

/** @param {string} kind of rule */
export const sentence = (kind) => book.sentences[kind] ?? `{for}: ${kind}`;

/** @param {Score} score */
export const costOf = (score) => (score.soft ?? [0]).join(" / ");
