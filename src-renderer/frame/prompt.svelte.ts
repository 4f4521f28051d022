import type { Scenario } from "#shared/workspace.ts";
import { createCase, update } from "../state/case-actions.ts";

export interface Prompt {
  title: string;
  label: string;
  submit: string;
  text: string;
  /** Several lines, which may be left empty. */
  long?: boolean;
  save(text: string): Promise<boolean>;
}

/** The one question for a name or for notes that is open, if any. */
class Prompts {
  current = $state.raw<Prompt | null>(null);

  newCase(): void {
    this.current = {
      title: "New case",
      label: "Name",
      submit: "Create",
      text: "",
      save: createCase,
    };
  }

  rename(scenario: Scenario, name: string): void {
    this.current = {
      title: scenario.variantId === null ? "Rename the case" : "Rename the variant",
      label: "Name",
      submit: "Rename",
      text: name,
      save: (text) => update(scenario, { name: text }),
    };
  }

  notes(scenario: Scenario, { name, notes }: { name: string; notes: string }): void {
    this.current = {
      title: `Notes on ${name}`,
      label: "Notes",
      submit: "Keep notes",
      text: notes,
      long: true,
      save: (text) => update(scenario, { notes: text }),
    };
  }
}

export const prompts = new Prompts();
