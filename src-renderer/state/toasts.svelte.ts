import type { Failure } from "#shared/api/api.ts";

export interface Toast {
  id: number;
  tone: "notice" | "failure";
  message: string;
  details: string[];
  /** Whether it goes away by itself. */
  passing?: boolean;
}

const NOTICE_MILLISECONDS = 5000;
const MOST_PASSING = 3;

class Toasts {
  all = $state.raw<Toast[]>([]);
  #nextId = 0;

  /** Goes away by itself. */
  notice(message: string): void {
    const id = this.#add({ tone: "notice", message, details: [], passing: true });
    setTimeout(() => this.dismiss(id), NOTICE_MILLISECONDS);
  }

  /** Stays until it is dismissed. */
  warning(message: string): void {
    this.#add({ tone: "notice", message, details: [] });
  }

  /** Stays until it is dismissed. */
  failure({ message, details }: Pick<Failure, "message" | "details">): void {
    this.#add({ tone: "failure", message, details });
  }

  dismiss(id: number): void {
    this.all = this.all.filter((toast) => toast.id !== id);
  }

  #add(toast: Omit<Toast, "id">): number {
    const id = this.#nextId++;
    const others = this.all.filter(({ message }) => message !== toast.message);
    const all = [...others, { ...toast, id }];
    const crowdedOut = all.filter(({ passing }) => passing).slice(0, -MOST_PASSING);
    this.all = all.filter((one) => !crowdedOut.includes(one));
    return id;
  }
}

export const toasts = new Toasts();
