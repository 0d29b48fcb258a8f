// Undoes pack.go.

/**
 * @typedef {{count: number, offset: number, scale: number, step: number, packed: string, clock: string}} Packed
 * @typedef {{time: Float64Array, obs: Float64Array, sim: Float64Array, gap: number, digits: number, clock: string, label: string, rounding: string}} Pair
 */

/** @type {(series: Packed, label: string) => Promise<Pair>} */
export async function unpack(series, label) {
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
