/** Input the method cannot use. Excel shows it as #VALUE!. */
export class InputError extends Error {
  override name = "InputError";
}

/** A name that is not known, or a result that the sources do not give. Excel shows it as #N/A. */
export class NotAvailableError extends InputError {
  override name = "NotAvailableError";
}

/** Runs `read`, and says where it was reading if it refuses its input. */
export function within<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) error.message = `${place}: ${error.message}`;
    throw error;
  }
}

/** A number for a message. */
export function show(value: number, digits = 4): string {
  return String(Number(value.toPrecision(digits)));
}

/** The code of a cell that holds an error, such as "#DIV/0!". */
export function errorCodeOf(cell: unknown): string | undefined {
  const code = typeof cell === "object" ? (cell as { code?: unknown } | null)?.code : undefined;
  return typeof code === "string" && code.startsWith("#") ? code : undefined;
}

const LONGEST_QUOTE = 40;

/** What the user gave, for a message. A blank reads as 0 does, since desktop Excel cannot tell them apart. */
export function quote(given: unknown): string {
  if (given === null || given === undefined || given === "" || given === 0) return "0 or a blank";
  if (typeof given === "number") return show(given, 12);
  if (typeof given === "boolean") return given ? "TRUE" : "FALSE";
  if (errorCodeOf(given)) return `the error ${errorCodeOf(given)}`;
  if (typeof given !== "string") return "a value that is neither a number nor text";
  return `"${given.length > LONGEST_QUOTE ? `${given.slice(0, LONGEST_QUOTE)}…` : given}"`;
}
