import type { Host } from "../host/host";
import { formatArea } from "../host/areas";

const HINT = "Type a formula such as =LX.LIFE( in any cell. Select a cell in error to read why.";

export function element<T extends HTMLElement>(id: string): T {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found as T;
}

export function showStatus(text: string, kind: "note" | "problem" = "note"): void {
  Object.assign(element("status"), { textContent: text, className: kind });
}

function errorInSelection({ book, results }: Host): string | undefined {
  const { activeSheet, selection } = book;
  const { row, column } = selection.activeCell;
  const value = activeSheet.cells.value(row, column);
  if (typeof value !== "object") return undefined;
  const message = results.message(activeSheet, row, column);
  return `${formatArea(selection.activeCell)} is ${value.error}${message ? `: ${message}` : ""}`;
}

/** Gives a function that explains the active cell. It leaves other notices up until there is news. */
export function cellExplainer(host: Host): () => void {
  let shown: string | undefined;
  return () => {
    const error = errorInSelection(host);
    if (shown !== (error ?? HINT)) showStatus((shown = error ?? HINT), error ? "problem" : "note");
  };
}
