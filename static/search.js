// The search page. It looks through a list of passages, and sends the words nowhere.
"use strict";

(async () => {
  /** @typedef {{ address: string, place: string, heading: string, text: string }} Passage */
  const MOST_SHOWN = 40;
  const EXCERPT = 220;
  const input = /** @type {HTMLInputElement} */ (document.querySelector(".search input"));
  const status = /** @type {HTMLElement} */ (document.querySelector(".search [role=status]"));
  const list = /** @type {HTMLElement} */ (document.querySelector(".search ol"));

  /**
   * @param {string} text
   * @returns {string} Without capitals or accents, and just as long, so that places in it are those of `text`.
   */
  function folded(text) {
    return text.replace(/[^a-z0-9 ]/g, (letter) => (letter === "’" ? "'" : letter.normalize("NFKD")[0].toLowerCase()[0]));
  }

  /**
   * @param {string} word
   * @returns {RegExp} It finds words that begin so, and a hexadecimal number without its `0x`.
   */
  function pattern(word) {
    const stem = word.length > 4 ? word.replace(/s$/, "") : word;
    return new RegExp(`(?<=^|[^a-z0-9]|0x)${stem.replace(/[^a-z0-9]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`)}`, "g");
  }

  /**
   * @param {string} name
   * @param {(string | Node)[]} content
   * @returns {HTMLElement}
   */
  function element(name, content) {
    const made = document.createElement(name);
    made.append(...content);
    return made;
  }

  /**
   * @param {string} text
   * @param {RegExp} words
   * @returns {(string | Node)[]}
   */
  function highlighted(text, words) {
    const content = [];
    let end = 0;
    for (const { index = 0, 0: word } of folded(text).matchAll(words)) {
      content.push(text.slice(end, index), element("mark", [text.slice(index, index + word.length)]));
      end = index + word.length;
    }
    return [...content, text.slice(end)];
  }

  /**
   * @param {Passage} passage
   * @param {RegExp} words
   * @returns {HTMLElement}
   */
  function result({ address, place, heading, text }, words) {
    const first = folded(text).search(words);
    const start = first < EXCERPT / 2 ? 0 : text.lastIndexOf(" ", first - EXCERPT / 4) + 1;
    const end = text.indexOf(" ", start + EXCERPT);
    const excerpt = (start ? "… " : "") + (end < 0 ? text.slice(start) : `${text.slice(start, end)} …`);
    const link = element("a", highlighted(heading, words));
    link.setAttribute("href", address);
    return element("li", [element("small", [place]), link, element("p", highlighted(excerpt, words))]);
  }

  input.form?.addEventListener("submit", (event) => event.preventDefault());
  input.value ||= new URLSearchParams(location.search).get("q")?.slice(0, input.maxLength) ?? "";
  /** @type {Passage[] | null} */
  const passages = await fetch("passages.json", { cache: "no-cache" }).then((response) => response.json()).catch(() => null);
  if (!passages) return void (status.textContent = status.dataset.failed ?? "");
  const index = passages.map((passage) => ({ passage, heading: folded(passage.heading), text: folded(passage.text) }));

  /** @returns {void} */
  function search() {
    const typed = folded(input.value.normalize("NFC")).split(/[\s,;?!"«»“”]+/).filter(Boolean);
    const patterns = typed.map(pattern);
    const scored = index.map(({ passage, heading, text }) => {
      const scores = patterns.map((word) => (heading.match(word) ? 10 : 0) + Math.min(text.match(word)?.length ?? 0, 5));
      const bonus = (heading.split(" · ").includes(typed.join(" ")) ? 20 : 0) + (text.includes(typed.join(" ")) ? 3 : 0);
      return { passage, score: scores.length && scores.every(Boolean) ? scores.reduce((sum, score) => sum + score, bonus) : 0 };
    });
    const found = scored.filter(({ score }) => score).sort((a, b) => b.score - a.score);
    const words = new RegExp(patterns.map((word) => word.source).join("|"), "g");
    list.replaceChildren(...found.slice(0, MOST_SHOWN).map(({ passage }) => result(passage, words)));
    const count = found.length > MOST_SHOWN ? `${MOST_SHOWN} / ${found.length}` : String(found.length);
    status.textContent = (found.length ? status.dataset.found?.replace("#", count) : typed.length ? status.dataset.nothing : "") ?? "";
  }

  input.addEventListener("input", search);
  // So that Back, from a result, finds the same list.
  input.addEventListener("change", () => history.replaceState(null, "", `?${new URLSearchParams({ q: input.value })}`));
  search();
})();
