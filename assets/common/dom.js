/**
 * Make an element. Strings among the children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * @param {string} text
 * @param {() => void} action
 * @param {Record<string, string>} [attributes]
 */
export function button(text, action, attributes = {}) {
  const element = el("button", { type: "button", ...attributes }, text);
  element.addEventListener("click", action);
  return element;
}

/**
 * @param {string} label
 * @param {[value: number | string, text: string][]} options
 * @param {number | string} chosen
 * @param {(value: string) => void} action
 */
export function select(label, options, chosen, action) {
  const element = el("select", { "aria-label": label, title: label });
  element.append(...options.map(([value, text]) => el("option", { value: `${value}` }, text)));
  element.value = `${chosen}`;
  element.addEventListener("change", () => action(element.value));
  return element;
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export function clamp(value, low, high) {
  return Math.max(low, Math.min(value, high));
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} [attributes]
 * @param {(Node | string)[]} children
 * @returns {SVGElementTagNameMap[Tag]}
 */
export function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}

/**
 * A button with a small panel under it, which is filled each time it opens.
 * @param {string} text
 * @param {() => (Node | string)[]} fill
 */
export function popover(text, fill) {
  const panel = el("div", { class: "panel card", popover: "", role: "group", "aria-label": text });
  const opener = el("button", { type: "button" }, text);
  opener.popoverTargetElement = panel;
  panel.addEventListener("beforetoggle", (event) => {
    if (/** @type {ToggleEvent} */ (event).newState !== "open") return;
    panel.replaceChildren(...fill());
    // One that is opened from a menu takes the menu's place.
    const anchor = opener.closest(".panel")?.previousElementSibling ?? opener;
    const { top, bottom, left, right } = anchor.getBoundingClientRect();
    const toLeft = left > innerWidth / 2;
    const side = `${clamp(toLeft ? innerWidth - right : left, 8, Math.max(8, innerWidth - 380))}px`;
    const [over, under] =
      top > innerHeight / 2 ? ["auto", `${innerHeight - top + 6}px`] : [`${bottom + 6}px`, "auto"];
    panel.style.inset = `${over} ${toLeft ? side : "auto"} ${under} ${toLeft ? "auto" : side}`;
  });
  return el("span", {}, opener, panel);
}

/**
 * @param {string} name
 * @param {BlobPart} content
 * @param {string} type
 */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  el("a", { href, download: name.replace(/[\\/:*?"<>|]/g, "-").replace(/^\.+/, "") }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Chromium takes text from an input method a line at a time, in quadratic time; take it at once.
 * @param {HTMLTextAreaElement} area
 * @param {() => void} changed
 */
export function acceptManyLines(area, changed) {
  area.addEventListener("beforeinput", (event) => {
    if (event.inputType !== "insertText" || !event.data?.includes("\n") || area.readOnly) return;
    event.preventDefault();
    area.setRangeText(event.data, area.selectionStart, area.selectionEnd, "end");
    changed();
  });
}

/**
 * Leaves in place those that are there already, so that they keep the focus.
 * @param {HTMLElement} parent
 * @param {HTMLElement[]} children
 */
export function fillWith(parent, children) {
  for (const old of [...parent.children])
    if (!children.some((child) => child === old)) old.remove();
  children.forEach((child, i) => {
    if (parent.children[i] !== child) parent.insertBefore(child, parent.children[i] ?? null);
  });
}

/**
 * @param {string} text
 * @returns {Promise<boolean>} whether it is on the clipboard now
 */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // There is no clipboard API on a plain-HTTP network.
    /** @param {ClipboardEvent} event */
    const fill = (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const done = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return done;
  }
}
