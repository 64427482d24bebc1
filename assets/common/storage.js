// A browser may refuse storage, or run out of it. The app then works on without.

/** @typedef {"localStorage" | "sessionStorage"} Area */

/**
 * @param {Area} area
 * @param {string} key
 * @returns {any}
 */
export function recall(area, key) {
  try {
    return JSON.parse(globalThis[area].getItem(`treetrace.${key}`) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {Area} area
 * @param {string} key
 * @param {unknown} value
 * @returns {boolean} whether it was kept
 */
export function remember(area, key, value) {
  try {
    globalThis[area].setItem(`treetrace.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
