import { find } from "./dom.js";
import { Hydrograph } from "./hydrograph.js";
import { enliven } from "./table.js";
import { unpack } from "./unpack.js";

/** @import { Packed } from "./unpack.js" */
/** @typedef {{name: string, label: string, diagnosis: string[] | null, series: Packed | null}} Gauge */

function start() {
  for (const element of document.querySelectorAll(".scripted, .unscripted")) element.toggleAttribute("hidden");
  const gauges = document.querySelectorAll("script.gauge");
  const hydrograph = new Hydrograph();
  let chosen = 0;
  /** @param {number} index */
  const choose = async (index) => {
    chosen = index;
    /** @type {Gauge} */
    const gauge = JSON.parse(gauges[index].textContent ?? "");
    const pair = gauge.series && (await unpack(gauge.series, gauge.label));
    if (chosen !== index) return;
    const lines = gauge.diagnosis ? [gauge.name, ...gauge.diagnosis] : [];
    find("#diagnosis", HTMLElement).replaceChildren(...lines.map((line, i) => Object.assign(document.createElement(i ? "p" : "h3"), { textContent: line })));
    hydrograph.show(pair);
  };
  const table = document.querySelector(".long table");
  if (table instanceof HTMLTableElement) enliven(table, choose);
  window.addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((details) => (details.open = true)));
  choose(0);
}

// An old browser keeps the page as it is without a script.
if ("DecompressionStream" in window) start();
