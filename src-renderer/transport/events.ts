import type { Api, AppEvent } from "#shared/api/api.ts";

export interface Events extends Pick<Api, "subscribe"> {
  emit(event: AppEvent): void;
}

/** What the host says before the page listens, such as a file opened at launch, is kept for it. */
export function createEvents(): Events {
  const listeners = new Set<(event: AppEvent) => void>();
  const early: AppEvent[] = [];
  const emit = (event: AppEvent): void => {
    if (listeners.size === 0) early.push(event);
    for (const listener of [...listeners]) listener(event);
  };
  return {
    emit,
    subscribe(listener) {
      listeners.add(listener);
      queueMicrotask(() => early.splice(0).forEach(emit));
      return () => void listeners.delete(listener);
    },
  };
}
