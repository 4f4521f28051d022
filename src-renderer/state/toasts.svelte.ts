import type { Failure } from "../../src-shared/api/api.ts";

export interface Toast {
  id: number;
  tone: "notice" | "failure";
  message: string;
  details: string[];
}

const NOTICE_MILLISECONDS = 5000;
const MOST_SHOWN = 3;

class Toasts {
  all = $state.raw<Toast[]>([]);
  #nextId = 0;

  /** Goes away by itself. */
  notice(message: string): void {
    const id = this.#add({ tone: "notice", message, details: [] });
    setTimeout(() => this.dismiss(id), NOTICE_MILLISECONDS);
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
    this.all = [...others, { ...toast, id }].slice(-MOST_SHOWN);
    return id;
  }
}

export const toasts = new Toasts();
