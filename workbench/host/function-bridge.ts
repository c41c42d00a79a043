import {
  ArrayValueObject,
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { isErrorText } from "./entry";

/** One entry of functions.json. */
export interface FunctionMetadata {
  id: string;
  name: string;
  description?: string;
  parameters: { name: string; description?: string; optional?: boolean; dimensionality?: string }[];
}

/** The content of functions.json. */
export interface AddInMetadata {
  functions: FunctionMetadata[];
  allowErrorForDataTypeAny?: boolean;
}

export type Implementation = (...parameters: unknown[]) => unknown;

export interface Runtime {
  /** What a blank cell is passed as. */
  readonly blank: 0 | null;
  /** Undefined if this cell cannot reach the function. */
  implementation(
    metadata: FunctionMetadata,
    sheetId: string,
    row: number,
    column: number,
  ): Implementation | undefined;
  isFunctionError(value: unknown): value is CustomFunctions.Error;
  /** What an error cell is passed as; undefined if the metadata does not allow errors as input. */
  inputError(code: string): CustomFunctions.Error | undefined;
}

type Argument = BaseValueObject | BaseReferenceObject;

/** The argument's cells as a matrix, or the first error among them that the function may not see. */
function matrixOf(argument: Argument, runtime: Runtime): unknown[][] | BaseValueObject {
  let error: BaseValueObject | undefined;
  const valueOf = (cell: BaseValueObject): unknown =>
    cell.isError() ? (runtime.inputError(String(cell.getValue())) ?? (error = cell)) : cell.getValue();
  const matrix: unknown[][] = [];
  if (argument.isReferenceObject() || argument.isArray()) {
    let cells: unknown[] = [];
    let currentRow: number | undefined;
    (argument as BaseReferenceObject | ArrayValueObject).iterator((cell, row) => {
      if (row !== currentRow) matrix.push((cells = []));
      currentRow = row;
      cells.push(!cell || cell.isNull() ? runtime.blank : valueOf(cell));
      return !error;
    });
  } else matrix.push([valueOf(argument as BaseValueObject)]);
  return error ?? matrix;
}

const isOmitted = (argument: Argument): boolean =>
  argument.isValueObject() && (argument as BaseValueObject).isNull();

/** Calls one of the add-in's functions for Univer, shaping arguments and results as Excel does. */
export class FunctionBridge extends BaseFunction {
  // A reference to a blank cell could not otherwise be told from an omitted argument.
  override needsReferenceObject = true;
  private readonly required: number;

  constructor(
    private readonly metadata: FunctionMetadata,
    private readonly runtime: Runtime,
  ) {
    super(metadata.name.toUpperCase());
    this.required = metadata.parameters.filter((parameter) => !parameter.optional).length;
  }

  override calculate(...given: Argument[]): BaseValueObject {
    const { metadata, runtime } = this;
    const implementation = runtime.implementation(metadata, this.subUnitId ?? "", this.row, this.column);
    if (!implementation) return ErrorValueObject.create(ErrorType.NAME);
    if (given.length < this.required || given.length > metadata.parameters.length) {
      return ErrorValueObject.create(ErrorType.VALUE);
    }
    const values: unknown[] = [];
    for (const { dimensionality } of metadata.parameters) {
      const argument = given[values.length];
      const matrix = argument && !isOmitted(argument) ? matrixOf(argument, runtime) : null;
      if (matrix && !Array.isArray(matrix)) return matrix;
      values.push(matrix && dimensionality !== "matrix" ? matrix[0]?.[0] : matrix);
    }
    try {
      return this.toResult(implementation(...values, { functionName: metadata.id }));
    } catch (error) {
      // Any other exception loses its message.
      return runtime.isFunctionError(error) ? this.toCell(error) : ErrorValueObject.create(ErrorType.VALUE);
    }
  }

  private toResult(result: unknown): BaseValueObject {
    if (!Array.isArray(result)) return this.toCell(result);
    const rows = result as unknown[][];
    const columnCount = rows[0]?.length;
    if (!columnCount || rows.some((row) => !Array.isArray(row) || row.length !== columnCount)) {
      return ErrorValueObject.create(ErrorType.VALUE);
    }
    if (rows.length === 1 && columnCount === 1) return this.toCell(rows[0]?.[0]);
    return ArrayValueObject.create({
      calculateValueList: rows.map((row) => row.map((cell) => this.toCell(cell))),
      rowCount: rows.length,
      columnCount,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  }

  private toCell(value: unknown): BaseValueObject {
    if (typeof value === "number") {
      return Number.isFinite(value)
        ? NumberValueObject.create(value)
        : ErrorValueObject.create(ErrorType.NUM);
    }
    if (typeof value === "string") return StringValueObject.create(value);
    if (typeof value === "boolean") return BooleanValueObject.create(value);
    if (value === null || value === undefined) return NumberValueObject.create(0);
    if (!this.runtime.isFunctionError(value) || !isErrorText(value.code))
      return ErrorValueObject.create(ErrorType.VALUE);
    const code = value.code as string as ErrorType;
    const carriesMessage = code === ErrorType.VALUE || code === ErrorType.NA;
    return ErrorValueObject.create(code, carriesMessage ? value.message : "");
  }
}
