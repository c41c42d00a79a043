import type { Controls } from "../host/controls";
import type { External } from "../host/external";

declare global {
  interface Window {
    /** Set once the opening sheet has calculated. */
    workbench?: Controls;
    /** What connect.ts hands to office.js in the pane. */
    workbenchExternal?: External;
  }
}
