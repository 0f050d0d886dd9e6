// Navigation, search, folds and the switches of the site. Text reaches the page through `textContent` only.
"use strict";

(() => {
  /** @typedef {[file: string, title: string, group: string]} Page */
  /** @typedef {[kind: string, name: string, owner: string, hint: string, href: string]} Item */
  const data = /** @type {{ sitePages?: Page[], siteIndex?: Item[] }} */ (window);
  const root = document.documentElement;
  const KINDS = ["page", "operation", "webhook", "type", "field", "parameter", "value"];
  const MOST_RESULTS = 40;

  /** @param {string} id */
  const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

  /** @type {(selector: string, within?: ParentNode) => HTMLElement[]} */
  const all = (selector, within = document) => Array.from(within.querySelectorAll(selector));

  /** @type {(tag: string, text: string, attributes?: Record<string, string>) => HTMLElement} */
  function element(tag, text, attributes = {}) {
    const made = document.createElement(tag);
    made.textContent = text;
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    return made;
  }

  /**
   * Reads a setting, after changing it if a value is given. A browser may refuse storage to a file.
   * @type {(name: string, value?: string) => string | undefined}
   */
  function setting(name, value) {
    try {
      if (value) localStorage.setItem(`docs-${name}`, value);
      return localStorage.getItem(`docs-${name}`) ?? undefined;
    } catch {
      return value;
    }
  }

  function switchTheme() {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    root.dataset.theme = setting("theme", (root.dataset.theme ?? system) === "dark" ? "light" : "dark");
  }

  function showPlaces() {
    const places = all("li", byId("site-places"));
    all(".place").forEach((place, index) => (place.textContent = places[index].textContent));
  }

  function buildNavigation() {
    const [nav, current, menu] = ["site-nav", "site-current", "site-menu"].map(byId);
    const here = current.firstElementChild?.getAttribute("href");
    let lastGroup = "";
    for (const [file, title, group] of data.sitePages ?? []) {
      if (group !== lastGroup) nav.append(element("p", group));
      lastGroup = group;
      nav.append(file === here ? current : element("a", title, { href: file }));
    }
    if (current.offsetTop > nav.clientHeight / 2) nav.scrollTop = current.offsetTop - nav.clientHeight / 4;

    /** @param {boolean} open */
    const showMenu = (open) => menu.setAttribute("aria-expanded", String(open));
    menu.addEventListener("click", () => showMenu(menu.getAttribute("aria-expanded") !== "true"));
    nav.addEventListener("click", () => showMenu(false));
    addEventListener("hashchange", () => showMenu(false));
    addEventListener("keydown", (event) => event.key === "Escape" && showMenu(false));

    const links = new Map(all("li a", current).map((link) => [link.getAttribute("href")?.slice(1), link]));
    const reading = new IntersectionObserver(
      (changes) => {
        for (const { target, isIntersecting } of changes) {
          links.get(target.id)?.setAttribute("aria-current", isIntersecting ? "location" : "false");
        }
      },
      { rootMargin: "-20% 0px -79% 0px" },
    );
    all("section[id]").forEach((section) => reading.observe(section));
  }

  /**
   * A page holds each type's list once; a fold that only names it gets a copy when it opens.
   * @param {Event} event
   */
  function fillFold({ target: fold }) {
    if (!(fold instanceof HTMLDetailsElement) || !fold.open || !fold.dataset.same) return;
    const list = document.querySelector(`[data-list="${CSS.escape(fold.dataset.same)}"]`);
    if (!list) return;
    const copy = /** @type {HTMLElement} */ (list.cloneNode(true));
    for (const inner of [copy, ...all("*", copy)]) {
      for (const name of ["id", "open", "data-list"]) inner.removeAttribute(name);
    }
    delete fold.dataset.same;
    fold.lastElementChild?.replaceWith(copy);
  }

  /** Opens the folds around what the address points to. */
  function revealTarget() {
    const target = document.querySelector(":target") ?? document.getElementById(location.hash.slice(1));
    for (let fold = target?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
    target?.scrollIntoView();
  }

  function buildSnippets() {
    /** @type {((language: string | undefined) => void)[]} */
    const switches = [];
    for (const panel of all(".snippets")) {
      const blocks = all("pre", panel);
      const tabs = blocks.map((block) => element("button", block.dataset.language ?? "", { type: "button" }));
      const copy = element("button", "Copy", { type: "button", class: "copy", "aria-live": "polite" });
      const bar = element("div", "", { class: "tabs" });
      bar.append(...tabs, copy);
      panel.prepend(bar);

      let chosen = 0;
      switches.push((language) => {
        chosen = Math.max(0, blocks.findIndex((block) => block.dataset.language === language));
        blocks.forEach((block, index) => (block.hidden = index !== chosen));
        tabs.forEach((tab, index) => tab.setAttribute("aria-pressed", String(index === chosen)));
      });
      for (const tab of tabs.length > 1 ? tabs : []) {
        tab.addEventListener("click", () => {
          // Every snippet above changes its height too, and the reader must not lose their place.
          const top = tab.getBoundingClientRect().top;
          const language = setting("language", tab.textContent ?? "");
          switches.forEach((show) => show(language));
          scrollBy(0, tab.getBoundingClientRect().top - top);
        });
      }
      copy.addEventListener("click", async () => {
        try {
          await navigator.clipboard.writeText(blocks[chosen].textContent ?? "");
          copy.textContent = "Copied";
        } catch {
          getSelection()?.selectAllChildren(blocks[chosen]);
          copy.textContent = "Selected";
        }
        setTimeout(() => (copy.textContent = "Copy"), 1500);
      });
    }
    const language = setting("language");
    switches.forEach((show) => show(language));
  }

  /** @param {HTMLElement} graph */
  function buildGraph(graph) {
    const nodes = all("a", graph);
    /** @param {Event} event */
    function point(event) {
      const leaving = event.type.endsWith("out");
      const index = leaving ? -1 : nodes.findIndex((node) => node.contains(/** @type {Node} */ (event.target)));
      graph.classList.toggle("pointed", index >= 0);
      all(".near", graph).forEach((part) => part.classList.remove("near"));
      for (const edge of all(".edge", graph)) {
        const ends = (edge.dataset.ends ?? "").split(" ").map(Number);
        if (ends.includes(index)) [edge, ...ends.map((end) => nodes[end])].forEach((it) => it.classList.add("near"));
      }
    }
    for (const type of ["pointerover", "pointerout", "focusin", "focusout"]) graph.addEventListener(type, point);
    const frame = /** @type {HTMLElement} */ (graph.firstElementChild);
    frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;
  }

  /**
   * So that `given name`, `givenName` and `given_name` find each other.
   * @param {string} text
   */
  const squeeze = (text) => text.toLowerCase().replace(/[\s_-]/g, "");

  /** @type {{ item: Item, name: string, context: string, everything: string }[] | undefined} */
  let searchable;

  /**
   * The items that hold every word of the query, those that it names first.
   * @type {(query: string, items: Item[]) => Item[]}
   */
  function find(query, items) {
    searchable ??= items.map((item) => {
      const [name, owner, hint] = item.slice(1).map(squeeze);
      return { item, name, context: `${owner} ${name}`, everything: `${owner} ${name} ${hint}` };
    });
    const whole = squeeze(query);
    const words = query.split(/[\s.]+/).map(squeeze).filter(Boolean);
    const hits = searchable.filter(({ everything }) => words.every((word) => everything.includes(word)));
    const ranked = hits.map(({ item, name, context }) => {
      const inContext = words.every((word) => context.includes(word));
      const tests = [name === whole, name.startsWith(whole), name.includes(whole), inContext && words.includes(name), inContext, true];
      return { item, rank: tests.indexOf(true) * KINDS.length + KINDS.indexOf(item[0]), length: context.length };
    });
    return ranked.sort((a, b) => a.rank - b.rank || a.length - b.length).map(({ item }) => item);
  }

  function buildSearch() {
    const input = /** @type {HTMLInputElement} */ (byId("site-search"));
    const [found, results, count] = ["site-found", "site-results", "site-count"].map(byId);
    let selected = 0;

    /** @param {boolean} open */
    function show(open) {
      found.hidden = !open;
      input.setAttribute("aria-expanded", String(open));
    }

    /** @param {number} index */
    function select(index) {
      const options = all("a", results);
      selected = options.length ? (index + options.length) % options.length : 0;
      options.forEach((option, at) => option.setAttribute("aria-selected", String(at === selected)));
      input.setAttribute("aria-activedescendant", options[selected]?.id ?? "");
      options[selected]?.scrollIntoView({ block: "nearest" });
    }

    function update() {
      const query = input.value.trim();
      if (!query || !data.siteIndex) return show(false);
      const items = find(query, data.siteIndex);
      const options = items.slice(0, MOST_RESULTS).map(([kind, name, owner, hint, href], index) => {
        const option = element("a", "", { href, id: `site-result-${index}`, role: "option", tabindex: "-1" });
        option.append(element("b", name), element("span", owner), element("span", kind), element("small", hint));
        return option;
      });
      results.replaceChildren(...options);
      const total = `${items.length || "No"} result${items.length === 1 ? "" : "s"}`;
      count.textContent = items.length > MOST_RESULTS ? `The first ${MOST_RESULTS} of ${total}` : total;
      show(true);
      select(0);
    }

    // The index is the biggest file of the site, so only those who search load it.
    const index = element("script", "", { src: "assets/search.js" });
    index.addEventListener("load", update);
    input.addEventListener("focus", () => (index.isConnected ? update() : document.head.append(index)));
    input.addEventListener("input", update);
    input.addEventListener("blur", () => show(false));
    input.addEventListener("keydown", (event) => {
      if (event.isComposing) return;
      if (event.key === "ArrowDown") select(selected + 1);
      else if (event.key === "ArrowUp") select(selected - 1);
      else if (event.key === "Enter" && !found.hidden) all("a", results)[selected]?.click();
      else if (event.key === "Escape") input.blur();
      else return;
      event.preventDefault();
    });
    // Keeps the focus in the input, whose blur would hide a result before its click arrives.
    found.addEventListener("mousedown", (event) => event.preventDefault());
    results.addEventListener("click", () => input.blur());
    addEventListener("keydown", (event) => {
      const isShortcut = event.ctrlKey || event.metaKey ? event.key === "k" : event.key === "/";
      if (!isShortcut || event.target === input) return;
      event.preventDefault();
      input.focus();
      input.select();
    });
  }

  // Before the first paint, so that nothing flashes.
  root.classList.add("scripted");
  const theme = setting("theme");
  if (theme) root.dataset.theme = theme;

  document.addEventListener("toggle", fillFold, true);
  addEventListener("hashchange", revealTarget);
  addEventListener("DOMContentLoaded", () => {
    byId("site-theme").addEventListener("click", switchTheme);
    showPlaces();
    buildNavigation();
    buildSnippets();
    all(".graph").forEach(buildGraph);
    buildSearch();
    revealTarget();
  });
})();
