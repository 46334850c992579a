// What would keep a reader out of a page.
import axe from "axe-core";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
/** A click on one of these only does what the control that is named beside it does. */
const SHORT_CUTS = {
  ".cells.pickable .cell, .readings span, .on-bus": ".scrubber",
  ".circuit .switch": ".node-card",
  ".bars .bar": ".slider input",
  ".priority-map .band": "select",
  ".tray span": ".entries button",
  ".ordering li": "button",
  ".series .curve, .trace-row": "[role=listbox]",
};

/** Each is a rule's name, and where it is broken. */
export async function faults(page, within = "html") {
  await page.evaluate(axe.source);
  return page.evaluate(async ([within, tags, shortCuts]) => {
    const { violations } = await window.axe.run(within, { runOnly: tags, resultTypes: ["violations"] });
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes.length}, as ${nodes[0].target}: ${nodes[0].failureSummary.replaceAll("\n", " ")}`);
    const shown = [...document.querySelectorAll(`:is(${within}) *`)].filter((element) => element.checkVisibility());
    for (const element of shown) {
      const hasShortCut = ([clicked, control]) => element.closest(clicked) && element.closest(".panel, .card, main").querySelector(control);
      const invites = /pointer|grab|crosshair/.test(getComputedStyle(element).cursor) || element.matches("[draggable=true]");
      const isReachable = element.closest("a[href], button, input, select, label, summary") || Object.entries(shortCuts).some(hasShortCut);
      if (element.matches("canvas") && !element.getAttribute("aria-label")) found.push(`canvas-text: in #${element.closest("[id]").id}`);
      if (invites && !isReachable) found.push(`pointer-only: ${element.parentElement.getAttribute("class")} > ${element.localName}.${element.classList[0]}`);
    }
    return [...new Set(found)];
  }, [within, WCAG_22_AA, SHORT_CUTS]);
}
