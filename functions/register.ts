/** The entry of functions.js. */
import { idOf } from "./definition";
import { DEFINITIONS } from "./index";
import { type ErrorMaker, run } from "./runner";

const makeError: ErrorMaker<CustomFunctions.Error> = (code, message) => {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
};

for (const definition of DEFINITIONS) {
  CustomFunctions.associate(idOf(definition), (...args: unknown[]) => {
    const result = run(definition, args, makeError);
    const only = result.length === 1 && result[0]?.length === 1 ? result[0][0] : undefined;
    if (typeof only === "object") throw only;
    return result;
  });
}
