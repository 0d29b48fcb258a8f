// The hydrograph and the table of a report. Names from files reach the page only as text.

/**
 * @typedef {{count: number, offset: number, scale: number, step: number, packed: string, clock: string}} Packed
 * @typedef {{name: string, label: string, diagnosis: string[] | null, series: Packed | null}} Gauge
 * @typedef {{time: Float64Array, obs: Float64Array, sim: Float64Array, gap: number, digits: number, clock: string, label: string, rounding: string}} Pair
 * @typedef {{value: number, text: string}} Tick
 */

const DAY = 86400;
const MARGIN = { left: 64, right: 12, top: 8, bottom: 24 };

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 * @returns {T}
 */
function find(selector, kind) {
  const element = document.querySelector(selector);
  if (!(element instanceof kind)) throw new Error(`the page has no ${selector}`);
  return element;
}

/** @type {(selector: string, text: string) => void} */
const say = (selector, text) => void (find(selector, HTMLElement).textContent = text);

// Unpacking, which undoes series.go.

/** @type {(series: Packed, label: string) => Promise<Pair>} */
async function unpack(series, label) {
  const text = atob(series.packed);
  const packed = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let at = 0;
  const column = () => {
    const values = new Float64Array(series.count);
    const planes = bytes[at++];
    for (let plane = 0, weight = 1; plane < planes; plane++, weight *= 256) {
      for (let i = 0; i < values.length; i++) values[i] += weight * bytes[at++];
    }
    let total = 0;
    return values.map((change) => (total += change % 2 ? -(change + 1) / 2 : change / 2));
  };
  /** @type {(code: number) => number} */
  const decode = (code) => series.offset + series.scale * Math.sinh(series.step * code);
  const time = column();
  const obs = column().map(decode);
  const sim = column().map(decode);
  const steps = time.subarray(1, 2001).map((t, i) => t - time[i]).sort();
  const isExact = series.step < 1e-5;
  // A level above a datum needs the digits of the datum too.
  const datumDigits = series.offset ? Math.max(0, Math.round(Math.log10(Math.abs(series.offset) / series.scale)) - 1) : 0;
  const digits = Math.min(17, (isExact ? 4 : 3) + datumDigits);
  const rounding = isExact ? "" : ` To keep the page small, these values are rounded by up to about ${(50 * series.step).toPrecision(1)}%.`;
  return { time, obs, sim, gap: 1.5 * (steps[steps.length >> 1] || 1), digits, clock: series.clock, label, rounding };
}

// Axes.

/** @type {(least: number) => number} */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** @type {(value: number, digits: number) => string} */
const showNumber = (value, digits) => String(Number(value.toPrecision(digits))).replace("-", "−");

/** @type {(low: number, high: number, step: number, show: (value: number) => string) => Tick[]} */
function multiples(low, high, step, show) {
  const first = Math.ceil(low / step);
  const count = Math.min(50, Math.floor(high / step) - first + 1);
  return Array.from({ length: count }, (_, i) => ({ value: (first + i) * step, text: show((first + i) * step) }));
}

/** @type {(low: number, high: number, log: boolean) => Tick[]} */
function valueTicks(low, high, log) {
  /** @type {(value: number) => string} */
  const show = (value) => showNumber(value, 10);
  const decades = Math.log10(high / low);
  if (!log || decades < 1) return multiples(low, high, roundStep((high - low) / 7), show);
  const powers = multiples(Math.log10(low) - 1, Math.log10(high), Math.ceil(decades / 8), String);
  const values = powers.flatMap((power) => (decades < 3 ? [1, 2, 5] : [1]).map((factor) => factor * 10 ** power.value));
  return values.filter((value) => value >= low && value <= high).map((value) => ({ value, text: show(value) }));
}

/** @type {(seconds: number) => string} */
const iso = (seconds) => new Date(1000 * seconds).toISOString().replace("T", " ");

/** @type {(time: number, clock: string) => string} */
function showTime(time, clock) {
  if (clock === "rows") return `pair ${Math.round(time) + 1}`;
  return iso(time).slice(0, clock === "days" ? 10 : time % 60 ? 19 : 16);
}

/** @type {(low: number, high: number, most: number, clock: string) => Tick[]} */
function timeTicks(low, high, most, clock) {
  const least = (high - low) / most;
  if (clock === "rows") return multiples(low, high, roundStep(Math.max(1, least)), (row) => String(row + 1));
  const steps = [1, 10, 60, 600, 3600, 6 * 3600, DAY, 2 * DAY, 7 * DAY, 14 * DAY];
  const step = steps.find((s) => s >= least && (s >= DAY || clock === "times"));
  if (step) return multiples(low, high, step, (t) => (t % DAY ? iso(t).slice(11, step < 60 ? 19 : 16) : iso(t).slice(0, 10)));
  const months = [1, 2, 3, 6].find((m) => m * 30.4 * DAY >= least) ?? 12 * roundStep(Math.max(1, least / (365 * DAY)));
  /** @type {(t: number) => number} */
  const monthOf = (t) => 12 * new Date(1000 * t).getUTCFullYear() + new Date(1000 * t).getUTCMonth();
  return multiples(monthOf(low) + 1, monthOf(high), months, String).map((month) => {
    const value = new Date(0).setUTCFullYear(Math.floor(month.value / 12), month.value % 12) / 1000;
    return { value, text: iso(value).slice(0, months < 12 ? 7 : 4) };
  });
}

/** @type {(times: Float64Array, time: number) => number} The first row at or after a time, or the last. */
function rowAt(times, time) {
  let [low, high] = [0, times.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

// The hydrograph.

class Hydrograph {
  canvas = find("canvas", HTMLCanvasElement);
  log = find("#log", HTMLInputElement);
  /** @type {Pair | null} */
  pair = null;
  from = 0;
  to = 1;
  /** The row under the pointer, or −1. */
  row = -1;
  /** @type {Map<number, number>} Where each finger or button that is down was last. */
  held = new Map();

  constructor() {
    this.log.addEventListener("change", () => this.draw());
    find("#zoom-in", HTMLElement).addEventListener("click", () => this.zoom(0.5, 0.5));
    find("#zoom-out", HTMLElement).addEventListener("click", () => this.zoom(2, 0.5));
    find("#whole", HTMLElement).addEventListener("click", () => this.view(-Infinity, Infinity));
    this.canvas.addEventListener("dblclick", () => this.view(-Infinity, Infinity));
    this.canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoom(Math.exp(event.deltaY * (event.deltaMode ? 0.06 : 0.002)), this.shareAt(event));
    }, { passive: false });
    this.canvas.addEventListener("pointerdown", (event) => {
      this.canvas.setPointerCapture(event.pointerId);
      this.held.set(event.pointerId, this.shareAt(event));
      this.move(event);
    });
    this.canvas.addEventListener("pointermove", (event) => this.move(event));
    this.canvas.addEventListener("lostpointercapture", (event) => this.held.delete(event.pointerId));
    this.canvas.addEventListener("keydown", (event) => this.press(event));
    new ResizeObserver(() => this.draw()).observe(this.canvas);
  }

  /** @param {Pair | null} pair */
  show(pair) {
    this.pair = pair;
    this.row = -1;
    this.canvas.hidden = !pair;
    this.log.disabled = !pair?.obs.some((value) => value > 0);
    for (const selector of ["#pointer", "#obs", "#sim", "#shown"]) say(selector, "");
    this.view(-Infinity, Infinity);
  }

  /** @param {MouseEvent} event */
  shareAt(event) {
    const box = this.canvas.getBoundingClientRect();
    return (event.clientX - box.left - MARGIN.left) / (box.width - MARGIN.left - MARGIN.right);
  }

  /** @type {(from: number, to: number) => void} Shows a period, moved into the record if it lies beyond. */
  view(from, to) {
    if (!this.pair) return;
    const { time, gap } = this.pair;
    const [first, last] = [time[0] - gap / 3, time[time.length - 1] + gap / 3];
    const length = Math.min(Math.max(to - from, 3 * gap), last - first);
    this.from = Math.min(Math.max(from, first), last - length);
    this.to = this.from + length;
    this.draw();
  }

  /** @type {(factor: number, share: number) => void} Stretches the period about a place in it. */
  zoom(factor, share) {
    const length = this.to - this.from;
    const next = Math.max(length * factor, Math.min(length, 3 * (this.pair?.gap ?? 0)));
    const from = this.from + share * (length - next);
    this.view(from, from + next);
  }

  /** @param {number} share */
  pan(share) {
    const shift = share * (this.to - this.from);
    this.view(this.from + shift, this.to + shift);
  }

  /** @param {PointerEvent} event */
  move(event) {
    if (!this.pair) return;
    const [share, before] = [this.shareAt(event), this.held.get(event.pointerId)];
    const { time } = this.pair;
    const pointed = this.from + share * (this.to - this.from);
    const after = rowAt(time, pointed);
    this.row = after > 0 && pointed - time[after - 1] < time[after] - pointed ? after - 1 : after;
    if (before === undefined) return this.draw();
    const other = [...this.held].find(([id]) => id !== event.pointerId)?.[1];
    this.held.set(event.pointerId, share);
    if (other === undefined) this.pan(before - share);
    else if (share !== other) this.zoom(Math.abs((before - other) / (share - other)), other);
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    if (event.key === "ArrowLeft" || event.key === "ArrowRight") this.pan(event.key === "ArrowLeft" ? -0.2 : 0.2);
    else if (event.key === "ArrowUp" || event.key === "ArrowDown") this.zoom(event.key === "ArrowUp" ? 0.5 : 2, 0.5);
    else return;
    event.preventDefault();
  }

  /** @type {(columns: Float64Array[], log: boolean) => [number, number]} The range of the values, with some air. */
  static range(columns, log) {
    let [low, high] = [Infinity, -Infinity];
    for (const column of columns) {
      for (const value of column) {
        if (log && value <= 0) continue;
        if (value < low) low = value;
        if (value > high) high = value;
      }
    }
    if (low > high) return [0.1, 1];
    const air = 0.04 * (log ? Math.log(high / low) || 10 : high - low || Math.abs(high) || 1);
    return log ? [low / Math.exp(air), high * Math.exp(air)] : [low - air, high + air];
  }

  draw() {
    const { canvas, pair } = this;
    const pen = canvas.getContext("2d");
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    if (!pair || !pen || !width) return;
    const sharpness = Math.max(2, window.devicePixelRatio);
    [canvas.width, canvas.height] = [width * sharpness, height * sharpness];
    pen.scale(sharpness, sharpness);

    const first = Math.max(0, rowAt(pair.time, this.from) - 1);
    const end = rowAt(pair.time, this.to) + 1;
    const [time, obs, sim] = [pair.time, pair.obs, pair.sim].map((column) => column.subarray(first, end));
    const log = this.log.checked && !this.log.disabled;
    const [low, high] = Hydrograph.range([obs, sim], log);
    const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
    /** @type {(t: number) => number} */
    const x = (t) => MARGIN.left + ((t - this.from) / (this.to - this.from)) * (right - MARGIN.left);
    /** @type {(value: number) => number} On a log scale, zero and less lie on the lower edge. */
    const y = (value) => {
      const share = log ? Math.log(Math.max(value, low) / low) / Math.log(high / low) : (value - low) / (high - low);
      return bottom - share * (bottom - MARGIN.top);
    };

    pen.font = "12px system-ui, sans-serif";
    pen.textBaseline = "middle";
    /** @type {(tick: Tick, line: [number, number, number, number], textX: number, textY: number) => void} */
    const drawTick = (tick, line, textX, textY) => {
      pen.fillStyle = "#e2e2e2";
      pen.fillRect(...line);
      pen.fillStyle = "#1a1a1a";
      pen.fillText(tick.text, textX, textY);
    };
    pen.textAlign = "right";
    for (const tick of valueTicks(low, high, log)) {
      drawTick(tick, [MARGIN.left, y(tick.value), right - MARGIN.left, 1], MARGIN.left - 5, y(tick.value));
    }
    pen.textAlign = "center";
    for (const tick of timeTicks(this.from, this.to, (right - MARGIN.left) / 80, pair.clock)) {
      const textX = Math.min(x(tick.value), width - pen.measureText(tick.text).width / 2);
      drawTick(tick, [x(tick.value), MARGIN.top, 1, bottom - MARGIN.top], textX, bottom + 13);
    }
    pen.save();
    pen.rotate(-Math.PI / 2);
    pen.fillText(pair.label, -(MARGIN.top + bottom) / 2, 8, bottom);
    pen.restore();

    pen.rect(MARGIN.left, 0, right - MARGIN.left, bottom + 1);
    pen.clip();
    pen.lineWidth = time.length > width ? 0.8 : 1.4;
    pen.lineJoin = pen.lineCap = "round";
    for (const [values, colour] of /** @type {const} */ ([[obs, "#000"], [sim, "#d55e00d0"]])) {
      pen.strokeStyle = colour;
      pen.stroke(trace(time, values, pair.gap, x, y));
    }
    const ends = [rowAt(pair.time, this.from), end - 1].map((row) => showTime(Math.min(pair.time[row], Math.floor(this.to)), pair.clock));
    say("#shown", `Shown: ${ends.join(" to ")}.${pair.rounding}`);
    if (this.row < 0) return;
    pen.fillStyle = "#0072b2";
    pen.fillRect(x(pair.time[this.row]) - 0.5, MARGIN.top, 1, bottom - MARGIN.top);
    say("#pointer", showTime(pair.time[this.row], pair.clock));
    say("#obs", showNumber(pair.obs[this.row], pair.digits));
    say("#sim", showNumber(pair.sim[this.row], pair.digits));
  }
}

/**
 * Joins the values, and leaves gaps open. Of those within half a pixel it draws the range, so no peak is lost.
 * @type {(time: Float64Array, values: Float64Array, gap: number, x: (t: number) => number, y: (value: number) => number) => Path2D}
 */
function trace(time, values, gap, x, y) {
  const path = new Path2D();
  for (let i = 0; i < time.length; ) {
    const left = x(time[i]);
    if (i === 0 || time[i] - time[i - 1] > gap) path.moveTo(left - 0.1, y(values[i]));
    path.lineTo(left, y(values[i]));
    let [low, high] = [values[i], values[i]];
    for (i++; i < time.length && x(time[i]) < left + 0.5; i++) {
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
    if (low < high) for (const value of [low, high, values[i - 1]]) path.lineTo(left, y(value));
  }
  return path;
}

// The table of many results.

/** @type {(row: HTMLTableRowElement, column: number) => number} */
const numberIn = (row, column) => Number(row.cells[column].dataset.value);

/** @type {(table: HTMLTableElement, head: HTMLTableCellElement) => void} Undefined values go last either way. */
function sortBy(table, head) {
  const way = head.ariaSort === "ascending" ? -1 : 1;
  for (const other of table.rows[0].cells) other.ariaSort = null;
  head.ariaSort = way > 0 ? "ascending" : "descending";
  const column = head.cellIndex;
  const collator = new Intl.Collator("en", { numeric: true });
  const rows = [...table.tBodies[0].rows].sort((a, b) => {
    if (!head.classList.contains("number")) return way * collator.compare(a.cells[column].textContent ?? "", b.cells[column].textContent ?? "");
    const [x, y] = [numberIn(a, column), numberIn(b, column)];
    return Number(Number.isNaN(x)) - Number(Number.isNaN(y)) || way * (x - y) || 0;
  });
  table.tBodies[0].append(...rows);
}

/** @type {(table: HTMLTableElement, query: string) => void} Every word must occur, and every comparison such as nse < 0.5 hold. */
function filterBy(table, query) {
  /** @type {(text: string) => string} */
  const plain = (text) => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");
  const heads = [...table.rows[0].cells].map((head) => [plain(head.title.split(" ")[0]), plain(head.textContent ?? "")]);
  /** @type {((row: HTMLTableRowElement) => boolean)[]} */
  const tests = [];
  const words = query.replace(/([^\s<>]+)\s*([<>])(=?)\s*(-?\.?\d[\d.e+-]*)/g, (whole, name, way, orEqual, limit) => {
    let column = heads.findIndex((names) => names.includes(plain(name)));
    if (column < 0) column = heads.findIndex((names) => names[0].startsWith(plain(name)));
    if (column < 0) return whole;
    tests.push((row) => {
      const lead = (numberIn(row, column) - Number(limit)) * (way === ">" ? 1 : -1);
      return lead > 0 || (lead === 0 && orEqual === "=");
    });
    return "";
  });
  for (const word of words.toLowerCase().split(/\s+/)) {
    tests.push((row) => [...row.cells].some((cell) => !cell.dataset.value && cell.textContent?.toLowerCase().includes(word)));
  }
  const rows = [...table.tBodies[0].rows];
  for (const row of rows) row.hidden = !tests.every((test) => test(row));
  say("#count", `${rows.filter((row) => !row.hidden).length} of ${rows.length}`);
}

/** @type {(table: HTMLTableElement, choose: (index: number) => void) => void} */
function enliven(table, choose) {
  for (const head of table.rows[0].cells) {
    const button = document.createElement("button");
    button.append(...head.childNodes);
    head.append(button);
    head.addEventListener("click", () => sortBy(table, head));
  }
  const rows = [...table.tBodies[0].rows];
  rows.forEach((row, index) => {
    const pick = () => {
      for (const other of rows) other.ariaCurrent = other === row ? "true" : null;
      choose(index);
      find("#hydrograph", HTMLElement).scrollIntoView({ block: "nearest" });
    };
    row.tabIndex = 0;
    row.addEventListener("click", pick);
    row.addEventListener("keydown", (event) => event.key === "Enter" && pick());
  });
  rows[0].ariaCurrent = "true";
  const filter = find("#filter", HTMLInputElement);
  filter.addEventListener("input", () => filterBy(table, filter.value));
  filterBy(table, filter.value);
}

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
