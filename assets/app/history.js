/**
 * When the server takes a link's parameters out of the address, Streamlit adds an entry to the
 * browser's history, so Back would open the link again. Have it replace the entry instead.
 */
export function keepBackToOnePress() {
  const push = history.pushState.bind(history);
  history.pushState = (theirs, unused, url) => {
    const state = { ...theirs, graph: history.state?.graph };
    const samePage = new URL(url ?? "", location.href).pathname === location.pathname;
    if (samePage) history.replaceState(state, unused, url);
    else push(state, unused, url);
  };
}

/** @param {string} graph the id of the open one */
export function noteInHistory(graph) {
  if (history.state?.graph !== graph) history.replaceState({ ...history.state, graph }, "");
}

/** @returns {string | undefined} the one that was open, if Back or Forward has loaded this page */
export function graphBackedTo() {
  const [load] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  return load?.type === "back_forward" ? history.state?.graph : undefined;
}
