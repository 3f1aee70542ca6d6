"use strict";
// Set before the body is parsed, so that the browser lays out one part and not hundreds.
const root = document.documentElement;
root.classList.add("js");

addEventListener("DOMContentLoaded", () => {
  const one = (selector, within = document) => within.querySelector(selector);
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const search = one("#search"), browse = one("#browse"), meetings = one("#meetings");
  const tools = one("#tools").content.firstElementChild.cloneNode(true);
  const title = document.title, listTitle = one("h2", meetings).textContent;
  const mostRows = 200; // laying out more would slow the typing
  let current;

  // Parts

  function byHash(hash) {
    try {
      return document.getElementById(decodeURIComponent(hash.slice(1)));
    } catch {
      return null;
    }
  }

  const menuLinks = new Map(all("nav a").map(link => [byHash(link.hash), link]));
  const chosen = () => byHash(location.hash)?.closest(".page");

  function show(page) {
    current?.classList.remove("current");
    menuLinks.get(current)?.removeAttribute("aria-current");
    current = page;
    page.classList.add("current");
    menuLinks.get(page).setAttribute("aria-current", "page");
    one("header", page).append(tools);
    pointAt(one("[rel=prev]", tools), page.previousElementSibling);
    pointAt(one("[rel=next]", tools), page.nextElementSibling);
    one("[value=kind]", tools).hidden = !page.dataset.kind;
    document.title = `${one("h2", page).textContent} – ${title}`;
    printOnly();
  }

  function pointAt(link, page) {
    link.hidden = !current.dataset.kind;
    if (current.dataset.kind && page?.dataset.kind) link.href = "#" + page.id;
    else link.removeAttribute("href");
  }

  function route() {
    search.value = "";
    filter();
    toggleMenu(false);
    const link = menuLinks.get(current), menu = one("nav");
    link.closest("details")?.setAttribute("open", "");
    const top = link.getBoundingClientRect().top - menu.getBoundingClientRect().top;
    if (top < 0 || top > menu.clientHeight - 100) menu.scrollTop += top - menu.clientHeight / 2;
  }

  function arrive() {
    const usingTools = tools.contains(document.activeElement) && document.activeElement;
    route();
    const target = (chosen() && byHash(location.hash)) || current;
    focus(usingTools?.href ? usingTools : target);
    target.scrollIntoView();
  }

  function focus(element) {
    if (!element.href) element.tabIndex = -1;
    element.focus({preventScroll: true});
  }

  function toggleMenu(open) {
    root.classList.toggle("browsing", open);
    browse.setAttribute("aria-expanded", open);
  }

  function printOnly(part = chosen() || search.value ? "current" : "") {
    if (part) root.dataset.print = part;
    else delete root.dataset.print;
  }

  // Search

  const fold = text => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
  const query = () => fold(search.value).replace(/^\//, "").trim(); // "/" is also the key that leads here
  const indexOf = elements => elements.map(element => ({element, text: fold(element.textContent)}));
  let index, opened; // built on first use; the lists that were open before the search

  function sift(entries, words, most) {
    let found = 0;
    for (const {element, text} of entries) {
      element.hidden = !(words.every(word => text.includes(word)) && ++found <= most);
    }
    return found;
  }

  function filter() {
    const words = query().split(/\s+/).filter(Boolean), searching = words.length > 0;
    if (searching) {
      index ??= {
        rows: indexOf(all("tbody tr", meetings)),
        lists: all("nav details").map(list => ({list, names: indexOf(all("li", list))})),
      };
      opened ??= all("nav details[open]");
    }
    if (opened) {
      for (const {list, names} of index.lists) {
        const found = sift(names, words, Infinity);
        one("small", list).textContent = found;
        list.hidden = found === 0;
        list.open = searching || opened.includes(list);
      }
      report(searching, sift(index.rows, words, searching ? mostRows : Infinity));
    }
    if (!searching) opened = undefined;
    root.classList.toggle("searching", searching);
    show(searching ? meetings : chosen() || one(".page"));
  }

  function report(searching, found) {
    const heading = one("h2", meetings), status = one("[role=status]", meetings);
    const count = found > mostRows ? `${mostRows} / ${found}` : found || status.dataset.none;
    heading.textContent = searching ? heading.dataset.found : listTitle;
    status.textContent = searching ? count : "";
    one(".panel", meetings).hidden = found === 0;
  }

  function bestMatch() {
    const links = all("nav details li:not([hidden]) a"), wanted = query();
    return wanted && (links.find(link => fold(link.textContent) === wanted) || links[0]);
  }

  // Events

  addEventListener("hashchange", arrive);
  addEventListener("afterprint", () => printOnly());
  search.addEventListener("input", filter);
  browse.addEventListener("click", () => toggleMenu(!root.classList.contains("browsing")));
  search.form.addEventListener("submit", event => {
    event.preventDefault();
    const link = bestMatch();
    if (link) link.click();
    else focus(current);
  });
  addEventListener("click", event => {
    const link = event.target.closest("a[href]"), button = event.target.closest(".tools button");
    if (link?.matches(".skip")) {
      event.preventDefault();
      focus(current);
    } else if (link && link.hash === location.hash) {
      arrive(); // the address stays, so no hashchange follows
    } else if (button) {
      printOnly(button.value === "kind" ? current.dataset.kind : "current");
      print();
    }
  });
  addEventListener("keydown", event => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const panel = one(".panel", current), step = {ArrowLeft: "prev", ArrowRight: "next"}[event.key];
    if (event.key === "Escape") {
      route();
    } else if (event.target === search) {
      return;
    } else if (event.key === "/") {
      event.preventDefault();
      search.focus();
    } else if (step && !event.shiftKey && !(panel?.contains(event.target) && panel.scrollWidth > panel.clientWidth)) {
      one(`[rel=${step}][href]`, tools)?.click();
    }
  });

  route();
  if (chosen()) byHash(location.hash).scrollIntoView();
});
