/** A refusal that reaches the add-in as an `OfficeExtension.Error` with this code. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export const invalidArgument = (message: string): HostError => new HostError("InvalidArgument", message);
export const invalidOperation = (message: string): HostError => new HostError("InvalidOperation", message);
export const accessDenied = (message: string): HostError => new HostError("AccessDenied", message);

export const alreadyExists = (what: string): HostError =>
  new HostError("ItemAlreadyExists", `${what} already exists.`);

/** Excel may well have it: this is a gap in the workbench, and must never pass for success. */
export const notImplemented = (what: string): HostError =>
  new HostError("NotImplemented", `The workbench does not implement ${what}.`);

export function found<T>(item: T | null | undefined, what: string): T {
  if (item === null || item === undefined) throw new HostError("ItemNotFound", `${what} does not exist.`);
  return item;
}

export function oneOf<T extends string>(value: unknown, allowed: readonly T[], what: string): T {
  const match = allowed.find((option) => option === value);
  if (match === undefined)
    throw invalidArgument(`${what} must be one of ${allowed.join(", ")}; got ${value}.`);
  return match;
}

export function within(value: unknown, min: number, max: number, what: string): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  throw invalidArgument(`${what} must be from ${min} to ${max}; got ${value}.`);
}

export function hexColor(value: unknown): string {
  if (typeof value === "string" && /^#[\da-f]{6}$/i.test(value)) return value.toUpperCase();
  throw notImplemented(`colours other than #RRGGBB (got ${value})`);
}
