// Names from files reach the page only as text.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 * @returns {T}
 */
export function find(selector, kind) {
  const element = document.querySelector(selector);
  if (!(element instanceof kind)) throw new Error(`the page has no ${selector}`);
  return element;
}

/** @type {(selector: string, text: string) => void} */
export const say = (selector, text) => void (find(selector, HTMLElement).textContent = text);
