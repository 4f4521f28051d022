const listeners: (() => void)[] = [];

/** Whether the page is being closed or left. What is not sent at once is then never sent. */
export const leaving = {
  now: false,
  listen: (listener: () => void): void => void listeners.push(listener),
};

globalThis.addEventListener?.("pageshow", () => (leaving.now = false));
globalThis.addEventListener?.("pagehide", () => {
  leaving.now = true;
  for (const listener of listeners) listener();
});
