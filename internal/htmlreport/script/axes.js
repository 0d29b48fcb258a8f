/** @typedef {{value: number, text: string}} Tick */

const DAY = 86400;

/** @type {(least: number) => number} */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** @type {(value: number, digits: number) => string} */
export const showNumber = (value, digits) => String(Number(value.toPrecision(digits))).replace("-", "−");

/** @type {(low: number, high: number, step: number, show: (value: number) => string) => Tick[]} */
function multiples(low, high, step, show) {
  const first = Math.ceil(low / step);
  const count = Math.min(50, Math.floor(high / step) - first + 1);
  return Array.from({ length: count }, (_, i) => ({ value: (first + i) * step, text: show((first + i) * step) }));
}

/** @type {(low: number, high: number, log: boolean) => Tick[]} */
export function valueTicks(low, high, log) {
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
export function showTime(time, clock) {
  if (clock === "rows") return `pair ${Math.round(time) + 1}`;
  return iso(time).slice(0, clock === "days" ? 10 : time % 60 ? 19 : 16);
}

/** @type {(low: number, high: number, most: number, clock: string) => Tick[]} */
export function timeTicks(low, high, most, clock) {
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
