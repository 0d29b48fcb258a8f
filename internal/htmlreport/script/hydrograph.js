import { showNumber, showTime, timeTicks, valueTicks } from "./axes.js";
import { find, say } from "./dom.js";

/** @import { Tick } from "./axes.js" */
/** @import { Pair } from "./unpack.js" */

const MARGIN = { left: 64, right: 12, top: 8, bottom: 24 };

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

export class Hydrograph {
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
