import type { Component } from "svelte";
import CompareScreen from "../screens/compare/CompareScreen.svelte";
import DataScreen from "../screens/data/DataScreen.svelte";
import LeverageScreen from "../screens/leverage/LeverageScreen.svelte";
import NegotiateScreen from "../screens/negotiate/NegotiateScreen.svelte";
import PlanScreen from "../screens/plan/PlanScreen.svelte";
import WhatIfScreen from "../screens/what-if/WhatIfScreen.svelte";
import type { TabId } from "../state/navigation.svelte.ts";

export interface Tab {
  label: string;
  question: string;
  /** Drawn in a padded flex column that fills the window and scrolls; made anew for each case. */
  screen: Component;
  /** The frame then draws the screen only while the case has no error. */
  needsSoundCase: boolean;
}

export const TABS: Record<TabId, Tab> = {
  data: {
    label: "Data",
    question: "What do we need, and on what terms?",
    screen: DataScreen,
    needsSoundCase: false,
  },
  plan: {
    label: "Plan",
    question: "What should we buy?",
    screen: PlanScreen,
    needsSoundCase: true,
  },
  "what-if": {
    label: "What if",
    question: "What if they move?",
    screen: WhatIfScreen,
    needsSoundCase: true,
  },
  compare: {
    label: "Compare",
    question: "Which offer is best?",
    screen: CompareScreen,
    needsSoundCase: true,
  },
  leverage: {
    label: "Leverage",
    question: "Whom do I push, and how far?",
    screen: LeverageScreen,
    needsSoundCase: true,
  },
  // The id is stored as the open tab, so it stays what it was.
  brief: {
    label: "Negotiate",
    question: "What do I offer, and how do I answer theirs?",
    screen: NegotiateScreen,
    needsSoundCase: true,
  },
};
