import { InputError, quote } from "../errors";

/** Longer text is no number, unit or name, and is refused before it is searched. */
export const LONGEST_TEXT = 120;

export interface NumberText {
  value: number;
  /** Whatever follows the number. */
  unit: string;
}

const SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const LEADING_NUMBER = /^([+-]?) ?([.,]?\d(?:[\d.,]|[ '’]\d)*)(?:e([+-]?\d+))?/i;
const POWER_OF_TEN = /^ ?[×x*·] ?10(?:\^([+-]?\d+)|([⁺⁻]?[⁰¹²³⁴-⁹]+))/i;

/** Not NFKC, which would turn 10³ into 103. */
function toAscii(text: string): string {
  return text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[−‐-–﹣]/g, "-")
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

export function startsWithNumber(text: string): boolean {
  return LEADING_NUMBER.test(toAscii(text.trim().slice(0, LONGEST_TEXT)));
}

/** Digits with any grouping and decimal mark, as JavaScript writes them; undefined if malformed. */
function plainDigits(digits: string): string | undefined {
  const decimal = /^(\d*)[.,](\d*)$/.exec(digits);
  if (decimal) return `${decimal[1]}.${decimal[2]}`;
  if (/^\d+$/.test(digits)) return digits;
  const grouped = /^([1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(digits);
  return grouped ? `${grouped[1]?.replace(/\D/g, "")}.${grouped[3] ?? ""}` : undefined;
}

function exponentOf([, caret, raised = ""]: RegExpExecArray): number {
  if (caret) return Number(caret);
  const digits = [...raised.replace(/[⁺⁻]/, "")].map((digit) => SUPERSCRIPT_DIGITS.indexOf(digit));
  return Number(digits.join("")) * (raised.startsWith("⁻") ? -1 : 1);
}

/** Splits text such as "1.234,5 mm" into its number and its unit. `name` is for the message. */
export function readNumberText(given: string, name: string): NumberText {
  const refuse = (): never => {
    throw new InputError(`${name} must be a number; got ${quote(given)}`);
  };
  if (given.trim().length > LONGEST_TEXT) refuse();
  const text = toAscii(given);
  const [matched, sign, digits = "", exponent] = LEADING_NUMBER.exec(text) ?? refuse();
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    throw new InputError(
      `${name} ${quote(given)} is ambiguous: write ${digits.replace(",", "")} or ${digits.replace(",", ".")}`,
    );
  }
  const rest = text.slice(matched.length);
  const power = exponent === undefined ? POWER_OF_TEN.exec(rest) : null;
  const value = Number(
    `${sign}${plainDigits(digits) ?? refuse()}e${power ? exponentOf(power) : (exponent ?? 0)}`,
  );
  const unit = rest.slice(power?.[0].length ?? 0).trim();
  if (!Number.isFinite(value) || /^[.,\d⁰¹²³⁴-⁹]/.test(unit.replace(/^1\//, "/"))) refuse();
  return { value, unit };
}

/** As `readNumberText`, for a cell that may hold anything. */
export function readNumberCell(cell: unknown, name: string): NumberText {
  if (typeof cell === "number") return { value: cell, unit: "" };
  if (typeof cell === "string") return readNumberText(cell, name);
  throw new InputError(`${name} must be a number; got ${quote(cell)}`);
}
