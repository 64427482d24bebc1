/**
 * When the server takes a link's parameters out of the address, Streamlit adds an entry to the
 * browser's history, so Back would open the link again. Have it replace the entry instead.
 */
export function keepBackToOnePress() {
  const push = history.pushState.bind(history);
  history.pushState = (state, unused, url) => {
    const samePage = new URL(url ?? "", location.href).pathname === location.pathname;
    if (samePage) history.replaceState(state, unused, url);
    else push(state, unused, url);
  };
}
